name: Two risk groups in Houston with testing and distancing
time: day
at: Systems 1 and 8
groups:
  i, j: [low, high]
states:
  S_j: { initial: (1 - z) n_j - E_j, unit: person, label: Susceptible }
  E_j: { initial: [150, 50], unit: person, label: Exposed, at: Section 3.4 }
  P_A_j: { initial: 0, unit: person, label: 'Early infectious, never to have symptoms' }
  P_Y_j: { initial: 0, unit: person, label: 'Early infectious, before symptoms' }
  I_A_j: { initial: 0, unit: person, label: Infectious without symptoms }
  I_Y_j: { initial: 0, unit: person, label: Infectious with symptoms }
  I_H_j: { initial: 0, unit: person, label: In hospital }
  R_j: { initial: z n_j, unit: person, label: Recovered }
  D_j: { initial: 0, unit: person, label: Dead }
parameters:
  n_j: { value: [1340000, 423000], unit: person, label: Size of the group, at: Section 3.4 }
  z: { value: 0, label: Share immune at the start, at: Section 3.1 }
  u_j: { value: 0, label: Level of testing, at: System 8 }
  v_j: { value: 0, label: Level of distancing, at: System 8 }
  phi_ji: { value: [[10.52, 2.77], [9.4, 2.63]], label: Daily contacts, at: Equation 3 }
  beta: { value: 0.0640, label: Transmission per contact, at: Table 1 }
  sigma: { value: 1/2.9, role: incubation, label: Rate of becoming infectious, at: Table 1 }
  tau: { value: 0.55, role: probability, label: Share who get symptoms, at: Table 1 }
  rho_Y: { value: 1/2.3, label: Rate of getting symptoms, at: Table 1 }
  rho_A: { value: rho_Y, label: The same step for cases without symptoms, at: Table 1 }
  gamma_Y: { value: 1/4.0, role: recovery, label: Recovery rate with symptoms, at: Table 1 }
  gamma_A: { value: gamma_Y, role: recovery, label: Recovery rate without symptoms, at: Table 1 }
  gamma_H: { value: 1/10.7, role: recovery, label: Recovery rate in hospital, at: Table 1 }
  eta: { value: 0.1695, label: Rate of admission to hospital, at: Table 1 }
  mu: { value: 1/8.1, label: Death rate of fatal cases in hospital, at: Table 1 }
  P: { value: 0.44, role: probability, label: Share of transmission before symptoms, at: Table 1 }
  omega_Y: { value: 1.0, label: Infectiousness with symptoms, at: Table 1 }
  omega_A: { value: 0.66, label: Infectiousness without symptoms, at: Table 1 }
  YHR_j: { value: [4.879%, 48.79%], label: Share of cases with symptoms admitted, at: Table 1 }
  HFR_j: { value: [4%, 23.158%], label: Share of admissions who die, at: Table 1 }
  theta: { value: 3000, label: Ventilators, at: Table 1 }
  r: { value: 3, label: Patients ventilated for each who dies, at: Table 1 }
definitions:
  N_j: S_j + E_j + P_A_j + P_Y_j + I_A_j + I_Y_j + I_H_j + R_j
  Pi_j: gamma_Y YHR_j/(eta + (gamma_Y - eta) YHR_j)
  nu_j: gamma_H HFR_j/(mu + (gamma_H - mu) HFR_j)
  omega_P_j: (P/(1 - P)) (tau omega_Y (YHR_j/eta + (1 - YHR_j)/gamma_Y) + (1 - tau) omega_A/gamma_A)/(tau omega_Y/rho_Y + (1 - tau) omega_A/rho_A)
  lambda_j: (1 - v_j) beta sum(i, phi_ji (I_Y_i omega_Y + (1 - u_i)(I_A_i omega_A + omega_P_i (P_Y_i omega_Y + P_A_i omega_A)))/N_i)
  w: 1 - (theta/r)/max(sum(i, nu_i I_H_i), theta/r)
equations: |
  dS_j/dt = -lambda_j S_j
  dE_j/dt = lambda_j S_j - sigma E_j
  dP_A_j/dt = (1 - tau) sigma E_j - rho_A P_A_j
  dP_Y_j/dt = tau sigma E_j - rho_Y P_Y_j
  dI_A_j/dt = rho_A P_A_j - gamma_A I_A_j
  dI_Y_j/dt = rho_Y P_Y_j - (1 - Pi_j) gamma_Y I_Y_j - Pi_j eta I_Y_j
  dI_H_j/dt = Pi_j eta I_Y_j - (1 - nu_j) gamma_H I_H_j - mu nu_j I_H_j
  dR_j/dt = gamma_A I_A_j + (1 - Pi_j) gamma_Y I_Y_j + (1 - nu_j) gamma_H I_H_j - mu nu_j I_H_j r w
  dD_j/dt = mu nu_j I_H_j (1 + r w)
dfe: { S_j: (1 - z) n_j, R_j: z n_j }
