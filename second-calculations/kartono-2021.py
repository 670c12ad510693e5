"""Kartono et al. (2021), equations 1-3 and Table 4, third row: R0 for Indonesia to 2 September."""
import sympy as sp

I, N, beta, gamma = sp.symbols("I N beta gamma")
S = N  # everybody is susceptible
R0 = sp.diff(beta/N*I*S, I) / sp.diff(gamma*I, I)

value = R0.subs({beta: 0.076, gamma: 0.058})
generous = R0.subs({beta: 0.077, gamma: 0.0575})  # whether the rates were rounded or cut off
print("indonesia-september: printed 1.357, recomputed", value, "and at most", generous)
assert generous < 1.356 and abs(value - 1.31034) < 1e-5
