name: SEIR with alternating opening and closure
time: day
at: Equations 1–4
states:
  s: { initial: 1 - i, label: Susceptible share }
  e: { initial: 0, label: Exposed share }
  i: { initial: 0.001, label: Infectious share, at: Section 2 }
  r: { initial: 0, label: Recovered share }
parameters:
  beta_0: { value: 1/5, unit: 1/day, label: Transmission rate while open, at: Figure 1 }
  alpha: { value: 1/8.33, unit: 1/day, role: incubation, label: Rate of becoming infectious, at: Figure 1 }
  gamma: { value: 1/10, unit: 1/day, role: recovery, label: Recovery rate, at: Figure 1 }
  T: { value: 25, unit: day, label: Length of each opening and each closure, at: Figure 1 }
definitions:
  beta: beta_0 (floor((t + T)/T) - 2 floor((t + T)/(2 T)))
  a: alpha/gamma
period: 2 T
equations: |
  ds/dt = -beta s i
  de/dt = beta s i - alpha e
  di/dt = alpha e - gamma i
  dr/dt = gamma i
variants:
  open:
    at: Section 1
    label: Always open
    states:
      s: { initial: 1 - i, label: Susceptible share }
      e: { initial: 0, label: Exposed share }
      i: { initial: 0.001, label: Infectious share }
      r: { initial: 0, label: Recovered share }
    definitions: { a: alpha/gamma }
    equations: |
      ds/dt = -beta_0 s i
      de/dt = beta_0 s i - alpha e
      di/dt = alpha e - gamma i
      dr/dt = gamma i
