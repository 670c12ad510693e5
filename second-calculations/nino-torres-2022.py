"""Niño-Torres and others (2022), doi:10.1016/j.idm.2021.12.008: R0 of the drift of system 1, at Tables 3 and 4.

Found by the next-generation matrix, and again as the factor by which transmission must fall for growth to stop.
"""
import numpy as np
from scipy.optimize import brentq

beta, kappa, p, omega, nu, xi = 1.063147, 1 / 4.6, 0.1, 0.476190, 0.731120, 0.2
F = np.array([[0, beta, beta], [0, 0, 0], [0, 0, 0]])
V = np.array([[kappa, 0, 0], [-(1 - p) * kappa, omega, 0], [-p * kappa, -(1 - nu) * omega, xi]])
R0 = max(abs(np.linalg.eigvals(F @ np.linalg.inv(V))))
factor = brentq(lambda r: max(np.linalg.eigvals(F / r - V).real), 1, 10)
formula = beta * (2 * p / xi + (1 - p) / omega + (1 - nu) * (1 - p) / xi)

print(f"r0-formula: printed {formula:.5f}, recomputed {R0:.5f}")
print(f"r0: printed 4.34, recomputed {R0:.5f}")
assert abs(R0 - factor) < 1e-9
assert abs(formula - R0 - beta * p / xi) < 1e-9
assert formula - R0 > 0.5 and 4.34 - R0 > 0.5
assert abs(R0 - 3.82729) < 1e-5

# No other convention gives it: where the printed formula is 1.1, infection decays.
assert max(np.linalg.eigvals(F * 1.1 / formula - V).real) < 0
