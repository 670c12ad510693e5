import { call, type Expr } from './expression.ts';
import { isSign } from './glyphs.ts';
import { LIMITS } from './limits.ts';
import type { Parser } from './parse.ts';

function acceptWord(parser: Parser, words: string[]): boolean {
  const word = words.find((candidate) => [...candidate].every((letter, i) => parser.peek(i)?.text === letter));
  parser.at += word?.length ?? 0;
  return word !== undefined;
}

/** The rows of a LaTeX `cases` on a right side, as nested `if`s. Where no row applies there is no value. */
export function readPiecewise(parser: Parser): Expr {
  const rows: [Expr, Expr | undefined][] = [];
  const skip = (...signs: string[]): void => {
    while (parser.accept(...signs));
  };
  for (skip('\\\\', '\\begin'); !parser.accept('\\end'); skip(',', '.', ';', '\\\\')) {
    if (rows.length > LIMITS.nesting) parser.fail(`More than ${LIMITS.nesting} cases nest too deep`, 'Use fewer.');
    const value = parser.sum();
    skip(',', '&');
    const otherwise = acceptWord(parser, ['otherwise', 'else']);
    acceptWord(parser, ['if', 'for', 'when']);
    rows.push([value, otherwise ? undefined : parser.condition()]);
  }
  while (isSign(parser.peek(), '\\end')) parser.at++;
  const undefinedValue: Expr = {
    kind: 'div',
    args: [
      { kind: 'num', value: 0 },
      { kind: 'num', value: 0 },
    ],
  };
  return rows.reduceRight(
    (rest, [value, condition]) => (condition ? call('if', condition, value, rest) : value),
    undefinedValue as Expr,
  );
}
