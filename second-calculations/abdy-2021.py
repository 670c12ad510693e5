"""Abdy et al. (2021), equations 4-9 at the full viral load: R0 with 20% treatment, and the Jacobian's last row."""
import sympy as sp

S, I, R, theta, tau, pi = sp.symbols("S I R theta tau pi")
mu, mu0, gamma0, vartheta = 6.25e-3, 2.2114e-4, 1.042e-3, 0.9
beta = (1 - tau)*(1 - pi)
muC = (1 - vartheta)*(1 - theta) + theta*mu0
gamma = gamma0*(1 - theta) + theta
new, out = beta*(1 - tau)*(1 - pi)*S*I, (mu + muC + theta + gamma)*I
f = sp.Matrix([mu - new - (mu + tau + pi)*S, new - out, (theta + gamma)*I + (pi + tau)*S - mu*R])

value = (new.diff(I)/out.diff(I)).subs({S: 1, theta: 0.2, tau: 0, pi: 0})
print("r0-treatment-text: printed 2.13, recomputed", value)
assert abs(value - 2.13) > 0.07 and abs(value - 2.05285) < 1e-5

row = f.jacobian([S, I, R])[2, :]
print("jacobian: printed last row [0, 0, -mu], recomputed", list(row))
assert row[0] == pi + tau and abs(row[1].subs(theta, 0) - 0.001042) < 1e-12
