- name: a cases block with primes and a trailing initial condition
  paper: |
    $$\begin{cases}S'(t)=\Lambda-\beta S(t)I(t)-\mu S(t),\\ I'(t)=\beta S(t)I(t)-(\mu+\gamma+d)I(t),\\ R'(t)=\gamma I(t)-\mu R(t),\\ S(0)=S_0\ge0,\ I(0)=I_0\ge0,\ R(0)=R_0\ge0.\end{cases}$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    Taking $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$ gives $R_0=2.8947$.
  states: [3]
  holds: [formula, R0 = 2.8947]
  contradicted: []
- name: an array with a column for the equals sign
  paper: |
    $$\left\{\begin{array}{rcl}\dot S&=&A-\dfrac{\beta SI}{1+\alpha I}-\mu S\\[4pt] \dot I&=&\dfrac{\beta SI}{1+\alpha I}-(\mu+\gamma)I-\dfrac{rI}{1+kI}\\[4pt] \dot R&=&\gamma I+\dfrac{rI}{1+kI}-\mu R\end{array}\right.$$
    The basic reproduction number is $R_0=\frac{\beta A}{\mu(\mu+\gamma+r)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: gathered, with an equation broken over two rows
  paper: |
    $$\begin{gathered}\frac{dS}{dt}=\Lambda-\beta SI-\mu S+\omega R,\\ \frac{dI}{dt}=\beta SI-\mu I\\ \quad-\gamma I-dI,\\ \frac{dR}{dt}=\gamma I-(\mu+\omega)R.\end{gathered}$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: one equation a formula, with prose between
  paper: |
    Susceptibles are recruited and infected, so
    $$\frac{dS}{dt}=\Lambda-\lambda S-\mu S.\tag{1}$$
    The newly infected are latent for a while:
    $$\frac{dE}{dt}=\lambda S-(\sigma+\mu)E.\tag{2}$$
    They then become infectious, and at last recover:
    $$\frac{dI}{dt}=\sigma E-(\gamma+\mu+\delta)I,\tag{3}$$
    $$\frac{dR}{dt}=\gamma I-\mu R.\tag{4}$$
    Here $\lambda=\beta I/N$ is the force of infection and $N=S+E+I+R$. The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.
  states: [4]
  holds: [formula]
  contradicted: []
- name: a system laid out as a table
  paper: |
    Table 1. Equations of the model.

    | Compartment | Equation |
    |---|---|
    | Susceptible | $dS/dt=\Lambda-\beta SI-\mu S$ |
    | Infectious | $dI/dt=\beta SI-(\mu+\gamma+d)I$ |
    | Removed | $dR/dt=\gamma I-\mu R$ |

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: partial signs for ordinary derivatives
  paper: |
    $$\frac{\partial S}{\partial t}=\Lambda-\beta SI-\mu S,\quad\frac{\partial I}{\partial t}=\beta SI-(\mu+\gamma+d)I,\quad\frac{\partial R}{\partial t}=\gamma I-\mu R$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: precomposed dotted letters
  paper: |
    $$Ṡ=\Lambda-\beta SI-\mu S$$
    $$İ=\beta SI-(\mu+\gamma+d)I$$
    $$Ṙ=\gamma I-\mu R$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: a time constant before the derivative
  paper: |
    $$\tau\frac{ds}{dt}=-gsi,\qquad\tau\frac{di}{dt}=gsi-i,\qquad\tau\frac{dr}{dt}=i$$
    The variables are fractions, $s+i+r=1$. The basic reproduction number is $R_0=g$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: right sides named at their end
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S=f_1(S,I,R),$$
    $$\frac{dI}{dt}=\beta SI-(\mu+\gamma+d)I\equiv f_2(S,I,R),$$
    $$\frac{dR}{dt}=\gamma I-\mu R=:f_3(S,I,R).$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: the total and a reduced system follow
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Adding them up, $\frac{dN}{dt}=\Lambda-\mu N-dI\le\Lambda-\mu N$. As $R$ feeds no other equation, it is enough to treat
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\qquad\frac{dI}{dt}=\beta SI-(\mu+\gamma+d)I.$$
    Its disease-free equilibrium is $E_0=(\Lambda/\mu,0)$. The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula, dfe]
  contradicted: []
- name: a normalised form carries the results
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\mu N-\beta SI/N-\mu S \\ \frac{dI}{dt}&=\beta SI/N-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    Put $s=S/N$, $i=I/N$ and $r=R/N$. Then
    $$s'=\mu-\beta si-\mu s,\quad i'=\beta si-(\gamma+\mu)i,\quad r'=\gamma i-\mu r.$$
    Here $R_0=\beta/(\gamma+\mu)$, and $\beta=0.45$, $\gamma=0.12$, $\mu=0.014$ give $R_0=3.358$.
  holds: [formula, R0 = 3.358]
  contradicted: []
- name: a controlled and an adjoint system follow
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.

    ## Optimal control
    $$\frac{dS}{dt}=\Lambda-(1-u_1)\beta SI-\mu S,\quad\frac{dI}{dt}=(1-u_1)\beta SI-(\mu+\gamma+d+u_2)I,\quad\frac{dR}{dt}=(\gamma+u_2)I-\mu R$$
    The adjoint variables satisfy
    $$\frac{d\lambda_1}{dt}=(\lambda_1-\lambda_2)(1-u_1)\beta I+\mu\lambda_1,\quad\frac{d\lambda_2}{dt}=-A+(\lambda_1-\lambda_2)(1-u_1)\beta S+(\mu+\gamma+d+u_2)\lambda_2-(\gamma+u_2)\lambda_3,\quad\frac{d\lambda_3}{dt}=\mu\lambda_3$$

    ## Numerical results

    We use $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$, $\gamma=0.14$, $d=0.03$, for which the uncontrolled model has $R_0=2.895$.
  states: [3]
  holds: [formula, R0 = 2.895]
  contradicted: []
- name: a Caputo form follows the ordinary one
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Replacing the derivative by Caputo's, of order $0<\alpha\le1$:
    $${}^C D_t^\alpha S=\Lambda-\beta SI-\mu S,\quad{}^C D_t^\alpha I=\beta SI-(\mu+\gamma+d)I,\quad{}^C D_t^\alpha R=\gamma I-\mu R.$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma+d)}$.
  states: [3]
  holds: [formula]
  contradicted: []
- name: two models, each with its formula and value
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    For $\beta=0.37$, $\gamma=0.13$ this is $R_0=2.85$.
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.

    For $\Lambda=50$, $\beta=0.62$, $\sigma=0.2$, $\gamma=0.13$, $\mu=0.01$, $\delta=0.015$ this is $R_0=3.81$.
  states: [3, 4]
  holds: [formula, R0 = 2.85, R0 = 3.81]
  contradicted: []
- name: a linearised subsystem is no second model
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Near the disease-free state the infected classes obey
    $$\frac{dE}{dt}=\beta I-(\sigma+\mu)E,\qquad\frac{dI}{dt}=\sigma E-(\gamma+\mu+\delta)I.$$
    The next-generation method gives the basic reproduction number $R_0=\frac{\beta\sigma}{(\sigma+\mu)(\gamma+\mu+\delta)}$.
  states: [4]
  holds: [formula]
  contradicted: []
- name: JATS, one equation a formula
  format: xml
  paper: |
    <article xmlns:mml="http://www.w3.org/1998/Math/MathML"><front><article-meta><title-group><article-title>A model</article-title></title-group></article-meta></front><body>
    <sec><title>Model</title><p>The model reads</p>
    <disp-formula><label>(1)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>S</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>Λ</mml:mi><mml:mo>−</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>S</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(2)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>I</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mo>(</mml:mo><mml:mi>μ</mml:mi><mml:mo>+</mml:mo><mml:mi>γ</mml:mi><mml:mo>+</mml:mo><mml:mi>d</mml:mi><mml:mo>)</mml:mo><mml:mi>I</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(3)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>R</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>γ</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>R</mml:mi></mml:math></disp-formula></sec>
    <sec><title>Results</title><p>The basic reproduction number is <inline-formula><mml:math><mml:msub><mml:mi>ℜ</mml:mi><mml:mn>0</mml:mn></mml:msub><mml:mo>=</mml:mo><mml:mfrac><mml:mrow><mml:mi>β</mml:mi><mml:mi>Λ</mml:mi></mml:mrow><mml:mrow><mml:mi>μ</mml:mi><mml:mo>(</mml:mo><mml:mi>μ</mml:mi><mml:mo>+</mml:mo><mml:mi>γ</mml:mi><mml:mo>+</mml:mo><mml:mi>d</mml:mi><mml:mo>)</mml:mo></mml:mrow></mml:mfrac></mml:math></inline-formula>. For Λ = 10, <italic>β</italic> = 0.0011, <italic>μ</italic> = 0.02, <italic>γ</italic> = 0.14 and <italic>d</italic> = 0.03 we have <italic>R</italic><sub>0</sub>&nbsp;=&nbsp;2.895.</p></sec>
    </body></article>
  states: [3]
  holds: [formula, R0 = 2.895]
  contradicted: []
- name: JATS, equations in italic markup
  format: xml
  paper: |
    <article xmlns:mml="http://www.w3.org/1998/Math/MathML"><front><article-meta><title-group><article-title>A model</article-title></title-group></article-meta></front><body>
    <sec><title>Model</title><p>We solve</p>
    <disp-formula>d<italic>S</italic>/d<italic>t</italic> = Λ − <italic>βSI</italic> − <italic>μS</italic></disp-formula>
    <disp-formula>d<italic>I</italic>/d<italic>t</italic> = <italic>βSI</italic> − (<italic>μ</italic> + <italic>γ</italic> + <italic>d</italic>)<italic>I</italic></disp-formula>
    <disp-formula>d<italic>R</italic>/d<italic>t</italic> = <italic>γI</italic> − <italic>μR</italic></disp-formula>
    <p>With Λ = 10, <italic>β</italic> = 0.0011, <italic>μ</italic> = 0.02, <italic>γ</italic> = 0.14 and <italic>d</italic> = 0.03, <italic>R</italic><sub>0</sub> = 2.89.</p></sec>
    </body></article>
  states: [3]
  holds: [R0 = 2.89]
  contradicted: []
