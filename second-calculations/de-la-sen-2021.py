"""De la Sen and Ibeas (2021), equations 2-5, 37 and Table 1, per day and with no controls: the critical transmission rate."""
import numpy as np
from scipy.optimize import brentq

b1, b2, beta0 = 57554/365, 1/85/365, 1/6778383
ar, hr, gamma, alpha, tau, ps, ph, pa = 1, 1/50, 1/5.5, 0.12, 0.1, 0.55, 0.2, 0.25


def growth(beta):
    c = beta*b1/b2
    return max(np.linalg.eigvals([[-b2 - gamma, c, c*hr, c*ar], [gamma*ps, -b2 - tau, 0, 0],
                                  [gamma*ph, 0, -b2 - alpha - tau, 0], [gamma*pa, 0, 0, -b2 - tau]]).real)


value = brentq(growth, 1e-10, 1e-6, xtol=1e-20)
printed = (b2*(b2 + gamma)*b2/(beta0*gamma*b1*b2)
           * (b2 + tau)*(b2 + alpha + tau)/((ps + ar*pa)*(b2 + alpha + tau) + hr*ph*(b2 + tau)))
print("critical-transmission: printed", printed, "recomputed", value)
assert printed > 1e6*value and abs(value/2.55062e-8 - 1) < 1e-5
assert abs(printed*beta0/value - 1) < 1e-9  # the one factor is the whole difference
