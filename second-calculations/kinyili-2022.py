"""Kinyili et al. (2022), equations 2-7, 17, 18 and Table 1: the next-generation matrix and R0."""
import numpy as np

Lam, beta, a1, a2, phi, psi, lam, mu = 11244, 1.1411, 0.99, 0.6, 0.5, 0.232, 0.2109, 0.0001
K, L, M, W, S = a1 + mu, a2 + mu, psi + phi + mu, lam + mu, Lam/mu


def ngm(eps, rho):
    F = np.zeros((4, 4))
    F[:2, 3] = beta*eps*S, beta*(1 - eps)*S
    return F @ np.linalg.inv([[K, 0, 0, 0], [0, L, 0, 0], [-a1, -a2*rho, M, 0], [0, -a2*(1 - rho), -psi, W]])


def r0(eps, rho):
    return max(abs(np.linalg.eigvals(ngm(eps, rho))))


def equation_18(eps, rho):
    c = rho*psi + (1 - rho)*M
    return beta*S/W*((a2*(1 - eps)*c*K + a1*psi*eps*L)/(K*L*M) - np.sqrt(a1*a2*psi*eps*(1 - eps)*c/(K*L*M)*(1 - M)/M))


printed, value = psi*beta*0.001*S/W, ngm(0.001, 0.9)[0, 3]
print("ngm: printed entry (1, 4)", printed, "recomputed", value)
assert printed < value/4 and abs(value/608082 - 1) < 1e-5

printed, value = equation_18(0.001, 0.9), r0(0.001, 0.9)
print("r0-formula: printed", printed, "recomputed", value)
assert printed < 0.99*value and abs(value/2.341568e8 - 1) < 1e-5

# No convention explains it: the two are not proportional, so at some contact rates they lie on opposite sides of 1.
assert equation_18(0.3, 1)/r0(0.3, 1) < 0.8 and abs(equation_18(0, 1)/r0(0, 1) - 1) < 1e-9
