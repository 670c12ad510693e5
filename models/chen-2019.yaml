name: H7N9 in poultry, their surroundings and people
time: day
at: System 41
states:
  S_a: { initial: 1.2e5, label: Susceptible poultry, at: Section 5 }
  E_a: { initial: 3e4, label: Poultry with the virus, at: Section 5 }
  V: { initial: 1e-5, label: Virus in the surroundings, at: Section 5 }
  S_h: { initial: 50000, label: Susceptible people, at: Section 5 }
  I_h: { initial: 0, label: Infected people, at: Section 5 }
  R_h: { initial: 0, label: Recovered people, at: Section 5 }
parameters:
  A: { value: 6e4, unit: 1/day, label: Poultry brought in, at: Table 1 }
  B: { value: 500, unit: 1/day, label: People arriving, at: Table 1 }
  d: { value: 0.02, unit: 1/day, label: Turnover of poultry, at: Table 1 }
  rho: { value: 3.65e-5, unit: 1/day, role: human-death, label: Human death rate, at: Table 1 }
  delta: { value: 0.15, unit: 1/day, role: disease-death, label: Death from H7N9, at: Table 1 }
  gamma: { value: 0.16, unit: 1/day, role: recovery, label: Human recovery, at: Table 1 }
  epsilon: { value: 1e-5, label: Shedding, at: Table 1 }
  p: { value: exp(-0.55), unit: 1/day, label: Decay of the virus, at: Table 1 }
  beta: { value: 8e-5, label: Transmission among poultry, at: Table 1 }
  eta_1: { value: 1.3e-8, label: Transmission from poultry to people, at: Table 1 }
  eta_2: { value: 1.3e-9, label: Transmission from the surroundings, at: Table 1 }
  xi: { value: 0.2, unit: 1/day, label: Loss of infected poultry, at: Table 1 }
  a: { value: 0, label: Share of new poultry that carry the virus, at: Section 4.2 }
  alpha: { assume: 0, label: Saturation among poultry }
  nu: { assume: 0, label: Caution among people }
  mu: { assume: 0, unit: 1/day, label: Recovery of poultry }
  q: { assume: 0, unit: 1/day, label: Disinfection }
definitions:
  g_1: eta_1 E_a/(1 + nu E_a^2)
  g_2: eta_2 V/(1 + nu V^2)
equations: |
  dS_a/dt = (1 - a) A - beta S_a E_a/(1 + alpha E_a) - d S_a + mu E_a
  dE_a/dt = a A + beta S_a E_a/(1 + alpha E_a) - d E_a - xi E_a - mu E_a
  dV/dt = epsilon E_a - p V - q V
  dS_h/dt = B - g_1 S_h - g_2 S_h - rho S_h
  dI_h/dt = g_1 S_h + g_2 S_h - delta I_h - rho I_h - gamma I_h
  dR_h/dt = gamma I_h - rho R_h
