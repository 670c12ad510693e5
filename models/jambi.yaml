name: SEIR–SI for malaria
time: day
decimal: comma
at: System 1
states:
  S_m: { unit: person, label: Susceptible people, assume: 1000 }
  E: { unit: person, label: Exposed people, assume: 10 }
  I_m: { unit: person, label: Infected people, assume: 10 }
  R: { unit: person, label: Recovered people, assume: 0 }
  S_n: { unit: mosquito, label: Susceptible mosquitoes, assume: 3 }
  I_n: { unit: mosquito, label: Infected mosquitoes, assume: 1 }
parameters:
  delta_m: { value: 184, unit: person/day, label: Human births, at: Section 3e }
  mu_m: { value: 61, unit: 1/day, role: human-death, label: Human death rate, at: Section 3e }
  sigma: { value: '0,071', unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Section 3e }
  gamma: { value: '0,07', unit: 1/day, role: recovery, label: Recovery rate, at: Section 3e }
  beta_1: { value: '0,005', unit: 1/(person*day), label: Transmission to people, at: Section 3e }
  delta_n: { value: '0,4', unit: mosquito/day, label: Mosquito births, at: Section 3e }
  beta_2: { value: '0,001', unit: 1/(person*day), label: Transmission to mosquitoes, at: Section 3e }
  mu_n: { value: '0,14', unit: 1/day, role: vector-death, label: Mosquito death rate, at: Section 3e }
equations: |
  dS_m/dt = delta_m - beta_1 S_m I_n - mu_m S_m
  dE/dt = beta_1 S_m I_n - (sigma + mu_m) E
  dI_m/dt = sigma E - (gamma + mu_m) I_m
  dR/dt = gamma I_m - mu_m R
  dS_n/dt = delta_n - beta_2 S_n I_m - mu_n S_n
  dI_n/dt = beta_2 S_n I_m - mu_n I_n
