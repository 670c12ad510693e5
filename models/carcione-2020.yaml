name: SEIR with deaths from the disease
time: day
at: Equations 1 and 3
states:
  S: { initial: 10000000 - E - I, unit: person, label: Susceptible, at: Section 4 }
  E: { initial: 20000, unit: person, label: Exposed, at: Section 4 }
  I: { initial: 1, unit: person, label: Infectious, at: Section 4 }
  R: { initial: 0, unit: person, label: Recovered, at: Section 4 }
  D: { initial: 0, unit: person, label: Dead of the disease }
parameters:
  beta: { value: 0.75, unit: 1/day, label: Transmission, at: Section 4 }
  epsilon: { value: 1/3, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Section 4 }
  gamma: { value: 1/8, unit: 1/day, role: recovery, label: Recovery rate, at: Section 4 }
  alpha: { value: 0.006, unit: 1/day, role: disease-death, label: Death rate from the disease, at: Section 4 }
  mu: { value: 1/83, unit: 1/year, role: human-death, label: Natural death rate, at: Section 4 }
definitions:
  N: S + E + I + R
  Lambda: mu N
equations: |
  dS/dt = Lambda - mu S - beta S I/N
  dE/dt = beta S I/N - (mu + epsilon) E
  dI/dt = epsilon E - (gamma + mu + alpha) I
  dR/dt = gamma I - mu R
  dD/dt = alpha I
variants:
  lockdown:
    label: Transmission in three phases
    at: Table 1, case 1
    parameters:
      beta_2: { value: 0.34, unit: 1/day, label: Transmission from day 22, at: Table 1 }
      beta_3: { value: 0.2, unit: 1/day, label: Transmission from day 35, at: Table 1 }
    definitions:
      b: if(t < 22, beta, if(t < 35, beta_2, beta_3))
    equations: |
      dS/dt = Lambda - mu S - b S I/N
      dE/dt = b S I/N - (mu + epsilon) E
