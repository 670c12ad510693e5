name: SIR with a larval class
time: day
at: Section 3.1
states:
  S: { initial: 950, unit: person, label: Susceptible people, at: Table 1 }
  I: { initial: 50, unit: person, label: Infected people, at: Table 1 }
  R: { initial: 0, unit: person, label: Recovered people, at: Table 1 }
  A: { unit: larva, label: Larvae and pupae, range: [1, 500], assume: 50 }
parameters:
  N: { value: 1000, unit: person, label: Human population, at: Table 1 }
  mu: { value: 0.00004, unit: 1/day, role: human-death, label: Birth and death rate, at: Table 1 }
  gamma: { value: 0.14, unit: 1/day, role: recovery, range: [0.08, 0.20], label: Recovery rate, at: Tables 1 and 2 }
  beta_0: { value: 0.0003, unit: 1/day, label: Base transmission rate, at: Table 1 }
  epsilon: { value: 0.002, unit: 1, label: Effect of larvae on transmission, at: Table 1 }
  r: { value: 0.25, unit: 1/day, label: Larval growth rate, at: Table 1 }
  H: { value: 1.2, unit: 1, label: Rainfall index, at: Table 1 }
  K: { value: 500, unit: larva, label: Larval carrying capacity, at: Table 1 }
  mu_A: { value: 0.08, unit: 1/day, role: vector-death, label: Larval death rate, at: Table 1 }
definitions:
  beta: beta_0 (1 + epsilon A)
equations: |
  dS/dt = mu N - beta S I - mu S
  dI/dt = beta S I - (gamma + mu) I
  dR/dt = gamma I - mu R
  dA/dt = r H A (1 - A/K) - mu_A A
totals:
  N: S + I + R
variants:
  proportional:
    label: Transmission proportional to larvae
    at: Section 3.1
    definitions: { beta: beta_0 A }
