import { Document, isMap, isSeq, visit } from 'yaml';
import type { Expr } from '../../math/expression.ts';
import type { DecimalMark } from '../../math/numerals.ts';
import { toText } from '../../math/print.ts';

export type Draft = { [key: string]: Draft | Draft[] | string | string[] | undefined };

/** An expression as a model file has it, with the decimal mark of the paper. */
export function written(expr: Expr, decimal: DecimalMark): string {
  return decimal === 'comma' ? toText(expr).replace(/(?<=\d)\.(?=\d)/g, ',') : toText(expr);
}

export function equationLines(rates: Iterable<[string, Expr]>, decimal: DecimalMark): string {
  return [...rates].map(([state, rate]) => `d${state}/dt = ${written(rate, decimal)}\n`).join('');
}

/** Nothing for an empty map, so that its key is left out. */
export const unlessEmpty = (entries: [string, Draft[string]][]): Draft | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

/** YAML with each input and each claim on one line. */
export function toYaml(draft: Draft): string {
  const document = new Document(JSON.parse(JSON.stringify(draft)), {
    schema: 'failsafe',
    aliasDuplicateObjects: false,
  });
  visit(document, {
    Collection(_key, node, path) {
      const isLeaf = isSeq(node)
        ? node.items.every((item) => !isMap(item))
        : ['value', 'initial', 'says', 'label', 'unit', 'range'].some((key) => node.has(key)) && !node.has('equations');
      node.flow = (isLeaf && path.length > 2) || node.items.length === 0;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}
