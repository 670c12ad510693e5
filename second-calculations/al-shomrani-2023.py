"""Al-Shomrani et al. (2023), equations 1, 2, 8 and Table 2: the rodents' entries of F, and their reproduction number."""
import numpy as np
import sympy as sp

pih, pir, muh, mur, rho, v, bhh, brh, brr = 2500, 0.5, 0.000045, 0.002, 0.8, 0.045, 0.03, 0.3045, 0.025
alpha, eta, sh, sr, omega, theta, k1, k2 = 0.75, 0.8, 0.033, 0.0083, 0.0042, 0.021, 0.2, 0.4
a1, a2, a3, a4 = sh + muh, omega + muh, theta + k1 + 0.048 + muh, k2 + 0.0011 + 0.05 + muh
a5, a6, a7 = 0.001 + 0.056 + muh, sr + mur, 0.057 + 0.083 + mur
Sl, Sh, Sr = (1 - rho)*pih/muh, rho*pih/muh, pir/mur

E, P, I1, I2, H, Er, Ir = X = sp.symbols("E P I1 I2 H Er Ir")
Nh, Nr = Sl + Sh + E + P + I1 + I2 + H, Sr + Er + Ir
new = [(v*Sl + Sh)*(bhh*(alpha*P + eta*I1 + I2)/Nh + brh*Ir/Nr), 0, 0, 0, 0, Sr*brr*Ir/Nr, 0]
moves = [a1*E, a2*P - sh*E, a3*I1 - omega*P, a4*I2 - theta*I1, a5*H - k1*I1 - k2*I2, a6*Er, a7*Ir - sr*Er]
F, V = (np.array(sp.Matrix(f).jacobian(X).subs({x: 0 for x in X}), float) for f in (new, moves))

print("f: printed", [brh*Sr, brr*Sr], "recomputed", F[[0, 5], 6])
assert F[0, 6] > 100*brh*Sr and abs(F[0, 6]/(brh*(v*Sl + Sh)/Sr) - 1) < 1e-9 and abs(F[5, 6] - brr) < 1e-12

printed = brr*Sr*sr/(a6*a7)
people, rodents = sorted(abs(np.linalg.eigvals(F @ np.linalg.inv(V))), reverse=True)[:2]
print("both-parts: printed for rodents", printed, "recomputed", rodents, "and for people", people)
assert printed > 8*people and abs(rodents - 0.141871) < 1e-6 and abs(people - 4.3576) < 1e-4
