"""Alqahtani (2021), doi:10.1186/s13662-020-03192-w: the critical supply of beds.

Found twice at the values of Table 2: from the printed equation 44, and from the
equations alone, as the b1 at which the endemic branch leaves R0 = 1 vertically.
"""
import sympy as sp

b, p, a0, a1, g, mu = map(sp.Rational, ("1", "0.8", "0.0714", "0.0857", "0.25", "0.2"))
S0 = b * (g + mu * (1 - p)) / (mu * (mu + g))
formula = mu * S0 * (mu + g) * (a1 - a0) * (S0 + 1) / ((a1 + mu) * (S0 * mu * (mu + g) + a1 * mu + mu * (g + mu)))

I, b1 = sp.symbols("I b1", positive=True)
recovery = a0 + (a1 - a0) * b1 / (I + b1)
R = (p * b + recovery * I) / (mu + g)
S = ((1 - p) * b + g * R - (mu + recovery) * I) / mu
beta = (mu + recovery) * (1 + S + I) / S  # the transmission that makes I an equilibrium
(direct,) = sp.solve(sp.diff(beta, I).subs(I, 0), b1)

print(f"critical-beds: printed 1.64, recomputed {float(direct):.5f}")
assert direct == formula
assert abs(direct - 1.64) > 1
assert abs(direct - 0.15432) < 1e-5
