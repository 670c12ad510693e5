name: Zika with mosquito-borne and sexual transmission
time: day
at: Model 4
states:
  S_h: { label: Susceptible people, assume: 199990 }
  E_h: { label: Exposed people, assume: 0 }
  I_h1: { label: People with symptoms, assume: 10 }
  I_h2: { label: Convalescent people, assume: 0 }
  A_h: { label: People infected without symptoms, assume: 0 }
  R_h: { label: Recovered people, assume: 0 }
  S_v: { label: Susceptible mosquitoes, assume: 1000000 }
  E_v: { label: Exposed mosquitoes, assume: 0 }
  I_v: { label: Infectious mosquitoes, assume: 0 }
  C: { label: Cases so far, assume: 0 }
parameters:
  N_h: { value: 200000, label: People, at: Table 4 }
  N_v: { value: 1000000, label: Mosquitoes, at: Table 4 }
  a: { value: 0.5, unit: 1/day, label: Biting rate, at: Table 4 }
  b: { value: 0.4, role: probability, label: Chance that a bite infects a person, at: Table 4 }
  c: { value: 0.5, role: probability, label: Chance that a bite infects a mosquito, at: Table 4 }
  beta: { value: 0.05, unit: 1/day, label: Sexual transmission rate, at: Table 4 }
  alpha: { value: 0.6, label: Sexual infectiousness before symptoms, at: Table 4 }
  tau: { value: 0.3, label: Sexual infectiousness after symptoms, at: Table 4 }
  rho: { value: 0.1, label: Infectiousness to mosquitoes before symptoms, at: Table 4 }
  theta: { value: 0.18, role: probability, label: Share with symptoms, at: Table 4 }
  kappa_h: { value: 1/5, unit: 1/day, role: incubation, label: Human incubation, at: Table 4 }
  gamma_h1: { value: 1/5, unit: 1/day, label: End of symptoms, at: Table 4 }
  gamma_h2: { value: 1/20, unit: 1/day, role: recovery, label: End of convalescence, at: Table 4 }
  gamma_h: { assume: 1/7, unit: 1/day, label: Recovery without symptoms, at: Table 4 }
  kappa_v: { value: 1/10, unit: 1/day, role: incubation, label: Mosquito incubation, at: Table 4 }
  mu_v: { value: 1/14, unit: 1/day, role: vector-death, label: Mosquito death rate, at: Table 4 }
definitions:
  m: N_v/N_h
  R_hh: alpha theta beta/kappa_h + theta beta/gamma_h1 + tau theta beta/gamma_h2
  R_hv: sqrt((a^2 b rho c m theta/(kappa_h mu_v) + a^2 b c m theta/(gamma_h1 mu_v)) kappa_v/(kappa_v + mu_v))
equations: |
  dS_h/dt = -a b (I_v/N_h) S_h - beta ((alpha E_h + I_h1 + tau I_h2)/N_h) S_h
  dE_h/dt = theta (a b (I_v/N_h) S_h + beta ((alpha E_h + I_h1 + tau I_h2)/N_h) S_h) - kappa_h E_h
  dI_h1/dt = kappa_h E_h - gamma_h1 I_h1
  dI_h2/dt = gamma_h1 I_h1 - gamma_h2 I_h2
  dA_h/dt = (1 - theta) (a b (I_v/N_h) S_h + beta ((alpha E_h + I_h1 + tau I_h2)/N_h) S_h) - gamma_h A_h
  dR_h/dt = gamma_h2 I_h2 + gamma_h A_h
  dS_v/dt = mu_v N_v - a c ((rho E_h + I_h1)/N_h) S_v - mu_v S_v
  dE_v/dt = a c ((rho E_h + I_h1)/N_h) S_v - (kappa_v + mu_v) E_v
  dI_v/dt = kappa_v E_v - mu_v I_v
  dC/dt = kappa_h E_h
totals:
  N_h: S_h + E_h + I_h1 + I_h2 + A_h + R_h
  N_v: S_v + E_v + I_v
dfe: { S_h: N_h, S_v: N_v }
