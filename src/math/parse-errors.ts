import type { Cursor } from './cursor.ts';
import type { Scope } from './scope.ts';
import { didYouMean } from './suggest.ts';

export const PARTIAL = /\\partial|∂/;

export function refuseNoise(cursor: Cursor, from: number, to: number): never {
  return cursor.fail(
    `"${cursor.written(from, to)}" is a noise term: it cannot stand among the equations`,
    'Write the drift as dS/dt = …, and the factor of dW apart, as in "noise: { S: sigma S }".',
    from,
    to,
  );
}

export function refuseDelay(cursor: Cursor, from: number, isAhead: boolean): never {
  return cursor.fail(
    `"${cursor.written(from)}" is a ${isAhead ? 'negative delay, which is not supported' : 'delay, which only an equation or a definition may hold'}`,
    'If a product is meant, put * before the bracket.',
    from,
    cursor.at,
  );
}

export function refusePartial(cursor: Cursor, from: number, to: number): never {
  return cursor.fail(
    `"${cursor.written(from, to)}" is a partial derivative, which is not supported`,
    'States may depend on time alone. Write ages or places as groups, or leave the diffusion out.',
    from,
    to,
  );
}

export function refuseUndeclared(cursor: Cursor, scope: Scope, to: number): never {
  const written = cursor.written(cursor.at, to);
  if (
    /^(\\mathrm\{)?d\}?\s*(W|B|Z)(_.*|\d)?$/.test(written) ||
    (written === 'd' && /^[WB]$/.test(cursor.glyphs[to]?.text ?? ''))
  ) {
    refuseNoise(cursor, cursor.at, to);
  }
  if (PARTIAL.test(written)) refusePartial(cursor, cursor.at, to);
  const hint = didYouMean(written.replace(/[\\{}]/g, ''), [...scope.names(), ...scope.functions.keys()]);
  return cursor.fail(
    `"${written}" is not declared`,
    `${hint}${hint ? 'Otherwise add' : 'Add'} it under parameters.`,
    cursor.at,
    to,
  );
}

/** Explains the glyph at which an expression stopped making sense. */
export function refuseUnexpected(cursor: Cursor): never {
  const [before, glyph, after] = [cursor.peek(-1), cursor.peek(), cursor.peek(1)];
  if (!glyph)
    return cursor.fail(
      before ? `The expression stops after "${before.text}"` : 'The expression is empty',
      'Complete it.',
    );
  if (glyph.text === ',' && before?.kind === 'number' && after?.kind === 'number' && !after.apart) {
    cursor.fail(
      `"${cursor.written(cursor.at - 1, cursor.at + 2)}" has a comma, but the decimal mark here is a point`,
      'Write a decimal point and no thousands separator, or set "decimal: comma" in the model.',
      cursor.at - 1,
      cursor.at + 2,
    );
  }
  const written = cursor.written(cursor.at, cursor.at + 1);
  if (glyph.text === '\\dot')
    cursor.fail('A derivative, or noise, on the right side is not supported', 'Write out the rate that it stands for.');
  if (/^[)\]}]$/.test(glyph.text))
    cursor.fail(`This "${written}" closes nothing, or comes too early`, 'Check that the brackets pair up.');
  if (/^\\i+nt$/.test(glyph.text))
    cursor.fail(
      `"${written}" is not supported: it makes a distributed delay, or an integral over age or space`,
      'Write a constant delay as I(t - tau), and a gamma-distributed one as a chain of stages.',
    );
  if (glyph.text === '\\nabla') refusePartial(cursor, cursor.at, cursor.at + 1);
  if (/^\\(sum|prod)$/.test(glyph.text)) cursor.fail(`"${written}" is not supported`, 'Write sums out term by term.');
  if (/^\\\w/.test(glyph.text)) cursor.fail(`The command "${written}" is not known`, 'Write out what it stands for.');
  return cursor.fail(
    `"${written}" is not expected here`,
    'Look for a missing term, operator or line break just before it.',
  );
}

export function refuseOtherArguments(cursor: Cursor, name: string, formals: string[], from: number): never {
  return cursor.fail(
    `"${cursor.written(from)}" is not ${name}(${formals.join(', ')}), which is what was defined`,
    'A definition takes no other arguments. Define another name for this use, or put * before the bracket for a product.',
    from,
    cursor.at,
  );
}
