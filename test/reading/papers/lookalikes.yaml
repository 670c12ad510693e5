- name: each model keeps its own total
  paper: |
    ## Model 1

    With $S+I+R=N$ and $N=5000$,

    $$S'=-\beta SI/N,\quad I'=\beta SI/N-\gamma I,\quad R'=\gamma I$$

    ## Model 2

    With $S+I+H+R=N$,

    $$S'=-\beta SI/N,\quad I'=\beta SI/N-(\gamma+h) I,\quad H'=hI-\gamma H,\quad R'=\gamma (I+H)$$

    The reproduction number of Model 2 is $R_0=\beta/(\gamma+h)$.
  states: [4]
  holds: [formula]
- name: the arguments of a prior are no rates
  paper: |
    $$S'=-\beta SI/N,\quad I'=\beta SI/N-\gamma I$$

    The noise follows a Gamma distribution with $\alpha=2$ and $\beta=0.1$. The search algorithm runs with $N=100$.
  values: { beta: null, N: null }
- name: a rise by a share is no value
  paper: |
    $$S'=-\beta SI,\quad I'=\beta SI-\gamma I$$

    Fewer fall ill should $\gamma$ increase by 10%.
  values: { gamma: null }
- name: a namesake of a state in a table is no initial value
  paper: |
    $$S'=-\beta SI,\quad I'=\beta SI-\gamma I,\quad R'=\gamma I$$

    | Symbol | Meaning | Value |
    |---|---|---|
    | $\beta$ | Transmission rate | 0.4 |
    | $R$ | Radius of a contact | 2 |
  values: { beta: 0.4, R(0): null }
- name: an estimate beats the start of the search
  paper: |
    $$S'=-\beta SI,\quad I'=\beta SI-\gamma I$$

    | Parameter | Starting value | Estimated value |
    |---|---|---|
    | $\beta$ | 0.5 | 0.413 |
    | $\gamma$ | 0.2 | 0.127 |
  values: { beta: 0.413, gamma: 0.127 }
- name: a column of ranges or values
  paper: |
    $$S'=-\beta SI,\quad I'=\beta SI-\gamma I$$

    | Parameter | Range/Value |
    |---|---|
    | $\beta$ | 0.41 |
    | $\gamma$ | 0.13 |
  values: { beta: 0.41, gamma: 0.13 }
- name: a rate from another study in the introduction is no definition
  paper: |
    ## Introduction

    Others took $\beta(I)=m(1-e^{-aI})$.

    ## The model

    $$S'=-\beta SI/N,\quad I'=\beta SI/N-\gamma I$$

    The reproduction number is $R_0=\beta/\gamma$. With $\beta=0.39$ and $\gamma=0.12$, $R_0=3.25$.
  holds: [formula, R0 = 3.25]
- name: a differential that spells a word
  paper: |
    $$\frac{\mathit{ds}}{\mathit{dt}}=-bsi,\quad \frac{\mathit{di}}{\mathit{dt}}=bsi-gi,\quad \frac{\mathit{dr}}{\mathit{dt}}=gi$$
  states: [3]
- name: another letter for time
  paper: |
    $$\frac{dS(u)}{du}=-\beta S(u)I(u)/N,\quad \frac{dI(u)}{du}=\beta S(u)I(u)/N-\gamma I(u)$$

    The reproduction number is $R_0=\beta/\gamma$.
  holds: [formula]
- name: another letter for R0
  paper: |
    $$S'=-\beta SI/N,\quad I'=\beta SI/N-\gamma I$$

    The basic reproduction number $\mathfrak{N}_0$ decides the outcome. We find $\mathfrak{N}_0=\beta/\gamma$.
  holds: [formula]
- name: two tables that share their rows
  paper: |
    $$S'=-\beta SI/N,\quad I'=\beta SI/N-\gamma I$$

    | Region | $\beta(d^{-1})$ | $\gamma(d^{-1})$ |
    |---|---|---|
    | The Coast | 0.372 | 0.101 |
    | Hills | 0.294 | 0.213 |

    The results follow.

    | Region | $R_0$ |
    |---|---|
    | The Coast | 3.68 |
    | Hills | 1.38 |
  holds: [R0 = 3.68, R0 = 1.38]
- name: a formula that lacks a small term is not confirmed on a stand-in value
  paper: |
    $$S'=-\beta cSI/N,\quad V'=U-wV-\beta cVI/N,\quad I'=\beta c(S+V)I/N-\gamma I$$

    Here $S(0)=20000000$, $V(0)=0$, $I(0)=1$, $N=20000000$, $\beta=0.1$, $c=3.5$, $w=0.5$ and $\gamma=0.2$.
    The reproduction number is $R_0=\frac{\beta cS_0+\beta V_0}{\gamma N}$.
  undecided: [formula]
