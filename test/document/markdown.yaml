- name: headings, and no references
  input: |
    # A title

    **Abstrak:** Singkat.

    ## 1. Model
    ### Parts
    One
    line. <!-- not
    this -->

    - first
    - second

    Results
    -------
    Two.

    ## References
    - A book.
  tree: |
    A title
    section: Abstract
      Singkat.
    section: Model
      section: Parts
        One line.
        first
        second
    section: Results
      Two.

- name: headings that are only typed
  input: |
    1. PENDAHULUAN

    Satu.

    1.1 Model Matematika

    **Titik Tetap**

    1. Langkah pertama
    2. Langkah kedua

    HASIL DAN PEMBAHASAN

    Dua.

    DAFTAR PUSTAKA

    Buku.
  tree: |
    section: PENDAHULUAN
      Satu.
      section: Model Matematika
        section: Titik Tetap
          Langkah pertama
          Langkah kedua
    section: HASIL DAN PEMBAHASAN
      Dua.

- name: emphasis, and signs that are none
  input: |
    So *Aedes* and **bold** and ***both*** and _this_, but beta*S*I, mu_h + mu_v, 2 * 3 * 4, S* and E^* \*x\* <i>y</i>.
  tree: |
    So «Aedes» and bold and «both» and «this», but beta*S*I, mu_h + mu_v, 2 * 3 * 4, S* and E^* *x* «y».

- name: scripts, marks, links and entities
  input: |
    So *R*~0~, 10^-3^, R<sub>0</sub>, x^2+y^2, ~5 to ~6, 3[^1], [a link](http://a.b), [3], \[4\], &mu; &#955; [@key].
  tree: |
    So «R»‹sub 0›, 10‹sup -3›, R‹sub 0›, x^2+y^2, ~5 to ~6, 3‹mark 1›, a link, [3], [4], μ λ ‹citation [@key]›.

- name: inline maths
  input: |
    With $a_1 * b_2$ and \(c\) and day$^{-1}$ it costs $5 or $6.
  tree: |
    With $a_1 * b_2$ and $c$ and day‹sup -1› it costs $5 or $6.

- name: displays and their numbers
  input: |
    We have $$a = 1 \quad (1)$$ and
    $$
    b = 2 \tag{2a}
    $$
    \[ c = 3 \\ d = 4 \] (3)

    $$\begin{aligned} e &= 5 \\ f &= 6 \end{aligned} \tag{4}$$
    $$\begin{aligned} g &= 7 \quad (5) \\ h &= 8 \quad (6) \end{aligned}$$
    \begin{align} i &= 9 \label{i} \\ j &= (1) \end{align}
  tree: |
    We have
    formula:
      (1) a = 1
    and
    formula:
      (2a) b = 2
    formula:
      c = 3
      (3) d = 4
    formula:
      (4) \begin{aligned} e &= 5 \\ f &= 6 \end{aligned}
    formula:
      (5) g &= 7
      (6) h &= 8
    formula:
      i &= 9
      j &= (1)

- name: plain equations
  input: |
    dS/dt = -contact*S*I + mu_h*N   (1)
    dI/dt = contact*SI
      - g I
    dR_h(t)/dt = exp(-a*t) + sqrt(x^(a+b)) - y**2 + z^-1, where a is small
    S' = -βSI + γ₁ I²
    \frac{dV}{dt} = \alpha V
  tree: |
    formula:
      (1) \frac{dS}{dt} = -\mathit{contact}\cdot S\cdot I + \mu_{h}\cdot N
    formula:
      \frac{dI}{dt} = \mathit{contact}\cdot\mathit{SI} - g I
    formula:
      \frac{dR_{h}(t)}{dt} = \exp(-a\cdot t) + \sqrt{x^{a+b}} - y^{2} + z^{-1},
    where a is small
    formula:
      S' = -\beta\mathit{SI} + \gamma_{1} I^{2}
    formula:
      \frac{dV}{dt} = \alpha V

- name: plain values
  input: |
    contact = 1e-5
    S(0) = 999, I(0) = 1
    R0 = 2.5
    S* = 10%

    beta_h = 0.3 per day

    gamma = 14 days

    so R0 = 2.5
  tree: |
    formula:
      \mathit{contact} = 1e-5
    formula:
      S(0) = 999, I(0) = 1
    formula:
      R_{0} = 2.5
    formula:
      S^{*} = 10\%
    beta_h = 0.3 per day
    gamma = 14 days
    so R0 = 2.5

- name: tabs, a page break, a caption above and a source
  input: |
    **Tabel 4.** Nilai

    Simbol	Nilai
    $\mu$	0,1



    Simbol	Nilai
    p	0,75

    Sumber: Dinas

    Tabel 4 memuat nilai.
  tree: |
    table 4: Nilai
      | Simbol | Nilai
      | $\mu$ | 0,1
      | p | 0,75
      notes: Sumber: Dinas
    Tabel 4 memuat nilai.

- name: captions below
  input: |
    a	1
    b	2

    Table 1: First

    c	3

    Table 2: Second

    Gambar 2.1. Diagram

    Gambar 5(a) menunjukkan ini.
  tree: |
    table 1: First
      | a | 1
      | b | 2
    table 2: Second
      | c | 3
    figure 2.1: Diagram
    Gambar 5(a) menunjukkan ini.

- name: pipes, with and without a delimiter row
  input: |
    Symbol | Value
    :--- | ---:
    $|x|$ | a<br>b

    Between.

    | Symbol | | Value |
    | $b$ | a \| b | $$x = 1$$ |
  tree: |
    table:
      # Symbol | Value
      | $|x|$ | a⏎b
    Between.
    table:
      | Symbol |  | Value
      | $b$ | a | b | $x = 1$

- name: an HTML table
  input: |
    <table><caption>Table 2. Rates</caption>
    <tr><th rowspan="2">Name</th><th colspan=2>Value</th></tr>
    <tr><td>1<sup>a</sup><td><i>2</i></tr></table>
  tree: |
    table 2: Rates
      # Name | Value | ←
      | ↑ | 1‹sup a› | «2»

- name: pasted rows
  input: |
    name,value
    b,0.3
    g,fitted

    However, 3 of them were left out.

    <sup>1,2,3</sup>A department

    mu;0,1
  tree: |
    table:
      | name | value
      | b | 0.3
      | g | fitted
    However, 3 of them were left out.
    ‹sup 1,2,3›A department
    table:
      | mu | 0,1

- name: a caption without rows, and missing text
  input: |
    Table 1. Values

    [text missing here]
    goes on.
  tree: |
    Values
    unreadable table: Table 1 has no rows that could be read: it may be only an image.
    unreadable text: Text is marked as missing.
    goes on.

- name: a label on a line of its own
  input: |
    Table 1

    Rates

    | a | 1 |

    Table 2. Sizes

    Table 2
    | b | 2 |
  tree: |
    table 1: Rates
      | a | 1
    table 2: Sizes
      | b | 2
