name: Virus in a layer of cells
time: minute
at: Equation 2.3
states:
  H: { initial: 40000 - 20, label: Healthy cells, at: Table 2 }
  I: { initial: 20, label: Infected cells, at: Table 2 }
  V: { initial: 0, label: Virus copies a millilitre, at: Table 2 }
  D: { initial: 0, label: Dead cells, at: Table 2 }
parameters:
  beta: { value: 0.94e-7, label: Infection of cells, at: Table 2 }
  delta: { value: 2.66e-3, unit: 1/minute, label: Death of infected cells, at: Table 2 }
  p: { value: 1.666e-2, label: Release of virus, at: Table 2 }
  c: { value: 2.08e-3, unit: 1/minute, label: Clearance of virus, at: Table 2 }
equations: |
  dH/dt = -beta H V
  dI/dt = beta H V - delta I
  dV/dt = p I - c V
  dD/dt = delta I
dfe: { H: H(0) }
