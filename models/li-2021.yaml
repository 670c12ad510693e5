name: SEVIS, with reinfection and vaccination
time: day
at: Equations 25–28
states:
  S: { initial: 329227278, unit: person, label: Susceptible, at: Section 4.4 }
  E: { initial: 130, unit: person, label: Exposed, at: Section 4.4 }
  V: { initial: 27, unit: person, label: Immune, at: Section 4.4 }
  I: { initial: 311, unit: person, label: Infectious, at: Section 4.4 }
parameters:
  N: { value: 329227746, unit: person, label: Population of the US, at: Section 4.4 }
  beta_t: { range: [0.5, 1.5], assume: 0.5, unit: 1/day, label: Transmission, at: Table 1 }
  sigma_t: { value: 1/5.1, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Table 1 }
  gamma_t: { value: 1/10, unit: 1/day, role: recovery, label: Recovery rate, at: Table 1 }
  v_t: { value: 0, unit: 1/day, label: Vaccination rate, at: Section 4.4 }
  w: { value: 0.5, role: probability, label: Share of the recovered who are immune, at: Section 4.4 }
equations: |
  dS/dt = -beta_t S I/N - v_t S + (1 - w) gamma_t I
  dE/dt = beta_t S I/N - sigma_t E
  dV/dt = v_t S + w gamma_t I
  dI/dt = sigma_t E - gamma_t I
totals:
  N: S + E + V + I
dfe: { S: N, V: 0 }
