- name: one value is raised and the rest kept
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    The baseline has $R_0=3.81$. With $\beta$ raised to 0.9, $R_0=5.53$.
  states: [4]
  holds: [R0 = 3.81, R0 = 5.53]
  contradicted: []
- name: each caption has its own values
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 10 |
    | $\beta$ | 0.0011 |
    | $\mu$ | 0.02 |
    | $\gamma$ | 0.14 |
    | $d$ | 0.03 |

    Figure 1. Extinction for $\beta=0.0002$; other values as in Table 1. Here $R_0=0.5263$.

    Figure 2. Persistence for $\gamma=0.09$; other values as in Table 1. Here $R_0=3.9286$.
  states: [3]
  holds: [R0 = 0.5263, R0 = 3.9286]
  contradicted: []
- name: panels of a figure
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Figure 1. Prevalence with $\Lambda=10$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$. (a) $\beta=0.0003$, $R_0=0.789$; (b) $\beta=0.0008$, $R_0=2.105$.
  states: [3]
  holds: [R0 = 0.789, R0 = 2.105]
  contradicted: []
- name: two lists matched respectively
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 20 |
    | $\beta$ | 0.0009 |
    | $\nu$ | 0.05 |
    | $\omega$ | 0.01 |
    | $\epsilon$ | 0.2 |
    | $\mu$ | 0.02 |
    | $\gamma$ | 0.21 |

    For $\nu=0.01$, $0.1$ and $0.3$ we get $R_0=3.130$, $1.505$ and $1.067$, respectively.
  states: [4]
  holds: [R0 = 3.130, R0 = 1.505, R0 = 1.067]
  contradicted: []
- name: an example inherits from the one before
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    **Example 1.** Take $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$. Then $R_0=2.8947$.

    **Example 2.** Keep the values of Example 1, except that $\Lambda=3$. Now $R_0=0.8684$.
  states: [3]
  holds: [R0 = 2.8947, R0 = 0.8684]
  contradicted: []
- name: the value comes before its setting
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    We find $R_0=0.922$ when $\beta=0.15$, whereas $R_0=2.765$ when $\beta=0.45$.
  states: [4]
  holds: [R0 = 0.922, R0 = 2.765]
  contradicted: []
- name: a sweep in a table over a baseline
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 40 |
    | $\beta$ | 0.8 |
    | $\sigma$ | 0.25 |
    | $q$ | 0.12 |
    | $\gamma$ | 0.1 |
    | $\theta$ | 0.07 |
    | $\mu$ | 0.005 |

    Table 2. Effect of isolation.

    | $q$ | 0.05 | 0.2 | 0.7 |
    |---|---|---|---|
    | $R_0$ | 5.060 | 2.572 | 0.974 |
  states: [5]
  holds: [R0 = 5.060, R0 = 2.572, R0 = 0.974]
  contradicted: []
- name: regions are columns and the results are in prose
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    | Parameter | Ghana | Kenya |
    |---|---|---|
    | $\beta$ | 0.37 | 0.29 |
    | $\gamma$ | 0.13 | 0.15 |

    For Kenya we obtain $R_0=1.93$, and for Ghana $R_0=2.85$.
  states: [3]
  holds: [R0 = 1.93, R0 = 2.85]
  contradicted: []
- name: a rate is halved
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    With $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $R_0=3.81$. Halving $\beta$ gives $R_0=1.90$.
  states: [4]
  holds: [R0 = 3.81]
  contradicted: []
- name: from one value to another
  paper: |
    $$S'=-\beta SI/N,\quad I'=\beta SI/N-\gamma I$$

    Let $\beta=0.37$ and $\gamma=0.13$. Masks reduce $R_0$ from 2.85 to 1.55.
  holds: [R0 = 2.85]
- name: a formula leaves the imports aside
  paper: |
    $$S'=\Lambda-\beta SI-\mu S,\quad I'=m+\beta SI-(\gamma+\mu) I$$

    The reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\gamma+\mu)}$.
  holds: [formula]
