import { say } from '../language/say.ts';
import type { Expr } from '../math/expression.ts';
import {
  excerpt,
  InputError,
  lineAt,
  type Place,
  type Snippet,
  type SourceFile,
  slice,
  snippetOf,
} from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import type { DecimalMark } from '../math/numerals.ts';
import { parseExpression } from '../math/parse.ts';
import { initialOf, Scope } from '../math/scope.ts';
import { didYouMean } from '../math/suggest.ts';
import { type Case, type Claim, type Paper, type ReadingNotes, type Scenario, VERDICTS } from '../model/case.ts';
import { type Model, withValues } from '../model/model.ts';
import { CASE, CLAIM, PAPER, READING, SCENARIO } from '../model/schema.ts';
import { checkModel } from './check-model.ts';
import { type Files, idOf, NO_FILES, staysInside } from './decode.ts';
import { unfencedCase } from './fences.ts';
import { isSbml } from './file-kind.ts';
import { readAssertion } from './read-claim.ts';
import { findDeclared, readNumber } from './read-inputs.ts';
import { modelFromTree, readModel } from './read-model.ts';
import { entriesIn, Fields, itemsIn, snippetIn, type Tree } from './tree.ts';
import { readYaml } from './yaml-tree.ts';

const MODEL_ENDINGS = ['.yaml', '.yml', '.xml', '.sbml', ''];

export function choose<Item>(source: Snippet, what: string, known: ReadonlyMap<string, Item>): Item {
  const found = known.get(source.text.trim());
  if (found !== undefined) return found;
  const names = [...known.keys()].filter(Boolean);
  const remedy =
    names.length > 0
      ? `${didYouMean(source.text, names)}Choose from ${excerpt(names.join(', '), 300)}.`
      : `Declare it under ${what}s.`;
  throw new InputError(`There is no ${what} "${excerpt(source.text)}"`, remedy, source.place());
}

function findModel(id: Snippet, file: SourceFile, files: Files): SourceFile {
  if (!staysInside(id.text))
    throw new InputError('A model must be inside models/', 'Move it there, and give its id.', id.place());
  for (const ending of MODEL_ENDINGS) {
    const found = files.read(`../models/${id.text}${ending}`, file);
    if (found) return found;
  }
  const ids = files.list('../models', file).map((name) => name.replace(/\.\w+$/, ''));
  const hasEnding = MODEL_ENDINGS.some((ending) => ending && id.text.endsWith(ending));
  const name = `${excerpt(id.text)}${hasEnding ? '' : '.yaml'}`;
  const remedy = `${didYouMean(id.text, ids)}Add models/${name} beside this file's folder, or write the model here.`;
  throw new InputError(`There is no model "${excerpt(id.text)}"`, remedy, id.place());
}

/** The model with some inputs changed, as a scenario or `--set` changes them. */
export function setInputs(
  model: Model,
  pairs: [Snippet, Snippet][],
  decimal: DecimalMark,
): { model: Model; set: Map<string, Expr> } {
  const scope = new Scope(decimal, model.scope);
  const set = new Map<string, Expr>();
  const ownPlaces = new Map<string, () => Place>();
  for (const [key, value] of pairs) {
    const { name, kind } = findDeclared(
      slice(key, 0, key.text.replace(/\(0\)\s*$/, '').length),
      scope,
      'parameter',
      'state',
    );
    const input = kind === 'state' ? initialOf(name) : name;
    set.set(input, parseExpression(value, scope));
    ownPlaces.set(input, () => value.place());
  }
  if (set.size === 0) return { set, model };
  const places = { get: (part: string) => ownPlaces.get(part) ?? model.places?.get(part) };
  return {
    set,
    model: checkModel({ ...withValues(model, set), places }, (name) =>
      (ownPlaces.get(name) ?? (() => pairs[0][1].place()))(),
    ),
  };
}

function readScenario(id: string, tree: Tree, printed: Model, decimal: DecimalMark): Scenario {
  const fields = new Fields(tree, SCENARIO, 'A scenario');
  const variant = fields.snippet('variant');
  const pairs = entriesIn(fields.get('set'), '"set"').map(({ key, value }): [Snippet, Snippet] => [
    key,
    snippetIn(value, `"${key.text}"`),
  ]);
  return {
    id,
    label: fields.text('label') ?? id,
    variant: variant?.text.trim(),
    corrected: fields.flag('corrected'),
    ...setInputs(variant ? choose(variant, 'variant', printed.variants) : printed, pairs, decimal),
  };
}

function readClaims(tree: Tree | undefined, scenarios: Map<string, Scenario>, decimal: DecimalMark): Claim[] {
  const ids = new Set<string>();
  return itemsIn(tree, '"claims"', LIMITS.claims).map((item, index) => {
    const key = { text: 'says', place: () => item.place };
    const fields = new Fields(
      item.kind === 'text' ? { kind: 'map', place: item.place, entries: [{ key, value: item }] } : item,
      CLAIM,
      'A claim',
    );
    const id = fields.text('id') ?? `claim-${index + 1}`;
    if (ids.has(id))
      throw new InputError(
        `Two claims have the id "${excerpt(id)}"`,
        'Give each its own.',
        fields.snippet('id')?.place() ?? item.place,
      );
    ids.add(id);
    const says = fields.snippet('says') as Snippet;
    const scenario = choose(fields.snippet('scenario') ?? snippetOf(''), 'scenario', scenarios);
    return {
      id,
      says: says.text.trim(),
      assertion: readAssertion(says, scenario.model, decimal),
      scenario,
      label: fields.text('label'),
      at: fields.text('at'),
      quote: fields.text('quote'),
      doubt: fields.text('doubt'),
      expect: fields.choice('expect', VERDICTS),
      reply: fields.text('reply'),
      line: lineAt(item.place.file.text, item.place.start),
    };
  });
}

function readPaper(tree: Tree | undefined): Paper {
  if (!tree) return { authors: [] };
  const fields = new Fields(tree, PAPER, 'A paper');
  const authors = itemsIn(fields.get('authors'), '"authors"').map((author) => snippetIn(author, 'An author').text);
  const texts = Object.keys(PAPER.properties).filter((key) => key !== 'authors' && fields.get(key));
  return { ...Object.fromEntries(texts.map((key) => [key, fields.text(key)])), authors };
}

function readNotes(tree: Tree): ReadingNotes {
  const fields = new Fields(tree, READING, 'A reading');
  const sentences = (key: string): string[] =>
    itemsIn(fields.get(key), `"${key}"`).map((item) => snippetIn(item, 'A remark').text.trim());
  const found = fields.snippet('found');
  return {
    found: found ? readNumber(found, new Scope()) : 0,
    unread: sentences('unread'),
    alternatives: sentences('alternatives'),
    support: sentences('support'),
  };
}

function readUntil(source: Snippet | undefined, decimal: DecimalMark): number | undefined {
  const until = source && readNumber(source, new Scope(decimal));
  if (until !== undefined && until <= 0)
    throw new InputError('"until" must be above zero', 'Give the length of the simulations.', source?.place());
  return until;
}

export function readCase(given: SourceFile, files: Files = NO_FILES): Case {
  const text = unfencedCase(given.text);
  const file = text === given.text ? given : { ...given, text };
  const whole = snippetOf(file.text, file.name);
  const opening = /^\s*---[^\S\n]*\n/.exec(file.text)?.[0].length;
  const closing = opening === undefined ? null : /^(---|\.\.\.)[^\S\n]*$/m.exec(file.text.slice(opening));
  if (!closing && (/\.ya?ml$/i.test(file.name) || isSbml(file)))
    throw new InputError(
      'This is a model, not a case or a paper, so it has no claims to check',
      'Run "epiaudit analyze" on it, or name it under "model:" in the front matter of a case.',
      whole.place(0, 1),
    );
  if (opening === undefined || !closing) {
    const problem =
      file.text.trim() === ''
        ? 'The case is empty'
        : opening
          ? 'The front matter is never closed'
          : 'The case has no front matter';
    throw new InputError(
      problem,
      'Start the file with "title:" and "model:" between two lines of "---".',
      whole.place(0, 1),
    );
  }
  const fields = new Fields(readYaml(slice(whole, opening, opening + closing.index)), CASE, 'A case');
  const written = fields.get('model') as Tree;
  const model =
    written.kind === 'text'
      ? readModel(findModel(written.snippet, file, files), files)
      : modelFromTree(written, idOf(file), files);
  const decimal = fields.choice('decimal', ['point', 'comma']) ?? model.scope.decimal;
  const scenarios = new Map<string, Scenario>([
    ['', { id: '', label: say`As printed`, set: new Map(), corrected: false, model }],
  ]);
  for (const { key, value } of entriesIn(fields.get('scenarios'), '"scenarios"', LIMITS.scenarios)) {
    if (key.text) scenarios.set(key.text, readScenario(key.text, value, model, decimal));
  }
  const notes = fields.get('reading');
  return {
    id: idOf(file),
    title: fields.text('title') as string,
    summary: fields.text('summary'),
    disease: fields.text('disease'),
    paper: readPaper(fields.get('paper')),
    transcription: fields.text('transcription'),
    unreviewed: fields.flag('unreviewed'),
    reading: notes && readNotes(notes),
    reply: fields.text('reply'),
    model,
    until: readUntil(fields.snippet('until'), decimal),
    scenarios: [...scenarios.values()],
    claims: readClaims(fields.get('claims'), scenarios, decimal),
    prose: slice(whole, opening + closing.index + closing[0].length),
  };
}
