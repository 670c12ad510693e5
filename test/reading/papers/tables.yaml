- name: description, range, value, unit and source
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    | Symbol | Meaning | Range | Baseline | Unit | Source |
    |---|---|---|---|---|---|
    | $\Lambda$ | Recruitment | 5–20 | 10 | persons/day | [3] |
    | $\beta$ | Transmission | 0.0005–0.002 | 0.0011 | 1/(person day) | Fitted |
    | $\mu$ | Exit rate | 0.01–0.03 | 0.02 | day$^{-1}$ | [12] |
    | $\gamma$ | Recovery | 0.1–0.2 | 0.14 | day$^{-1}$ | [4, 7] |
    | $d$ | Disease death | 0–0.05 | 0.03 | day$^{-1}$ | Assumed |

    At baseline $R_0=2.895$.
  states: [3]
  holds: [R0 = 2.895]
  contradicted: []
- name: two blocks side by side
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    | Parameter | Value | Parameter | Value |
    |---|---|---|---|
    | $\Lambda$ | 50 | $\gamma$ | 0.13 |
    | $\beta$ | 0.62 | $\mu$ | 0.01 |
    | $\sigma$ | 0.2 | $\delta$ | 0.015 |

    From the table, $R_0=3.810$.
  states: [4]
  holds: [R0 = 3.810]
  contradicted: []
- name: one column a region, R0 the last row
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    | | North | Centre | South |
    |---|---|---|---|
    | $\beta$ | 0.37 | 0.29 | 0.44 |
    | $\gamma$ | 0.13 | 0.11 | 0.17 |
    | $R_0$ | 2.85 | 2.64 | 2.59 |
  states: [3]
  holds: [R0 = 2.85, R0 = 2.64, R0 = 2.59]
  contradicted: []
- name: one row a wave, the rest in prose
  paper: |
    ## Model formulation

    With $N=S+E+I+R$, our model is

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dE}{dt}&=\frac{\beta SI}{N}-(\sigma+\mu)E \\ \frac{dI}{dt}&=\sigma E-(\gamma+\mu+\delta)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    In both waves $\Lambda=50$, $\sigma=0.2$, $\mu=0.01$ and $\delta=0.015$.

    | Wave | $\beta$ | $\gamma$ | $R_0$ |
    |---|---|---|---|
    | First | 0.62 | 0.13 | 3.81 |
    | Second | 0.41 | 0.16 | 2.11 |
  states: [4]
  holds: [R0 = 3.81, R0 = 2.11]
  contradicted: []
- name: ditto marks
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    | City | $\beta$ | $\gamma$ | $R_0$ |
    |---|---|---|---|
    | Alba | 0.37 | 0.13 | 2.85 |
    | Brea | 0.29 | " | 2.23 |
    | Cato | 0.44 | 〃 | 3.38 |
  states: [3]
  holds: [R0 = 2.85, R0 = 2.23, R0 = 3.38]
  contradicted: []
- name: spanned rows in HTML
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    <table><tr><th>Phase</th><th>γ</th><th>β</th><th><i>R</i><sub>0</sub></th></tr>
    <tr><td>1</td><td rowspan="2">0.13</td><td>0.37</td><td>2.85</td></tr>
    <tr><td>2</td><td>0.21</td><td>1.62</td></tr></table>
  states: [3]
  holds: [R0 = 2.85, R0 = 1.62]
  contradicted: []
- name: JATS with a spanned column, a break and a footnote
  format: xml
  paper: |
    <article xmlns:mml="http://www.w3.org/1998/Math/MathML"><front><article-meta><title-group><article-title>A model</article-title></title-group></article-meta></front><body>
    <sec><title>Model</title><p>The model reads</p>
    <disp-formula><label>(1)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>S</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>Λ</mml:mi><mml:mo>−</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>S</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(2)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>I</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>β</mml:mi><mml:mi>S</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mo>(</mml:mo><mml:mi>μ</mml:mi><mml:mo>+</mml:mo><mml:mi>γ</mml:mi><mml:mo>+</mml:mo><mml:mi>d</mml:mi><mml:mo>)</mml:mo><mml:mi>I</mml:mi></mml:math></disp-formula>
    <disp-formula><label>(3)</label><mml:math><mml:mfrac><mml:mrow><mml:mi>d</mml:mi><mml:mi>R</mml:mi></mml:mrow><mml:mrow><mml:mi>d</mml:mi><mml:mi>t</mml:mi></mml:mrow></mml:mfrac><mml:mo>=</mml:mo><mml:mi>γ</mml:mi><mml:mi>I</mml:mi><mml:mo>−</mml:mo><mml:mi>μ</mml:mi><mml:mi>R</mml:mi></mml:math></disp-formula></sec>
    <sec><title>Results</title><p>Throughout, Λ = 10, <italic>μ</italic> = 0.02 and <italic>d</italic> = 0.03.</p>
    <table-wrap><label>Table 1</label><table><thead><tr><th>Parameter</th><th>Urban</th><th>Rural</th></tr></thead><tbody>
    <tr><td><italic>β</italic></td><td>0.0011<break/>(0.0009–0.0013)</td><td>0.0007<sup><xref ref-type="table-fn" rid="n1">1</xref></sup></td></tr>
    <tr><td><italic>γ</italic></td><td colspan="2">0.14<sup>a</sup></td></tr>
    <tr><td><italic>R</italic><sub>0</sub></td><td>2.89</td><td>1.84</td></tr></tbody></table></table-wrap></sec>
    </body></article>
  states: [3]
  holds: [R0 = 2.89, R0 = 1.84]
  contradicted: []
- name: a total row is no setting
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    The next-generation method gives the basic reproduction number $R_0=\beta/\gamma$.

    | District | Cases | $\beta$ | $\gamma$ | $R_0$ |
    |---|---|---|---|---|
    | East | 410 | 0.37 | 0.13 | 2.85 |
    | West | 220 | 0.21 | 0.12 | 1.75 |
    | Total | 630 | | | 2.46 |
  states: [3]
  holds: [R0 = 2.85, R0 = 1.75]
  contradicted: []
- name: years and days mixed
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\mu-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\gamma+\mu)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    | Parameter | Value | Unit |
    |---|---|---|
    | $\mu$ | 0.02 | year$^{-1}$ |
    | $\beta$ | 0.37 | day$^{-1}$ |
    | $\gamma$ | 0.13 | day$^{-1}$ |

    This gives $R_0=2.845$.
  states: [3]
  holds: [R0 = 2.845]
  contradicted: []
- name: two fits in one cell
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    | Parameter | Value, first wave (second wave) |
    |---|---|
    | $\beta$ | 0.37 (0.25) |
    | $\gamma$ | 0.13 (0.14) |

    The first wave has $R_0=2.85$ and the second wave has $R_0=1.79$.
  states: [3]
  holds: [R0 = 2.85]
  contradicted: []
- name: the symbol is inside the description
  paper: |
    ## Model formulation

    In a closed population of size $N=S+I+R$,

    $$\begin{aligned}\frac{dS}{dt}&=-\frac{\beta SI}{N} \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-\gamma I \\ \frac{dR}{dt}&=\gamma I\end{aligned}\tag{1}$$

    | Quantity | Estimate |
    |---|---|
    | Transmission rate ($\beta$) | 0.37 |
    | Infectious period, $1/\gamma$ (days) | 6.5 |
    | Basic reproduction number ($R_0$) | 2.405 |
  states: [3]
  holds: [R0 = 2.405]
  contradicted: []
- name: a scale in the heading
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Let $\Lambda=10$, $\mu=0.02$, $\gamma=0.14$ and $d=0.03$.

    | Fit | $\beta$ ($\times10^{-3}$) | $R_0$ |
    |---|---|---|
    | A | 1.1 | 2.89 |
    | B | 1.6 | 4.21 |
  states: [3]
  holds: [R0 = 2.89, R0 = 4.21]
  contradicted: []
- name: a table of sensitivity indices is no table of values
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

    These give $R_0=2.895$.

    Table 2. Normalised sensitivity indices of $R_0$.

    | Parameter | Sensitivity index |
    |---|---|
    | $\beta$ | +1 |
    | $\gamma$ | -0.7368 |
    | $d$ | -0.1579 |
  states: [3]
  holds: [R0 = 2.895, sensitivity]
  contradicted: []

- name: a range in powers of ten is no factor of its value, and a total with a value is not said to be constant
  paper: |
    ## Model formulation

    With $N=S+I+R$, we study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\frac{\beta SI}{N}-\mu S \\ \frac{dI}{dt}&=\frac{\beta SI}{N}-(\mu+\gamma+d)I \\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$

    Its disease-free equilibrium is $E_0=(\Lambda/\mu,0,0)$.

    Table 1. Parameter values.

    | Parameter | Baseline (range) |
    |---|---|
    | $N$ | 5 × 10<sup>4</sup> (1 × 10<sup>4</sup>–9 × 10<sup>4</sup>) |
    | $\Lambda$ | 1 × 10<sup>3</sup> (5 × 10<sup>2</sup>–2 × 10<sup>3</sup>) |
    | $\beta$ | 0.4 |
    | $\mu$ | 0.02 |
    | $\gamma$ | 0.14 |
    | $d$ | 0.03 |
  states: [3]
  holds: [dfe]
  values: { Lambda: 1000 }

- name: rows of bounds for a fit give no values
  paper: |
    ## Model formulation

    We study the system

    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S \\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I\end{aligned}\tag{1}$$

    Table 1. Constraints and results of the fit.

    | Variable | $\Lambda$ | $\beta$ | $\mu$ | $\gamma$ (day<sup>−1</sup>) |
    |---|---|---|---|---|
    | Lower bound | 1 | 0.0001 | 0.001 | 0.01 |
    | Upper bound | 50 | 0.1 | 0.1 | 0.9 |
    | Final value | 10 | 0.0011 | 0.02 | 0.14 |
  states: [2]
  values: { Lambda: 10, gamma: 0.14 }
