name: SEIR with mild, hospital and silent cases
time: day
at: Equations 1–6
states:
  S: { initial: 6778382, unit: person, label: Susceptible, at: Table 2 }
  E: { initial: 1, unit: person, label: Exposed, at: Table 2 }
  I_s: { initial: 0, unit: person, label: Mild cases, at: Table 2 }
  I_h: { initial: 0, unit: person, label: Cases in hospital, at: Table 2 }
  A: { initial: 0, unit: person, label: Cases without symptoms, at: Table 2 }
  R: { initial: 0, unit: person, label: Immune, at: Table 2 }
parameters:
  b_1: { value: 57554, unit: person/year, label: Births, at: Table 1 }
  b_2: { value: 1/85, unit: 1/year, role: human-death, label: Natural death rate, at: Table 1 }
  beta: { value: 1/6778383, unit: 1/(person*day), label: Transmission by mild cases, at: Tables 1 and 2 }
  beta_ar: { value: 1, label: Relative transmission without symptoms, at: Table 1 }
  beta_hr: { value: 1/50, label: Relative transmission in hospital, at: Table 1 }
  gamma: { value: 1/5.5, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Table 1 }
  eta: { value: 0, unit: 1/day, label: Loss of immunity, at: Table 1 }
  alpha: { value: 12%, unit: 1/day, role: disease-death, label: Death rate in hospital, at: Table 1 }
  tau_0: { value: 1/10, unit: 1/day, role: recovery, label: Recovery rate, at: Table 1 }
  p_s: { value: 55%, role: probability, label: Share of mild cases, at: Table 1 }
  p_h: { value: 20%, role: probability, label: Share of severe cases, at: Table 1 }
  k_V: { value: 0, unit: 1/hour, label: Vaccination rate, at: Section 4 }
  k_T: { value: 0, unit: 1/hour, label: Treatment rate, at: Section 4 }
definitions:
  p_a: 1 - p_s - p_h
equations: |
  dS/dt = b_1 - (b_2 + beta (I_s + beta_hr I_h + beta_ar A) + k_V) S + eta R
  dE/dt = -(b_2 + gamma) E + beta (I_s + beta_hr I_h + beta_ar A) S
  dI_s/dt = -(b_2 + tau_0) I_s + gamma p_s E
  dI_h/dt = -(b_2 + alpha + tau_0 + k_T) I_h + gamma p_h E
  dA/dt = -(b_2 + tau_0) A + gamma (1 - p_s - p_h) E
  dR/dt = -(b_2 + eta) R + tau_0 (I_s + I_h + A) + k_T I_h + k_V S
