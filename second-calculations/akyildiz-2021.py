"""Akyildiz and Alshammari (2021), doi:10.1186/s13662-021-03470-1: equations 20, 24 and 25, from system 12."""
import sympy as sp

S, I, A, beta, k, mu, gamma, a0, a1, b = sp.symbols("S I A beta k mu gamma alpha0 alpha1 b", positive=True)
dS = A - beta * I * S / (k + I) - mu * S
dI = beta * I * S / (k + I) - (a0 + (a1 - a0) * b / (b + I)) * I - (gamma + mu) * I
free = {S: A / mu, I: 0}
R0 = beta * A / (k * mu * (a1 + gamma + mu))


def compare(claim, printed, recomputed, epiaudit):
    print(f"{claim}: printed {sp.factor(printed)}, recomputed {sp.factor(recomputed)}")
    assert sp.simplify(printed - recomputed) != 0
    assert sp.simplify(epiaudit - recomputed) == 0


J = sp.Matrix([dS, dI]).jacobian([S, I]).subs(free)
top = k * beta * S / (k + I) ** 2
bottom = top + (a1 - a0) * b**2 / (b + I) ** 2 - (a0 + gamma + mu)
growth = (beta * A - k * mu * (mu + a1 + gamma)) / (mu * k)
compare("jacobian (S, I)", top.subs(free), J[0, 1], -beta * A / (mu * k))
compare("jacobian (I, I)", bottom.subs(free), J[1, 1], growth)

(second,) = [value for value in J.eigenvals() if value != -mu]
compare("second-eigenvalue", (R0 - 1) / (a1 + gamma + mu), second, growth)

(endemic_S,) = sp.solve(sp.cancel(dI / I), S)
printed_S = (a0 * I + b * a1 + b * gamma + b * mu + gamma * I) * (k + I) / (beta * (b + I))
compare("endemic-susceptible", printed_S, endemic_S, printed_S + mu * I * (k + I) / (beta * (b + I)))

# The rates that are not printed take the values of the case's chart.
values = {A: 1252, mu: 3.6593e-5, gamma: 0.034, k: 5000, b: 100, beta: 5e-5, a0: 0.05, a1: 0.1}
size = sp.nsolve(dS.subs(S, endemic_S).subs(values), I, 6000)
assert abs(endemic_S.subs(values).subs(I, size) - 19355170) < 1
