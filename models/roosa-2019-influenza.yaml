name: Influenza with silent and diagnosed cases
time: day
at: Model 2
states:
  S: { label: Susceptible, assume: 499990 }
  E: { label: Exposed, assume: 0 }
  A: { label: Infected without symptoms, assume: 0 }
  I: { label: Ill, assume: 10 }
  J: { label: Diagnosed, assume: 0 }
  R: { label: Recovered, assume: 0 }
  C: { label: Diagnoses so far, assume: 0 }
parameters:
  N: { value: 500000, label: Population, at: Table 2 }
  beta: { value: 0.8, unit: 1/day, label: Transmission rate, at: Table 2 }
  k: { value: 1/1.9, unit: 1/day, role: incubation, label: End of latency, at: Table 2 }
  gamma_1: { value: 1/4.1, unit: 1/day, role: recovery, label: Recovery without a diagnosis, at: Table 2 }
  gamma_2: { value: 1/2.3, unit: 1/day, role: recovery, label: Recovery after a diagnosis, at: Table 2 }
  alpha: { value: 0.555, unit: 1/day, label: Diagnosis, at: Table 2 }
  rho: { value: 0.6, role: probability, label: Share who fall ill, at: Table 2 }
  q: { value: 0.4, label: Infectiousness without symptoms, at: Table 2 }
equations: |
  dS/dt = -beta S (I + J + q A)/N
  dE/dt = beta S (I + J + q A)/N - k E
  dA/dt = k (1 - rho) E - gamma_1 A
  dI/dt = k rho E - (alpha + gamma_1) I
  dJ/dt = alpha I - gamma_2 J
  dR/dt = gamma_1 (A + I) + gamma_2 J
  dC/dt = alpha I
totals:
  N: S + E + A + I + J + R
dfe: { S: N }
variants:
  seir:
    label: The plain SEIR model
    at: Model 1
    states:
      S: { label: Susceptible, assume: 499990 }
      E: { label: Exposed, assume: 0 }
      I: { label: Infectious, assume: 10 }
      R: { label: Recovered, assume: 0 }
      C: { label: Cases so far, assume: 0 }
    parameters:
      beta: { value: 0.56, unit: 1/day, label: Transmission rate, at: Table 1 }
      gamma: { value: 1/4.1, unit: 1/day, role: recovery, label: Recovery rate, at: Table 1 }
    equations: |
      dS/dt = -beta S I/N
      dE/dt = beta S I/N - k E
      dI/dt = k E - gamma I
      dR/dt = gamma I
      dC/dt = k E
    totals:
      N: S + E + I + R
    dfe: { S: N }
