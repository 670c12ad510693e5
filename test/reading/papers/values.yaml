- name: a period stands for its rate
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    We take $\beta=0.37$ per day and an infectious period $1/\gamma=7$ days, so $R_0=2.59$.
  states: [3]
  holds: [R0 = 2.59]
  contradicted: []
- name: a period as an inverse power
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    We set $\sigma^{-1}=5.2$ days, $\gamma^{-1}=8$ days, $\Lambda=50$, $\beta=0.62$, $\mu=0.01$ and $\delta=0.015$. Then $R_0=3.93$.
  states: [4]
  holds: [R0 = 3.93]
  contradicted: []
- name: values only in a caption
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    ## Numerical results

    ![](f1.png)

    Figure 1. Trajectories for $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, where $R_0=2.8947$.
  states: [3]
  holds: [R0 = 2.8947]
  contradicted: []
- name: values in a JATS caption
  format: xml
  paper: |
    <article xmlns:mml="http://www.w3.org/1998/Math/MathML"><front><article-meta><title-group><article-title>A model</article-title></title-group></article-meta></front><body>
    <sec><title>Model</title><p>The model reads</p>
    <disp-formula><label>(1)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>S</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>Λ</mml:mi><mml:mo>−</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>S</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(2)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>I</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mo>(</mml:mo><mml:mi>μ</mml:mi><mml:mo>+</mml:mo><mml:mi>γ</mml:mi><mml:mo>+</mml:mo><mml:mi>d</mml:mi><mml:mo>)</mml:mo><mml:mi>I</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(3)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>R</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>γ</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>R</mml:mi></mml:math></disp-formula></sec>
    <sec><title>Simulations</title><fig id="f1"><label>Fig 1</label><caption><p>Time course for Λ = 10, <italic>β</italic> = 0.0011, <italic>μ</italic> = 0.02, <italic>γ</italic> = 0.14 and <italic>d</italic> = 0.03 (<italic>R</italic><sub>0</sub> = 2.895).</p></caption></fig></sec>
    </body></article>
  states: [3]
  holds: [R0 = 2.895]
  contradicted: []
- name: a respectively list
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The parameters $\Lambda$, $\beta$, $\mu$, $\gamma$ and $d$ are set to 10, 0.0011, 0.02, 0.14 and 0.03, respectively. This yields $R_0=2.895$.
  states: [3]
  holds: [R0 = 2.895]
  contradicted: []
- name: a tuple of values
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Choose $(\Lambda,\beta,\mu,\gamma,d)=(10,0.0011,0.02,0.14,0.03)$. Then $R_0=2.895>1$.
  states: [3]
  holds: [R0 = 2.895]
  contradicted: []
- name: a percentage and two equal rates
  paper: |
    ## Model formulation

    Writing $N=S+E+I+A+R$, we propose

    $$\begin{aligned}\frac{dS}{dt}&=\Pi-\frac{\beta(I+\eta A)S}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta(I+\eta A)S}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=p\sigma E-(\gamma_1+\mu)I \\ \frac{dA}{dt}&=(1-p)\sigma E-(\gamma_2+\mu)A \\ \frac{dR}{dt}&=\gamma_1 I+\gamma_2 A-\mu R\end{aligned}\tag{1}$$

    Let $p=60\%$, $\eta=45\%$, $\gamma_1=\gamma_2=0.11$, $\Pi=200$, $\beta=0.55$, $\sigma=0.19$ and $\mu=0.002$. We obtain $R_0=3.79$.
  states: [5]
  holds: [R0 = 3.79]
  contradicted: []
- name: middle-dot decimals
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    With β = 0·37 and γ = 0·13 per day, the basic reproduction number is R₀ = 2.85.
  states: [3]
  holds: [R0 = 2.85]
  contradicted: []
- name: a unit glued on
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    With $\beta=0.37\,\frac{1}{\text{day}}$ and $\gamma=0.18$ $1/\text{day}$, we have $R_0=2.06$.
  states: [3]
  holds: [R0 = 2.06]
  contradicted: []
- name: an interval beside each value
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The fit gave $\beta=0.37$ (95% CI 0.33–0.41) and $\gamma=0.13\pm0.02$, whence $R_0=2.85$ (95% CI 2.41–3.30).
  states: [3]
  holds: [R0 = 2.85]
  contradicted: []
- name: values in words
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The transmission rate $\beta$ was estimated at 0.37 per day, and the recovery rate ($\gamma$) is taken to be 0.13 per day. The basic reproduction number of our model is therefore 2.85.
  states: [3]
  holds: [R0 = 2.85]
  contradicted: []
- name: arithmetic, powers of ten and a derived recruitment
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Let $\mu=\frac{1}{70\times365}$, $N(0)=1{,}200{,}000$, $\Lambda=\mu\times N(0)$, $\beta=3.1\times10^{-7}$, $\gamma=1/9$ and $d$ = 2e-3. Then $R_0=3.288$.
  states: [3]
  holds: [R0 = 3.288]
  contradicted: []
- name: the number is in the abstract
  paper: |
    ## Abstract
    We fit an SEIR model to the outbreak and estimate its basic reproduction number as $R_0\approx3.81$.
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
  states: [4]
  holds: [R0 = 3.81]
  contradicted: []
