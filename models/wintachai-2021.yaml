name: SEIR with preventive and curative vaccines
time: day
at: System 1
states:
  S: { initial: 0.97286, label: Susceptible share, at: Table 2 }
  E: { initial: 0.00905 - I, label: Exposed share, at: Table 2 }
  I: { range: [0, 0.00905], assume: 0.0045, label: Infectious share }
  R: { initial: 0.01809, label: Immune share, at: Table 2 }
parameters:
  beta: { value: 0.462, unit: 1/day, label: Transmission, at: Table 2 }
  alpha: { value: 1/11.5, role: incubation, label: Daily rate of becoming infectious, at: Table 2 }
  gamma: { value: 0.0686, role: recovery, label: Daily recovery rate, at: Table 2 }
  b_0: { value: 3.178e-5, unit: 1/day, label: Birth rate, at: Table 2 }
  d_0: { value: 2.377e-5, unit: 1/day, role: human-death, label: Natural death rate, at: Table 2 }
  d_1: { value: 2.585e-5, unit: 1/day, label: Death rate of the exposed, at: Table 2 }
  d_2: { value: 2.585e-5, unit: 1/day, label: Death rate of the infectious, at: Table 2 }
  v: { value: 0, label: Share vaccinated each day, at: Section 3 }
  p_s: { value: 0.9, role: probability, label: Efficacy in the susceptible, at: Section 3 }
  p_e: { value: 0.9, role: probability, label: Efficacy in the exposed, at: Section 3 }
  p_i: { value: 0.9, role: probability, label: Efficacy in the infectious, at: Section 3 }
equations: |
  dS/dt = b_0 - (v p_s + d_0) S - beta (1 - v p_s) S I
  dE/dt = beta (1 - v p_s) S I - (d_1 + alpha + (1 - alpha) v p_e) E
  dI/dt = alpha E - (d_2 + gamma + (1 - gamma) v p_i) I
  dR/dt = v p_s S + v p_e (1 - alpha) E + (gamma + (1 - gamma) v p_i) I - d_0 R
