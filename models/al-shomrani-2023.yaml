name: Mpox in people and rodents
time: day
at: Equations 1 and 2
states:
  S_l: { initial: 12e7, unit: person, label: Susceptible people at low risk, at: Section 4.1 }
  S_h: { initial: 6e7, unit: person, label: Susceptible people at high risk, at: Section 4.1 }
  E_h: { initial: 2000, unit: person, label: Exposed people, at: Section 4.1 }
  P: { initial: 70, unit: person, label: Prodromal cases, at: Section 4.1 }
  I_1: { initial: 2, unit: person, label: Mild cases, at: Section 4.1 }
  I_2: { initial: 1, unit: person, label: Severe cases, at: Section 4.1 }
  H: { initial: 1, unit: person, label: Cases in hospital, at: Section 4.1 }
  R_h: { initial: 0, unit: person, label: Recovered people, at: Section 4.1 }
  S_r: { initial: 6e5, unit: rodent, label: Susceptible rodents, at: Section 4.1 }
  E_r: { initial: 800, unit: rodent, label: Exposed rodents, at: Section 4.1 }
  I_r: { initial: 16, unit: rodent, label: Infectious rodents, at: Section 4.1 }
  R_r: { initial: 2, unit: rodent, label: Recovered rodents, at: Section 4.1 }
parameters:
  pi_h: { value: 2500, unit: person/day, label: Human births, at: Table 2 }
  pi_r: { value: 0.5, unit: rodent/day, label: Rodent births, at: Table 2 }
  mu_h: { value: 0.000045, unit: 1/day, role: human-death, label: Human death rate, at: Table 2 }
  mu_r: { value: 0.002, unit: 1/day, label: Rodent death rate, at: Table 2 }
  rho: { value: 0.8, role: probability, label: Share born at high risk, at: Table 2 }
  v: { value: 0.045, label: Relative risk of the low-risk group, at: Table 2 }
  beta_hh: { value: 0.03, unit: 1/day, label: Transmission among people, at: Table 2 }
  beta_rh: { value: 0.3045, unit: 1/day, label: Transmission from rodents to people, at: Table 2 }
  beta_rr: { value: 0.025, unit: 1/day, label: Transmission among rodents, at: Table 2 }
  alpha: { value: 0.75, label: Relative infectiousness of prodromal cases, at: Table 2 }
  eta: { value: 0.8, label: Relative infectiousness of mild cases, at: Table 2 }
  sigma_h: { value: 0.033, unit: 1/day, label: End of latency in people, at: Table 2 }
  sigma_r: { value: 0.0083, unit: 1/day, label: End of latency in rodents, at: Table 2 }
  omega: { value: 0.0042, unit: 1/day, label: Progression from prodromal to mild, at: Table 2 }
  theta: { value: 0.021, unit: 1/day, label: Progression from mild to severe, at: Table 2 }
  k_1: { value: 0.2, unit: 1/day, label: Admission of mild cases, at: Table 2 }
  k_2: { value: 0.4, unit: 1/day, label: Admission of severe cases, at: Table 2 }
  tau_1: { value: 0.048, unit: 1/day, role: recovery, label: Recovery of mild cases, at: Table 2 }
  tau_2: { value: 0.05, unit: 1/day, role: recovery, label: Recovery of severe cases, at: Table 2 }
  tau_3: { value: 0.056, unit: 1/day, role: recovery, label: Recovery in hospital, at: Table 2 }
  tau_r: { value: 0.083, unit: 1/day, label: Recovery of rodents, at: Table 2 }
  delta_i: { value: 0.0011, unit: 1/day, role: disease-death, label: Deaths of severe cases, at: Table 2 }
  delta_h: { value: 0.001, unit: 1/day, role: disease-death, label: Deaths in hospital, at: Table 2 }
  delta_r: { value: 0.057, unit: 1/day, label: Deaths of infectious rodents, at: Table 2 }
definitions:
  N_h: S_h + S_l + E_h + P + I_1 + I_2 + H + R_h
  N_r: S_r + E_r + I_r + R_r
  lambda_h: beta_hh (alpha P + eta I_1 + I_2)/N_h + beta_rh I_r/N_r
  lambda_r: beta_rr I_r/N_r
  a_1: sigma_h + mu_h
  a_2: omega + mu_h
  a_3: theta + k_1 + tau_1 + mu_h
  a_4: k_2 + delta_i + tau_2 + mu_h
  a_5: delta_h + tau_3 + mu_h
  a_6: sigma_r + mu_r
  a_7: delta_r + tau_r + mu_r
  m_3: (v (1 - rho) + rho) beta_hh
equations: |
  dS_l/dt = pi_h (1 - rho) - v lambda_h S_l - mu_h S_l
  dS_h/dt = pi_h rho - lambda_h S_h - mu_h S_h
  dE_h/dt = (v S_l + S_h) lambda_h - (sigma_h + mu_h) E_h
  dP/dt = sigma_h E_h - (omega + mu_h) P
  dI_1/dt = omega P - (theta + k_1 + tau_1 + mu_h) I_1
  dI_2/dt = theta I_1 - (k_2 + delta_i + tau_2 + mu_h) I_2
  dH/dt = k_1 I_1 + k_2 I_2 - (delta_h + tau_3 + mu_h) H
  dR_h/dt = tau_1 I_1 + tau_2 I_2 + tau_3 H - mu_h R_h
  dS_r/dt = pi_r - lambda_r S_r - mu_r S_r
  dE_r/dt = lambda_r S_r - (sigma_r + mu_r) E_r
  dI_r/dt = sigma_r E_r - (delta_r + tau_r + mu_r) I_r
  dR_r/dt = tau_r I_r - mu_r R_r
infected: [E_h, P, I_1, I_2, H, E_r, I_r]
