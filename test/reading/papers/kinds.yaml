- name: a delay with a survival factor
  paper: |
    $$\begin{aligned}S'(t)&=\Lambda-\beta S(t)I(t)-\mu S(t)\\ I'(t)&=\beta e^{-\mu\tau}S(t-\tau)I(t-\tau)-(\mu+\gamma)I(t)\\ R'(t)&=\gamma I-\mu R\end{aligned}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda e^{-\mu\tau}}{\mu(\mu+\gamma)}$.

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$ and $\tau=5$ we obtain $R_0=3.1104$.
  drafts: ['S(t - tau)*I(t - tau)']
  holds: [formula, R0 = 3.1104]
- name: two delays, and a total at an earlier time
  paper: |
    $$\begin{aligned}\dot S&=\Lambda-\beta\frac{S(t-\tau_1)I(t-\tau_1)}{N(t-\tau_1)}-\mu S\\ \dot I&=\beta\frac{S(t-\tau_1)I(t-\tau_1)}{N(t-\tau_1)}-\gamma I(t-\tau_1-\tau_2)-\mu I\\ \dot R&=\gamma I(t-\tau_1-\tau_2)-\mu R\end{aligned}$$
    Here $N=S+I+R$. The basic reproduction number is $R_0=\frac{\beta}{\mu+\gamma}$.
  drafts: ['N(t - tau_1)', 'I(t - tau_1 - tau_2)']
  holds: [formula]
- name: an incidence function of a delayed state
  paper: |
    $$\begin{aligned}\dot S&=\Lambda-f(S(t),I(t-\tau))-\mu S\\ \dot I&=f(S(t),I(t-\tau))-(\mu+\gamma)I\\ \dot R&=\gamma I-\mu R\end{aligned}$$
    Here $f(S,I)=\beta SI$. The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  drafts: ['beta*S*I(t - tau)']
  holds: [formula]
- name: a distributed delay whose kernel has weight 1
  paper: |
    $$\begin{aligned}\dot S&=\Lambda-\beta\int_0^h g(s)S(t)I(t-s)\,ds-\mu S\\ \dot I&=\beta\int_0^h g(s)S(t)I(t-s)\,ds-(\mu+\gamma)I\\ \dot R&=\gamma I-\mu R\end{aligned}$$
    The kernel obeys $\int_0^h g(s)\,ds=1$. The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$ we obtain $R_0=3.4375$.

    ## Results

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$ the endemic equilibrium is stable.
  drafts: ['operator: distributed delay']
  holds: [formula, R0 = 3.4375]
  undecided: [stable(endemic)]
- name: a distributed delay of unknown weight
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S\\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I\\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    A second model spreads the latency.
    $$\begin{aligned}\dot S&=\Lambda-\beta\int_0^h g(s)S(t)I(t-s)\,ds-\mu S\\ \dot I&=\beta\int_0^h g(s)S(t)I(t-s)\,ds-(\mu+\gamma)I\\ \dot R&=\gamma I-\mu R\end{aligned}$$
  drafts: ['it holds a distributed delay']
  holds: [formula]
- name: Caputo's derivative, with rates raised to a Latin order
  paper: |
    $$\begin{aligned}{}^{C}_{0}D_t^{q}S(t)&=\Lambda^q-\beta^q SI-\mu^q S\\ {}^{C}_{0}D_t^{q}I(t)&=\beta^q SI-(\mu^q+\gamma^q)I\\ {}^{C}_{0}D_t^{q}R(t)&=\gamma^q I-\mu^q R\end{aligned}$$
    The basic reproduction number is $R_0=\frac{\beta^q\Lambda^q}{\mu^q(\mu^q+\gamma^q)}$.

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$ and $q=0.9$ we obtain $R_0=2.9195$.
  drafts: ['order: q']
  values: { q: 0.9, beta: 0.0011 }
  holds: [formula, R0 = 2.9195]
- name: a formula that leaves the order out
  paper: |
    $$\begin{aligned}D^{q}S&=\Lambda^q-\beta^q SI-\mu^q S\\ D^{q}I&=\beta^q SI-(\mu^q+\gamma^q)I\\ D^{q}R&=\gamma^q I-\mu^q R\end{aligned}$$
    The derivative is Caputo's. The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  flagged: [formula]
- name: Atangana and Baleanu's operator, after a factor for the units
  paper: |
    $$\begin{aligned}\frac{1}{\sigma^{1-\alpha}}{}_0^{ABC}D_t^{\alpha}S(t)&=\Lambda-\beta SI-\mu S\\ \frac{1}{\sigma^{1-\alpha}}{}_0^{ABC}D_t^{\alpha}I(t)&=\beta SI-(\mu+\gamma)I\\ \frac{1}{\sigma^{1-\alpha}}{}_0^{ABC}D_t^{\alpha}R(t)&=\gamma I-\mu R\end{aligned}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$ we obtain $R_0=3.4375$.
  drafts: ['order: alpha', 'operator: Atangana–Baleanu']
  holds: [formula, R0 = 3.4375]
- name: an operator that only the words name
  paper: |
    We use the derivative of Caputo and Fabrizio.
    $$\begin{aligned}\frac{d^{\alpha}S}{dt^{\alpha}}&=\Lambda-\beta SI-\mu S\\ \frac{d^{\alpha}I}{dt^{\alpha}}&=\beta SI-(\mu+\gamma)I\\ \frac{d^{\alpha}R}{dt^{\alpha}}&=\gamma I-\mu R\end{aligned}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  drafts: ['operator: Caputo–Fabrizio']
  holds: [formula]
- name: an ordinary system and its fractional form
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S\\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I\\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    In Caputo's sense it becomes
    $$\begin{aligned}\mathcal{D}_t^{0.8}[S(t)]&=\Lambda-\beta SI-\mu S\\ \mathcal{D}_t^{0.8}[I(t)]&=\beta SI-(\mu+\gamma)I\\ \mathcal{D}_t^{0.8}[R(t)]&=\gamma I-\mu R\end{aligned}$$
    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$ we obtain $R_0=3.4375$.
  drafts: ['order: 0.8']
  holds: [formula, R0 = 3.4375]
- name: an order for each state
  paper: |
    $${}^CD^{\alpha_1}S=\Lambda-\beta SI-\mu S,\quad {}^CD^{\alpha_2}I=\beta SI-(\mu+\gamma)I$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  drafts: ['operator: Caputo, of several orders']
  holds: [formula]
- name: two fits in one cell
  paper: |
    $${}^CD^{\nu}S=-\beta^\nu SI/N,\quad {}^CD^{\nu}I=\beta^\nu SI/N-\gamma^\nu I,\quad {}^CD^{\nu}R=\gamma^\nu I$$
    Here $N=S+I+R$.

    | Parameter | Value |
    |---|---|
    | $\beta$ | $0.52^{a}\ 0.61^{b}$ |
    | $\gamma$ | $0.21^{a}\ 0.19^{b}$ |

    With $\nu=0.8$ the second fit gives $R_0=2.5425$.
  holds: [R0 = 2.5425]
- name: independent noise, and a stochastic threshold
  paper: |
    $$\begin{aligned}dS(t)&=[\Lambda-\beta SI-\mu S]dt+\sigma_1S(t)dB_1(t)\\ dI(t)&=[\beta SI-(\mu+\gamma)I]dt+\sigma_2I(t)dB_2(t)\\ dR(t)&=[\gamma I-\mu R]dt+\sigma_3R(t)dB_3(t)\end{aligned}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    Extinction is governed by $R_0^s=\frac{\beta\Lambda}{\mu(\mu+\gamma+\sigma_2^2/2)}$.

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$ we obtain $R_0=3.4375$.
    For $\sigma_2=0.05$ we obtain $R_0^s=3.41$.
  drafts: ['I: sigma_2*I', 'is a stochastic threshold']
  holds: [formula, R0 = 3.4375]
  absent: [R0 = 3.41]
- name: one source of noise in two equations
  paper: |
    $$\begin{aligned}dS&=(\Lambda-\beta SI-\mu S)dt-\sigma SI\,dW\\ dI&=(\beta SI-(\mu+\gamma)I)dt+\sigma SI\,dW\\ dR&=(\gamma I-\mu R)dt\end{aligned}$$
    The threshold is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}-\frac{\sigma^2\Lambda^2}{2\mu^2(\mu+\gamma)}$.

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$ and $\sigma=0.001$ we obtain $R_0=2.656$.
  states: [3]
  drafts: ['only the drift is drafted']
  absent: [formula, R0 = 2.656]
- name: white noise in ordinary derivatives
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S+\sigma_1S\frac{dB_1}{dt}\\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I+\sigma_2I\frac{dB_2}{dt}\\ \frac{dR}{dt}&=\gamma I-\mu R+\sigma_3R\frac{dB_3}{dt}\end{aligned}$$
    Each $B_i$ is a Brownian motion. The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  drafts: ['S: sigma_1*S']
  holds: [formula]
- name: a seasonal rate
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta(t) SI-\mu S\\ \frac{dI}{dt}&=\beta(t) SI-(\mu+\gamma)I\\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}$$
    Here $\beta(t)=\beta_0\left(1+a\cos\left(\frac{2\pi t}{365}\right)\right)$.
  drafts: ['period: 365']
- name: a figure that floats into the introduction
  paper: |
    ## Introduction

    ![Figure 1. With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$ we obtain $R_0=3.4375$.](a.png)

    ## Model

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S\\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I\\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  holds: [formula, R0 = 3.4375]
- name: a distributed delay written as a convolution
  paper: |
    $$\dot S=\Lambda-\beta S\int_{-\infty}^t g(t-s)I(s)\,ds-\mu S,\quad\dot I=\beta S\int_{-\infty}^t g(t-s)I(s)\,ds-(\mu+\gamma)I$$
    Here $\int_0^\infty g(u)\,du=1$. The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  drafts: ['operator: distributed delay']
  holds: [formula]
- name: a rate at an earlier time, beside a delayed state
  paper: |
    $$\dot S=\Lambda-\beta(t)S(t)I(t)-\mu S,\quad\dot I=\beta(t-\tau)S(t-\tau)I(t-\tau)-(\mu+\gamma)I$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  holds: [formula]
- name: a product of d and ω in a paper that speaks of noise
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot I=\beta SI-\mu I-d\omega I$$
    We leave white noise aside. The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+d\omega)}$.
  holds: [formula]
- name: jumps, and an equation that has lost its dt
  paper: |
    $$\begin{aligned}dS&=(\Lambda-\beta SI-\mu S)dt+\sigma_1S\,dW_1+\int_Yq_1(u)S(t^-)\tilde N(dt,du)\\ dI&=(\beta SI-(\mu+\gamma)I)dt+\sigma_2I\,dW_2\\ dR&=\gamma I-\mu R\end{aligned}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  states: [3]
  drafts: ['only the drift is drafted']
  holds: [formula]
- name: a wrong formula, in a paper whose fractional form has the same right sides
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot I=\beta SI-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    In Caputo's sense this becomes
    $$D^\alpha S=\Lambda-\beta SI-\mu S,\quad D^\alpha I=\beta SI-(\mu+\gamma)I,\quad D^\alpha R=\gamma I-\mu R$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\gamma(\mu+\gamma)}$.
  contradicted: [formula]
- name: an exponential kernel
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot I=\beta\int_0^\infty ae^{-as}S(t-s)I(t-s)\,ds-(\mu+\gamma)I$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.
  drafts: ['operator: distributed delay']
  holds: [formula]
- name: an operator whose scripts are set by a command
  paper: |
    $$\prescript{CF}{0}{D}^\alpha_tS=\Lambda-\beta SI-\mu S,\quad\sideset{^{CF}_0}{^\alpha_t}{D}I=\beta SI-(\mu+\gamma)I$$
  states: [2]
  drafts: ['order: alpha', 'operator: Caputo–Fabrizio']
- name: noise about the endemic point
  paper: |
    $$dS=(\Lambda-\beta SI-\mu S)dt+\sigma_1(S-S^*)dB_1,\quad dI=(\beta SI-(\mu+\gamma)I)dt+\sigma_2(I-I^*)dB_2$$
    The endemic equilibrium of the drift has $S^*=(\mu+\gamma)/\beta$.
  drafts: ['only the drift is drafted']
  holds: [endemic(S)]
- name: a result under controls that have no values
  paper: |
    $$\dot S=\Lambda-(1-u)\beta SI-\mu S,\quad\dot I=(1-u)\beta SI-(\mu+\gamma)I$$
    We minimise $J(u)=\int_0^T(I+Bu^2)\,dt$.

    ## Results

    With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$ we obtain $R_0=0.6875$, and the disease-free equilibrium is stable.
  drafts: ['cost: I + B*u^2', '0 and 1 are assumed']
  flagged: [R0 = 0.6875]
