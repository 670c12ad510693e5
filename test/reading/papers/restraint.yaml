- name: other studies' values in the introduction
  paper: |
    ## Introduction
    Li and colleagues found $R_0=2.2$ for Wuhan, and measles has $R_0=15$ [4].
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    For $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $R_0=3.81$.
  holds: [formula, R0 = 3.81]
  contradicted: []
- name: another study's value in the same sentence
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    With $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$ we obtain $R_0=3.81$, well above the $R_0=2.68$ of Okafor and Lind (2020).
  holds: [R0 = 3.81]
  contradicted: []
- name: another study's value with no citation mark
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    With $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$ we obtain $R_0=3.81$. The 2009 influenza pandemic was milder, with $R_0=1.46$.
  holds: [R0 = 3.81]
  contradicted: []
- name: a table of published estimates
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    With $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$ we obtain $R_0=3.81$.

    | Study | Place | $R_0$ |
    |---|---|---|
    | Amari 2020 | Italy | 2.43 |
    | Boone 2021 | Spain | 4.71 |
  holds: [R0 = 3.81]
  contradicted: []
- name: the textbook formula before the model
  paper: |
    ## Introduction
    The classical SIR model has $R_0=\beta/\gamma$.
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.
  holds: [formula]
  contradicted: []
- name: the textbook formula after the model
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    This should be set beside $R_0=\beta/\gamma$, familiar from the work of Kermack and McKendrick.
  holds: [formula]
  contradicted: []
- name: R_0 is the initial number recovered
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    ## Numerical results

    We use $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$ and start from $S_0=480$, $I_0=15$, $R_0=5$.
  holds: [formula]
  contradicted: []
- name: R0 is an input from which beta is solved
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    We fix $\gamma=0.13$ and choose $\beta$ so that $R_0=2.5$. In the appendix a faster epidemic, with $\beta=0.6$, is shown.
  contradicted: []
- name: R0 is a target
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(q+\gamma+\mu)}$.

    With $\Lambda=40$, $\beta=0.8$, $\sigma=0.25$, $q=0.12$, $\gamma=0.1$, $\theta=0.07$, $\mu=0.005$, $R_0=3.49$. To reach $R_0=0.9$, isolation would have to be about six times as fast.
  holds: [R0 = 3.49]
  contradicted: []
- name: R0 is a bound and a bifurcation point
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    For $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=2.89$. A transcritical bifurcation occurs at $R_0=1$. Elimination within a year needs $R_0<0.75$.
  holds: [R0 = 2.89]
  contradicted: []
- name: R0 labels curves
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Figure 3. Prevalence for $R_0=1.5$ (blue), $R_0=2.0$ (green) and $R_0=3.0$ (red).
  holds: [formula]
  contradicted: []
- name: a special case in words
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(q+\gamma+\mu)}$.

    In the absence of isolation this becomes $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu)}$.
  holds: [formula]
  contradicted: []
- name: R_0 without the vaccine beside R_v
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The vaccination reproduction number is $R_v=R_0\frac{\mu+\omega+\epsilon\nu}{\mu+\omega+\nu}$, where $R_0=\frac{\beta\Lambda}{\mu(\gamma+\mu)}$ is the basic reproduction number. With $\Lambda=20$, $\beta=0.0009$, $\nu=0.05$, $\omega=0.01$, $\epsilon=0.2$, $\mu=0.02$, $\gamma=0.21$, $R_v=1.957$ and $R_0=3.913$.
  holds: [formula, R0 = 1.957]
  contradicted: []
- name: an approximation for a small death rate
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Since $\mu$ and $\delta$ are tiny, $R_0\approx\beta/\gamma$.
  holds: [formula]
  contradicted: []
- name: partial numbers of two routes
  paper: |
    ## Model formulation

    With $B$ the concentration of bacteria in water,

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI-\beta_2 SB-\mu S \\ \frac{dI}{dt}&=\beta_1 SI+\beta_2 SB-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R \\ \frac{dB}{dt}&=\xi I-\delta B\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\Lambda(\beta_1\delta+\beta_2\xi)}{\mu\delta(\gamma+\mu)}$.

    For $\Lambda=8$, $\beta_1=0.0004$, $\beta_2=0.00002$, $\mu=0.02$, $\gamma=0.2$, $\xi=5$, $\delta=0.33$, the direct route contributes $R_0^{h}=0.727$ and the water $R_0^{w}=0.551$, so that $R_0=1.278$.
  holds: [R0 = 1.278]
  contradicted: []
- name: the weaker strain's own number
  paper: |
    ## Model formulation

    Two strains compete for hosts:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI_1-\beta_2 SI_2-\mu S \\ \frac{dI_1}{dt}&=\beta_1 SI_1-(\gamma_1+\mu)I_1 \\ \frac{dI_2}{dt}&=\beta_2 SI_2-(\gamma_2+\mu)I_2 \\ \frac{dR}{dt}&=\gamma_1 I_1+\gamma_2 I_2-\mu R\end{aligned}\tag{1}$$

    The disease-free equilibrium is $E_0=(\Lambda/\mu,0,0,0)$. For the first strain alone, the basic reproduction number is $R_0=\frac{\beta_1\Lambda}{\mu(\gamma_1+\mu)}$. With $\Lambda=10$, $\mu=0.02$, $\beta_1=0.0005$, $\beta_2=0.0009$, $\gamma_1=0.15$, $\gamma_2=0.17$, the first strain has $R_0=1.471$.
  contradicted: []
- name: an effective number later in the epidemic
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    With $\beta=0.37$, $\gamma=0.13$, $R_0=2.85$. The effective reproduction number is $R_e=R_0S/N$. By the end of May, $R_e=0.84$.
  holds: [R0 = 2.85]
  contradicted: []
- name: another figure's setting is not printed
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    For $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=2.895$ (Figure 1).

    Figure 2. Solutions converge to the disease-free equilibrium when $R_0=0.6316$.
  holds: [R0 = 2.895]
  contradicted: []
- name: a fitted value overrides the table
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Starting from these guesses, least squares moved the transmission rate to 0.48. The fitted model has $R_0=2.949$.
  contradicted: []
- name: an initial guess beside the estimate
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | Parameter | Initial value | Estimate |
    |---|---|---|
    | $\beta$ | 0.5 | 0.37 |
    | $\gamma$ | 0.1 | 0.13 |

    We obtain $R_0=2.85$.
  holds: [R0 = 2.85]
  contradicted: []
- name: implicit normalisation
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=-\beta SI \\ \frac{dI}{dt}&=\beta SI-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\beta/\gamma$. The town has $N=5000$ people, with $S(0)=4990$, $I(0)=10$, $R(0)=0$; all classes are divided by $N$ before solving. With $\beta=0.37$, $\gamma=0.13$, $R_0=2.85$.
  contradicted: []
- name: births equal deaths, said in words
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=b-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    The birth and death rates are assumed equal, so the disease-free equilibrium is $(1,0,0)$ and $R_0=\frac{\beta}{\gamma+\mu}$.
  contradicted: []
- name: tied fractions
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=p\Lambda-\beta SI-\mu S \\ \frac{dV}{dt}&=q\Lambda-\mu V \\ \frac{dI}{dt}&=\beta SI-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    A share $q$ of newborns is vaccinated and the remaining share $p$ is not. The disease-free equilibrium is $(p\Lambda/\mu,q\Lambda/\mu,0,0)$, and $R_0=\frac{\beta(1-q)\Lambda}{\mu(\gamma+\mu)}$.
  contradicted: []
- name: a rate per week in prose
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    Transmission is $\beta=0.37$ per day and recovery $\gamma=0.9$ per week, so $R_0=2.88$.
  holds: [R0 = 2.88]
  contradicted: []
- name: a table gives a rate as its period
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | Parameter | Meaning | Value |
    |---|---|---|
    | $\beta$ | Transmission rate | 0.37 per day |
    | $\gamma$ | Recovery | 8 days |

    Thus $R_0=2.96$.
  holds: [R0 = 2.96]
  contradicted: []
- name: a contact rate that decays
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=-\beta(t)SI/N \\ \frac{dI}{dt}&=\beta(t)SI/N-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$
    where $\beta(t)=\beta_0e^{-kt}$, $\beta_0=0.37$, $k=0.02$, $\gamma=0.13$ and $N=10^5$. At the outset $R_0=\beta_0/\gamma=2.85$. After sixty days, $R_0=0.86$.
  contradicted: []
- name: an estimate from the growth of the data
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Independently, the early growth rate $r$ of the case counts and the serial interval $T$ give $R_0=1+rT$, that is $R_0=2.14$.
  holds: [formula]
  contradicted: []
- name: a threshold from the Jacobian
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The Jacobian at the disease-free point has the eigenvalue $\beta\Lambda/\mu-\mu-\gamma-d$, so we define $R_0=\frac{\beta\Lambda/\mu-d}{\mu+\gamma}$. For $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=3.250$.
  holds: [formula]
  contradicted: []
- name: a number per cycle of host and vector
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    From one host to the next, $R_0=\frac{\beta_h\beta_v\Lambda_h\Lambda_v}{\mu_h\mu_v^2(\gamma+\mu_h)}$. With $\Lambda_h=5$, $\Lambda_v=300$, $\beta_h=0.0002$, $\beta_v=0.0003$, $\mu_h=0.01$, $\mu_v=0.1$, $\gamma=0.12$, $R_0=6.923$.
  holds: [formula, R0 = 6.923]
  contradicted: []
- name: shedding counted as new infection
  paper: |
    ## Model formulation

    With $B$ the concentration of bacteria in water,

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI-\beta_2 SB-\mu S \\ \frac{dI}{dt}&=\beta_1 SI+\beta_2 SB-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R \\ \frac{dB}{dt}&=\xi I-\delta B\end{aligned}\tag{1}$$

    Let $a=\frac{\beta_1\Lambda}{\mu(\gamma+\mu)}$ and $c=\frac{\beta_2\xi\Lambda}{\mu\delta(\gamma+\mu)}$. Then $R_0=\frac12\left(a+\sqrt{a^2+4c}\right)$, and $\Lambda=8$, $\beta_1=0.0004$, $\beta_2=0.00002$, $\mu=0.02$, $\gamma=0.2$, $\xi=5$, $\delta=0.33$ give $R_0=1.190$.
  holds: [formula, R0 = 1.190]
  contradicted: []
- name: a reviewer's letter follows
  format: xml
  paper: |
    <article xmlns:mml="http://www.w3.org/1998/Math/MathML"><front><article-meta><title-group><article-title>A model</article-title></title-group></article-meta></front><body>
    <sec><title>Model</title><p>The model reads</p>
    <disp-formula><label>(1)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>S</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>Λ</mml:mi><mml:mo>−</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>S</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(2)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>I</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mo>(</mml:mo><mml:mi>μ</mml:mi><mml:mo>+</mml:mo><mml:mi>γ</mml:mi><mml:mo>+</mml:mo><mml:mi>d</mml:mi><mml:mo>)</mml:mo><mml:mi>I</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(3)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>R</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>γ</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>R</mml:mi></mml:math></disp-formula></sec>
    <sec><title>Results</title><p>For Λ = 10, <italic>β</italic> = 0.0011, <italic>μ</italic> = 0.02, <italic>γ</italic> = 0.14 and <italic>d</italic> = 0.03, <italic>R</italic><sub>0</sub> = 2.89.</p></sec>
    </body><sub-article article-type="reviewer-report"><body><p>With <italic>β</italic> = 0.0011 I get <italic>R</italic><sub>0</sub> = 3.44. Please check.</p></body></sub-article>
    </article>
  holds: [R0 = 2.89]
  contradicted: []
- name: a reviewer's letter follows in Markdown
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    For $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=2.89$.
    ## Response to reviewers
    The first version said $R_0=3.44$. We have corrected it.
  holds: [R0 = 2.89]
  contradicted: []
- name: a mean over samples
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    For $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $R_0=3.81$. Over 1000 Latin hypercube draws, we obtain on average $R_0=4.27$.
  holds: [R0 = 3.81]
  contradicted: []
- name: a stochastic threshold
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    When white noise of intensity $\sigma$ perturbs $\beta$, the threshold becomes $R_0^s=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}-\frac{\sigma^2\Lambda^2}{2\mu^2(\mu+\gamma+d)}$. With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$ and $\sigma=0.002$, $R_0^s=0.263$ and the disease dies out.
  holds: [formula]
  contradicted: []
- name: an intervention described only in words
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    With $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $R_0=3.81$. Universal masking gives $R_0=0.76$, and the disease dies out.
  holds: [R0 = 3.81]
  contradicted: []
- name: a second change builds on the first
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(q+\gamma+\mu)}$.

    With $\Lambda=40$, $\beta=0.8$, $\sigma=0.25$, $q=0.12$, $\gamma=0.1$, $\theta=0.07$, $\mu=0.005$, $R_0=3.49$. For $\beta=0.4$, $R_0=1.74$. If in addition $q=0.5$, then $R_0=0.65$.
  holds: [R0 = 3.49, R0 = 1.74, R0 = 0.65]
  contradicted: []
- name: a submodel without the reservoir
  paper: |
    ## Model formulation

    With $B$ the concentration of bacteria in water,

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI-\beta_2 SB-\mu S \\ \frac{dI}{dt}&=\beta_1 SI+\beta_2 SB-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R \\ \frac{dB}{dt}&=\xi I-\delta B\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\Lambda(\beta_1\delta+\beta_2\xi)}{\mu\delta(\gamma+\mu)}$.

    ### The submodel with direct transmission only
    Its basic reproduction number is $R_0=\frac{\beta_1\Lambda}{\mu(\gamma+\mu)}$.
  holds: [formula]
  contradicted: []
- name: the critical value of a backward bifurcation
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I-\frac{rI}{1+kI} \\ \frac{dR}{dt}&=\gamma I+\frac{rI}{1+kI}-\mu R\end{aligned}\tag{1}$$
    Here $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+r)}$. With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.05$, $r=0.6$, $k=2$, we have $R_0=0.821<1$, yet the disease persists, since a stable endemic equilibrium coexists with the disease-free one.
  holds: [formula, R0 = 0.821]
  contradicted: []
- name: an illustration of herd immunity
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    Our values $\beta=0.37$, $\gamma=0.13$ give $R_0=2.85$. The herd immunity threshold is $1-1/R_0$; a pathogen with $R_0=4$, say, needs 75% coverage.
  holds: [R0 = 2.85]
  contradicted: []
- name: a formula holds only at the bifurcation or by final size
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    The final size relation lets us also write $R_0=-\frac{\ln(1-z)}{z}$, with $z$ the attack rate. The survey's $z=0.6$ implies $R_0=1.53$. Simulations use $\beta=0.37$, $\gamma=0.13$.
  holds: [formula]
  contradicted: []
- name: a point in the order that the paper states
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    Order the variables as $(S_h,S_v,I_h,I_v,R_h)$. The disease-free equilibrium is $E_0=(\Lambda_h/\mu_h,\Lambda_v/\mu_v,0,0,0)$. The next-generation method gives the basic reproduction number $R_0=\sqrt{\frac{\beta_h\beta_v\Lambda_h\Lambda_v}{\mu_h\mu_v^2(\gamma+\mu_h)}}$.
  holds: [dfe]
  contradicted: []
- name: a change in R0 is no value of it
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    At $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $R_0=3.81$. A tenth less contact reduces $R_0$ by 0.38, and the elasticity of $R_0$ is 1.00 for $\beta$.
  holds: [R0 = 3.81]
  contradicted: []
- name: each row of a table changes one parameter
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    The baseline is $R_0=3.810$.

    | Parameter varied | New value | $R_0$ |
    |---|---|---|
    | $\beta$ | 0.31 | 1.905 |
    | $\gamma$ | 0.26 | 2.072 |
  contradicted: []
- name: a shorthand is reused with another meaning
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    With $a_1=\sigma+\mu$ and $a_2=\gamma+\mu+\delta$, $R_0=\frac{\beta\sigma}{a_1a_2}$.
    ## Local stability
    The characteristic equation is $x^2+a_1x+a_2=0$, where now $a_1=\sigma+\gamma+2\mu+\delta$ and $a_2=(\sigma+\mu)(\gamma+\mu+\delta)-\beta\sigma$.
  holds: [formula]
  contradicted: []
- name: a change by a percentage in a table
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    | Scenario | Reduction in $\beta$ | $R_0$ |
    |---|---|---|
    | Baseline | 0% | 3.81 |
    | Mild | 25% | 2.86 |
    | Strict | 60% | 1.52 |
  holds: [R0 = 3.81]
  contradicted: []
- name: the table is for the simulations and the estimate from other software
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    ## Estimation from incidence
    Applying the Wallinga–Lipsitch method to the reported cases, we obtain $R_0=2.1437$.
  holds: [formula]
  contradicted: []
- name: the table is one country and the number another
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Table 1 holds the fit to the Italian data. Repeating the fit for Spain, we obtain $R_0=2.7143$.
  holds: [formula]
  contradicted: []
- name: a changed value is given in words, in the sentence before
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    We now suppose that patients recover twice as fast. We obtain $R_0=2.0718$.
  holds: [formula]
  contradicted: []
- name: a table with a stated exception in words
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(q+\gamma+\mu)}$.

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

    Using the values of Table 1 but with nobody isolated, we obtain $R_0=7.4697$.
  holds: [formula]
  contradicted: []
- name: the basic number of a vaccination model leaves the vaccine out
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The control reproduction number is $R_c=\frac{\beta\Lambda(\mu+\omega+\epsilon\nu)}{\mu(\mu+\omega+\nu)(\gamma+\mu)}$.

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

    Using the values of Table 1, the basic reproduction number is $R_0=3.9130$.
  holds: [formula]
  contradicted: []
- name: a footnote to the table changes the unit
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.014* |
    | $\delta$ | 0.015 |

    *Annual rate, divided by 365 in the computations.

    Using the values of Table 1, we obtain $R_0=4.2739$.
  holds: [formula]
  contradicted: []
- name: a scale in the description of a row
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | Parameter | Description | Value |
    |---|---|---|
    | $\beta$ | Transmission rate | 0.372 |
    | $\gamma$ | Share recovering each day (%) | 13.1 |

    Using these values, we obtain $R_0=2.840$.
  holds: [formula]
  contradicted: []
- name: a value is a fraction for an inverse period
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | Parameter | Description | Value |
    |---|---|---|
    | $\beta$ | Transmission rate | 0.372 |
    | $\gamma$ | Inverse of the infectious period | 1/7 |

    Using these values, we obtain $R_0=2.604$.
  holds: [formula]
  contradicted: []
- name: a posterior median is not the ratio of medians
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    Table 1. Posterior medians and 95% credible intervals.

    | Parameter | Median | 95% CrI |
    |---|---|---|
    | $\beta$ | 0.372 | 0.21–0.88 |
    | $\gamma$ | 0.131 | 0.05–0.41 |
    | $R_0$ | 2.71 | 1.90–4.62 |
  holds: [formula]
  contradicted: []
- name: a mean row of a table
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | Region | $\beta$ | $\gamma$ | $R_0$ |
    |---|---|---|---|
    | Coast | 0.372 | 0.101 | 3.68 |
    | Hills | 0.294 | 0.213 | 1.38 |
    | Mean | 0.333 | 0.157 | 2.53 |
  holds: [R0 = 3.68, R0 = 1.38]
  contradicted: []
- name: a row of standard deviations
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | Region | $\beta$ | $\gamma$ | $R_0$ |
    |---|---|---|---|
    | Coast | 0.372 | 0.101 | 3.68 |
    | Hills | 0.294 | 0.213 | 1.38 |
    | SD | 0.055 | 0.079 | 1.63 |
  holds: [R0 = 3.68, R0 = 1.38]
  contradicted: []
- name: a column of standard errors
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | | Estimate | S.E. |
    |---|---|---|
    | $\beta$ | 0.372 | 0.021 |
    | $\gamma$ | 0.131 | 0.012 |
    | $R_0$ | 2.84 | 0.31 |
  holds: [R0 = 2.84]
  contradicted: []
- name: columns of lower and upper limits
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | | Estimate | 2.5% | 97.5% |
    |---|---|---|---|
    | $\beta$ | 0.372 | 0.331 | 0.415 |
    | $\gamma$ | 0.131 | 0.108 | 0.157 |
    | $R_0$ | 2.84 | 2.31 | 3.52 |
  holds: [R0 = 2.84]
  contradicted: []
- name: a row of the table comes from another study
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | Source | $\beta$ | $\gamma$ | $R_0$ |
    |---|---|---|---|
    | This work, wave 1 | 0.372 | 0.131 | 2.84 |
    | This work, wave 2 | 0.294 | 0.112 | 2.62 |
    | Amari et al. [7] | 0.520 | 0.154 | 2.41 |
  holds: [R0 = 2.84, R0 = 2.62]
  contradicted: []
- name: effective numbers by phase, with fewer susceptibles
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    Table 2. Fitted rates and the effective reproduction number $R_e=\beta S/(\gamma N)$ at the start of each phase.

    | Phase | $\beta$ | $\gamma$ | $R_e$ |
    |---|---|---|---|
    | 1 | 0.372 | 0.131 | 2.84 |
    | 2 | 0.294 | 0.112 | 1.84 |
    | 3 | 0.251 | 0.124 | 0.91 |
  holds: [R0 = 2.84]
  contradicted: []
- name: a second model is described only in words
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Using the values of Table 1, we obtain $R_0=3.8095$.
    ## A model without latency
    We drop the class $E$, so that the newly infected transmit at once. Using the values of Table 1, we obtain $R_0=4.0000$.
  holds: [R0 = 3.8095]
  contradicted: []
- name: a special case is set in the sentence before
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Suppose now that the disease is never fatal. Then the basic reproduction number is $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu)}$.
  holds: [formula]
  contradicted: []
- name: a perfect vaccine
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda(\mu+\omega+\epsilon\nu)}{\mu(\mu+\omega+\nu)(\gamma+\mu)}$.

    A perfect vaccine gives $R_0=\frac{\beta\Lambda(\mu+\omega)}{\mu(\mu+\omega+\nu)(\gamma+\mu)}$.
  holds: [formula]
  contradicted: []
- name: an incidence is replaced in a remark
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    **Remark 2.** Had we used standard incidence, the basic reproduction number would be $R_0=\frac{\beta}{\mu+\gamma+d}$.
  holds: [formula]
  contradicted: []
- name: a disease-free point without mosquitoes
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    There are two disease-free equilibria. The biologically realistic one is $E_1=(\Lambda_h/\mu_h,0,0,\Lambda_v/\mu_v,0)$. Where mosquitoes are absent, the disease-free equilibrium is $E_0=(\Lambda_h/\mu_h,0,0,0,0)$.
    The next-generation method gives the basic reproduction number $R_0=\sqrt{\frac{\beta_h\beta_v\Lambda_h\Lambda_v}{\mu_h\mu_v^2(\gamma+\mu_h)}}$.
  contradicted: []
- name: an endemic point in thousands
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    For $\Lambda=10000$, $\beta=0.0000011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=2.895$. The endemic equilibrium, in thousands of people, is $E^*=(172.73,34.45,241.15)$.
  holds: [R0 = 2.895]
  contradicted: []
- name: an endemic point as shares of the population
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\mu N-\beta SI/N-\mu S \\ \frac{dI}{dt}&=\beta SI/N-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    With $N=1000$, $\beta=0.5$, $\gamma=0.18$, $\mu=0.02$, we get $R_0=2.50$. As proportions of the population, the endemic equilibrium is $E^*=(0.40,0.06,0.54)$.
  holds: [R0 = 2.50]
  contradicted: []
- name: a second example inherits from the one before, not from the table
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 10 |
    | $\beta$ | 0.0011 |
    | $\mu$ | 0.02 |
    | $\gamma$ | 0.14 |
    | $d$ | 0.03 |

    Table 1 gives $R_0=2.8947$. We next lower the contact rate to $\beta=0.0005$, and get $R_0=1.3158$. With $\gamma=0.3$ as well, we get $R_0=0.7143$.
  holds: [R0 = 2.8947]
  contradicted: []
- name: a value belongs to the figure after the result
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Using the values of Table 1, we obtain $R_0=3.8095$, although the plots use $\beta=0.9$ to make the peak visible.
  holds: [R0 = 3.8095]
  contradicted: []
- name: a value is changed by an amount
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Using the values of Table 1, we obtain $R_0=3.8095$. If $\beta$ is reduced by 0.2, we obtain $R_0=2.5806$.
  holds: [R0 = 3.8095]
  contradicted: []
- name: a value is changed to a share of its baseline
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda$ | 50 |
    | $\beta$ | 0.62 |
    | $\sigma$ | 0.2 |
    | $\gamma$ | 0.13 |
    | $\mu$ | 0.01 |
    | $\delta$ | 0.015 |

    Using the values of Table 1, we obtain $R_0=3.8095$. With $\beta$ reduced to 40% of its baseline value, we obtain $R_0=1.5238$.
  holds: [R0 = 3.8095]
  contradicted: []
- name: estimates are said to be rounded to one digit
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    For $\Lambda=10$, $\beta=0.001$, $\mu=0.02$, $\gamma=0.1$, $d=0.03$ (estimates rounded to one significant figure), we obtain $R_0=2.8947$.
  holds: [formula]
  contradicted: []
- name: R0 of a population that is partly immune
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    A serosurvey found 30% already immune. With $\beta=0.37$, $\gamma=0.13$, we obtain $R_0=1.9923$ for this population.
  holds: [formula]
  contradicted: []
- name: one host-vector leg has its own number
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\sqrt{\frac{\beta_h\beta_v\Lambda_h\Lambda_v}{\mu_h\mu_v^2(\gamma+\mu_h)}}$.

    With $\Lambda_h=5$, $\Lambda_v=300$, $\beta_h=0.0002$, $\beta_v=0.0003$, $\mu_h=0.01$, $\mu_v=0.1$, $\gamma=0.12$, we obtain $R_0=2.6312$. The mosquito-to-human reproduction number is 1.0000, and the human-to-mosquito reproduction number is 6.9231.
  holds: [R0 = 2.6312]
  contradicted: []
- name: a raised citation marks another study's number
  format: tex
  paper: |
    \documentclass{article}\begin{document}\section{Model}
    \begin{align}\dot S&=\Lambda-\beta SI-\mu S \\ \dot I&=\beta SI-(\mu+\gamma)I \\ \dot R&=\gamma I-\mu R\end{align}
    We take $\Lambda=10$, $\beta=0.001$, $\mu=0.02$ and $\gamma=0.18$, which gives $R_0=2.5$.
    For comparison, $R_0=5.71$ in Lombardy\textsuperscript{11}, and $R_0=4.31$ in Bavaria$^{12,13}$.
    \end{document}
  holds: [R0 = 2.5]
  absent: [R0 = 5.71, R0 = 4.31]
- name: a column of citations in round brackets holds no values
  paper: |
    $$\begin{aligned}\dot S&=\Lambda-\beta SI-\mu S \\ \dot I&=\beta SI-(\mu+\gamma)I \\ \dot R&=\gamma I-\mu R\end{aligned}\tag{1}$$

    | Symbol | Value | Grounds |
    |---|---|---|
    | $\Lambda$ | 10 | (4) |
    | $\beta$ | 0.001 | (7) |
    | $\mu$ | 0.02 | (7) |
    | $\gamma$ | 0.18 | (12) |
    | $R_0$ | 2.5 | (19) |
  holds: [R0 = 2.5]
  absent: [R0 = 19]
