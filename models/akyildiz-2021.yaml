name: SIR with limited hospital beds and Atangana–Baleanu derivatives
time: day
at: System 12
states:
  S: { initial: 34218169, unit: person, label: Susceptible, at: Section 5.1 }
  I: { initial: 2260, unit: person, label: Infectious, at: Section 5.1 }
  R: { unit: person, label: Recovered, assume: 0 }
parameters:
  A: { value: 1252, unit: person/day, label: Births, at: Section 5.1 }
  mu: { value: 3.6593e-5, unit: 1/day, role: human-death, label: Natural death rate, at: Section 5.1 }
  gamma: { value: 0.034, unit: 1/day, role: disease-death, label: Death rate from the disease, at: Section 5.1 }
  k: { value: 5000, unit: person, label: Cases at which incidence is half saturated, at: Figure 4 }
  b: { value: 100, unit: person, label: Supply of hospital beds, at: Figure 4 }
  beta: { unit: 1/day, label: Transmission coefficient, assume: 0.00005 }
  alpha_0: { unit: 1/day, label: Least recovery rate, assume: 0.05 }
  alpha_1: { unit: 1/day, label: Greatest recovery rate, assume: 0.1 }
  alpha: { value: 0.9, label: Order of the derivatives, at: Section 5.1 }
order: alpha
operator: Atangana-Baleanu
equations: |
  dS/dt = A - beta I S/(k + I) - mu S
  dI/dt = beta I S/(k + I) - (alpha_0 + (alpha_1 - alpha_0) b/(b + I)) I - (gamma + mu) I
  dR/dt = (alpha_0 + (alpha_1 - alpha_0) b/(b + I)) I - mu R
