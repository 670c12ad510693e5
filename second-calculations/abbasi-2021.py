"""Abbasi and others (2021), doi:10.1155/2021/4348910: R0, two indices and one adjoint equation, from equations 18–25."""
import sympy as sp

UH, UE, UI, UR, V, IFN, K = states = sp.symbols("U_H U_E U_I U_R V IFN K")
SH, dH, kI, kR, kE, qK, dI, dR = sp.symbols("S_H delta_H k_I k_R k_E q_K delta_I delta_R", positive=True)
rV, dV, aI, dF, SK, PK, dK = sp.symbols("rho_V delta_V a_I delta_IFN S_K Phi_K delta_K", positive=True)
nu, A1, A2, A3 = sp.symbols("nu A1 A2 A3")
p = sp.symbols("p1:8")
rates = [
    SH - kI * UH * V - kR * UH * IFN - dH * UH - nu * UH,
    kI * UH * V - kE * UE - qK * UE * K,
    kE * UE - dI * UI - qK * UI * K,
    kR * UH * IFN - dR * UR + nu * UH,
    rV * UI - dV * V,
    aI * UI - dF * IFN,
    SK + PK * UI - dK * K,
]


def compare(claim, printed, recomputed, epiaudit):
    print(f"{claim}: printed {printed}, recomputed {sp.factor(recomputed)}")
    assert sp.simplify(printed - recomputed) != 0
    assert sp.simplify(epiaudit - recomputed) == 0


J = sp.Matrix([rates[1], rates[2], rates[4]]).jacobian([UE, UI, V]).subs({UH: SH / dH, K: SK / dK})
F = sp.zeros(3)
F[0, 2] = J[0, 2]
R0 = (F * (F - J).inv()).trace()  # the matrix has rank one
losses = dV * (kE * dK + qK * SK) * (dI * dK + qK * SK)
gains = SH * kI * kE * rV * dK**2
compare("r0-formula", dH * gains / losses, R0, gains / (dH * losses))
compare("index-cell-death", 1, R0.diff(dH) * dH / R0, -1)
compare("index-clearance", -losses, R0.diff(dV) * dV / R0, -1)

H = A1 * UH - A2 * UR + A3 * nu**2 / 2 + sum(costate * rate for costate, rate in zip(p, rates))
compare("adjoint-virus", kI * UH * (p[1] + p[0]) + p[4] * rV, -H.diff(V), kI * UH * (p[0] - p[1]) + p[4] * dV)
