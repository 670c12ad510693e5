name: SIR–SI with immunisation
time: month
decimal: comma
at: Equations 1–5
states:
  S_h: { initial: 769.612, unit: person, label: Susceptible people, at: Table 4 }
  I_h: { initial: 134, unit: person, label: Infected people, at: Table 4 }
  R_h: { initial: 134, unit: person, label: Recovered or immunised people, at: Table 4 }
  S_v: { initial: 163.020, unit: mosquito, label: Susceptible mosquitoes, at: Table 4 }
  I_v: { initial: 14.820, unit: mosquito, label: Infected mosquitoes, at: Table 4 }
parameters:
  N_h: { value: 769.880, unit: person, label: Human population, at: Table 4 }
  N_v: { value: 177.840, unit: mosquito, label: Mosquito population, at: Table 4 }
  mu_h: { value: '0,00113', unit: 1/month, role: human-death, label: Human birth and death rate, at: Table 4 }
  mu_v: { value: '0,78', unit: 1/month, role: vector-death, label: Mosquito birth and death rate, at: Table 4 }
  gamma_h: { value: '7,52', unit: 1/month, role: recovery, label: Recovery rate, at: Table 4 }
  p: { value: '0,75', label: Immunisation, at: Table 4 }
  C_vh: { value: '11,25', label: Contact of infected mosquitoes with people, at: Table 4 }
  C_hv: { value: '22,5', label: Contact of infected people with mosquitoes, at: Table 4 }
equations: |
  dS_h/dt = mu_h N_h - (mu_h + p + C_hv I_v/N_h) S_h
  dI_h/dt = (C_vh I_v/N_h) S_h - (mu_h + gamma_h) I_h
  dR_h/dt = p S_h + gamma_h I_h - mu_h R_h
  dS_v/dt = mu_v N_v - (mu_v + C_hv I_h/N_h) S_v
  dI_v/dt = (C_hv I_h/N_h) S_v - mu_v I_v
totals:
  N_h: S_h + I_h + R_h
  N_v: S_v + I_v
variants:
  numeric:
    label: With numbers
    at: Equations 6–10
    equations: |
      dS_h/dt = 0,00113 × 769.880 - (0,00113 + 0,75 + 22,5 I_v/769.880) S_h
      dI_h/dt = (22,5 I_v/769.880) S_h - (0,00113 + 7,52) I_h
      dR_h/dt = 0,75 S_h + 7,52 I_h - 0,00113 R_h
      dS_v/dt = 0,78 × 177.840 - (0,78 + 11,25 I_h/769.880) S_v
      dI_v/dt = (11,25 I_h/769.880) S_v - 0,78 I_v
  conclusion:
    label: As restated
    at: Conclusion
    equations: |
      dS_h/dt = mu_h N_h - (mu_h + p + C_vh I_v/N_h) S_h
