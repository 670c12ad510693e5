- name: the disease dies out at a stated setting
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    With $\Lambda=10$, $\beta=0.0002$, $\mu=0.02$, $\gamma=0.14$ and $d=0.03$ we have $R_0=0.526<1$, and the disease dies out.
  states: [3]
  holds: [R0 = 0.526, stable(dfe)]
  contradicted: []
- name: the endemic point is stable
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    For $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=2.895$, and the endemic equilibrium $E^*=(172.73,34.45,241.15)$ is locally asymptotically stable.
  states: [3]
  holds: [R0 = 2.895, endemic, stable(endemic)]
  contradicted: []
- name: an endemic point by named components
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, solutions approach the endemic equilibrium $S^*=172.73$, $I^*=34.45$, $R^*=241.15$.
  states: [3]
  holds: [endemic]
  contradicted: []
- name: a numerical disease-free point in a caption
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Figure 2. For $\Lambda=3$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, the disease-free equilibrium $E_0=(150,0,0)$ is asymptotically stable.
  states: [3]
  holds: [dfe, stable(dfe)]
  contradicted: []
- name: a theorem is conditional
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    **Theorem 1.** If $R_0<1$, the disease-free equilibrium is globally stable and the disease dies out.

    *Proof.* Take $L=\sigma E+(\sigma+\mu)I$. Then $L'\le0$. Hence the disease-free equilibrium is globally asymptotically stable.

    ## Numerical results

    For $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$, $R_0=3.810$.
  states: [4]
  holds: [formula, R0 = 3.810]
  contradicted: []
