"""Youssef et al. (2021), equations 7-11 and Table 2: R0 of the second period, the endemic point and the eigenvalues."""
import sympy as sp

S, E, I, Q, R = X = sp.symbols("S E I Q R")
L, a, r, b1, b2, s1, s2, s3, d1, d2 = P = sp.symbols("L a r b1 b2 s1 s2 s3 d1 d2", positive=True)
e1, e2, e3 = r + b1 + s3 + d1, b2 + s2 + d1 + d2, s1 + d1 + d2
f = sp.Matrix([L - a*S*E - d1*S, a*S*E - e1*E, r*E - e2*I, b1*E + b2*I - e3*Q, s3*E + s2*I - d1*R + s1*Q])
first = dict(zip(P, [2300, 2.64e-9, 0.00325, 0.15, 1e-5, 1e-5, 1e-5, 1e-3, 3e-5, 3.423e-7]))
second = {**first, a: 1.18e-9, r: 0.05, b1: 0.2, s1: 0.02, s3: 0.05}
J = f.jacobian(X).subs({S: L/d1, E: 0})
R0 = (J[1, 1] + e1) / e1

value = R0.subs(second)
generous = R0.subs({**second, L: 2350, d1: 2.5e-5, a: 1.185e-9})  # the rough inputs, all in the paper's favour
print("r0-second: printed 0.42, recomputed", value, "and at most", generous)
assert generous < 0.415 and abs(value - 0.301525) < 1e-6
# The inflow and the death rate cancel from the ratio of the two periods, so no values of theirs give both printed numbers.
assert value/R0.subs(first) < 0.7*0.42/1.262

point = next(p for p in sp.solve(f[:3], [S, E, I], dict=True) if p[E] != 0)
printed = [x.subs(first) for x in (L/d1, d1*(R0 - 1)/a)]
ours = [point[x].subs(first) for x in (S, I)]
print("endemic-restated: printed", printed, "recomputed", ours)
assert all(abs(p/o - 1) > 0.3 for p, o in zip(printed, ours))
assert abs(ours[0]/5.84394e7 - 1) < 1e-5 and abs(ours[1]/228815 - 1) < 1e-4

printed = ((a*L - d1*e2)/d1).subs(first)
ours = max(x.subs(first) for x in J.eigenvals())
print("eigenvalues: printed", printed, "recomputed", ours)
assert printed > 4*ours and abs(ours - 0.04812) < 1e-6
