import { type Expr, ZERO } from '../math/expression.ts';
import { excerpt, InputError, type Place, type Snippet } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import { nameKey } from '../math/names.ts';
import { type ParseOptions, parseExpression, parseGlyphs } from '../math/parse.ts';
import { type Declared, initialOf, type NameKind, Scope } from '../math/scope.ts';
import { readStatements } from '../math/statements.ts';
import { boundsOf, equationOf, type Input, keyOf, type Model, totalOf } from '../model/model.ts';
import { checkKind } from './check-kind.ts';
import { checkModel } from './check-model.ts';
import type { Files } from './decode.ts';
import { readParameterTable } from './parameter-table.ts';
import { findDeclared, readInput, splitAt } from './read-inputs.ts';
import { readKind } from './read-kind.ts';
import { type Entry, entriesIn, type Fields, itemsIn, snippetIn } from './tree.ts';

const WITH_DELAYS: ParseOptions = { delays: true };

function spellingOf(key: Snippet, kind: NameKind): string {
  const written = key.text.trim().replace(/^\$(.*)\$$/, '$1');
  return written.replace(kind === 'definition' ? /(?<=[^^{])\(.*\)$/ : /\(t\)$/, '');
}

/** Reads one system of equations: a model's own, or a variant's on top of the model. */
export class SystemReader {
  private readonly fields: Fields;
  private readonly base: Model;
  private readonly scope: Scope;
  private readonly places = new Map<string, () => Place>();
  private readonly declared = new Set<string>();
  /** The keys of the names that this system lists, known before any of them is declared. */
  private listed = new Set<string | undefined>();

  constructor(fields: Fields, base: Model) {
    this.fields = fields;
    // A variant with states of its own is a whole system, which shares only the parameters.
    const whole = fields.get('states') !== undefined;
    const cleared = {
      states: [],
      definitions: new Map(),
      totals: [],
      events: [],
      infected: undefined,
      newInfections: undefined,
      dfe: undefined,
      order: undefined,
      operator: undefined,
      noise: undefined,
      period: undefined,
      controls: undefined,
      cost: undefined,
    };
    this.base = whole ? { ...base, ...cleared } : base;
    this.scope = new Scope(base.scope.decimal);
    for (const { name } of this.base.states) this.scope.declare(name, 'state');
    for (const { name } of base.parameters) this.scope.declare(name, 'parameter');
    for (const name of this.base.definitions.keys())
      this.scope.declare(name, 'definition').formals.set(name, base.scope.formals.get(name) ?? []);
  }

  read(files: Files): Model {
    const { fields, base, scope } = this;
    const table = fields.get('parameters');
    const parameterEntries =
      table?.kind === 'text'
        ? readParameterTable(table.snippet, files, scope.decimal)
        : entriesIn(table, '"parameters"', LIMITS.parameters);
    const stateEntries = entriesIn(fields.get('states'), '"states"', LIMITS.states);
    const definitionEntries = entriesIn(fields.get('definitions'), '"definitions"', LIMITS.parameters);
    if (scope.names().length > 0) {
      const entries = [...stateEntries, ...parameterEntries, ...definitionEntries];
      this.listed = new Set(entries.map(({ key }) => nameKey(spellingOf(key, 'definition'))));
    }
    const newStates = this.declareAll(stateEntries, 'state');
    const newParameters = this.declareAll(parameterEntries, 'parameter');
    const bodies = new Map<string, () => Expr>();
    for (const [name, { value }] of this.declareAll(definitionEntries, 'definition')) {
      bodies.set(name, () => parseExpression(snippetIn(value, `"${name}"`), scope, WITH_DELAYS));
    }
    const rates = this.readEquations(bodies);
    const controls = this.declareControls();
    const totals = entriesIn(fields.get('totals'), '"totals"');
    for (const { key, value } of totals) {
      this.places.set(totalOf(scope.find(key.text)?.name ?? key.text), () => key.place());
      // A total that has no value of its own is simply the sum.
      if (nameKey(key.text) && !scope.find(key.text))
        bodies.set(this.declare(key, 'definition'), () => parseExpression(snippetIn(value, 'A total'), scope));
    }

    const parameters = new Map(base.parameters.map((input) => [input.name, input]));
    for (const [name, entry] of newParameters)
      parameters.set(name, this.readInput(name, entry, 'parameter', parameters.get(name)));
    for (const [name] of controls) {
      const input = parameters.get(name) ?? { name, conversion: 1 };
      if (!input.value) parameters.set(name, { ...input, value: ZERO, exact: true });
    }
    const definitions = new Map([
      ...base.definitions,
      ...[...bodies].map(([name, parse]): [string, Expr] => [name, parse()]),
    ]);
    const states = [
      ...base.states,
      ...newStates.map(([name, entry]) => ({
        name,
        rate: ZERO,
        initial: this.readInput(initialOf(name), entry, 'state'),
      })),
    ];
    const model: Model = {
      ...base,
      at: fields.text('at'),
      scope,
      states: states.map((state) => ({ ...state, rate: rates.get(state.name)?.() ?? state.rate })),
      parameters: [...parameters.values()].filter(({ name }) => scope.find(name)?.kind === 'parameter'),
      definitions: new Map([...definitions].filter(([name]) => scope.find(name)?.kind === 'definition')),
      infected: this.readInfected() ?? base.infected,
      newInfections: this.readByState('new-infections', WITH_DELAYS) ?? base.newInfections,
      dfe: this.readByState('dfe') ?? base.dfe,
      noise: this.readByState('noise', WITH_DELAYS) ?? base.noise,
      ...readKind(fields, scope, controls, base),
      totals:
        totals.length === 0
          ? base.totals
          : totals.map(({ key, value }) => ({
              name: scope.find(key.text)?.name ?? key.text,
              sum: parseExpression(snippetIn(value, 'A total'), scope),
            })),
      variants: new Map(),
      places: { get: (part) => this.places.get(part) ?? base.places?.get(part) },
    };
    const [unruled, entry] = newStates.find(([name]) => !rates.has(name)) ?? [];
    if (entry)
      throw new InputError(
        `The state "${unruled}" has no equation`,
        `Add d${unruled}/dt = … under equations, or make it a parameter.`,
        entry.key.place(),
      );
    for (const key of ['order', 'period']) {
      const tree = fields.get(key);
      if (tree) this.places.set(keyOf(key), () => tree.place);
    }
    const placeOf = (part: string): Place => this.places.get(part)?.() ?? fields.place;
    return checkKind(checkModel(model, placeOf), placeOf);
  }

  /** A control is the parameter of its name, which is declared here if it is not yet. */
  private declareControls(): [string, Entry][] {
    return entriesIn(this.fields.get('controls'), '"controls"', LIMITS.states).map((entry) => {
      const known = this.scope.find(spellingOf(entry.key, 'parameter'));
      const name = known?.kind === 'parameter' ? known.name : this.declare(entry.key, 'parameter');
      this.places.set(boundsOf(name), () => entry.value.place);
      return [name, entry];
    });
  }

  private declareAll(entries: Entry[], kind: NameKind): [string, Entry][] {
    return entries.map((entry) => [this.declare(entry.key, kind), entry]);
  }

  private declare(key: Snippet, kind: NameKind, left = key.text): string {
    const spelling = spellingOf(key, kind);
    if (!nameKey(spelling)) {
      throw new InputError(
        `"${excerpt(key.text)}" cannot be a name`,
        "A name starts with a letter, as in beta, mu_h, \\beta' or S^*.",
        key.place(),
      );
    }
    const earlier = this.scope.findExactly(spelling) ?? this.inheritedInOtherShape(spelling);
    if (earlier && (this.declared.has(earlier.name) || earlier.kind === 'state')) {
      throw new InputError(
        `"${excerpt(spelling)}" is already declared, as the ${earlier.kind} "${earlier.name}"`,
        'Remove or rename one of them.',
        key.place(),
      );
    }
    const name = earlier?.name ?? spelling;
    this.scope.declare(name, kind);
    if (kind === 'definition') this.scope.declareFormals(name, left);
    this.declared.add(name);
    this.places.set(name, () => key.place());
    return name;
  }

  /** A variant's `vartheta` is the model's `theta`, unless the variant declares a `theta` too. */
  private inheritedInOtherShape(spelling: string): Declared | undefined {
    const found = this.scope.find(spelling);
    if (!found || found.kind === 'state' || this.declared.has(found.name)) return undefined;
    return this.listed.has(nameKey(found.name)) ? undefined : found;
  }

  private readInput(name: string, { value }: Entry, kind: NameKind, inherited?: Input): Input {
    const { input, source } = readInput(name, value, kind, this.scope, this.base.time);
    if (source) this.places.set(name, () => source.place());
    return inherited && input.unit === undefined ? { ...inherited, value: input.value, at: input.at } : input;
  }

  /** Declares the definitions that stand among the equations. Right sides are parsed later, once all names are known. */
  private readEquations(bodies: Map<string, () => Expr>): Map<string, () => Expr> {
    const { scope } = this;
    const rates = new Map<string, () => Expr>();
    for (const item of itemsIn(this.fields.get('equations'), '"equations"')) {
      const source = snippetIn(item, 'An equation');
      for (const { form, name, left, place, right } of readStatements(source, scope.decimal)) {
        const parse = (): Expr => parseGlyphs(right, source, scope, WITH_DELAYS);
        const unprimed = name.replace(/'(?=[^']*$)/, '');
        const isRate =
          form === 'derivative' ||
          (form === 'primed' && (scope.find(unprimed)?.kind === 'state' || /^[A-Z]/.test(name)));
        if (left.endsWith('(0)') && scope.find(name)?.kind === 'state')
          throw new InputError(
            `The initial value of "${name}" stands among the equations`,
            `Move it under states, as in "${name}: 10".`,
            place,
          );
        if (!isRate) {
          bodies.set(this.declare({ text: nameKey(name) ?? name, place: () => place }, 'definition', left), parse);
          continue;
        }
        const state = findDeclared(
          { text: form === 'primed' ? unprimed : name, place: () => place },
          scope,
          'state',
        ).name;
        if (rates.has(state))
          throw new InputError(
            `This is a second equation for "${state}"`,
            'Remove one, or move it into a variant.',
            place,
          );
        rates.set(state, parse);
        this.places.set(equationOf(state), () => place);
      }
    }
    return rates;
  }

  private readInfected(): string[] | undefined {
    const items = itemsIn(this.fields.get('infected'), '"infected"').flatMap((item) =>
      splitAt(snippetIn(item, 'A state'), /,(?![^{]*\})/g),
    );
    return items.length > 0
      ? [...new Set(items.map((item) => findDeclared(item, this.scope, 'state').name))]
      : undefined;
  }

  private readByState(key: string, options?: ParseOptions): Map<string, Expr> | undefined {
    const values = readStateValues(entriesIn(this.fields.get(key), `"${key}"`), this.scope, options);
    return values.size > 0 ? values : undefined;
  }
}

export function readStateValues(entries: Entry[], scope: Scope, options?: ParseOptions): Map<string, Expr> {
  return new Map(
    entries.map(({ key, value }) => [
      findDeclared(key, scope, 'state').name,
      parseExpression(snippetIn(value, `"${key.text}"`), scope, options),
    ]),
  );
}
