name: SEIR with infectious carriers
time: day
at: System 3
states:
  S: { initial: 860243, unit: person, label: Susceptible, at: Table A2 }
  E: { initial: 100, unit: person, label: Carriers without symptoms, at: Table A2 }
  I: { initial: 1, unit: person, label: Infectious cases, at: Table A2 }
  R: { initial: 0, unit: person, label: Recovered, at: Table A2 }
parameters:
  Lambda: { value: 60, unit: person/day, label: Births, at: Table A2 }
  sigma: { value: 1.1623e-6, unit: 1/(person*day), label: Transmission, at: Table A2 }
  beta: { value: 0.0033, unit: 1/day, label: Progression from E to I, at: Table A2 }
  gamma_1: { value: 0.9966, unit: 1/day, role: recovery, label: Recovery of carriers, at: Table A2 }
  gamma_2: { value: 0.3205, unit: 1/day, role: recovery, label: Recovery of cases, at: Table A2 }
  mu_1: { value: 9.2997e-5, unit: 1/day, role: human-death, label: Natural death rate, at: Table A2 }
  mu_2: { value: 0.0694, unit: 1/day, role: disease-death, label: Death rate from COVID-19, at: Table A2 }
equations: |
  dS/dt = Lambda - sigma (E + I) S - mu_1 S
  dE/dt = sigma (E + I) S - (beta + gamma_1 + mu_1) E
  dI/dt = beta E - (gamma_2 + mu_1 + mu_2) I
  dR/dt = gamma_1 E + gamma_2 I - mu_1 R
