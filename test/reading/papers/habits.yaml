- name: a cell gives one over its parameter
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $\gamma$ | Recovery rate | $1/\gamma=8$ |
    | $\mu$ | Death rate | $\frac{1}{\mu}\sim 100$ |

    Hence $R_0=4.44$.
  holds: [R0 = 4.44]
- name: a period is inverted once, and its label says so
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $1/\gamma$ | Illness (days) | $1/\gamma=8$ |
    | $\mu$ | Death rate | 0.01 |

    Hence $R_0=4.44$.
  holds: [R0 = 4.44]
  drafts: ['label: 1/(Illness)']
- name: a range stands before the value
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $\gamma$ | Recovery rate | [0, 1] 0.14 |
    | $\mu$ | Death rate | 0.01 |
  values: { gamma: 0.14 }
  drafts: ['range: [ 0, 1 ]']
- name: the starting guess of a fit is no value
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Row | $\Lambda$ | $\beta$ | $\gamma$ | $\mu$ |
    | --- | --- | --- | --- | --- |
    | Lower bound | 1 | 0.001 | 0.1 | 0.001 |
    | Initial value | 5 | 0.002 | 0.2 | 0.02 |
    | Result | 2 | 0.003 | 0.14 | 0.01 |
  values: { gamma: 0.14 }
- name: two powers of ten with a slash are alternatives
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $\gamma$ | Recovery rate | 0.14 |
    | $\mu$ | Death rate | 0.01 |
    | $I(0)$ | First cases | $10^2/10^3$ |
  drafts: ['could not be read as one']
- name: the base values come before a table of many fits
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    We use the following base values. They are $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$.

    | Fit | $\Lambda$ | $\beta$ | $\gamma$ | $\mu$ |
    | --- | --- | --- | --- | --- |
    | First | 1 | 0.001 | 0.1 | 0.001 |
    | Second | 5 | 0.002 | 0.2 | 0.02 |
    | Third | 3 | 0.004 | 0.3 | 0.03 |
  values: { gamma: 0.14 }
- name: millions, and a start that follows from others
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    We take $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$. There are $N=2.5$ million people, with $I(0)=40$, $R(0)=0$ and $S(0)=N-I(0)$.
  drafts: ['initial: 2.5e6 - 40']
- name: digits are grouped after the point
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $\gamma$ | Recovery rate | 0.142 857 |
    | $\mu$ | Death rate | 0.01 |
  values: { gamma: 0.142857 }
- name: a unit in brackets keeps its power
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $\gamma$ | Recovery rate (days$^{-1}$) | 1.4 |
    | $\mu$ | Death rate | 0.01 |
  values: { gamma: 1.4 }
- name: a unit with unknown nouns keeps its time
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Unit | Value |
    | --- | --- | --- |
    | $\Lambda$ | wells min$^{-1}$ | 2 |
    | $\beta$ | ml copy$^{-1}$ min$^{-1}$ | 0.003 |
    | $\gamma$ | min$^{-1}$ | 0.14 |
    | $\mu$ | min$^{-1}$ | 0.01 |

    Hence $R_0=4.00$.
  holds: [R0 = 4.00]
  drafts: ['value: 0.003, unit: 1/min']
- name: a name in a table has a range or a star after it
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta\in[0,1]$ | Contact rate | 0.003 |
    | $\gamma$ | Recovery rate | 0.14 |
    | $\mu$ | Death rate | 0.01 |
    | $S(0)$\* | Healthy | 190 |
  values: { beta: 0.003, S(0): 190 }
- name: a source is no label, and the words before a name are one
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    People get well at the recovery rate $\gamma$, and $\mu$ is the rate at which they leave.

    | Parameter | Value | Basis |
    | --- | --- | --- |
    | $\Lambda$ | 2 | Assumed |
    | $\beta$ | 0.003 | Fitted |
    | $\gamma$ | 0.14 | Assumed |
    | $\mu$ | 0.01 | Calculated |
  drafts: ['label: recovery rate', 'label: rate at which they leave', 'Lambda: { value: 2, at']
- name: an interval of confidence is no range, and deaths without the disease are natural
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value (95% CI) |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 (0.002, 0.004) |
    | $\gamma$ | Recovery rate | 0.14 |
    | $\mu$ | Death rate without the disease | 0.01 per day |
  drafts: ['value: 0.003, label', 'role: human-death']
- name: the text names the unit of time, and an age is no duration
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    Time is measured in weeks. We simulate for 60 years old patients. We simulate for 30 weeks.
  drafts: ['time: week', 'until: 30']
- name: a variation, an illustration and a limit give no value
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    When we reduce $\beta$ to 0.002 the peak is lower.

    So $\gamma=0.25$ means that a quarter get well each day.

    The choice $\mu=0$ gives the classical model.

    The curve for $\Lambda=1\pm0.1$ times the estimate is wider.
  values: { beta: null, gamma: null, mu: null, Lambda: null }
- name: an input that is only rough accuses nobody of a small difference
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    The census gives $\mu\approx0.01$.

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2.000 |
    | $\beta$ | Contact rate | 0.003000 |
    | $\gamma$ | Recovery rate | 0.1400 |
    | $\mu$ | Death rate | 0.01000 |

    Here $R_0=\frac{\beta\Lambda}{\mu(\gamma+\mu)}$. With these values we get $R_0=3.81$.
  flagged: [R0 = 3.81]
- name: the rounding of a derived input accuses nobody
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2.000 |
    | $\beta$ | Contact rate | 0.003000 |
    | $\gamma$ | Recovery rate | 0.1400 |
    | $\mu$ | Death rate | 0.01000 |
    | $d$ | Illness | 7.04 |

    We put $\gamma=1/d$.

    Here $R_0=\frac{\beta\Lambda}{\mu(\gamma+\mu)}$. With these values we get $R_0=3.920$.
  flagged: [R0 = 3.920]
- name: values for named places, a later value, and a sweep
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | North | South |
    | --- | --- | --- |
    | $\Lambda$ | 2 | 2 |
    | $\beta$ | 0.003 | 0.0021 |
    | $\gamma$ | 0.14 | 0.14 |
    | $\mu$ | 0.01 | 0.01 |

    The reproduction number $R_t$ was 4.00 in North and 2.80 in South.

    After the closure $R_t$ was 0.731.

    The lines are for different $R_0$, the lowest ($R_0=1.35$) being dashed.
  holds: [R0 = 4.00, R0 = 2.80]
  absent: [R0 = 0.731, R0 = 1.35]
- name: a number before a bracket of waves is a factor
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta(t) SI-\mu S,\quad \frac{dI}{dt}=\beta(t) SI-(\gamma+\mu)I$$

    Here $\beta(t)=0.002(2-\cos(2\pi t))$, $\Lambda=2$, $\gamma=0.14$ and $\mu=0.01$.
  drafts: ['period: 1', "transcription: Read automatically from paper.md.\n"]
- name: a pulse is no product
  paper: |
    $$\frac{dS}{dt}=-\beta SI-pS,\quad \frac{dI}{dt}=\beta SI-\gamma I,\quad \frac{dV}{dt}=pS$$

    The campaign is $p(t)=q\delta(t-t_1)$, with Dirac's function.
  values: { p: null }
- name: a function that is only described is no product
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta(N) SI-\mu S,\quad \frac{dI}{dt}=\beta(N) SI-(\gamma+\mu)I$$

    We ask only that $\beta'(N)\le0$.
  drafts: ['is written as a function that the text does not define']
- name: a pair in square brackets is no product
  paper: |
    # paper

    $$[S]'=-\tau[SI],\quad [I]'=\tau[SI]-\gamma[I]$$

    We close it as

    $$[S]'=-\tau[SI],\quad [I]'=\tau[SI]-\gamma[I],\quad [SI]'=\tau k[SI]-(\tau+\gamma)[SI]$$
  drafts: ['dS/dt = -tau*SI', "title: paper\n"]
- name: a name of two capitals, and a state with its mark misplaced
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI_a-\mu S,\quad \frac{dV}{dt}=\nu-(1-VE)\beta VI^a-\mu V,\quad \frac{dE}{dt}=\beta (S+(1-VE)V)I_a-kE,\quad \frac{dI_a}{dt}=kE-\gamma I_a$$

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | VE | Efficacy | 0.9 |
  drafts: ['(1 - VE)*beta*V*I_a']
- name: two names that share a value do not define each other
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-(\mu+u) S,\quad \frac{dI}{dt}=\beta SI-(\gamma+w)I$$

    One limit has $u=w=0$.
  drafts: ["  u: {"]
- name: a characterisation is no definition, and the starred system no model
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S-u(t)S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I$$

    We minimise the cost $J=\int_0^T (I+Au^2)dt$. The adjoint equations are

    $$\frac{dp_1}{dt}=p_1(\beta I+\mu+u)-p_2\beta I,\quad \frac{dp_2}{dt}=-1+(p_1-p_2)\beta S+p_2(\gamma+\mu)$$

    They give $u=\frac{p_1S}{2A}$. Along the best path,

    $$\frac{dS^*}{dt}=\Lambda-\beta S^*I^*-\mu S^*-u^*S^*,\quad \frac{dI^*}{dt}=\beta S^*I^*-(\gamma+\mu)I^*$$
  holds: [optimal(u)]
  drafts: ["title: paper\n"]
- name: the total of a first system is carried over to its extension
  paper: |
    With $N=S+I+Q$,

    $$\frac{dS}{dt}=\Lambda-\beta SI/N-\mu S,\quad \frac{dI}{dt}=\beta SI/N-(\gamma+\mu)I,\quad \frac{dQ}{dt}=\gamma I-\mu Q$$

    ## Vaccination

    We extend the model to

    $$\frac{dS}{dt}=\Lambda-\beta SI/N-(\mu+\nu) S,\quad \frac{dI}{dt}=\beta SI/N-(\gamma+\mu)I,\quad \frac{dV}{dt}=\nu S-\mu V$$

    Its reproduction number is $R_v=\frac{\beta\mu}{(\mu+\nu)(\gamma+\mu)}$.
  holds: [formula]
  drafts: ['N: S + I + V']
- name: a table belongs to the model that its caption names
  paper: |
    ## Model 1

    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    ## Values

    Table 1. Values for Model 1.

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $\gamma$ | Recovery rate | 0.14 |
    | $\mu$ | Death rate | 0.01 |

    Table 2. Values for Model 2.

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Biting rate | 0.3 |
    | $\gamma$ | Recovery rate | 0.14 |
    | $\mu$ | Death rate | 0.01 |
    | $R_0$ | Threshold | 1.73 |
  absent: [R0 = 1.73]
  drafts: ['is for a model that was not read']
- name: a number on both sides of its equation is no formula
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    The reproduction number $R_1$ solves $R_1=\frac{\beta}{\gamma}(1+\mu R_1)$.
  absent: [formula]
- name: a point leaves out the recovered
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    The disease-free equilibrium is $E_0=(\Lambda/\mu,0)$.
  holds: ['dfe(S, I)']
- name: a point holds where its sentence sets a rate to nought
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-(\mu+\nu) S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I$$

    Vaccination runs at $\nu=0.2$ in the town.

    ## Equilibria

    For $\nu=0$ the disease-free equilibrium is $E_0=(\Lambda/\mu,0)$.
  holds: ['dfe(S, I)']
- name: an eigenvalue at the endemic point confirms nothing at the other
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    At the endemic equilibrium one eigenvalue is $\lambda_1=-\mu$.
  absent: [eigenvalues]
- name: indices and a critical value are printed as formulas
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    We take $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$.

    We find $\Upsilon_\beta^{R_0}=1$, $\Upsilon_\gamma^{R_0}=-\frac{\gamma}{\gamma+\mu}$ and $\Upsilon_\mu^{R_0}=-\frac{\mu}{\gamma+\mu}$.

    The critical contact rate is $\beta^*=\frac{\mu(\gamma+\mu)}{\Lambda}$.
  holds: ['sensitivity(R0, beta)', 'sensitivity(R0, gamma)', threshold(beta)]
  flagged: ['sensitivity(R0, mu)']
- name: nobody has recovered at the start, and a table takes a letter that looks the same
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\kappa+\mu)I,\quad \frac{dR}{dt}=\kappa I-\mu R$$

    We assume that initially $R(0)=0$.

    | Parameter | Meaning | Value |
    | --- | --- | --- |
    | $\Lambda$ | Inflow | 2 |
    | $\beta$ | Contact rate | 0.003 |
    | $k$ | Recovery rate | 0.14 |
    | $\mu$ | Death rate | 0.01 |
  values: { R(0): 0, kappa: 0.14 }
- name: a total is defined in the letter of its sum
  paper: |
    $$\frac{dS_j}{dt}=-\sum_{i=1}^2\beta S_jI_i/N_i,\quad \frac{dI_j}{dt}=\sum_{i=1}^2\beta S_jI_i/N_i-\gamma I_j$$

    Here $N_i=S_i+I_i$.
  drafts: ['N_2: S_2 + I_2']
- name: the largest of two numbers is kept beside the one that agrees
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    The reproduction number of people is $R_0^h=\frac{\beta\Lambda}{\mu(\gamma+\mu)}$, and $R_0^a=\frac{900\beta}{\mu^2}$.

    We take $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$.

    So $R_0=\max\{R_0^h,R_0^a\}$.
  flagged: [formula]
- name: the lower limit of an operator is no part of the factor before it
  paper: |
    $$k_a{}_0^CD_t^\alpha S=\Lambda-\beta SI-\mu S,\quad k_a{}_0^CD_t^\alpha I=\beta SI-(\gamma+\mu)I$$

    We take $k_a=2$.
  values: { k_a: 2 }
- name: a textbook system with no results is not drafted
  paper: |
    # paper

    The classical SIR model is

    $$\frac{dS}{dt}=-\beta SI,\quad \frac{dI}{dt}=\beta SI-\gamma I,\quad \frac{dR}{dt}=\gamma I$$

    ## Our model

    $$\frac{dS}{dt}=\Lambda-bSI-\mu S,\quad \frac{dE}{dt}=bSI-kE,\quad \frac{dI}{dt}=kE-gI,\quad \frac{dR}{dt}=gI-\mu R$$
  drafts: ["title: paper\n"]
- name: a caption lists values for its curves that R0 does not need
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-w R$$

    We take $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$.

    The lines have $w=0.9$ (red) and $w=0.5$ (blue), for $\beta=0.006$ and $R_0=8.00$.
  drafts: ['set: { beta: 0.006 }']
- name: a cost far from the only system steers the rates that it writes as functions
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-(\mu+\xi) S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I$$

    So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on. So on.

    We minimise the cost $J=\int_0^T (I+A\xi^2(t))dt$.
  drafts: ['cost: I + A*xi^2']
- name: a description ends in per cent, and R0 is not the number recovered
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=p\gamma I-\mu R$$

    At the start $R(0)=R_0$. Others found $R_0=2.2$.

    | Parameter | Meaning | Value |
    |---|---|---|
    | $\Lambda$ | Inflow | 2 |
    | $p$ | Share that becomes immune % | 20 |
  drafts: ['R: {}', 'p: { value: 20*0.01']
- name: a stated unit of time comes before that of the table
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I$$

    Time $t$ is measured in days. The waiting time is given in weeks.

    We take $\mu=0.02$ per year and $\gamma=0.1$.
  drafts: ['time: day']
