- name: sections nest, and the abstract is one
  input: |
    \documentclass{article}\usepackage[margin=1in]{geometry}\unknown{preamble}
    \begin{document}\maketitle
    \begin{abstract}In short.\end{abstract}
    Before.
    \section[short]{The \emph{model}}One
    line.

    Two.\subsection*{2.1 Parts}Three.\section{Results}
    \begin{itemize}[nosep]\item First \item[(b)] second\end{itemize}
    \end{document}
    After.
  tree: |
    section: Abstract
      In short.
    Before.
    section: The model
      One line.
      Two.
      section: Parts
        Three.
    section: Results
      First
      (b) second

- name: comments, verbatim text, false branches and the bibliography are left out
  input: |
    A 5\% rise% not this
    n \verb|$x| B \iffalse no \ifx ab \fi no \else yes\fi{} \begin{comment} { \end{comment}
    \newif\ifdraft \drafttrue \ifdraft draft\else final\fi
    \begin{thebibliography}{9}\bibitem{a} A book.\end{thebibliography}
  tree: |
    A 5% risen B yes draft

- name: characters
  input: |
    3--5---or~so, Caf\'e, G\"{o}del, Mar\'{\i}a, \c ca, \^o, 5\,\textmu g, ``quoted'', R\&D, \url{http://a.b/c%20_d}
  tree: |
    3–5—or⍽so, Café, Gödel, María, ça, ô, 5 μg, “quoted”, R&D, http://a.b/c%20_d

- name: italics and scripts
  input: |
    \textit{R}\textsubscript{0}, R$_0$, day$^{-1}$, 10\textsuperscript{−3}, {\it Aedes} \textbf{bold}, x_{1}, mu_h, \(a\) $b$$c$
  tree: |
    «R»‹sub 0›, R‹sub 0›, day‹sup -1›, 10‹sup −3›, «Aedes» bold, x‹sub 1›, mu_h, $a$ $b$$c$

- name: citations and footnotes
  input: |
    As in~\citep[p.~3]{one, two} it is 0.3\footnote{Or $0.4$.} here.
  tree: |
    As in⍽‹citation [one, two]› it is 0.3‹mark 1› here.
    ‹mark 1›Or $0.4$.

- name: quantities
  input: |
    \num{1.2e-3}, \SI{0.3}{\per\day}, \qty{5}{\kilo\metre\squared}, $\mu = \SI{0.1}{day^{-1}}$, \numrange{1}{2}
  tree: |
    1.2e-3, 0.3 day‹sup -1›, 5 km‹sup 2›, $\mu = 0.1\,\mathrm{day}^{-1}$, 1–2

- name: macros
  input: |
    \newcommand{\dd}[2][t]{\frac{d#2}{d#1}} \def\be{\begin{equation}} \def\ee{\end{equation}}
    \def\pair#1#2{(#1,#2)} \let\old\beta \renewcommand\beta{\old_0} \DeclareMathOperator{\tr}{tr}
    \newcommand*{\Rz}{\ensuremath{R_0}\xspace} \newcommand\g{\gamma} \providecommand\g{g}
    \newenvironment{system}{\begin{align}}{\end{align}}
    \be \dd S = \dd[a]{I} + \pair a b + \beta + \tr A + \g{}I + \Rz \ee
    So \Rz is. \begin{system} x &= 1 \end{system}
  tree: |
    formula:
      (1) \frac{dS}{dt} = \frac{dI}{da} + (a,b) + \beta_0 + \operatorname{tr} A + \gamma{}I + R_0
    So $R_0$ is.
    formula:
      (2) x &= 1

- name: rows are numbered as LaTeX numbers them
  input: |
    See \eqref{b}, \ref{c}, \cref{d} and \ref{none}:
    \begin{align} a &= 1 \nonumber \\ &+ 2 \label{b} \\[2mm] c &= \begin{cases} 1 \\ 2 \end{cases} \tag{A}\label{c} \end{align}
    then \begin{equation*} x \end{equation*} \[ y \] $$ z \eqno(9) $$
    \begin{subequations}\label{d}\begin{eqnarray} p &=& 1 \\ q &=& 2 \end{eqnarray}\end{subequations}
    \begin{multline} r = 1 \\ + 2 \end{multline}
  tree: |
    See (1), A, Eq. (2) and ??:
    formula:
      a &= 1
      (1) &+ 2
      (A) c &= \begin{cases} 1 \\ 2 \end{cases}
    then
    formula:
      x
    formula:
      y
    formula:
      (9) z
    formula:
      (2a) p &=& 1
      (2b) q &=& 2
    formula:
      (3) r = 1 + 2

- name: displays with arguments, and bare ones
  input: |
    \begin{alignat}{2} a &= 1 \\ \intertext{where $k$ is} b &= 2 \end{alignat}
    \begin{empheq}[left=\empheqlbrace]{align*} c &= 3 \\ d &= 4 \end{empheq}
    \begin{numcases}{} e = 5 \\ f = 6 \end{numcases}
    \begin{numcases}{g =} 1 & if \\ 0 & else \end{numcases}
    \begin{IEEEeqnarray}{rCl} h & = & 7 \end{IEEEeqnarray}
    \begin{aligned} i &= 8 \\ j &= 9 \end{aligned}
  tree: |
    formula:
      (1) a &= 1
    where $k$ is
    formula:
      (2) b &= 2
    formula:
      c &= 3
      d &= 4
    formula:
      (3) e = 5
      (4) f = 6
    formula:
      (5) g = \begin{cases} 1 & if \\ 0 & else \end{cases}
    formula:
      (7) h & = & 7
    formula:
      \begin{aligned} i &= 8 \\ j &= 9 \end{aligned}

- name: numbers within sections and appendices
  input: |
    \numberwithin{equation}{section}
    \section{A}\section{B}\label{s}\begin{equation} a \end{equation}
    \appendix\section{C}\begin{equation} b \end{equation}
    \renewcommand{\theequation}{S\arabic{equation}}\setcounter{equation}{4}\begin{dmath} c \end{dmath} \autoref{s}
  tree: |
    section: A
    section: B
      formula:
        (2.1) a
    section: C
      formula:
        (A.1) b
      formula:
        (S5) c
      Section 2

- name: theorems
  input: |
    \newtheorem{teo}{Teorema}
    \begin{teo}[Main]\label{t} It holds.\end{teo}\begin{proof}\[ a \] By \cref{t}.\end{proof}
  tree: |
    Teorema. (Main) It holds.
    Proof.
    formula:
      a
    By Teorema 1.

- name: a table with spans, notes and a caption below
  input: |
    \begin{table}[h]\centering\begin{threeparttable}\resizebox{\textwidth}{!}{%
    \begin{tabular}{l|p{2cm}c}\toprule
    Name & \multicolumn{2}{c}{Value} \\ \cmidrule(lr){2-3} & Low & High \\ \midrule
    \multirow{2}{*}{$b$} & 0.3\tnote{a} & \makecell[l]{one\\ two} \\
    & \begin{tabular}{c}x \\ y\end{tabular} & 5\% \\
    [3] & \cite{k} \\ \bottomrule
    \end{tabular}}
    \begin{tablenotes}\item[a] Fitted.\end{tablenotes}
    \caption{Values of $b$}\label{t}\end{threeparttable}\end{table}
    See \autoref{t}.
  tree: |
    table 1: Values of $b$
      # Name | Value | ←
      #  | Low | High
      | $b$ | 0.3‹mark a› | one⏎two
      | ↑ | x⏎y | 5%
      | [3] | ‹citation [k]› |
      notes: ‹mark a›Fitted.
    See Table 1.

- name: a long table gives its head once
  input: |
    \begin{longtable}[]{@{}ll@{}}\caption{Long}\label{l}\\ \toprule A & B \\ \midrule \endfirsthead
    \caption[]{Continued}\\ A & B \\ \endhead \multicolumn{2}{r}{more} \\ \endfoot \bottomrule \endlastfoot
    1 & 2 \tabularnewline 3 & 4 \\ \end{longtable}
    \begin{tabularx}{\linewidth}{XX} a & b \end{tabularx}
  tree: |
    table 1: Long
      # A | B
      | 1 | 2
      | 3 | 4
    table:
      | a | b

- name: a table that is an image
  input: |
    \begin{table}\caption{Values}\includegraphics[width=3cm]{t.png}\end{table}
  tree: |
    Values
    unreadable table: Table 1 has no rows that could be read: it may be only an image.

- name: captions typed by hand
  input: |
    \noindent\textbf{Table 3}  Rates

    \begin{tabular}{ll} a & 1 \end{tabular}

    Table 3 shows rates.

    \textbf{Fig. 2.} A curve
  tree: |
    table 3: Rates
      | a | 1
    Table 3 shows rates.
    figure 2: A curve

- name: figures and their panels
  input: |
    \begin{figure}\begin{subfigure}[b]{0.4\textwidth}\includegraphics{a}\caption{$b = 1$}\label{a}\end{subfigure}
    \subfloat[$b = 2$]{\includegraphics{b}}\caption{Curves.}\label{f}\end{figure}
    See \ref{a} in \Cref{f}.
  tree: |
    figure 1: Curves. (a) $b = 1$ (b) $b = 2$
    See 1a in Figure 1.

- name: what is left open
  input: |
    A {b \begin{center} c } \end{quote} $x

    d \begin{align} e
  tree: |
    A b
    c x
    unreadable formula: A formula is opened and never closed.
    d e
    unreadable formula: A formula is opened and never closed.
