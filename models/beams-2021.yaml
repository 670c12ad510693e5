name: Two levels of shedding, with partial immunity
time: day
at: Section 2.1
states:
  S: { initial: N - 1, unit: person, label: Susceptible, at: Section 2.1 }
  P: { initial: 0, unit: person, label: Partly immune, at: Section 2.1 }
  H: { initial: 1, unit: person, label: Infected and shedding much, at: Section 2.1 }
  L: { initial: 0, unit: person, label: Infected and shedding little, at: Section 2.1 }
  R: { initial: 0, unit: person, label: Fully immune, at: Section 2.1 }
parameters:
  N: { value: 100000000, unit: person, label: Population, at: Figure 1 }
  alpha: { value: 2.5e-9, exact: true, label: Transmission coefficient, at: From R0 = 2.5 in Figure 1 }
  gamma: { value: 1/10, unit: 1/day, role: recovery, label: Recovery rate, at: Table 2 }
  rho: { value: 1/2, unit: 1/year, label: Rate of losing full immunity, at: Table 2 }
  \tilde{rho}: { value: 1/2, unit: 1/year, label: Rate of losing partial immunity, at: Table 2 }
  Q_h: { value: 0.01, role: probability, label: Chance that H gives a susceptible person L, at: Figure 2 }
  Q_l: { value: 0.99, role: probability, label: Chance that L gives a susceptible person L, at: Figure 2 }
  \tilde{Q}_h: { value: 0.99, role: probability, label: Chance that H gives a partly immune person L, at: Figure 2 }
  \tilde{Q}_l: { value: 0.99, role: probability, label: Chance that L gives a partly immune person L, at: Figure 2 }
definitions:
  g: 1/(1/rho + 1/gamma)
equations: |
  dS/dt = -alpha (H + L) S + \tilde{rho} P
  dP/dt = -alpha (H + L) P + rho R - \tilde{rho} P
  dH/dt = alpha (1 - Q_h) S H + alpha (1 - Q_l) S L - gamma H + alpha (1 - \tilde{Q}_h) P H + alpha (1 - \tilde{Q}_l) P L
  dL/dt = alpha Q_h S H + alpha Q_l S L - gamma L + alpha \tilde{Q}_h P H + alpha \tilde{Q}_l P L
  dR/dt = gamma (L + H) - rho R
totals:
  N: S + P + H + L + R
