name: Hand, foot and mouth disease in young children
time: day
at: Equation 1
states:
  S: { initial: 95920000, label: Susceptible, at: Table 1 }
  E_s: { initial: 3000, label: Exposed, at: Table 1 }
  I_N: { initial: 1000, label: Infectious at home, at: Table 1 }
  I_2: { initial: 577.5, label: In hospital with other viruses, at: Table 1 }
  I_3: { initial: 1347.5, label: In hospital with a vaccine's virus, at: Table 1 }
  R: { initial: 0, label: Recovered, at: Table 1 }
parameters:
  alpha: { value: 1, unit: 1/day, role: incubation, label: End of latency, at: Table 1 }
  beta: { value: 0.9387, unit: 1/day, label: Transmission rate, at: Table 1 }
  P_1: { value: 0.9627, role: probability, label: Share who stay at home, at: Table 1 }
  P_2: { value: 0.0112, role: probability, label: Share in hospital with other viruses, at: Table 1 }
  P_3: { value: 0.0261, role: probability, label: Share in hospital with a vaccine's virus, at: Table 1 }
  gamma_1: { value: 0.8932, unit: 1/day, role: recovery, label: Recovery at home, at: Table 1 }
  gamma_2: { value: 0.8852, unit: 1/day, role: recovery, label: Recovery from other viruses, at: Table 1 }
  gamma_3: { value: 0.4583, unit: 1/day, role: recovery, label: Recovery from a vaccine's virus, at: Table 1 }
  gamma: { value: 0.0125, unit: 1/day, label: Loss of immunity, at: Table 1 }
  pi: { value: 0.01207/365, unit: 1/day, label: Birth rate, at: Table 1 }
  mu: { value: 0.0107/365, unit: 1/day, label: Death rate, at: Table 1 }
definitions:
  N: S + E_s + I_N + I_2 + I_3 + R
equations: |
  dS/dt = pi N + gamma R - beta S (I_N + I_2 + I_3)/N - mu S
  dE_s/dt = beta S (I_N + I_2 + I_3)/N - alpha (P_1 + P_2 + P_3) E_s - mu E_s
  dI_N/dt = alpha P_1 E_s - gamma_1 I_N - mu I_N
  dI_2/dt = alpha P_2 E_s - gamma_2 I_2 - mu I_2
  dI_3/dt = alpha P_3 E_s - gamma_3 I_3 - mu I_3
  dR/dt = gamma_1 I_N + gamma_2 I_2 + gamma_3 I_3 - gamma R - mu R
dfe: { S: S(0) }
