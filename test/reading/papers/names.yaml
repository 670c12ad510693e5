- name: the result is called R_c
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    The control reproduction number is $\mathcal{R}_c=\frac{\beta\sigma}{(\sigma+\mu)(q+\gamma+\mu)}$. With $\Lambda=40$, $\beta=0.8$, $\sigma=0.25$, $q=0.12$, $\gamma=0.1$, $\theta=0.07$, $\mu=0.005$, $\mathcal{R}_c=3.4858$.
  states: [5]
  holds: [formula, R0 = 3.4858]
  contradicted: []
- name: the result is called R_v
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The reproduction number under vaccination is $R_v=\frac{\beta\Lambda(\mu+\omega+\epsilon\nu)}{\mu(\mu+\omega+\nu)(\gamma+\mu)}$. With $\Lambda=20$, $\beta=0.0009$, $\nu=0.05$, $\omega=0.01$, $\epsilon=0.2$, $\mu=0.02$, $\gamma=0.21$, $R_v=1.957$.
  states: [4]
  holds: [formula, R0 = 1.957]
  contradicted: []
- name: the result is called R_e, in fraktur
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    We obtain the effective reproduction number $\Re_e=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$. At $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $ℜ_e\approx3.81$.
  states: [4]
  holds: [formula, R0 = 3.81]
  contradicted: []
- name: the result is called R_t
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    We write $R_t$ for the basic reproduction number of the model. With $\beta=0.37$, $\gamma=0.13$ we get $R_t=2.85$.
  states: [3]
  holds: [R0 = 2.85]
  contradicted: []
- name: states of several letters
  paper: |
    $$\begin{aligned}\frac{dSus}{dt}&=b-\beta\cdot Sus\cdot Inf-m\cdot Sus \\ \frac{dInf}{dt}&=\beta\cdot Sus\cdot Inf-(m+g)\cdot Inf \\ \frac{dRec}{dt}&=g\cdot Inf-m\cdot Rec\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\frac{\beta b}{m(m+g)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: labels as superscripts
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-(\beta^a I^a+\beta^s I^s)S-\mu S \\ \frac{dI^a}{dt}&=(\beta^a I^a+\beta^s I^s)S-(\kappa+\mu)I^a \\ \frac{dI^s}{dt}&=\kappa I^a-(\gamma+\mu)I^s \\ \frac{dR}{dt}&=\gamma I^s-\mu R\end{aligned}\tag{1}$$
    Hence $R_0=\frac{\Lambda}{\mu(\kappa+\mu)}\left(\beta^a+\frac{\kappa\beta^s}{\gamma+\mu}\right)$.
  states: [4]
  holds: [formula]
  contradicted: []
- name: a wedge for Lambda and the micro sign for mu
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\wedge-\beta SI-µS \\ \frac{dI}{dt}&=\beta SI-(µ+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-µR\end{aligned}\tag{1}$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    With ∧ = 10, β = 0.0011, μ = 0.02, γ = 0.14 and d = 0.03, R₀ = 2.895.
  states: [3]
  holds: [formula, R0 = 2.895]
  contradicted: []
- name: two epsilons and two phis
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\phi S \\ \frac{dE}{dt}&=\beta SI/N-(\epsilon+\phi)E \\ \frac{dI}{dt}&=\epsilon E-(\varepsilon+\phi+\varphi)I \\ \frac{dR}{dt}&=\varepsilon I-\phi R\end{aligned}\tag{1}$$
    Here $N=S+E+I+R$ and $R_0=\frac{\beta\epsilon}{(\epsilon+\phi)(\varepsilon+\phi+\varphi)}$. With $\Lambda=50$, $\beta=0.62$, $\epsilon=0.2$, $\varepsilon=0.13$, $\phi=0.01$, $\varphi=0.015$, $R_0=3.810$.
  states: [4]
  holds: [formula, R0 = 3.810]
  contradicted: []
- name: theta beside vartheta, a starred beta and a double subscript
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta^* SI-\theta S \\ \frac{dI}{dt}&=\beta^* SI-(\theta+\gamma_{0,1}+\vartheta)I \\ \frac{dR}{dt}&=\gamma_{0,1}I-\theta R\end{aligned}\tag{1}$$
    So $R_0=\frac{\beta^*\Lambda}{\theta(\theta+\gamma_{0,1}+\vartheta)}$. With $\Lambda=10$, $\beta^*=0.0011$, $\theta=0.02$, $\gamma_{0,1}=0.14$, $\vartheta=0.03$, $R_0=2.895$.
  states: [3]
  holds: [formula, R0 = 2.895]
  contradicted: []
- name: S_0 is the disease-free value, then the initial one
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The disease-free point is $(S_0,0,0)$ with $S_0=\Lambda/\mu$, and $R_0=\frac{\beta S_0}{\mu+\gamma+d}$.

    ## Numerical results

    Starting from $S_0=300$, $I_0=5$, with $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, we have $R_0=2.895$.
  states: [3]
  holds: [formula, R0 = 2.895]
  contradicted: []
- name: S_0 is the initial value
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=-\beta SI \\ \frac{dI}{dt}&=\beta SI-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$
    with $S(0)=S_0$. Then $R_0=\beta S_0/\gamma$. For $S_0=762$, $I_0=1$, $\beta=0.0022$ and $\gamma=0.45$, $R_0=3.73$.
  states: [3]
  holds: [formula, R0 = 3.73]
  contradicted: []
- name: products with stops, dots and stars
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta.S.I-\mu.S \\ \frac{dI}{dt}&=\beta*S*I-(\mu+\gamma+d)*I \\ \frac{dR}{dt}&=\gamma·I-\mu·R\end{aligned}\tag{1}$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: a bracket after beta is no call
  paper: |
    ## Model formulation

    Writing $N=S+E+I+A+R$, we propose

    $$\begin{aligned}\frac{dS}{dt}&=\Pi-\frac{\beta(I+\eta A)S}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta(I+\eta A)S}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=p\sigma E-(\gamma_1+\mu)I \\ \frac{dA}{dt}&=(1-p)\sigma E-(\gamma_2+\mu)A \\ \frac{dR}{dt}&=\gamma_1 I+\gamma_2 A-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{\sigma+\mu}\left(\frac{p}{\gamma_1+\mu}+\frac{\eta(1-p)}{\gamma_2+\mu}\right)$.

    With $\Pi=200$, $\beta=0.55$, $\eta=0.45$, $\sigma=0.19$, $p=0.6$, $\gamma_1=0.11$, $\gamma_2=0.16$, $\mu=0.002$ we find $R_0=3.5205$.
  states: [5]
  holds: [formula, R0 = 3.5205]
  contradicted: []
- name: a rate written as a function of time, then held constant
  paper: |
    $$\begin{aligned}\frac{dS(t)}{dt}&=-\beta(t)S(t)I(t)/N \\ \frac{dI(t)}{dt}&=\beta(t)S(t)I(t)/N-\gamma I(t) \\ \frac{dR(t)}{dt}&=\gamma I(t)\end{aligned}\tag{1}$$
    We hold the contact rate constant, $\beta(t)=0.37$, with $\gamma=0.13$ and $N=10000$, so that $R_0=2.85$.
  states: [3]
  holds: [R0 = 2.85]
  contradicted: []
- name: the commas and accents that a converter from MathML leaves
  paper: |
    $$\begin{aligned}\overset{˙}{S}&=\Lambda-\overset{\sim}{\beta}SI-\mu S \\ \overset{˙}{I}&=\overset{\sim}{\beta}SI-\left(\mu,+,p,\gamma\right)I \\ \overset{˙}{R}&=p\gamma I-\mu R\end{aligned}\tag{1}$$

    Then $R_0=\frac{\tilde\beta\Lambda}{\mu(\mu+p\gamma)}$.
  states: [3]
  holds: [formula]
- name: spaces of a given length, of which the wide ones part formulas
  paper: |
    $$\begin{aligned}\dot S&=\Lambda-\beta\mspace{2mu}SI-\mu S \\ \dot I&=\beta\kern 1pt SI-(\mu+\gamma)I \\ \dot R&=\gamma\mkern-1mu I-\mu R\end{aligned}\tag{1}$$

    $$\Lambda=10\hspace{1cm}\beta=0.001\mspace{36mu}\mu=0.02\hskip 2em\gamma=0.18$$

    With these values $R_0=2.5$.
  states: [3]
  holds: [R0 = 2.5]
  values: { Lambda: 10, beta: 0.001, mu: 0.02 }
