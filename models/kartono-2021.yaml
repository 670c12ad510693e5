name: SIR in a closed population
time: day
at: Equations 1–3
states:
  S: { assume: 0.9999, label: Susceptible }
  I: { assume: 0.0001, label: Infected }
  R: { assume: 0, label: Recovered }
parameters:
  beta: { value: 0.135, unit: 1/day, label: 'Transmission, Singapore to 23 May', at: Table 1 }
  gamma: { value: 0.121, unit: 1/day, role: recovery, label: 'Recovery, Singapore to 23 May', at: Table 1 }
definitions:
  N: S + I + R
equations: |
  dS/dt = -(beta/N) I S
  dI/dt = (beta/N) I S - gamma I
  dR/dt = gamma I
