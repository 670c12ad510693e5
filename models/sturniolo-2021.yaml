name: SEIR with testing and isolation
time: day
at: Equations 3 to 14
states:
  S_U: { initial: N - I_U, label: Susceptible }
  E_U: { initial: 0, label: Exposed }
  I_U: { initial: 1e5, label: Infectious and at large, at: Results }
  I_D: { initial: 0, label: Infectious and isolated }
  R_U: { initial: 0, label: Recovered and at large }
  R_D: { initial: 0, label: Recovered and still isolated }
parameters:
  N: { value: 6.7e7, label: Population, at: Results }
  \hat{beta}: { value: 0.033, role: probability, label: Chance that a contact infects, at: Results }
  c: { value: 13, unit: 1/day, label: Contacts a day, at: Results }
  alpha: { value: 0.2, unit: 1/day, role: incubation, label: End of latency, at: Results }
  gamma: { value: 1/7, unit: 1/day, role: recovery, label: Recovery rate, at: Results }
  theta: { value: 0, unit: 1/day, label: Testing rate, at: Figure 2 }
  kappa: { assume: 1/14, unit: 1/day, label: Release from isolation }
definitions:
  beta: \hat{beta} c
equations: |
  dS_U/dt = -beta S_U I_U/N
  dE_U/dt = beta S_U I_U/N - alpha E_U
  dI_U/dt = alpha E_U - gamma I_U - theta I_U
  dI_D/dt = theta I_U - gamma I_D
  dR_U/dt = gamma I_U + kappa R_D
  dR_D/dt = gamma I_D - kappa R_D
totals:
  N: S_U + E_U + I_U + I_D + R_U + R_D
dfe: { S_U: N }
