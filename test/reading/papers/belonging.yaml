- name: counts are no initial values of shares
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    Here $S$ is the proportion of healthy people, $I$ is the proportion of sick people, and $R$ is the proportion of immune people.

    The initial values are $S(0)=52000$, $I(0)=40$ and $R(0)=0$.
  values: { S(0): null, I(0): null }
  drafts: [printed as counts were not used]
- name: counts are initial values of numbers
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    Here $S$ is the number of healthy people, $I$ is the number of sick people, and $R$ is the number of immune people.

    The initial values are $S(0)=52000$, $I(0)=40$ and $R(0)=0$.
  values: { S(0): 52000, I(0): 40 }
- name: N counts the weeks of data
  paper: |
    $$\frac{dS}{dt}=-\frac{\beta SI}{N},\quad \frac{dI}{dt}=\frac{\beta SI}{N}-\gamma I$$

    The fit uses 35 data points. Hence $N=35$.
  values: { N: null }
- name: N is the number of grid points
  paper: |
    $$\frac{dS}{dt}=-\frac{\beta SI}{N},\quad \frac{dI}{dt}=\frac{\beta SI}{N}-\gamma I$$

    The number of grid points is $N=400$.
  values: { N: null }
- name: N is a population beside a count of points
  paper: |
    $$\frac{dS}{dt}=-\frac{\beta SI}{N},\quad \frac{dI}{dt}=\frac{\beta SI}{N}-\gamma I$$

    The fit uses 35 data points. The town has $N=3500$.
  values: { N: 3500 }
- name: a section stays with the column that it turned to
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Spring | Autumn |
    | --- | --- | --- |
    | $\Lambda$ | 2.000 | 3.000 |
    | $\beta$ | 0.003000 | 0.002000 |
    | $\gamma$ | 0.1400 | 0.1900 |
    | $\mu$ | 0.01000 | 0.01000 |

    ## Results

    With $\beta=0.004$ we obtain $R_0=6.000$.

    With $\beta=0.001$ we obtain $R_0=1.620$.
  holds: [R0 = 6.000]
  undecided: [R0 = 1.620]
  drafts: ['Lambda: 3.000, beta: 0.001']
- name: each clause names its own column
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Case I | Case II |
    | --- | --- | --- |
    | $\Lambda$ | 2.000 | 3.000 |
    | $\beta$ | 0.003000 | 0.002000 |
    | $\gamma$ | 0.1400 | 0.1900 |
    | $\mu$ | 0.01000 | 0.01000 |

    ## Results

    In Case I we obtain $R_0=4.000$, while in Case II we obtain $R_0=3.500$.
  holds: [R0 = 4.000]
  contradicted: [R0 = 3.500]
  drafts: ['Lambda: 3.000']
- name: a list of results after a list of columns accuses nobody
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    | Parameter | Case I | Case II |
    | --- | --- | --- |
    | $\Lambda$ | 2.000 | 3.000 |
    | $\beta$ | 0.003000 | 0.002000 |
    | $\gamma$ | 0.1400 | 0.1900 |
    | $\mu$ | 0.01000 | 0.01000 |

    ## Results

    For Case I, which lasts 2.5 years, and for Case II, we obtain $R_0=4.100$ and $R_0=3.100$.
  undecided: [R0 = 4.100]
- name: a figure of another model gives no values
  paper: |
    \section{Models}
    The SIR model is
    \begin{equation}S'=\Lambda-\beta SI-\mu S,\quad I'=\beta SI-(\gamma+\mu)I,\quad R'=\gamma I-\mu R\end{equation}
    \section{Without immunity}
    The SIS model is
    \begin{equation}S'=\Lambda-\beta SI+\gamma I-\mu S,\quad I'=\beta SI-(\gamma+\mu)I\end{equation}
    \section{Results}
    \begin{figure}\caption{The SIS model at $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$.}\end{figure}
  format: tex
  values: { beta: null }
- name: one formula serves two subscripts
  paper: |
    $$\frac{dS}{dt}=\Lambda-b_1 SI-b_2 SA-\mu S,\quad \frac{dI}{dt}=b_1 SI+b_2 SA-(\gamma+\mu)I,\quad \frac{dA}{dt}=\gamma I-\mu A$$

    The rates of infection are $b_{1,2}=c_{1,2}\,p$.
  drafts: ['b_1: c_1*p', 'b_2: c_2*p']
- name: an inverse tangent is no reciprocal
  paper: |
    $$\frac{dS}{dt}=\tan^{-1}(k)-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$
  drafts: ['dS/dt = atan(k)']
- name: functions typed letter by letter
  paper: |
    $$\frac{dS}{dt}=arcsin(k)+cosh(k)-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$
  drafts: ['dS/dt = asin(k) + cosh(k)']
- name: a logarithm has its base
  paper: |
    $$\frac{dS}{dt}=\log_{10}(k)+\log 2(c)-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$
  drafts: ['dS/dt = ln(k)/ln(10) + ln(c)/ln(2)']
- name: brackets round down and up
  paper: |
    $$\frac{dS}{dt}=\lfloor k\rfloor^2+\left\lceil c\right\rceil-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$
  drafts: ['dS/dt = floor(k)^2 + ceil(c)']
- name: a remainder is written out
  paper: |
    $$\frac{dS}{dt}=c\,\mathrm{mod}(k,7)-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$
  drafts: ['dS/dt = c*(k - 7*floor(k/7))']
- name: functions in a sentence
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    The inflow is Λ = mod(floor{k/7}, 2) + log10(c).
  drafts: ['floor(k/7) - 2*floor(floor(k/7)/2)', 'ln(c)/ln(10)']
- name: the direction of a bifurcation is confirmed
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    We take $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$.

    Let $\beta$ be the bifurcation parameter. The model undergoes a forward bifurcation at $R_0=1$.
  holds: [not backward(beta)]
- name: a direction that fails is no claim
  paper: |
    $$\frac{dS}{dt}=\Lambda-\beta SI-\mu S,\quad \frac{dI}{dt}=\beta SI-(\gamma+\mu)I,\quad \frac{dR}{dt}=\gamma I-\mu R$$

    We take $\Lambda=2$, $\beta=0.003$, $\gamma=0.14$ and $\mu=0.01$.

    Let $\beta$ be the bifurcation parameter. The model undergoes a backward bifurcation at $R_0=1$.
  absent: [backward, not backward]
