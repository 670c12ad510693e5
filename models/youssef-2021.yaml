name: SEIQR with transmission by the exposed
time: day
at: Equations 7–11
states:
  S: { initial: 34218169, unit: person, label: Susceptible, at: Table 1 }
  E: { initial: 1.0e4, unit: person, label: Infected and undetected, at: Table 1 }
  I: { initial: 157, unit: person, label: Confirmed cases, at: Table 1 }
  Q: { assume: 0, unit: person, label: In quarantine }
  R: { assume: 0, unit: person, label: Recovered }
parameters:
  Lambda: { value: 2300, unit: person/day, label: Births and arrivals, at: Table 2 }
  alpha: { value: 2.64e-9, unit: 1/(person*day), label: Transmission, at: Table 2 }
  r: { value: 0.00325, unit: 1/day, label: Detection, at: Table 2 }
  beta_1: { value: 0.15, unit: 1/day, label: Quarantine of the undetected, at: Table 2 }
  beta_2: { value: 1.0e-5, unit: 1/day, label: Quarantine of confirmed cases, at: Table 2 }
  sigma_1: { value: 1.0e-5, unit: 1/day, label: Recovery in quarantine, at: Table 2 }
  sigma_2: { value: 1.0e-5, unit: 1/day, label: Recovery of confirmed cases, at: Table 2 }
  sigma_3: { value: 1.0e-3, unit: 1/day, label: Recovery of the undetected, at: Table 2 }
  d_1: { value: 3.0e-5, unit: 1/day, role: human-death, label: Natural death rate, at: Table 2 }
  d_2: { value: 3.423e-7, unit: 1/day, label: Death rate from COVID-19, at: Table 2 }
definitions:
  varepsilon_1: r + beta_1 + sigma_3 + d_1
  varepsilon_2: beta_2 + sigma_2 + d_1 + d_2
  varepsilon_3: sigma_1 + d_1 + d_2
equations: |
  dS/dt = Lambda - alpha S E - d_1 S
  dE/dt = alpha S E - varepsilon_1 E
  dI/dt = r E - varepsilon_2 I
  dQ/dt = beta_1 E + beta_2 I - varepsilon_3 Q
  dR/dt = sigma_3 E + sigma_2 I - d_1 R + sigma_1 Q
