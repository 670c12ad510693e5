import { evaluate } from '../math/evaluate.ts';
import { asNumeral, type Expr, nodesOf } from '../math/expression.ts';
import { excerpt, InputError, type Snippet, slice } from '../math/input-error.ts';
import { parseExpression } from '../math/parse.ts';
import { type Declared, type NameKind, Scope } from '../math/scope.ts';
import { didYouMean } from '../math/suggest.ts';
import { type Input, inline, type Model } from '../model/model.ts';
import { PARAMETER, STATE } from '../model/schema.ts';
import { conversionTo, parseUnit, type TimeUnit } from '../model/units.ts';
import { Fields, itemsIn, snippetIn, type Tree } from './tree.ts';

/** Arithmetic on numbers alone. */
export function readNumber(source: Snippet, scope: Scope): number {
  const value = evaluate(parseExpression(source, new Scope(scope.decimal)));
  if (Number.isFinite(value)) return value;
  throw new InputError(
    `"${excerpt(source.text)}" is not a finite number`,
    'Check for a division by zero.',
    source.place(),
  );
}

export function findDeclared(source: Snippet, scope: Scope, ...kinds: NameKind[]): Declared {
  const found = scope.find(source.text.trim());
  if (found && kinds.includes(found.kind)) return found;
  const names = kinds.flatMap((kind) => scope.names(kind));
  const remedy = `${didYouMean(source.text, names)}Choose from ${excerpt(names.join(', '), 300)}.`;
  throw new InputError(`"${excerpt(source.text)}" is not a ${kinds.join(' or ')} of the model`, remedy, source.place());
}

export function splitAt(source: Snippet, separator: RegExp): Snippet[] {
  const pieces: Snippet[] = [];
  let from = 0;
  for (const { 0: mark, index } of source.text.matchAll(separator)) {
    pieces.push(slice(source, from, index));
    from = index + mark.length;
  }
  return [...pieces, slice(source, from)];
}

export function boundsIn(tree: Tree, scope: Scope): Snippet[] {
  const items = itemsIn(tree, '"range"').map((item) => snippetIn(item, 'A bound'));
  const [first, last] = [items[0].place(), items[items.length - 1].place()];
  // YAML has cut `[0,01, 0,09]` at every comma, so the text is cut afresh.
  const whole: Snippet = { text: first.file.text.slice(first.start, last.end), place: () => first };
  const recut =
    scope.decimal === 'comma' && !/['"\n]/.test(whole.text) && (items.length !== 2 || whole.text.includes(';'));
  return recut ? splitAt(whole, /;|(?<!\d),|,(?!\d)/g) : items;
}

function readRange(tree: Tree, scope: Scope): [number, number] {
  const bounds = boundsIn(tree, scope).map((bound) => readNumber(bound, scope));
  if (bounds.length === 2 && bounds[0] <= bounds[1]) return [bounds[0], bounds[1]];
  throw new InputError(
    'A range is two numbers, the lesser first',
    'Write [1, 500], or [0,01; 0,09] with a decimal comma.',
    tree.place,
  );
}

/** `0.1-0.3` is a range, and would pass for a negative difference. */
function refuseRange(value: Expr, source: Snippet): void {
  const [low, high, ...more] = value.kind === 'add' ? value.args.map((term) => asNumeral(term)?.value) : [];
  if (low === undefined || high === undefined || more.length > 0 || low < 0 || low + high >= 0) return;
  throw new InputError(
    `"${excerpt(source.text)}" looks like a range, not a value`,
    `Write { range: [${low}, ${-high}] }, with the value beside it if the paper gives one. Write a negative value as one number.`,
    source.place(),
  );
}

/** Reads a parameter or a state, in its short or its long form. */
export function readInput(
  name: string,
  tree: Tree,
  kind: NameKind,
  scope: Scope,
  time: TimeUnit,
): { input: Input; source?: Snippet } {
  if (tree.kind === 'empty') return { input: { name, conversion: 1 } };
  const fields = tree.kind === 'map' ? new Fields(tree, kind === 'state' ? STATE : PARAMETER, `A ${kind}`) : undefined;
  const source = fields ? fields.snippet(kind === 'state' ? 'initial' : 'value') : snippetIn(tree, `"${name}"`);
  const input: Input = { name, conversion: 1, value: source && parseExpression(source, scope) };
  if (source && input.value) refuseRange(input.value, source);
  if (!fields) return { input, source };
  const [unit, range, assume] = [fields.snippet('unit'), fields.get('range'), fields.snippet('assume')];
  const parsed = unit && parseUnit(unit.text);
  if (unit && !parsed) {
    throw new InputError(
      `"${excerpt(unit.text)}" cannot be read as a unit`,
      'Write nouns and time units, such as 1/(person*day). A factor such as 1000 belongs in the value.',
      unit.place(),
    );
  }
  return {
    source,
    input: {
      ...input,
      conversion: parsed ? conversionTo(time, parsed) : 1,
      unit: unit?.text.trim(),
      exact: fields.flag('exact'),
      label: fields.text('label'),
      at: fields.text('at'),
      role: fields.text('role'),
      range:
        range && range.kind !== 'empty' && itemsIn(range, '"range"').length > 0 ? readRange(range, scope) : undefined,
      assume: assume && readNumber(assume, scope),
    },
  };
}

/** Whether an expression changes over a run, through time or a state. */
export function varies(model: Pick<Model, 'definitions' | 'scope'>, expr: Expr): boolean {
  return nodesOf(inline(model, expr)).some(
    (node) => node.kind === 'time' || (node.kind === 'sym' && model.scope.find(node.name)?.kind === 'state'),
  );
}
