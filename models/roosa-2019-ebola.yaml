name: Ebola in the community, in hospital and at funerals
time: day
at: Model 3
states:
  S: { label: Susceptible, assume: 199990 }
  E: { label: Exposed, assume: 0 }
  I: { label: Ill in the community, assume: 10 }
  H: { label: In hospital, assume: 0 }
  F: { label: Dead and not yet buried, assume: 0 }
  R: { label: Recovered or buried, assume: 0 }
  C: { label: Cases so far, assume: 0 }
parameters:
  N: { value: 200000, label: Population, at: Table 3 }
  beta_I: { value: 0.084, unit: 1/day, label: Transmission in the community, at: Table 3 }
  beta_H: { value: 0.1134, unit: 1/day, label: Transmission in hospital, at: Table 3 }
  beta_F: { value: 1.093, unit: 1/day, label: Transmission at funerals, at: Table 3 }
  alpha: { value: 1/7, unit: 1/day, role: incubation, label: Incubation, at: Table 3 }
  theta: { value: 0.80, role: probability, label: Share taken to hospital, at: Table 3 }
  gamma_h: { value: 1/5, unit: 1/day, label: Admission, at: Table 3 }
  gamma_d: { value: 1/9.6, unit: 1/day, label: Death in the community, at: Table 3 }
  gamma_i: { value: 1/10, unit: 1/day, role: recovery, label: Recovery in the community, at: Table 3 }
  gamma_ih: { value: 1/5, unit: 1/day, role: recovery, label: Recovery in hospital, at: Table 3 }
  gamma_dh: { value: 1/4.6, unit: 1/day, label: Death in hospital, at: Table 3 }
  gamma_f: { value: 1/2, unit: 1/day, label: Burial, at: Table 3 }
  delta: { value: 0.81, role: probability, label: Share of cases who die, at: Table 3 }
  delta_1: { value: 0.80, role: probability, label: Weight of death in the community, at: Table 3 }
  delta_2: { value: 0.80, role: probability, label: Weight of death in hospital, at: Table 3 }
definitions:
  Delta: gamma_h theta + gamma_d (1 - theta) delta_1 + gamma_i (1 - theta) (1 - delta_1)
equations: |
  dS/dt = -S (beta_I I + beta_H H + beta_F F)/N
  dE/dt = S (beta_I I + beta_H H + beta_F F)/N - alpha E
  dI/dt = alpha E - (theta gamma_h + delta_1 (1 - theta) gamma_d + (1 - delta_1) (1 - theta) gamma_i) I
  dH/dt = theta gamma_h I - ((1 - delta_2) gamma_ih + delta_2 gamma_dh) H
  dF/dt = delta_1 (1 - theta) gamma_d I + delta_2 gamma_dh H - gamma_f F
  dR/dt = (1 - delta_1) (1 - theta) gamma_i I + (1 - delta_2) gamma_ih H + gamma_f F
  dC/dt = alpha E
totals:
  N: S + E + I + H + F + R
dfe: { S: N }
