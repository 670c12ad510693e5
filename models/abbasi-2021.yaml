name: Influenza and innate immunity within one host
time: day
at: Equations 18–24
states:
  U_H: { initial: 5e8, label: Healthy cells, at: Table 3 }
  U_E: { initial: 0, label: Cells in the eclipse phase, at: Table 3 }
  U_I: { initial: 0, label: Infected cells, at: Table 3 }
  U_R: { initial: 0, label: Resistant cells, at: Table 3 }
  V: { initial: 0.001, label: Virus, at: Table 3 }
  IFN: { initial: 0, label: Interferon, at: Table 3 }
  K: { initial: 8e5, label: Natural killer cells, at: Table 3 }
parameters:
  S_H: { assume: 5e6, label: Supply of healthy cells }
  delta_H: { assume: 0.01, label: Death rate of healthy cells }
  k_I: { assume: 1e-5, label: Infection of cells by virus }
  k_R: { assume: 1, label: Protection of cells by interferon }
  k_E: { assume: 1, label: Rate of leaving the eclipse phase }
  q_K: { assume: 1e-6, label: Killing of infected cells }
  delta_I: { assume: 2, label: Death rate of infected cells }
  delta_R: { assume: 0.01, label: Death rate of resistant cells }
  rho_V: { assume: 0.01, label: Release of virus }
  delta_V: { assume: 5, label: Clearance of virus }
  a_I: { assume: 1e-6, label: Release of interferon }
  delta_IFN: { assume: 4, label: Decay of interferon }
  S_K: { assume: 40000, label: Supply of killer cells }
  Phi_K: { assume: 0.001, label: Recruitment of killer cells }
  delta_K: { assume: 0.05, label: Death rate of killer cells }
  nu: { value: 0, label: Rate of vaccination, at: Absent from equations 1–7 }
  A_1: { assume: 1e-8, label: Cost of healthy cells left unprotected }
  A_2: { assume: 1e-8, label: Reward for resistant cells }
  A_3: { assume: 20, label: Cost of vaccination }
equations: |
  dU_H/dt = S_H - k_I U_H V - k_R U_H IFN - delta_H U_H - nu U_H
  dU_E/dt = k_I U_H V - k_E U_E - q_K U_E K
  dU_I/dt = k_E U_E - delta_I U_I - q_K U_I K
  dU_R/dt = k_R U_H IFN - delta_R U_R + nu U_H
  dV/dt = rho_V U_I - delta_V V
  dIFN/dt = a_I U_I - delta_IFN IFN
  dK/dt = S_K + Phi_K U_I - delta_K K
infected: [U_E, U_I, V]
controls: { nu: [0, 1] }
cost: A_1 U_H - A_2 U_R + A_3 nu^2/2
