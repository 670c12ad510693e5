name: SEIR for one well-mixed crowd
time: day
at: Section 3.1.1
states:
  S: { initial: N - E - I - R, unit: person, label: Susceptible }
  E: { assume: 0, unit: person, label: Exposed }
  I: { assume: 10000, unit: person, label: Infectious }
  R: { assume: 0, unit: person, label: Removed }
parameters:
  N: { value: 1305180 + 6313401 + 2042106, unit: person, label: Pilgrims and residents, at: Section 4 }
  \tilde{\beta}: { value: 0.02, role: probability, label: Chance of transmission in one contact, at: Table 4 }
  C: { value: 10, unit: 1/day, label: Contacts of each person, at: Section 3.2.1 }
  sigma: { value: 0.2, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Section 3.2.1 }
  gamma: { value: 0.087, unit: 1/day, role: recovery, label: Removal rate, at: Section 3.2.1 }
definitions:
  beta: \tilde{\beta} C
equations: |
  dS/dt = -beta S I/N
  dE/dt = beta S I/N - sigma E
  dI/dt = sigma E - gamma I
  dR/dt = gamma I
totals:
  N: S + E + I + R
