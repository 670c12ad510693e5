/** Characters that no shape tells apart in every font, and that are read alike. The first stands for the rest. */
const GROUPS = [
  '−–',
  'εϵ',
  '∑Σ',
  '∏Π',
  '∗*',
  'YΥ',
  '\\∖',
  '∪⋃',
  '∩⋂',
  '∧⋀',
  '∨⋁',
  '⊕⨁',
  '⊗⨂',
  '⊙⨀',
  '⊔⨆',
  '⊎⨄',
  '■∎',
  '\u0302^',
  '∼~',
  '|⎜⎟⎢⎥⎪⏐⎮',
  '≤⩽',
  '≥⩾',
  "′'",
  '/⁄',
  '·•',
  '⌈⎡⎾',
  '⌉⎤',
  '⌊⎣',
  '⌋⎦',
  '…⋯',
  ',‚',
  '\u0304‾',
];

const FIRST = new Map(GROUPS.flatMap((group) => [...group].map((text) => [text, group[0]])));

export const groupOf = (text: string): string => FIRST.get(text) ?? text;
