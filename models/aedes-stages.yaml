name: SEIR with mosquito life stages, scaled
time: day
decimal: comma
at: System 4
states:
  H_s: { unit: 1, label: Susceptible people, assume: 1 }
  H_e: { unit: 1, label: Exposed people, assume: 0 }
  H_i: { unit: 1, label: Infected people, assume: 0 }
  V_2: { unit: 1, label: Larvae, assume: 0 }
  V_3: { unit: 1, label: Pupae, assume: 0 }
  V_4: { unit: 1, label: Immature adults, assume: 0 }
  V_5s: { unit: 1, label: Susceptible gestating adults, assume: 0 }
  V_6s: { unit: 1, label: Susceptible laying adults, assume: 0 }
  V_5e: { unit: 1, label: Exposed gestating adults, assume: 0 }
  V_6e: { unit: 1, label: Exposed laying adults, assume: 0 }
  V_5i: { unit: 1, label: Infected gestating adults, assume: 0 }
  V_6i: { unit: 1, label: Infected laying adults, assume: '0,3' }
parameters:
  lambda: { value: '2,244 × 10^-5', unit: 1/day, label: Human birth rate, at: Table 1 }
  alpha: { value: '1/0,003', unit: 1/day, role: disease-death, label: Death rate from dengue, at: Table 1 }
  mu_h: { value: 1/28000, unit: 1/day, role: human-death, label: Human death rate, at: Table 1 }
  mu_e: { value: '0,05', unit: 1/day, label: Egg death rate, at: Table 1 }
  mu_l: { value: '0,025', unit: 1/day, label: Larval death rate, at: Table 1 }
  mu_p: { value: '0,0025', unit: 1/day, label: Pupal death rate, at: Table 1 }
  mu_a: { value: '0,0325', unit: 1/day, role: vector-death, range: ['0,01', '0,09'], label: Adult death rate, at: Section 2 }
  s_f: { value: '0,03', unit: 1, role: probability, label: Share that feed twice, at: Table 1 }
  kappa: { value: 10^-3, label: Larval crowding, at: Table 1 }
  e_p: { value: 30, label: Eggs a laying, at: Table 1 }
  tau_exh: { value: 1/10, unit: 1/day, role: incubation, label: Human incubation, at: Table 1 }
  tau_ih: { value: 1/4, unit: 1/day, role: recovery, label: Recovery rate, at: Table 1 }
  tau_e: { value: '0,361', unit: 1/day, label: Hatching, at: Table 1 }
  tau_l: { value: '0,134', unit: 1/day, label: Pupation, at: Table 1 }
  tau_p: { value: '0,342', unit: 1/day, label: Emergence, at: Table 1 }
  tau_i: { value: 1, unit: 1/day, label: Maturing, at: Table 1 }
  tau_g: { value: '0,401', unit: 1/day, label: Gestating to laying, at: Table 1 }
  tau_r: { value: 1, unit: 1/day, label: Laying to gestating, at: Table 1 }
  tau_exv: { value: 1/9, unit: 1/day, role: incubation, label: Mosquito incubation, at: Table 1 }
  p_vh: { value: '0,4', unit: 1, role: probability, label: Chance of transmission, at: Table 1 }
  b_i: { value: '0,3', unit: 1/day, range: ['0,25', '0,60'], label: Biting rate, at: Section 2 }
  c: { value: p_vh b_i, unit: 1/day, label: Contact rate, at: Inferred }
  n: { unit: 1, label: Mosquitoes a person, assume: 1 }
  N_v: { label: Mosquito population, assume: 1 }
definitions:
  # The paper's formula for the square of R0, at the two limits that its own simulation reports.
  xi: c^2 (s_f 0,48 + 0,19) tau_exh tau_exv (tau_g + s_f (mu_a + tau_r))/(mu_a (mu_a + tau_exv) (mu_a + tau_g + tau_r) (mu_h + tau_exh) (tau_ih + alpha + mu_h))
equations: |
  dH_s/dt = lambda - (mu_h + n c (s_f V_5i + V_6i)) H_s
  dH_e/dt = n c (s_f V_5i + V_6i) H_s - (tau_exh + mu_h) H_e
  dH_i/dt = tau_exh H_e - (tau_ih + alpha + mu_h) H_i
  dV_2/dt = tau_e (1 - V_2 - V_3 - V_4 - V_5s - V_6s - V_5e - V_6e - V_5i - V_6i) - (tau_l + mu_l) V_2 - kappa N_v V_2^2
  dV_3/dt = tau_l V_2 - (tau_p + mu_p) V_3
  dV_4/dt = tau_p V_3 - (tau_i + mu_a) V_4
  dV_5s/dt = tau_i V_4 + tau_r V_6s - (tau_g + c s_f H_i + mu_a) V_5s
  dV_6s/dt = tau_g V_5s - (tau_r + c H_i + mu_a) V_6s
  dV_5e/dt = tau_r V_6e + n c (s_f V_5s + V_6s) H_i - (tau_g + tau_exv + mu_a) V_5e
  dV_6e/dt = tau_g V_5e - (tau_r + tau_exv + mu_a) V_6e
  dV_5i/dt = tau_r V_6i + tau_exv (V_5e + V_6e) - (tau_g + mu_a) V_5i
  dV_6i/dt = tau_g V_5i - (tau_r + mu_a) V_6i
variants:
  counts:
    label: The system in counts
    at: Systems 1 and 2
    states: { H_s: {}, H_e: {}, H_i: {}, H_r: {}, V_1: {}, V_2: {}, V_3: {}, V_4: {}, V_5s: {}, V_6s: {}, V_5e: {}, V_6e: {}, V_5i: {}, V_6i: {} }
    parameters: { C_vh: c, C_hv: c }
    definitions:
      N_h: H_s + H_e + H_i + H_r
    equations: |
      dH_s/dt = lambda N_h - C_vh (s_f V_5i + V_6i) (H_s/N_h) - mu_h H_s
      dH_e/dt = C_vh (s_f V_5i + V_6i) (H_s/N_h) - (tau_exh + mu_h) H_e
      dH_i/dt = tau_exh H_e - (tau_ih + alpha + mu_h) H_i
      dH_r/dt = tau_ih H_i - mu_h H_r
      dV_1/dt = e_p (V_6s + V_6e + V_6i) - (tau_e + mu_e) V_1
      dV_2/dt = tau_e V_1 - (tau_l + mu_l) V_2 - kappa V_2^2
      dV_3/dt = tau_l V_2 - (tau_p + mu_p) V_3
      dV_4/dt = tau_p V_3 - (tau_i + mu_a) V_4
      dV_5s/dt = tau_i V_4 + tau_r V_6s - (tau_g + C_hv s_f (H_i/N_h) + mu_a) V_5s
      dV_6s/dt = tau_g V_5s - (tau_r + C_hv (H_i/N_h) + mu_a) V_6s
      dV_5e/dt = tau_r V_6e + C_hv (s_f V_5s + V_6s) (H_i/N_h) - (tau_g + tau_exv + mu_a) V_5e
      dV_6e/dt = tau_g V_5e - (tau_r + tau_exv + mu_a) V_6e
      dV_5i/dt = tau_r V_6i + tau_exv (V_5e + V_6e) - (tau_g + mu_a) V_5i
      dV_6i/dt = tau_g V_5i - (tau_r + mu_a) V_6i
    totals:
      N_v: V_1 + V_2 + V_3 + V_4 + V_5s + V_6s + V_5e + V_6e + V_5i + V_6i
