import { Document, isMap, isSeq, visit } from 'yaml';
import type { Expr } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';

export type Draft = { [key: string]: Draft | Draft[] | string | string[] | undefined };

export function equationLines(rates: Iterable<[string, Expr]>): string {
  return [...rates].map(([state, rate]) => `d${state}/dt = ${toText(rate)}\n`).join('');
}

/** Nothing for an empty map, so that its key is left out. */
export const unlessEmpty = (entries: [string, Draft[string]][]): Draft | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

/** YAML with each input on one line. */
export function toYaml(draft: Draft): string {
  const document = new Document(JSON.parse(JSON.stringify(draft)), {
    schema: 'failsafe',
    aliasDuplicateObjects: false,
  });
  visit(document, {
    Collection(_key, node, path) {
      const isLeaf = isSeq(node)
        ? node.items.every((item) => !isMap(item) && `${item}`.length < 30)
        : ['value', 'initial', 'label', 'unit', 'range'].some((key) => node.has(key)) && !node.has('says');
      node.flow = (isLeaf && path.length > 2) || node.items.length === 0;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}
