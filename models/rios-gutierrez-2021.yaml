name: SEIR with a noisy transmission rate
time: time unit
at: System 2.3, with its noises taken as independent by us
states:
  S: { initial: 1, label: Susceptible }
  E: { initial: 0, label: Exposed }
  I: { initial: 0, label: Infectious }
  R: { initial: 0, label: Recovered }
parameters:
  N: { value: 1, label: Reference population, at: Figure 2 }
  eta: { value: 0.9, label: Rate of arrival, at: Figure 2 }
  mu: { value: 0.4, label: Rate of departure, at: Figure 2 }
  beta: { value: 0.8, label: Mean transmission rate, at: Figure 2 }
  sigma: { value: 0.3, label: Strength of the noise, at: Figure 2 }
  upsilon: { value: 0.7, label: Rate of becoming infectious, at: Figure 2a }
  gamma: { value: 0.85, label: Recovery rate, at: Figure 2a }
equations: |
  dS/dt = eta N - beta I S - mu S
  dE/dt = beta I S - upsilon E - mu E
  dI/dt = upsilon E - gamma I - mu I
  dR/dt = gamma I - mu R
noise: { S: -sigma I S, E: sigma I S }
variants:
  sir:
    at: System 1.2
    label: SIR without noise
    states:
      S: { initial: 1, label: Susceptible }
      I: { initial: 0, label: Infectious }
      R: { initial: 0, label: Recovered }
    equations: |
      dS/dt = eta N - beta I S - mu S
      dI/dt = beta I S - gamma I - mu I
      dR/dt = gamma I - mu R
