name: SIR with a distributed delay, vaccination and treatment
time: time unit
at: System 12, with its integral rewritten by us
states:
  S: { initial: 100, label: Susceptible, at: Section 4 }
  I: { initial: 20, label: Infectious, at: Section 4 }
  R: { initial: 0, label: Recovered or vaccinated, at: Section 4 }
  Z: { initial: I, label: Weighted mean of I over the last h units of time }
parameters:
  b: { value: 10, label: Births, at: Figure 2 }
  mu: { value: 0.65, label: Natural death rate, at: Figure 2 }
  beta: { value: 0.2, label: Transmission coefficient, at: Figure 2 }
  c: { value: 0.77, label: Death rate from the disease, at: Figure 2 }
  gamma: { value: 0.75, label: Recovery rate without treatment, at: Figure 2 }
  h: { value: 1.5, label: Longest delay, at: Figure 2 }
  d: { value: 0.4, label: Rate of vaccinating susceptibles, at: Figure 3 }
  p: { value: 0.4, role: probability, label: Share of newborns vaccinated, at: Figure 3 }
  epsilon: { value: 0.2, role: probability, label: Share of those vaccinations that fail, at: Figure 3 }
  xi: { value: 10, label: Saturation of treatment, at: Figure 2 }
  a: { value: 0, label: Greatest rate of treatment, at: Figure 3 }
equations: |
  dS/dt = (1 - (1 - epsilon) p) b - (mu + d) S - beta S Z
  dI/dt = beta S Z - (mu + c + gamma) I - a I/(1 + xi I)
  dR/dt = (1 - epsilon) p b + gamma I + a I/(1 + xi I) + d S - mu R
  dZ/dt = (I - exp(-h) I(t - h))/(1 - exp(-h)) - Z
