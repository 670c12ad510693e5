"""Witbooi (2021): the equilibrium of System 2.1 with 15 exposed visitors a year, beside Theorem 2.6."""

from math import isclose

from scipy.integrate import solve_ivp

mu, delta, alpha_1, alpha_2, P_0, b = 0.000298, 0.019, 1.05, 0.049, 57.79e6, 0.01
beta = 1.409 / P_0
K_0, K_1, K_2, K_3 = 0.25 * mu * P_0, 15 / 52, 0, 0.75 * mu * P_0
K_4 = alpha_2 * (K_2 + alpha_1 * K_1 / (alpha_1 + mu)) / (alpha_2 + mu + delta)


def rates(_, y):
    S, E, I, R = y
    infections = S * beta * I / (1 + b * I)
    return [
        K_0 - mu * S - infections,
        K_1 + infections - (alpha_1 + mu) * E,
        K_2 + alpha_1 * E - (alpha_2 + delta + mu) * I,
        K_3 - K_4 + alpha_2 * I - mu * R,
    ]


S, E, I, R = solve_ivp(rates, (0, 2e5), [P_0 / 4, 1, 5, 3 * P_0 / 4], method="Radau", rtol=1e-10).y[:, -1]
mu_0 = alpha_1 + mu + delta

for claim, printed, recomputed, engine in [
    ("endemic-exposed", (mu_0 * I - K_2) / alpha_1, E, 27.154),
    ("endemic-immune", (alpha_2 * I + K_2 - K_3) / mu, R, 43410449),
]:
    print(f"{claim}: printed formula {printed:.8g}, recomputed {recomputed:.8g}")
    assert not isclose(printed, recomputed, rel_tol=0.5)
    assert isclose(recomputed, engine, rel_tol=1e-5)
