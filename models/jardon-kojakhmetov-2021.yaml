name: SIRS on a regular network, closed at pairs
time: time unit
at: System 6, with like pairs counted once by us
states:
  S: { label: Susceptible, assume: 0.99 }
  I: { label: Infected, assume: 0.01 }
  L_SS: { label: Links between two susceptible, assume: 1.47015 }
  P_SI: { label: Links from susceptible to infected, assume: 0.0297 }
  P_SR: { label: Links from susceptible to recovered, assume: 0 }
  L_II: { label: Links between two infected, assume: 0.00015 }
  P_IR: { label: Links from infected to recovered, assume: 0 }
  L_RR: { label: Links between two recovered, assume: 0 }
parameters:
  beta: { value: 1.2, exact: true, label: Infection along a link, at: Figure 13 }
  gamma: { value: 1, label: Recovery rate, at: Section 4 }
  epsilon: { value: 0.01, label: Loss of immunity, at: Figure 13 }
  n: { value: 3, label: Neighbours of each person, at: Figure 13 }
definitions:
  P_SS: 2 L_SS
  P_II: 2 L_II
  P_RR: 2 L_RR
equations: |
  dS/dt = -beta P_SI + epsilon (1 - S - I)
  dI/dt = beta P_SI - gamma I
  dL_SS/dt = epsilon P_SR - beta ((n - 1)/n) P_SS P_SI/S
  dP_SI/dt = -(gamma + beta) P_SI + epsilon P_IR + beta ((n - 1)/n) P_SI (P_SS/S - P_SI/S)
  dP_SR/dt = gamma P_SI - epsilon P_SR + epsilon P_RR - beta ((n - 1)/n) P_SI P_SR/S
  dL_II/dt = beta P_SI - gamma P_II + beta ((n - 1)/n) P_SI^2/S
  dP_IR/dt = gamma P_II - (gamma + epsilon) P_IR + beta ((n - 1)/n) P_SI P_SR/S
  dL_RR/dt = gamma P_IR - epsilon P_RR
infected: [I, P_SI, L_II, P_IR]
new-infections: { P_SI: beta ((n - 1)/n) P_SI P_SS/S }
dfe: { S: 1, L_SS: n/2 }
variants:
  reduced:
    label: With the links to the recovered eliminated
    at: System 8
    states:
      S: { label: Susceptible, assume: 0.99 }
      I: { label: Infected, assume: 0.01 }
      L_SS: { label: Links between two susceptible, assume: 1.47015 }
      P_SI: { label: Links from susceptible to infected, assume: 0.0297 }
      L_II: { label: Links between two infected, assume: 0.00015 }
    definitions: { P_SS: 2 L_SS, P_II: 2 L_II }
    equations: |
      dS/dt = -beta P_SI + epsilon (1 - S - I)
      dI/dt = beta P_SI - gamma I
      dL_SS/dt = epsilon (n S - P_SS - P_SI) - beta ((n - 1)/n) P_SS P_SI/S
      dP_SI/dt = -(gamma + beta) P_SI + epsilon (n I - P_SI - P_II) + beta ((n - 1)/n) P_SI (P_SS/S - P_SI/S)
      dL_II/dt = beta P_SI - gamma P_II + beta ((n - 1)/n) P_SI^2/S
    infected: [I, P_SI, L_II]
