- name: F, V and their product, with shorthands
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot E=\beta SI-(\mu+\sigma)E,\quad\dot I=\sigma E-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    $$F=\begin{pmatrix}0&\beta S^0\\0&0\end{pmatrix},\quad V=\begin{pmatrix}k_1&0\\-\sigma&k_2\end{pmatrix}$$
    where $k_1=\mu+\sigma$ and $k_2=\mu+\gamma$. Then
    $$FV^{-1}=\begin{pmatrix}\frac{\beta\sigma S^0}{k_1k_2}&\frac{\beta S^0}{k_2}\\0&0\end{pmatrix}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda\sigma}{\mu(\mu+\sigma)(\mu+\gamma)}$.
  holds: [formula, ngm_F, ngm_V, 'ngm =']
- name: a V that differs
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot E=\beta SI-(\mu+\sigma)E,\quad\dot I=\sigma E-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    $$F=\begin{pmatrix}0&\beta S^0\\0&0\end{pmatrix},\quad V=\begin{pmatrix}\mu+\sigma&0\\-\sigma&\gamma\end{pmatrix}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda\sigma}{\mu(\mu+\sigma)(\mu+\gamma)}$.
  holds: [formula, ngm_F]
  flagged: [ngm_V]
- name: a Jacobian and its eigenvalues
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot E=\beta SI-(\mu+\sigma)E,\quad\dot I=\sigma E-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda\sigma}{\mu(\mu+\sigma)(\mu+\gamma)}$.

    At the disease-free equilibrium the Jacobian is
    $$J(E_0)=\begin{pmatrix}-\mu&0&-\beta\Lambda/\mu&0\\0&-(\mu+\sigma)&\beta\Lambda/\mu&0\\0&\sigma&-(\mu+\gamma)&0\\0&0&\gamma&-\mu\end{pmatrix}$$
    Two of its eigenvalues are $\lambda_1=-\mu$ and $\lambda_2=-\mu$.
  holds: [jacobian(dfe), eigenvalues(dfe)]
- name: a slip in one entry of a Jacobian
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot E=\beta SI-(\mu+\sigma)E,\quad\dot I=\sigma E-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda\sigma}{\mu(\mu+\sigma)(\mu+\gamma)}$.

    At the disease-free equilibrium the Jacobian is
    $$J(E_0)=\begin{pmatrix}-\mu&0&-\beta\Lambda/\mu&0\\0&-(\mu+\sigma)&\beta\Lambda/\mu&0\\0&\sigma&-(\mu-\gamma)&0\\0&0&\gamma&-\mu\end{pmatrix}$$
  contradicted: [jacobian(dfe)]
- name: the same slip, where nothing proves the reading
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot E=\beta SI-(\mu+\sigma)E,\quad\dot I=\sigma E-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    At the disease-free equilibrium the Jacobian is
    $$J(E_0)=\begin{pmatrix}-\mu&0&-\beta\Lambda/\mu&0\\0&-(\mu+\sigma)&\beta\Lambda/\mu&0\\0&\sigma&-(\mu-\gamma)&0\\0&0&\gamma&-\mu\end{pmatrix}$$
  flagged: [jacobian(dfe)]
- name: a general Jacobian in another order
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S\\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I\\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    Linearising gives
    $$J=\begin{pmatrix}\beta S-\mu-\gamma&\beta I&0\\-\beta S&-\beta I-\mu&0\\\gamma&0&-\mu\end{pmatrix}$$
  holds: [jacobian(dfe)]
- name: closed forms of the endemic point, one in terms of another
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S\\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I\\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    The endemic equilibrium has
    $$S^*=\frac{\mu+\gamma}{\beta},\quad I^*=\frac{\mu}{\beta}(R_0-1),\quad R^*=\frac{\mu}{\gamma}I^*.$$
    At the endemic equilibrium the Jacobian is
    $$J(E^*)=\begin{pmatrix}-\beta I^*-\mu&-\beta S^*&0\\\beta I^*&0&0\\0&\gamma&-\mu\end{pmatrix}$$
  holds: [endemic(S), endemic(I), jacobian(endemic)]
  flagged: [endemic(R)]
- name: a cost, adjoint equations and characterisations
  paper: |
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-\beta SI-\mu S\\ \frac{dI}{dt}&=\beta SI-(\mu+\gamma)I\\ \frac{dR}{dt}&=\gamma I-\mu R\end{aligned}\tag{1}$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda}{\mu(\mu+\gamma)}$.

    ## Optimal control

    With two controls the system is
    $$\begin{aligned}\frac{dS}{dt}&=\Lambda-(1-u_1)\beta SI-\mu S\\ \frac{dI}{dt}&=(1-u_1)\beta SI-(\mu+\gamma+u_2)I\\ \frac{dR}{dt}&=(\gamma+u_2)I-\mu R\end{aligned}$$
    where $0\le u_i\le 0.9$. We minimise
    $$J(u_1,u_2)=\int_0^T\left(AI+\frac{B_1}{2}u_1^2+\frac{B_2}{2}u_2^2\right)dt.$$
    The adjoint variables satisfy
    $$\begin{aligned}\frac{dp_1}{dt}&=-\frac{\partial H}{\partial S}=(p_1-p_2)(1-u_1^*)\beta I^*+\mu p_1\\ \frac{dp_2}{dt}&=-A+(p_1-p_2)(1-u_1)\beta S+(\mu+\gamma+u_2)p_2-(\gamma+u_2)p_3\\ \frac{dp_3}{dt}&=-\mu p_3\end{aligned}$$
    The controls are
    $$u_1^*=\min\left\{u_{\max},\max\left\{0,\frac{(p_2-p_1)\beta SI}{B_1}\right\}\right\},\quad u_2^*=\max\left\{0,\min\left\{1,\frac{(p_2-p_3)I}{B_2}\right\}\right\}.$$
  drafts: ['u_2: [ 0, 0.9 ]', 'cost: A*I + B_1/2*u_1^2 + B_2/2*u_2^2']
  holds: [formula, adjoint(S), adjoint(I), optimal(u_1), optimal(u_2)]
  flagged: [adjoint(R)]
- name: a Jacobian and eigenvalues in numbers
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot I=\beta SI-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    We take $\Lambda=10$, $\beta=0.0011$, $\mu=0.02$ and $\gamma=0.14$.

    At the disease-free equilibrium the Jacobian is
    $$J(E_0)=\begin{pmatrix}-0.02&-0.55&0\\0&0.39&0\\0&0.14&-0.02\end{pmatrix}.$$
    Its eigenvalues are $\lambda_1=-0.02$ and $\lambda_2=0.93$.

    At the endemic equilibrium the eigenvalues are $\lambda_1=-0.02$ and $\lambda_{2,3}=-0.0344\pm0.0814i$.
  holds: [jacobian(dfe), eigenvalues(endemic)]
  flagged: [eigenvalues(dfe)]
- name: T and Σ for F and V
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot E=\beta SI-(\mu+\sigma)E,\quad\dot I=\sigma E-(\mu+\gamma)I$$
    $$T=\begin{pmatrix}0&\beta\Lambda/\mu\\0&0\end{pmatrix},\quad\Sigma=\begin{pmatrix}-\mu-\sigma&0\\\sigma&-\mu-\gamma\end{pmatrix},\quad K=\begin{pmatrix}\mu&0\\0&\gamma\end{pmatrix}$$
  holds: [ngm_F, ngm_V]
  absent: ['ngm =']
- name: a Jacobian whose rows were combined
  paper: |
    $$\dot S=\Lambda-\beta SI-\mu S,\quad\dot E=\beta SI-(\mu+\sigma)E,\quad\dot I=\sigma E-(\mu+\gamma)I,\quad\dot R=\gamma I-\mu R$$
    The basic reproduction number is $R_0=\frac{\beta\Lambda\sigma}{\mu(\mu+\sigma)(\mu+\gamma)}$.

    At the disease-free equilibrium the Jacobian becomes
    $$J(E_0)=\begin{pmatrix}-\mu&0&-\beta\Lambda/\mu&0\\0&-(\mu+\sigma)&\beta\Lambda/\mu&0\\0&\sigma&-(\mu+\gamma)&0\\0&0&0&-\mu\end{pmatrix}$$
  flagged: [jacobian(dfe)]
