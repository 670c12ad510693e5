- name: a wrong formula after printed F and V
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    $$F=\begin{pmatrix}0&\beta\\0&0\end{pmatrix},\quad V=\begin{pmatrix}\sigma+\mu&0\\-\sigma&\gamma+\mu+\delta\end{pmatrix}.$$
    The spectral radius of $FV^{-1}$ is $R_0=\frac{\beta}{(\sigma+\mu)(\gamma+\mu+\delta)}$.
  states: [4]
  contradicted: [formula]
- name: a dropped mu
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The disease-free equilibrium is $E_0=(\Lambda/\mu,0,0)$, and the basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\gamma+d)}$.
  states: [3]
  holds: [dfe]
  contradicted: [formula]
- name: the population factor is missing
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The disease-free equilibrium is $E_0=(\Lambda/\mu,0,0)$. The next-generation matrix gives $R_0=\frac{\beta}{\mu+\gamma+d}$.
  states: [3]
  holds: [dfe]
  flagged: [formula]
- name: the asymptomatic share is missing
  paper: |
    ## Model formulation

    Writing $N=S+E+I+A+R$, we propose

    $$\begin{aligned}\frac{dS}{dt}&=\Pi-\frac{\beta(I+\eta A)S}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta(I+\eta A)S}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=p\sigma E-(\gamma_1+\mu)I \\ \frac{dA}{dt}&=(1-p)\sigma E-(\gamma_2+\mu)A \\ \frac{dR}{dt}&=\gamma_1 I+\gamma_2 A-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives $R_0=\frac{\beta\sigma}{\sigma+\mu}\left(\frac{p}{\gamma_1+\mu}+\frac{\eta}{\gamma_2+\mu}\right)$.
  states: [5]
  contradicted: [formula]
- name: a misplaced root
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    The basic reproduction number is $R_0=\frac{\sqrt{\beta_h\beta_v\Lambda_h\Lambda_v}}{\mu_h\mu_v^2(\gamma+\mu_h)}$.
  states: [5]
  contradicted: [formula]
- name: a square is lost under the root
  paper: |
    ## Model formulation

    Hosts and mosquitoes obey

    $$\begin{aligned}\frac{dS_h}{dt}&=\Lambda_h-\beta_h S_h I_v-\mu_h S_h \\ \frac{dI_h}{dt}&=\beta_h S_h I_v-(\gamma+\mu_h)I_h \\ \frac{dR_h}{dt}&=\gamma I_h-\mu_h R_h \\ \frac{dS_v}{dt}&=\Lambda_v-\beta_v S_v I_h-\mu_v S_v \\ \frac{dI_v}{dt}&=\beta_v S_v I_h-\mu_v I_v\end{aligned}\tag{1}$$

    At the disease-free equilibrium $E_0=(\Lambda_h/\mu_h,0,0,\Lambda_v/\mu_v,0)$ we find $R_0=\sqrt{\frac{\beta_h\beta_v\Lambda_h\Lambda_v}{\mu_h\mu_v(\gamma+\mu_h)}}$.
  states: [5]
  holds: [dfe]
  contradicted: [formula]
- name: one link of a chain is wrong
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    With $S^0=\Lambda/\mu$, the basic reproduction number is $R_0=\frac{\beta S^0}{\mu+\gamma+d}=\frac{\beta\Lambda}{\mu+\gamma+d}$.
  states: [3]
  holds: [formula]
  flagged: [formula]
- name: a wrong shorthand
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    The reproduction number of model (1) is $R_0=\frac{\beta\sigma}{k_1k_2}$, where $k_1=\sigma+\mu$ and $k_2=q+\theta+\mu$.
  states: [5]
  flagged: [formula]
- name: one of two routes is wrong
  paper: |
    ## Model formulation

    With $B$ the concentration of bacteria in water,

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI-\beta_2 SB-\mu S \\ \frac{dI}{dt}&=\beta_1 SI+\beta_2 SB-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R \\ \frac{dB}{dt}&=\xi I-\delta B\end{aligned}\tag{1}$$

    We find $R_0=R_1+R_2$, where $R_1=\frac{\beta_1\Lambda}{\mu(\gamma+\mu)}$ and $R_2=\frac{\beta_2\xi\Lambda}{\mu(\gamma+\mu)}$.
  states: [4]
  flagged: [formula]
- name: strains are added
  paper: |
    ## Model formulation

    Two strains compete for hosts:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta_1 SI_1-\beta_2 SI_2-\mu S \\ \frac{dI_1}{dt}&=\beta_1 SI_1-(\gamma_1+\mu)I_1 \\ \frac{dI_2}{dt}&=\beta_2 SI_2-(\gamma_2+\mu)I_2 \\ \frac{dR}{dt}&=\gamma_1 I_1+\gamma_2 I_2-\mu R\end{aligned}\tag{1}$$

    The spectral radius of the next-generation matrix is $R_0=\frac{\beta_1\Lambda}{\mu(\gamma_1+\mu)}+\frac{\beta_2\Lambda}{\mu(\gamma_2+\mu)}$.
  states: [4]
  contradicted: [formula]
- name: a number that the table does not give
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

    Using the values of Table 1, we obtain $R_0=2.7048$.
  states: [4]
  holds: [formula]
  contradicted: [R0 = 2.7048]
- name: a number on the wrong side of one
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda(\mu+\omega+\epsilon\nu)}{\mu(\mu+\omega+\nu)(\gamma+\mu)}$.

    With $\Lambda=20$, $\beta=0.0009$, $\nu=0.05$, $\omega=0.01$, $\epsilon=0.2$, $\mu=0.02$, $\gamma=0.21$, we obtain $R_0=0.1957$.
  states: [4]
  holds: [formula]
  contradicted: [R0 = 0.1957]
- name: one wrong row of a table
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    | Region | $\beta$ | $\gamma$ | $R_0$ |
    |---|---|---|---|
    | Coast | 0.372 | 0.131 | 2.84 |
    | Hills | 0.294 | 0.112 | 3.33 |
    | Plain | 0.441 | 0.173 | 2.55 |
  states: [3]
  holds: [R0 = 2.84, R0 = 2.55]
  contradicted: [R0 = 3.33]
- name: one wrong column of a table
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    | | Wave 1 | Wave 2 | Wave 3 |
    |---|---|---|---|
    | $\beta$ | 0.372 | 0.294 | 0.441 |
    | $\gamma$ | 0.131 | 0.112 | 0.173 |
    | $R_0$ | 2.84 | 2.62 | 1.55 |
  states: [3]
  holds: [R0 = 2.84, R0 = 2.62]
  contradicted: [R0 = 1.55]
- name: a wrong formula and the number from it
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$. With $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=3.4375$.
  states: [3]
  contradicted: [formula, R0 = 3.4375]
- name: a wrong number in a caption that gives every value
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    Figure 1. Solutions of (1) for $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, which give $R_0=4.6316$.
  states: [3]
  holds: [formula]
  contradicted: [R0 = 4.6316]
- name: the second example is wrong
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    **Example 1.** Take $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$. Then $R_0=2.8947$.

    **Example 2.** Take $\Lambda=4$, $\beta=0.0005$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$. Then $R_0=0.7895$.
  states: [3]
  holds: [R0 = 2.8947]
  contradicted: [R0 = 0.7895]
- name: a changed value gives a wrong number
  paper: |
    ## Model formulation

    Cases are isolated at rate $q$, and $N=S+E+I+Q+R$:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI/N-\mu S \\ \frac{dE}{dt}&=\beta SI/N-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(q+\gamma+\mu)I \\ \frac{dQ}{dt}&=qI-(\theta+\mu)Q \\ \frac{dR}{dt}&=\gamma I+\theta Q-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(q+\gamma+\mu)}$.

    With $\Lambda=40$, $\beta=0.8$, $\sigma=0.25$, $q=0.12$, $\gamma=0.1$, $\theta=0.07$, $\mu=0.005$, $R_0=3.486$. With $q=0.4$ and all other values unchanged, $R_0=0.932$.
  states: [5]
  holds: [R0 = 3.486]
  contradicted: [R0 = 0.932]
- name: the disease-free point forgets vaccination
  paper: |
    ## Model formulation

    Susceptibles are vaccinated at rate $\nu$ with a leaky vaccine that wanes:

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-(\nu+\mu)S+\omega V \\ \frac{dV}{dt}&=\nu S-\epsilon\beta VI-(\omega+\mu)V \\ \frac{dI}{dt}&=\beta(S+\epsilon V)I-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The disease-free equilibrium is $E_0=(S^0,V^0,I^0,R^0)=\left(\frac{\Lambda}{\mu},\frac{\nu\Lambda}{\mu(\mu+\omega)},0,0\right)$. The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda(\mu+\omega+\epsilon\nu)}{\mu(\mu+\omega+\nu)(\gamma+\mu)}$.
  states: [4]
  holds: [formula]
  contradicted: [dfe]
- name: a wrong endemic point
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    For $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, $R_0=2.895$ and the endemic equilibrium is $E^*=(S^*,I^*,R^*)=(172.73,52.63,368.42)$.
  states: [3]
  holds: [R0 = 2.895]
  contradicted: [endemic]
- name: stability is claimed above the threshold
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    For $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, the disease-free equilibrium is locally asymptotically stable.
  states: [3]
  holds: [formula]
  contradicted: [stable(dfe)]
- name: a wrong number in JATS
  format: xml
  paper: |
    <article xmlns:mml="http://www.w3.org/1998/Math/MathML"><front><article-meta><title-group><article-title>A model</article-title></title-group></article-meta></front><body>
    <sec><title>Model</title><p>The model reads</p>
    <disp-formula><label>(1)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>S</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>Λ</mml:mi><mml:mo>−</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>S</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(2)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>I</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mo>(</mml:mo><mml:mi>μ</mml:mi><mml:mo>+</mml:mo><mml:mi>γ</mml:mi><mml:mo>+</mml:mo><mml:mi>d</mml:mi><mml:mo>)</mml:mo><mml:mi>I</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(3)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>R</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>γ</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>R</mml:mi></mml:math></disp-formula></sec>
    <sec><title>Results</title><p>The basic reproduction number is <inline-formula><mml:math><mml:msub><mml:mi>R</mml:mi><mml:mn>0</mml:mn></mml:msub><mml:mo>=</mml:mo><mml:mfrac><mml:mrow><mml:mi>β</mml:mi><mml:mi>Λ</mml:mi></mml:mrow><mml:mrow><mml:mi>μ</mml:mi><mml:mo>(</mml:mo><mml:mi>μ</mml:mi><mml:mo>+</mml:mo><mml:mi>γ</mml:mi><mml:mo>+</mml:mo><mml:mi>d</mml:mi><mml:mo>)</mml:mo></mml:mrow></mml:mfrac></mml:math></inline-formula>. For Λ = 10, <italic>β</italic> = 0.0011, <italic>μ</italic> = 0.02, <italic>γ</italic> = 0.14 and <italic>d</italic> = 0.03, we obtain <italic>R</italic><sub>0</sub> = 1.3026.</p></sec>
    </body></article>
  states: [3]
  holds: [formula]
  contradicted: [R0 = 1.3026]
- name: a period is used as a rate
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    With $\beta=0.37$ per day and $1/\gamma=4$ days, we obtain $R_0=0.0925$.
  states: [3]
  holds: [formula]
  contradicted: [R0 = 0.0925]
