name: SIR with saturating incidence and limited hospital beds
time: time unit
at: Equations 1–5
states:
  S: { label: Susceptible, assume: 3 }
  I: { label: Infectious, assume: 0.1 }
  R: { label: Recovered or immunised, assume: 1.9 }
parameters:
  b: { value: 1, label: Births, at: Table 2 }
  p: { value: 0.8, role: probability, label: Share born into the immune class, at: Table 2 }
  alpha_0: { value: 0.0714, label: Least recovery rate, at: Table 2 }
  alpha_1: { value: 0.0857, label: Greatest recovery rate, at: Table 2 }
  beta_1: { value: 0.5, label: Transmission coefficient, at: Table 2 }
  gamma: { value: 0.25, label: Rate of losing immunity, at: Table 2 }
  mu_1: { value: 0.2, label: Death rate of the susceptible, at: Table 2 }
  mu_2: { value: 0.2, label: Death rate of the infectious, at: Table 2 }
  mu_3: { value: 0.2, label: Death rate of the recovered, at: Table 2 }
  b_1: { value: 1.9, label: Supply of hospital beds, at: Table 2 }
  a_1: { value: 1, label: Constant in the incidence, at: Table 2 }
  a_2: { value: 1, label: Saturation by the susceptible, at: Table 2 }
  a_3: { value: 1, label: Saturation by the infectious, at: Table 2 }
  alpha_3: { assume: 0.8, label: Order of the fractional version }
definitions:
  alpha: alpha_0 + (alpha_1 - alpha_0) b_1/(I + b_1)
  f: beta_1 S I/(a_1 + a_2 S + a_3 I)
  S_0: b (gamma + mu_3 (1 - p))/(mu_1 (mu_3 + gamma))
  b_cr: mu_1 S_0 (a_2 (mu_3 + gamma)(alpha_1 - alpha_0) S_0 + a_1 (mu_3 + gamma)(alpha_1 - alpha_0))/((alpha_1 + mu_2)(S_0 a_3 mu_1 (mu_3 + gamma) + a_1 (alpha_1 mu_3 + mu_2 (gamma + mu_3))))
equations: |
  dS/dt = (1 - p) b - mu_1 S - f + gamma R
  dI/dt = f - (mu_2 + alpha) I
  dR/dt = p b - (mu_3 + gamma) R + alpha I
variants:
  fractional: { at: Section 7, label: With fractional derivatives, order: alpha_3 }
