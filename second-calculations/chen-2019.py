"""Chen and Wen (2019): the susceptible people at the equilibrium of System 41 with no controls, beside Section 4.2."""

from math import exp, isclose

from scipy.integrate import solve_ivp

A, B, d, rho, delta, gamma = 6e4, 500, 0.02, 3.65e-5, 0.15, 0.16
epsilon, p, beta, eta_1, eta_2, xi = 1e-5, exp(-0.55), 8e-5, 1.3e-8, 1.3e-9, 0.2


def rates(_, y):
    S_a, E_a, V, S_h = y
    return [
        A - beta * S_a * E_a - d * S_a,
        beta * S_a * E_a - (d + xi) * E_a,
        epsilon * E_a - p * V,
        B - (eta_1 * E_a + eta_2 * V + rho) * S_h,
    ]


_, E_a, V, S_h = solve_ivp(rates, (0, 2e4), [1.2e5, 3e4, 1e-5, 5e4], method="Radau", rtol=1e-10).y[:, -1]
printed = B / (eta_1 * E_a + eta_2 * V + rho + delta + gamma)

print(f"susceptible-people: printed formula {printed:.6g}, recomputed {S_h:.6g}")
assert not isclose(printed, S_h, rel_tol=0.5)
assert isclose(S_h, 139715, rel_tol=1e-5)

# The paper's incidence has nu > 0. The printed S_h is far from rest there too.
for nu in (1e-9, 0.005):
    g = eta_1 * E_a / (1 + nu * E_a**2) + eta_2 * V / (1 + nu * V**2)
    assert B - (g + rho) * B / (g + rho + delta + gamma) > 0.9 * B
