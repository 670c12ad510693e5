name: SIR with rates that depend on viral load
time: day
at: Equations 4–9
states:
  S: { initial: 268757171/269600000, label: Susceptible share, at: Table 1 }
  I: { initial: 457735/269600000, label: Infected share, at: Table 1 }
  R: { initial: 385094/269600000, label: Recovered share, at: Table 1 }
parameters:
  mu: { value: 6.25e-3, label: Birth and death rate, at: Table 2 }
  mu_0^C: { value: 2.2114e-4, label: Least death rate from COVID-19, at: Table 2 }
  gamma_0: { value: 1.042e-3, label: Least recovery rate, at: Table 2 }
  Omega: { value: 100, label: Viral load, at: Table 3 }
  Omega_min: { value: 10, label: Load at which transmission starts, at: Table 3 }
  Omega_0: { value: 100, label: Load at which the rates level off, at: Table 3 }
  vartheta: { value: 0.9, label: Limits the death rate from COVID-19, at: Table 3 }
  theta: { value: 0, label: Effect of treatment, at: Table 3 }
  tau: { value: 0, label: Effect of vaccination, at: Table 3 }
  pi: { value: 0, label: Effect of health protocols, at: Table 3 }
definitions:
  beta: if(Omega <= Omega_min, 0, if(Omega < Omega_0, (Omega - Omega_min)(1 - tau)(1 - pi)/(Omega_0 - Omega_min), (1 - tau)(1 - pi)))
  mu^C: if(Omega < Omega_0, ((1 - vartheta) - mu_0^C)(1 - theta) Omega/Omega_0 + mu_0^C, (1 - vartheta)(1 - theta) + theta mu_0^C)
  gamma: if(Omega < Omega_0, (gamma_0 - 1)(1 - theta) Omega/Omega_0 + 1, gamma_0 (1 - theta) + theta)
equations: |
  dS/dt = mu - beta (1 - tau)(1 - pi) S I - (mu + tau + pi) S
  dI/dt = beta (1 - tau)(1 - pi) S I - (mu + mu^C + theta + gamma) I
  dR/dt = (theta + gamma) I + (pi + tau) S - mu R
