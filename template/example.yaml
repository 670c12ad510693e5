name: SIR with births
time: day
states:
  S: { initial: 990, unit: person, label: Susceptible }
  I: { initial: 10, unit: person, label: Infected }
  R: { initial: 0, unit: person, label: Recovered }
parameters:
  N: { value: 1000, unit: person, label: Population }
  beta: { value: 0.4, unit: 1/day, range: [0.2, 0.6], label: Transmission rate }
  gamma: { value: 0.125, unit: 1/day, range: [0.1, 0.25], role: recovery, label: Recovery rate }
  mu: { value: 1/(70*365), unit: 1/day, role: human-death, label: Birth and death rate }
equations: |
  dS/dt = mu N - beta S I/N - mu S
  dI/dt = beta S I/N - (gamma + mu) I
  dR/dt = gamma I - mu R
totals:
  N: S + I + R
