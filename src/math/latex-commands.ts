const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Commands that only change spacing or size. */
export const SPACING = words(
  'quad qquad displaystyle textstyle scriptstyle nonumber notag big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr rm it bf cal limits hfill enspace thinspace medskip smallskip small normalsize allowbreak centering hline',
);

/** Commands whose argument is no part of the maths. */
export const ANNOTATIONS = words('label tag hspace mspace vspace phantom hphantom vphantom color intertext noalign');

/** Commands that set their argument in another face. */
export const FACES = words(
  'mathrm text textrm textit textbf textnormal mathit mathbf mathsf mathtt mathcal mathfrak mathscr mathbb boldsymbol bm mbox hbox operatorname ensuremath pmb textup textsf mathnormal emph boxed',
);

/** Accents that can be part of a name. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ hat: 'hat', widehat: 'hat', bar: 'bar', overline: 'bar', tilde: 'tilde', widetilde: 'tilde' }),
);

export const COMBINING_ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '\u0302': 'hat', '\u0304': 'bar', '\u0305': 'bar', '\u0303': 'tilde', '\u0307': 'dot' }),
);

/** Commands and characters that are other spellings of a plain sign. */
export const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '*': '\\cdot \\times \\ast \\star · ⋅ × ∗ ∙ • ⁎',
    '-': '− – — ‐ ‑',
    '/': '\\div ÷ ⁄ ∕',
    '^': '**',
    "'": '\\prime ′ ’ ´',
    '=': '\\equiv \\coloneqq := ≔ ≡',
    '≈': '\\approx \\simeq \\sim \\cong ≃ ≅ ∼ ~=',
    '<': '\\lt',
    '>': '\\gt',
    '<=': '\\le \\leq \\leqslant ≤ ⩽ <=',
    '>=': '\\ge \\geq \\geqslant ≥ ⩾ >=',
    '==': '==',
    '!=': '\\ne \\neq ≠ !=',
    '(': '\\{ \\lbrace \\lbrack 〖',
    ')': '\\} \\rbrace \\rbrack 〗',
    '|': '\\vert \\lvert \\rvert',
    _: '\\_',
    '\\frac': '\\dfrac \\tfrac \\cfrac \\nicefrac',
    '\\sqrt': '√',
  }).flatMap(([sign, spellings]) => spellings.split(' ').map((spelling): [string, string] => [spelling, sign])),
);

/** The offset just past the braced group that opens at `start`, or -1 when it never closes. */
export function groupEnd(text: string, start: number, [opener, closer] = '{}'): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === opener) depth++;
    else if (text[at] === closer && --depth === 0) return at + 1;
  }
  return -1;
}
