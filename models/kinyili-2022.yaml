name: SEIR with a tracing app and testing
time: day
at: Equations 2–7
states:
  S: { assume: 60000000, unit: person, label: Susceptible }
  E_A: { assume: 0, unit: person, label: Exposed and using the app }
  E: { assume: 0, unit: person, label: Exposed without the app }
  T: { assume: 0, unit: person, label: Being tested }
  I: { assume: 100, unit: person, label: Infectious }
  R: { assume: 0, unit: person, label: Removed }
parameters:
  Lambda: { value: 11244, unit: person/day, label: Recruitment, at: Table 1 }
  beta: { value: 1.1411, label: Contact rate, at: Table 1 }
  varepsilon: { value: 0.001, role: probability, label: Share who use the app, at: Figure 2 }
  rho: { value: 0.9, role: probability, label: Share of the others who are tested, at: Figure 2 }
  alpha_1: { value: 0.99, unit: 1/day, label: Rate at which app users are tested, at: Table 1 }
  alpha_2: { value: 0.6, unit: 1/day, label: Rate at which the other exposed move on, at: Table 1 }
  varphi: { value: 0.5, unit: 1/day, label: Rate of negative results, at: Table 1 }
  psi: { value: 0.232, unit: 1/day, label: Rate of positive results, at: Table 1 }
  lambda: { value: 0.2109, unit: 1/day, role: recovery, label: Removal rate, at: Table 1 }
  mu: { value: 0.0001, unit: 1/day, role: human-death, label: Natural death rate, at: Table 1 }
definitions:
  Gamma: beta I
  K: alpha_1 + mu
  L: alpha_2 + mu
  M: psi + varphi + mu
  W: lambda + mu
equations: |
  dS/dt = Lambda + varphi T - (Gamma + mu) S
  dE_A/dt = Gamma varepsilon S - (alpha_1 + mu) E_A
  dE/dt = Gamma (1 - varepsilon) S - (alpha_2 + mu) E
  dT/dt = alpha_1 E_A + alpha_2 rho E - (psi + varphi + mu) T
  dI/dt = psi T + alpha_2 (1 - rho) E - (lambda + mu) I
  dR/dt = lambda I - mu R
