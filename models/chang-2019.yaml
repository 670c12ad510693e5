name: Vaccination by imitation in three suburbs
time: day
at: Model 15
groups:
  i, j, k: 3
states:
  S_i: { initial: 0.05, label: Susceptible, at: Table 1 }
  I_i: { initial: 0.001, label: Infected, at: Table 1 }
  x_i: { initial: 0.95, label: Share who vaccinate, at: Table 1 }
parameters:
  beta: { value: 1.5, unit: 1/day, label: Transmission rate, at: Figure A2 }
  gamma: { value: 1/10, unit: 1/day, role: recovery, label: Recovery rate, at: Table 1 }
  mu: { value: 0.000055, unit: 1/day, role: human-death, label: Birth and death rate, at: Table 1 }
  zeta: { value: 0, role: probability, label: Share of vaccinations that fail, at: Section 3.1.1 }
  kappa: { value: 0.001, label: Imitation rate, at: Table 1 }
  omega: { value: 2500, label: Response to prevalence, at: Section 3.1.1 }
definitions:
  phi_ij: 1/3
equations: |
  epsilon_j = sum(k, phi_kj)
  dS_i/dt = mu (zeta x_i + (1 - x_i)) - sum(j, sum(k, beta phi_ij phi_kj I_k/epsilon_j)) S_i - mu S_i
  dI_i/dt = sum(j, sum(k, beta phi_ij phi_kj I_k/epsilon_j)) S_i - gamma I_i - mu I_i
  dx_i/dt = kappa (1 - x_i) sum(j, phi_ij (-1 + omega I_j) sum(k, phi_kj x_k))
variants:
  all-vaccinate:
    label: Where everyone vaccinates
    at: Equation 25
    dfe: { x_i: 1 }
  isolated:
    label: One suburb without commuting
    at: Model 15 and Figure 2a
    states:
      S: { initial: 0.05, label: Susceptible, at: Table 1 }
      I: { initial: 0.001, label: Infected, at: Table 1 }
      x: { initial: 0.95, label: Share who vaccinate, at: Table 1 }
    equations: |
      dS/dt = mu (zeta x + (1 - x)) - beta I S - mu S
      dI/dt = beta I S - gamma I - mu I
      dx/dt = kappa (1 - x) (-1 + omega I) x
