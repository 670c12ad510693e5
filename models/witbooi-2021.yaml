name: SEIR with infected visitors
time: week
at: System 2.1
states:
  S: { initial: (1 - v) 57.789e6, label: Susceptible, at: Section 4 }
  E: { initial: 0.5146, label: Exposed, at: Section 4 }
  I: { initial: 0.3229, label: Infectious, at: Section 4 }
  R: { initial: v 57.789e6, label: Immune, at: Section 4 }
parameters:
  mu: { value: 0.000298, unit: 1/week, role: human-death, label: Natural death rate, at: Table 1 }
  delta: { value: 0.019, unit: 1/week, role: disease-death, label: Death from measles, at: Table 1 }
  alpha_1: { value: 1.05, unit: 1/week, role: incubation, label: End of latency, at: Table 1 }
  alpha_2: { value: 0.049, unit: 1/week, label: Recovery rate, at: Table 1 }
  P_0: { value: 57.79e6, label: Local population, at: Table 1 }
  v: { value: 0.75, exact: true, role: probability, label: Share of newborns vaccinated, at: Section 4 }
  K_0: { value: (1 - v) mu P_0, label: Unvaccinated births, at: Table 1 }
  K_1: { value: 0, label: Exposed visitors arriving, at: Table 1 }
  K_2: { value: 0, label: Infectious visitors arriving, at: Table 1 }
  K_3: { value: v mu P_0, label: Vaccinated births, at: Table 1 }
  b: { value: 0.01, label: Saturation, at: Table 1 }
  beta: { value: 1.409/P_0, label: Contact rate, at: Table 1 }
definitions:
  f: beta I/(1 + b I)
  B_1: K_1/(alpha_1 + mu)
  B_2: (K_2 + alpha_1 B_1)/(alpha_2 + mu + delta)
  K_4: alpha_2 B_2
equations: |
  dS/dt = K_0 - mu S - S f
  dE/dt = K_1 + S f - (alpha_1 + mu) E
  dI/dt = K_2 + alpha_1 E - (alpha_2 + delta + mu) I
  dR/dt = K_3 - K_4 + alpha_2 I - mu R
