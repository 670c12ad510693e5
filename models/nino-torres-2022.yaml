name: A stochastic model of COVID-19 in Bogotá, before the lockdown
time: day
at: System 1, less its noise on S
states:
  S: { initial: N - I_S, unit: person, label: Susceptible }
  E: { unit: person, label: Exposed, assume: 0 }
  I_A: { unit: person, label: Infectious without symptoms, assume: 0 }
  I_S: { unit: person, label: Infectious with symptoms, assume: 10 }
  Q: { unit: person, label: In quarantine, assume: 0 }
  H: { unit: person, label: In hospital, assume: 0 }
  R: { unit: person, label: Recovered, assume: 0 }
  D: { unit: person, label: Dead, assume: 0 }
parameters:
  N: { value: 7743955, unit: person, label: Population, at: Section 3 }
  beta: { value: 1.063147, unit: 1/day, label: Transmission rate, at: Table 3 }
  kappa: { value: 1/4.6, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Table 4 }
  p: { value: 0.100, role: probability, label: Share with symptoms from the start, at: Table 4 }
  omega: { value: 0.476190, unit: 1/day, label: Rate of leaving the state without symptoms, at: Table 3 }
  nu: { value: 0.731120, role: probability, label: Share of those who recover, at: Table 3 }
  xi: { value: 0.200000, unit: 1/day, label: Rate of entering quarantine, at: Table 3 }
  gamma: { value: 1/8, unit: 1/day, label: Rate of leaving quarantine, at: Table 4 }
  q: { value: 0.190, role: probability, label: Share of those who go to hospital, at: Table 4 }
  x: { value: 0.900000, role: probability, label: Weight of death in hospital, at: Table 3 }
  alpha_R: { value: 0.105263, unit: 1/day, role: recovery, label: Recovery rate in hospital, at: Table 3 }
  alpha_D: { value: 0.131579, unit: 1/day, label: Death rate in hospital, at: Table 3 }
  sigma_1: { value: 0.2, label: Noise on cases without symptoms, at: Section 3.2 }
  sigma_2: { value: 0.4, label: Noise on cases with symptoms, at: Section 3.2 }
equations: |
  dS/dt = -beta S (I_A + I_S)/N
  dE/dt = beta S (I_A + I_S)/N - kappa E
  dI_A/dt = (1 - p) kappa E - omega I_A
  dI_S/dt = p kappa E + (1 - nu) omega I_A - xi I_S
  dQ/dt = xi I_S - gamma Q
  dH/dt = q gamma Q - ((1 - x) alpha_R + x alpha_D) H
  dR/dt = nu omega I_A + (1 - q) gamma Q + (1 - x) alpha_R H
  dD/dt = x alpha_D H
noise: { I_A: sigma_1 S I_A/N, I_S: sigma_2 S I_S/N }
dfe: { S: N }
