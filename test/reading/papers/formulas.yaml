- name: a chain of equal forms ending in a number
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$ and $S^0=\Lambda/\mu$,
    $$R_0=\rho(FV^{-1})=\frac{\beta S^0}{\mu+\gamma+d}=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}=2.895.$$
  states: [3]
  holds: [formula, R0 = 2.895]
  contradicted: []
- name: shorthands defined after use, in terms of each other
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    $$R_0=\frac{\beta\sigma}{k_3},$$
    where $k_3=k_1k_2$, $k_1=\sigma+\mu$ and $k_2=\gamma+\mu+\delta$.
  states: [4]
  holds: [formula]
  contradicted: []
- name: shorthands in the system itself
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta S(I+\eta H)-\mu S \\ \frac{dE}{dt}&=\beta S(I+\eta H)-k_1E \\ \frac{dI}{dt}&=\sigma E-k_2I \\ \frac{dH}{dt}&=hI-k_3H \\ \frac{dR}{dt}&=\gamma I+\tau H-\mu R\end{aligned}\tag{1}$$
    in which $k_1=\sigma+\mu$, $k_2=h+\gamma+\mu$, $k_3=\tau+d+\mu$. We get $R_0=\frac{\beta\Lambda\sigma(k_3+\eta h)}{\mu k_1k_2k_3}$.
  states: [5]
  holds: [formula]
  contradicted: []
- name: a sum of two routes
  paper: |
    ## Model formulation

    With $B$ the concentration of bacteria in water,

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI-\beta_2 SB-\mu S \\ \frac{dI}{dt}&=\beta_1 SI+\beta_2 SB-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R \\ \frac{dB}{dt}&=\xi I-\delta B\end{aligned}\tag{1}$$

    We find $R_0=R_1+R_2$, where $R_1=\frac{\beta_1\Lambda}{\mu(\gamma+\mu)}$ and $R_2=\frac{\beta_2\xi\Lambda}{\mu\delta(\gamma+\mu)}$. For $\Lambda=8$, $\beta_1=0.0004$, $\beta_2=0.00002$, $\mu=0.02$, $\gamma=0.2$, $\xi=5$, $\delta=0.33$, $R_0=1.2782$.
  states: [4]
  holds: [formula, R0 = 1.2782]
  contradicted: []
- name: the larger of two strains
  paper: |
    ## Model formulation

    Two strains compete for hosts:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI_1-\beta_2 SI_2-\mu S \\ \frac{dI_1}{dt}&=\beta_1 SI_1-(\gamma_1+\mu)I_1 \\ \frac{dI_2}{dt}&=\beta_2 SI_2-(\gamma_2+\mu)I_2 \\ \frac{dR}{dt}&=\gamma_1 I_1+\gamma_2 I_2-\mu R\end{aligned}\tag{1}$$

    Then $R_0=\max\{R_1,R_2\}$ with $R_1=\frac{\beta_1\Lambda}{\mu(\gamma_1+\mu)}$, $R_2=\frac{\beta_2\Lambda}{\mu(\gamma_2+\mu)}$. For $\Lambda=10$, $\mu=0.02$, $\beta_1=0.0005$, $\beta_2=0.0009$, $\gamma_1=0.15$, $\gamma_2=0.17$, $R_0=2.368$.
  states: [4]
  holds: [formula, R0 = 2.368]
  contradicted: []
- name: a host-vector root
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    The disease-free equilibrium is $E^0=\left(\frac{\Lambda_h}{\mu_h},0,0,\frac{\Lambda_v}{\mu_v},0\right)$. The next-generation method gives the basic reproduction number $R_0=\sqrt{\frac{\beta_h\beta_v\Lambda_h\Lambda_v}{\mu_h\mu_v^2(\gamma+\mu_h)}}$.

    Table 1. Parameter values.

    | Parameter | Value |
    |---|---|
    | $\Lambda_h$ | 5 |
    | $\Lambda_v$ | 300 |
    | $\beta_h$ | 0.0002 |
    | $\beta_v$ | 0.0003 |
    | $\mu_h$ | 0.01 |
    | $\mu_v$ | 0.1 |
    | $\gamma$ | 0.12 |

    These values give $R_0=2.6312$.
  states: [5]
  holds: [formula, R0 = 2.6312, dfe]
  contradicted: []
- name: the square of R0 is printed
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    The basic reproduction number satisfies $R_0^2=\frac{\beta_h\beta_v\Lambda_h\Lambda_v}{\mu_h\mu_v^2(\gamma+\mu_h)}$.
  states: [5]
  holds: [formula]
  contradicted: []
- name: an F that includes progression
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    $$F=\begin{pmatrix}0&\beta\\ \sigma&0\end{pmatrix},\quad V=\begin{pmatrix}\sigma+\mu&0\\0&\gamma+\mu+\delta\end{pmatrix},\quad R_0=\sqrt{\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}}.$$
    For $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $R_0=1.952$.
  states: [4]
  holds: [formula, R0 = 1.952]
  contradicted: []
- name: a formula in the components of the disease-free point
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The disease-free equilibrium is $E_0=(S^0,V^0,0,0)$, where $S^0=\frac{\Lambda(\mu+\omega)}{\mu(\mu+\omega+\nu)}$ and $V^0=\frac{\Lambda\nu}{\mu(\mu+\omega+\nu)}$. Then $R_0=\frac{\beta(S^0+\epsilon V^0)}{\gamma+\mu}$.
  states: [4]
  holds: [formula, dfe]
  contradicted: []
- name: a formula introduced by words alone
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The basic reproduction number, $R_0$, is the spectral radius of $FV^{-1}$, which is given by
    $$\rho(FV^{-1})=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}.$$
  states: [4]
  holds: [formula]
  contradicted: []
- name: the name stands at the right
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Infection grows exactly when the following quantity exceeds one:
    $$\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}=:R_0.$$
  states: [3]
  holds: [formula]
  contradicted: []
- name: vaccination with no births takes the initial state
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=-\beta SI/N-\nu S \\ \frac{dV}{dt}&=\nu S \\ \frac{dI}{dt}&=\beta SI/N-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$
    At the disease-free point $(N,0,0,0)$, $R_0=\beta/\gamma$. With $\beta=0.37$, $\gamma=0.13$, $\nu=0.004$ and $N=50000$, $R_0=2.85$.
  states: [4]
  holds: [formula, R0 = 2.85]
  contradicted: []
- name: the number of each patch on its own
  paper: |
    ## Model formulation

    People travel between two towns:

    $$\begin{aligned}\dot S_1&=B_1-\beta_1S_1I_1-\mu S_1-m_{12}S_1+m_{21}S_2 \\ \dot I_1&=\beta_1S_1I_1-(\gamma_1+\mu)I_1-m_{12}I_1+m_{21}I_2 \\ \dot S_2&=B_2-\beta_2S_2I_2-\mu S_2-m_{21}S_2+m_{12}S_1 \\ \dot I_2&=\beta_2S_2I_2-(\gamma_2+\mu)I_2-m_{21}I_2+m_{12}I_1\end{aligned}\tag{1}$$

    The first town has the reproduction number $R_1=\frac{\beta_1B_1}{\mu(\gamma_1+\mu)}$.
  states: [4]
  holds: [formula]
- name: one patch's number is not that of the whole
  paper: |
    ## Model formulation

    People travel between two towns:

    $$\begin{aligned}\dot S_1&=B_1-\beta_1S_1I_1-\mu S_1-m_{12}S_1+m_{21}S_2 \\ \dot I_1&=\beta_1S_1I_1-(\gamma_1+\mu)I_1-m_{12}I_1+m_{21}I_2 \\ \dot S_2&=B_2-\beta_2S_2I_2-\mu S_2-m_{21}S_2+m_{12}S_1 \\ \dot I_2&=\beta_2S_2I_2-(\gamma_2+\mu)I_2-m_{21}I_2+m_{12}I_1\end{aligned}\tag{1}$$

    The system has the reproduction number $R_0=\frac{\beta_1B_1}{\mu(\gamma_1+\mu)}$.
  states: [4]
  flagged: [formula]
- name: a rate that the paper assumes to be nought, far from the formula
  paper: |
    ## Model formulation

    $$\begin{aligned}\dot S&=\Lambda-\beta SI-\mu S \\ \dot I&=\beta SI-(\mu+\gamma+d)I \\ \dot R&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    ## Data

    Cases were counted weekly. Two districts reported late. Their counts were left out. The rest were pooled.
    Deaths were rare, so we assume $d=0$.
  holds: [formula]
- name: one illness, where the recovered relapse and nobody leaves
  paper: |
    ## Model formulation

    $$\begin{aligned}\dot S&=-\beta SI/N \\ \dot E&=\beta SI/N-\sigma E \\ \dot I&=\sigma E-(\gamma+h)I+\omega R \\ \dot H&=hI-\tau H \\ \dot R&=\gamma I+\tau H-\omega R\end{aligned}\tag{1}$$

    Here $N=1000$. The reproduction number is $R_0=\frac{\beta}{\gamma+h}$.
  states: [5]
  holds: [formula]
- name: but a relapse counts where the whole system has an R0
  paper: |
    ## Model formulation

    $$\begin{aligned}\dot S&=\Lambda-\beta SI-\mu S \\ \dot I&=\beta SI-(\mu+\gamma)I+\omega R \\ \dot R&=\gamma I-(\mu+\omega)R\end{aligned}\tag{1}$$

    The reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  flagged: [formula]
- name: names that are set to nought together do not define each other
  paper: |
    ## Model formulation

    $$\begin{aligned}\dot S&=\Lambda-\beta SI-\mu S \\ \dot I&=\beta SI-(\mu+\gamma+v)I \\ \dot R&=(\gamma+v)I-\mu R\end{aligned}\tag{1}$$

    The reproduction number is $R_0=\frac{\beta\Lambda}{\mu k}$, where $k=\mu+\gamma+v$. A trivial case has $k=v=0$.
  holds: [formula]
