name: SEIR in shares of those at risk
time: day
at: Equations 1–4
states:
  S: { initial: 1 - E - I, label: Susceptible share }
  E: { assume: 0, label: Exposed share }
  I: { assume: 1/300000, label: Infectious share }
  R: { initial: 0, label: Removed share }
parameters:
  beta: { value: 0.4, unit: 1/day, label: Transmission, at: Table 1 }
  sigma: { value: 1/7, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Table 1 }
  delta: { value: 1/8, unit: 1/day, role: recovery, label: Recovery rate, at: Table 1 }
equations: |
  dS/dt = -beta S I
  dE/dt = beta S I - sigma E
  dI/dt = sigma E - delta I
  dR/dt = delta I
dfe: { S: 1 }
