name: SEIR for Ebola with Caputo derivatives
time: day
at: System 9
states:
  S: { initial: N m/100, unit: person, label: Susceptible, at: Equation 8 }
  E: { initial: 0, unit: person, label: Exposed, at: Equation 8 }
  I: { initial: 15, unit: person, label: Infectious, at: Equation 8 }
  R: { initial: 0, unit: person, label: Removed, at: Equation 8 }
parameters:
  N: { value: 18805278, unit: person, label: Population of the three countries, at: Section 2.2 }
  m: { value: 58, label: Percentage susceptible at the start, at: Section 6.1 }
  beta: { value: 0.7274, label: Transmission rate, at: Section 6.1 }
  q: { value: 0.8463, label: Relative infectiousness of the exposed, at: Section 6.1 }
  delta: { value: 1/12, unit: 1/day, role: incubation, label: Rate of leaving the exposed state, at: Equation 7 }
  gamma: { value: 1/7, unit: 1/day, role: recovery, label: Removal rate, at: Equation 7 }
  alpha: { value: 0.9887, label: Order of the derivatives, at: Section 6.1 }
order: alpha
dfe: { S: N }
equations: |
  dS/dt = -beta S (q E + I)/N
  dE/dt = beta S (q E + I)/N - delta E
  dI/dt = delta E - gamma I
  dR/dt = gamma I
