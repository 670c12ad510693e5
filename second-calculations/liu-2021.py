"""Liu and others (2021): R0 of Equation 1 at the values of Table 1, from the next-generation matrix."""

import numpy as np

ALPHA = 1
# claim: printed, epiaudit's value, beta, shares, recovery rates, death rate
YEARS = {
    "table-2015": (2.02, 1.07701, 0.9387, [0.9627, 0.0112, 0.0261], [0.8932, 0.8852, 0.4583], 0.0107 / 365),
    "table-2016": (1.82, 1.10532, 0.7098, [0.9663, 0.0101, 0.0236], [0.6441, 0.7127, 0.5497], 0.0102 / 365),
}

for claim, (printed, engine, beta, shares, recovery, mu) in YEARS.items():
    # The order is E_s, I_N, I_2, I_3, and everyone is susceptible.
    F = np.zeros((4, 4))
    F[0, 1:] = beta
    V = np.diag([ALPHA * sum(shares), *recovery]) + mu * np.eye(4)
    V[1:, 0] = -ALPHA * np.array(shares)
    r0 = max(abs(np.linalg.eigvals(F @ np.linalg.inv(V))))
    print(f"{claim}: printed {printed}, recomputed {r0:.5f}")
    assert abs(r0 - printed) > 0.5
    assert abs(r0 - engine) < 1e-5
