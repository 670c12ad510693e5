name: Seasonal rabies in dogs and people
time: month
at: Equations 1 and 2
period: 12
states:
  S_D: { initial: 3.30e7, label: Susceptible dogs, at: Table 1 }
  E_D: { initial: 2.20e4, label: Exposed dogs, at: Table 1 }
  I_D: { initial: 1.10e4, label: Rabid dogs, at: Table 1 }
  R_D: { initial: 3.30e6, label: Vaccinated dogs, at: Table 1 }
  S_H: { initial: 1.30e9, label: Susceptible people, at: Table 1 }
  E_H: { initial: 286, label: Exposed people, at: Table 1 }
  I_H: { initial: 143, label: People with rabies, at: Table 1 }
  R_H: { initial: 6.00e7, label: Vaccinated people, at: Table 1 }
parameters:
  A: { value: 2.34e5, unit: 1/month, label: Dogs born, at: Table 1 }
  lambda_D: { value: 0.1666, unit: 1/month, label: Waning in dogs, at: Table 1 }
  gamma_D: { value: 0.49, role: probability, label: Share of exposed dogs that fall ill, at: Table 1 }
  sigma_D: { value: 0.95, unit: 1/month, label: Incubation in dogs, at: Table 1 }
  m_D: { value: 0.0064, unit: 1/month, label: Natural death of dogs, at: Table 1 }
  a_D: { value: 9.95e-8, label: Mean transmission among dogs, at: Table 1 }
  b_D: { value: 0.42, label: Its seasonal swing, at: Table 1 }
  k_D: { value: 0.09, unit: 1/month, label: Vaccination of dogs, at: Table 1 }
  mu_D: { value: 1, unit: 1/month, role: disease-death, label: Death of rabid dogs, at: Table 1 }
  B: { value: 1.34e6, unit: 1/month, label: People born, at: Table 1 }
  lambda_H: { value: 0.1666, unit: 1/month, label: Waning in people, at: Table 1 }
  gamma_H: { value: 0.5, role: probability, label: Share of exposed people who fall ill, at: Table 1 }
  sigma_H: { value: 0.5, unit: 1/month, label: Incubation in people, at: Table 1 }
  m_H: { value: 0.000642, unit: 1/month, label: Natural death of people, at: Table 1 }
  a_H: { value: 2.41e-11, label: Mean transmission to people, at: Table 1 }
  b_H: { value: 0.33, label: Its seasonal swing, at: Table 1 }
  k_H: { value: 0.54, unit: 1/month, label: Vaccination after a bite, at: Table 1 }
  mu_H: { value: 1, unit: 1/month, role: disease-death, label: Death of people with rabies, at: Table 1 }
definitions:
  beta_D: a_D (1 + b_D sin(pi t/6 + 5.5))
  beta_H: a_H (1 + b_H sin(pi t/6 + 5.5))
equations: |
  dS_D/dt = A + lambda_D R_D + sigma_D (1 - gamma_D) E_D - beta_D S_D I_D - (m_D + k_D) S_D
  dE_D/dt = beta_D S_D I_D - (m_D + sigma_D + k_D) E_D
  dI_D/dt = sigma_D gamma_D E_D - (m_D + mu_D) I_D
  dR_D/dt = k_D (S_D + E_D) - (m_D + lambda_D) R_D
  dS_H/dt = B + lambda_H R_H + sigma_H (1 - gamma_H) E_H - beta_H S_H I_D - m_H S_H
  dE_H/dt = beta_H S_H I_H - (m_H + sigma_H + k_H) E_H
  dI_H/dt = sigma_H gamma_H E_H - (m_H + mu_H) I_H
  dR_H/dt = k_H E_H - (m_H + lambda_H) R_H
variants:
  dog-bites:
    label: With people infected by dogs
    equations: |
      dE_H/dt = beta_H S_H I_D - (m_H + sigma_H + k_H) E_H
