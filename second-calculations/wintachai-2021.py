"""Wintachai and Prathom (2021), system 1 for the US with v = 0.001 and 90% efficacy: equation 6 and the Jacobian (9)."""
import sympy as sp

S, E, I, R = X = sp.symbols("S E I R")
beta, alpha, gamma, b0, d0, d1, d2, v, p = 0.462, 1/11.5, 0.0686, 3.178e-5, 2.377e-5, 2.585e-5, 2.585e-5, 0.001, 0.9
A = beta*(1 - v*p)
f = sp.Matrix([b0 - (v*p + d0)*S - A*S*I, A*S*I - (d1 + alpha + (1 - alpha)*v*p)*E,
               alpha*E - (d2 + gamma + (1 - gamma)*v*p)*I,
               v*p*S + v*p*(1 - alpha)*E + (gamma + (1 - gamma)*v*p)*I - d0*R])
point = {**sp.solve(list(f.subs({E: 0, I: 0})), [S, R]), E: 0, I: 0}

print("dfe: printed R", b0/d0, "recomputed", point[R])
assert b0/d0 - point[R] > 0.03 and abs(point[R] - 1.30258) < 1e-5

J = f.jacobian(X).subs(point)
print("jacobian: printed", [-v*p, -A*point[S]], "recomputed", [J[0, 0], J[1, 2]])
assert abs(J[0, 0] + v*p) > 2e-5 and abs(J[0, 0] + d0 + v*p) < 1e-12
assert J[1, 2] > 0 and abs(J[1, 2] - A*b0/(d0 + v*p)) < 1e-12
