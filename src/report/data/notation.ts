import { readMention } from '../../formats/read-claim.ts';
import { InputError, snippetOf } from '../../math/input-error.ts';
import { nameToTex } from '../../math/tex.ts';
import type { Case } from '../../model/case.ts';
import { quantityToTex } from './quantity-tex.ts';

export const matrixToTex = (rows: string[][]): string =>
  `\\begin{pmatrix}${rows.map((row) => row.map((cell) => `\\displaystyle ${cell}`).join(' & ')).join(rows.flat().some((cell) => cell.includes('\\frac')) ? ' \\\\[1em] ' : ' \\\\ ')}\\end{pmatrix}`;

/** The TeX for each piece between backticks in some results. */
export type Notation = Record<string, string>;

export function notationFor(study: Case, results: unknown): Notation {
  const models = [study.model, ...study.model.variants.values()];
  const typeset = (text: string): [string, string][] => {
    if (models.some(({ scope }) => scope.find(text))) return [[text, nameToTex(text)]];
    for (const model of models) {
      try {
        return [[text, quantityToTex(readMention(snippetOf(text), model))]];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    return [];
  };
  const pieces = new Set<string>();
  JSON.stringify(results, (_key, value) => {
    if (typeof value === 'string') for (const [, piece] of value.matchAll(/`([^`]+)`/g)) pieces.add(piece);
    return value;
  });
  return Object.fromEntries([...pieces].flatMap(typeset));
}
