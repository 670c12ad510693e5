name: Two risk groups with vaccination and medication
time: day
at: System 8
states:
  S_L: { label: 'Susceptible, low risk', assume: 9500 }
  V_L: { label: 'Vaccinated, low risk', assume: 0 }
  E_L: { label: 'Exposed, low risk', assume: 50 }
  I_L: { label: 'Infectious, low risk', assume: 20 }
  M_L: { label: 'Medicated, low risk', assume: 0 }
  R_L: { label: 'Recovered, low risk', assume: 0 }
  S_H: { label: 'Susceptible, high risk', assume: 3000 }
  V_H: { label: 'Vaccinated, high risk', assume: 0 }
  E_H: { label: 'Exposed, high risk', assume: 10 }
  I_H: { label: 'Infectious, high risk', assume: 5 }
  M_H: { label: 'Medicated, high risk', assume: 0 }
  R_H: { label: 'Recovered, high risk', assume: 0 }
parameters:
  pi_L: { value: 10, label: 'Recruitment, low risk', at: Table 2 }
  pi_H: { value: 10, label: 'Recruitment, high risk', at: Table 2 }
  mu: { value: 1/60, unit: 1/year, role: human-death, label: Natural death rate, at: Table 2 }
  beta_L: { range: [0.8, 1.5], assume: 1.1, label: Transmission within the low-risk group, at: Table 2 }
  beta_H: { range: [0.8, 1.5], assume: 0.8, label: Transmission within the high-risk group, at: Table 2 }
  beta_LH: { range: [0.8, 1.5], assume: 0.9, label: Transmission from low to high risk, at: Table 2 }
  beta_HL: { range: [0.8, 1.5], assume: 0.9, label: Transmission from high to low risk, at: Table 2 }
  sigma_L: { range: [1/5, 1/3], assume: 0.25, label: 'Rate of becoming infectious, low risk', at: Table 2 }
  sigma_H: { range: [1/5, 1/3], assume: 0.25, label: 'Rate of becoming infectious, high risk', at: Table 2 }
  tau_L: { value: 0.1, label: 'Rate of medication, low risk', at: Table 2 }
  tau_H: { value: 0.1, label: 'Rate of medication, high risk', at: Table 2 }
  delta_L: { value: 0.065, role: disease-death, label: 'Death rate of cases, low risk', at: Table 2 }
  delta_H: { value: 0.10, role: disease-death, label: 'Death rate of cases, high risk', at: Table 2 }
  gamma_L: { value: 1/10, role: recovery, label: 'Recovery rate, low risk', at: Table 2 }
  gamma_H: { value: 1/14, role: recovery, label: 'Recovery rate, high risk', at: Table 2 }
  kappa_L: { value: 0.14, role: recovery, label: 'Recovery on medication, low risk', at: Table 2 }
  kappa_H: { value: 0.14, role: recovery, label: 'Recovery on medication, high risk', at: Table 2 }
  nu_L: { assume: 0.01, label: 'Death rate on medication, low risk' }
  nu_H: { assume: 0.02, label: 'Death rate on medication, high risk' }
  phi_L: { assume: 0.3, label: 'Infectiousness on medication, low risk' }
  phi_H: { assume: 0.3, label: 'Infectiousness on medication, high risk' }
  xi_L: { label: 'Rate of vaccination, low risk' }
  xi_H: { label: 'Rate of vaccination, high risk' }
  epsilon: { range: [0.7, 0.95], assume: 0.9, label: Efficacy of the vaccine, at: Section 3 }
  W_1: { assume: 500, label: 'Cost of medication, low risk' }
  W_2: { assume: 500, label: 'Cost of medication, high risk' }
  W_3: { assume: 500, label: 'Cost of vaccination, low risk' }
  W_4: { assume: 500, label: 'Cost of vaccination, high risk' }
definitions:
  N_L: S_L + V_L + E_L + I_L + M_L + R_L
  N_H: S_H + V_H + E_H + I_H + M_H + R_H
  lambda_L: beta_L (I_L + phi_L M_L)/N_L + beta_HL I_H/N_L
  lambda_H: beta_H (I_H + phi_H M_H)/N_H + beta_LH I_L/N_H
  k_1: sigma_L + mu
  k_2: delta_L + tau_L + gamma_L + mu
  k_3: mu + nu_L + kappa_L
  k_4: sigma_H + mu
  k_5: delta_H + tau_H + gamma_H + mu
  k_6: mu + nu_H + kappa_H
  Lambda_L: 1 - epsilon xi_L/(mu + xi_L)
  Lambda_H: 1 - epsilon xi_H/(mu + xi_H)
  A_0: beta_H sigma_H Lambda_H (tau_H phi_H + k_6)/(k_4 k_5 k_6)
  B_0: beta_L sigma_L Lambda_L (k_3 + tau_L phi_L)/(k_1 k_2 k_3)
  C_0: sigma_H Lambda_H beta_HL sigma_L Lambda_L beta_LH/(k_1 k_2 k_4 k_5)
equations: |
  dS_L/dt = pi_L - (xi_L + mu + lambda_L) S_L
  dV_L/dt = xi_L S_L - mu V_L - (1 - epsilon) lambda_L V_L
  dE_L/dt = lambda_L S_L + (1 - epsilon) lambda_L V_L - (mu + sigma_L) E_L
  dI_L/dt = sigma_L E_L - (mu + tau_L + delta_L + gamma_L) I_L
  dM_L/dt = tau_L I_L - (mu + nu_L + kappa_L) M_L
  dR_L/dt = gamma_L I_L + kappa_L M_L - mu R_L
  dS_H/dt = pi_H - (xi_H + mu + lambda_H) S_H
  dV_H/dt = xi_H S_H - mu V_H - (1 - epsilon) lambda_H V_H
  dE_H/dt = lambda_H S_H + (1 - epsilon) lambda_H V_H - (mu + sigma_H) E_H
  dI_H/dt = sigma_H E_H - (mu + tau_H + delta_H + gamma_H) I_H
  dM_H/dt = tau_H I_H - (mu + nu_H + kappa_H) M_H
  dR_H/dt = gamma_H I_H + kappa_H M_H - mu R_H
controls: { tau_L: [0, 1], tau_H: [0, 1], xi_L: [0, 1], xi_H: [0, 1] }
cost: I_L + I_H + W_1 tau_L^2/2 + W_2 tau_H^2/2 + W_3 xi_L^2/2 + W_4 xi_H^2/2
