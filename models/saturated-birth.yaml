name: SIRS–SI with saturated mosquito births
decimal: comma
at: System 5, reconstructed
states:
  S: { initial: 2000, label: Susceptible people, at: Section 2 }
  I: { initial: 180, label: Infected people, at: Section 2 }
  R: { initial: 0, label: Recovered people, at: Section 2 }
  I_v: { initial: 200, label: Infected mosquitoes, at: Section 2 }
  N_v: { initial: 100, label: All mosquitoes, at: Section 2 }
parameters:
  beta_h: { value: '0,375', role: probability, label: Chance of infecting a mosquito, at: Table 2.1 }
  beta_v: { value: '0,75', role: probability, label: Chance of infecting a person, at: Table 2.1 }
  r: { value: '0,5', label: Biting rate, at: Table 2.1 }
  Lambda: { value: 200, label: Human births, at: Table 2.1 }
  mu_h: { value: '0,12', label: Human death rate, at: Table 2.1 }
  delta: { value: '0,5', label: Death rate from dengue, at: Table 2.1 }
  eta: { value: '0,328', label: Recovery rate, at: Table 2.1 }
  alpha: { value: 5, label: Most mosquito births, at: Table 2.1 }
  mu_v: { value: '0,0323', label: Mosquito death rate, at: Table 2.1 }
  theta: { value: '0,575', label: Loss of immunity, at: Table 2.1 }
definitions:
  N_h: S + I + R
equations: |
  dS/dt = Lambda - r beta_v I_v S/N_h + theta R - mu_h S
  dI/dt = r beta_v I_v S/N_h - (mu_h + delta + eta) I
  dR/dt = eta I - (theta + mu_h) R
  dI_v/dt = r beta_h I (N_v - I_v)/N_h - mu_v I_v
  dN_v/dt = alpha N_v/(1 + N_v) - mu_v N_v
