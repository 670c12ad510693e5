name: SEIQR with a cautious susceptible group
time: day
at: Equations 1–6
states:
  S: { initial: 51709098 - 417 - 317, unit: person, label: Susceptible, at: Sections 1 and 2.3 }
  S_F: { initial: 0, unit: person, label: Susceptible and cautious, at: Section 2.3 }
  E: { initial: 417, unit: person, label: Exposed, at: Section 2.3 }
  I: { initial: 317, unit: person, label: Infectious, at: Section 2.3 }
  Q: { initial: 0, unit: person, label: Confirmed and isolated }
  R: { initial: 0, unit: person, label: Recovered, at: Section 2.3 }
parameters:
  beta: { value: 0.55, unit: 1/day, label: Transmission, at: Table 1 }
  beta_F: { value: 23000, label: People made cautious by each confirmed case, at: Table 1 }
  delta: { value: 0.074, label: Relative risk of the cautious, at: Table 1 }
  kappa: { value: 1/2.1, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Table 1 }
  alpha: { value: 1/6, unit: 1/day, label: Rate of isolation, at: Table 1 }
  gamma: { value: 1/20.7, unit: 1/day, role: recovery, label: Rate of leaving isolation, at: Table 1 }
  f: { value: 0.022, role: probability, label: Share of cases who die, at: Table 1 }
definitions:
  N: S + S_F + E + I + R
equations: |
  dS/dt = -beta (I/N) S - beta_F alpha I S/N
  dS_F/dt = beta_F alpha I S/N - delta beta (I/N) S_F
  dE/dt = beta (I/N) S + delta beta (I/N) S_F - kappa E
  dI/dt = kappa E - alpha I
  dQ/dt = alpha I - gamma Q
  dR/dt = (1 - f) gamma Q
