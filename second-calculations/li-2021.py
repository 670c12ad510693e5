"""Li et al. (2021), equations 26, 28 and 31: the reproduction number at S = N."""
import sympy as sp

E, I, beta, sigma, gamma = sp.symbols("E I beta sigma gamma", positive=True)
F = sp.Matrix([beta*I, 0]).jacobian([E, I])
V = sp.Matrix([sigma*E, -sigma*E + gamma*I]).jacobian([E, I])
(value,) = [x for x in (F*V.inv()).eigenvals() if x != 0]
printed = (beta/gamma + sp.sqrt(beta/gamma*(beta/gamma + 4)))/2
print("r0-formula: printed", printed, "recomputed", value)
assert value == beta/gamma

# No other convention gives it: where the printed formula is 1, infection strictly decays.
assert sp.simplify(printed.subs(beta, gamma/2)) == 1
assert all(x < 0 for x in (F - V).subs({beta: 0.05, gamma: 0.1, sigma: 1/5.1}).eigenvals())
