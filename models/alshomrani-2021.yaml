name: SIR with Caputo derivatives
time: day
at: System 5
states:
  S: { initial: 212197711, unit: person, label: Susceptible, at: Section 5 }
  I: { initial: 2289, unit: person, label: Infectious, at: Section 5 }
  R: { initial: 0, unit: person, label: Removed, at: Section 5 }
parameters:
  beta: { value: 3.9405, label: Transmission rate, at: Table 1 }
  gamma: { value: 3.8010, label: Removal rate, at: Table 1 }
  nu: { value: 0.8561591, label: Order of the derivatives, at: Table 1 }
definitions:
  N: S + I + R
order: nu
equations: |
  dS/dt = -beta^nu S I/N
  dI/dt = beta^nu S I/N - gamma^nu I
  dR/dt = gamma^nu I
