import { evaluate } from '../../math/evaluate.ts';
import { add, div, type Expr, mul, neg, num, ONE, rewrite, sym, ZERO } from '../../math/expression.ts';
import { excerpt, InputError, type SourceFile } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { initialOf, Scope } from '../../math/scope.ts';
import { emptyModel, type Input, inline, type Model } from '../../model/model.ts';
import { checkModel } from '../check-model.ts';
import { idOf } from '../decode.ts';
import { childOf, childrenOf, descendantsOf, readXml, type XmlElement } from '../xml.ts';
import { assignmentsOf, readEvents } from './read-events.ts';
import { readFlag } from './read-flag.ts';
import { MathReader, readSbmlNumber, refuseFeature } from './read-mathml.ts';
import { type Clock, readClock } from './read-time-unit.ts';

const idIn = (element: XmlElement): string => element.attributes.id ?? '';
const referencesOf = (reaction: XmlElement): [XmlElement, number][] =>
  ['Reactants', 'Products'].flatMap((side, i) =>
    childrenOf(childOf(reaction, `listOf${side}`), 'speciesReference').map((reference): [XmlElement, number] => [
      reference,
      2 * i - 1,
    ]),
  );

function numberIn(element: XmlElement, attribute: string): Expr | undefined {
  const text = element.attributes[attribute];
  return text === undefined || text.trim() === 'NaN' ? undefined : readSbmlNumber(text, element);
}

const isInfinite = (value: Expr): boolean => Math.abs(evaluate(value)) === Number.POSITIVE_INFINITY;

export function readSbml(file: SourceFile): Model {
  const root = readXml(file);
  const model = childOf(root, 'model');
  if (root.name !== 'sbml' || !model)
    throw new InputError('This XML holds no SBML model', 'For a manuscript, use "epiaudit import".', root.place);
  if (!/^[23]$/.test(root.attributes.level ?? '')) refuseFeature(`Level ${root.attributes.level}`, root);
  const needed = Object.keys(root.attributes).find(
    (key) => key.endsWith(':required') && (readFlag(root, key) || key.startsWith('fbc')),
  );
  if (needed) refuseFeature(`with the package "${needed.split(':')[0]}"`, root);
  return new SbmlReader(model, idOf(file), readClock(model, Number(root.attributes.level))).read();
}

class SbmlReader {
  private readonly root: XmlElement;
  private readonly clock: Clock;
  private readonly model: Model;
  private readonly math: MathReader;
  private readonly elements = new Map<string, XmlElement>();
  private readonly rules = new Map<string, XmlElement>();
  private readonly starts = new Map<string, XmlElement>();
  private readonly jumping = new Set<string>();
  private readonly turnover = new Map<string, Expr[]>();

  constructor(root: XmlElement, id: string, clock: Clock) {
    this.root = root;
    this.clock = clock;
    this.math = new MathReader(
      new Map(
        this.list('FunctionDefinitions').map((definition) => [
          idIn(definition),
          descendantsOf(definition, 'lambda')[0],
        ]),
      ),
    );
    const name = root.attributes.name ?? root.attributes.id ?? id;
    this.model = emptyModel(name, clock.unit, new Scope());
  }

  read(): Model {
    const { model } = this;
    for (const constraint of this.list('Constraints')) refuseFeature('constraints', constraint);
    const references = this.list('Reactions')
      .flatMap(referencesOf)
      .map(([reference]) => reference)
      .filter(idIn);
    const quantities = [
      ...this.list('Species'),
      ...this.list('Compartments'),
      ...this.list('Parameters'),
      ...references,
    ];
    for (const element of [...quantities, ...this.list('Reactions').filter(idIn)])
      this.register(this.elements, idIn(element), element);
    for (const rule of this.list('Rules')) {
      if (rule.name === 'algebraicRule') refuseFeature('algebraic rules', rule);
      if (childOf(rule, 'math')) this.register(this.rules, this.known(rule, 'variable'), rule);
    }
    for (const start of this.list('InitialAssignments')) this.register(this.starts, this.known(start, 'symbol'), start);
    for (const assignment of this.list('Events').flatMap(assignmentsOf))
      this.jumping.add(this.known(assignment, 'variable'));
    for (const reaction of this.list('Reactions')) this.readReaction(reaction);
    for (const element of quantities) this.readQuantity(element);
    if (model.states.length > LIMITS.states)
      refuseFeature(`with more than the limit of ${LIMITS.states} states`, this.root);

    for (const { name } of model.states) model.scope.declare(name, 'state');
    for (const { name } of model.parameters) model.scope.declare(name, 'parameter');
    for (const name of model.definitions.keys()) model.scope.declare(name, 'definition');
    const placeOf = (name: string): XmlElement['place'] =>
      (this.rules.get(name) ?? this.elements.get(name.replace('(0)', '')) ?? this.root).place;
    checkModel({ ...model, states: [], parameters: [] }, placeOf);
    for (const input of model.parameters) input.value &&= this.atStart(input.value);
    model.events = readEvents(this.list('Events'), model, this.clock, (owner) => this.mathOf(owner));
    model.places = new Map([...this.elements.keys()].map((id) => [id, () => placeOf(id)]));
    return checkModel(model, placeOf);
  }

  private list(name: string): XmlElement[] {
    return childrenOf(childOf(this.root, `listOf${name}`)).filter((item) => !/^(notes|annotation)$/.test(item.name));
  }

  private register(table: Map<string, XmlElement>, id: string, element: XmlElement): void {
    if (!/^[A-Za-z_]\w{0,199}$/.test(id))
      throw new InputError(`"${excerpt(id)}" is not an SBML id`, 'Use letters, digits and underscores.', element.place);
    if (table.has(id)) throw new InputError(`"${id}" is given twice`, 'Remove one of them.', element.place);
    table.set(id, element);
  }

  private known(element: XmlElement, attribute: string): string {
    const id = element.attributes[attribute] ?? '';
    if (this.elements.has(id) && this.elements.get(id)?.name !== 'reaction') return id;
    throw new InputError(`The ${attribute} "${excerpt(id)}" is not declared`, 'Add it to the model.', element.place);
  }

  private unusedName(wanted: string, element: XmlElement): string {
    let name = wanted;
    for (let count = 2; this.elements.has(name); count++) name = `${wanted}${count}`;
    this.register(this.elements, name, element);
    return name;
  }

  private mathOf(owner: XmlElement | undefined, locals?: Map<string, Expr>): Expr | undefined {
    return this.math.inside(owner, (id) => locals?.get(id) ?? (this.elements.has(id) ? sym(id) : undefined));
  }

  private atStart(value: Expr): Expr {
    const isState = (node: Expr): boolean => node.kind === 'sym' && this.model.scope.find(node.name)?.kind === 'state';
    return rewrite(inline(this.model, value), (node) =>
      node.kind === 'time' ? ZERO : node.kind === 'sym' && isState(node) ? sym(initialOf(node.name)) : undefined,
    );
  }

  private readReaction(reaction: XmlElement): void {
    if (readFlag(reaction, 'fast')) refuseFeature('fast reactions', reaction);
    const law = childOf(reaction, 'kineticLaw');
    const locals = new Map<string, Expr>();
    for (const local of [...descendantsOf(law, 'localParameter'), ...descendantsOf(law, 'parameter')]) {
      const name = this.unusedName(`${idIn(reaction)}_${idIn(local)}`, local);
      this.addQuantity({ name, value: numberIn(local, 'value'), conversion: 1 }, undefined);
      locals.set(idIn(local), sym(name));
    }
    const written = this.mathOf(law, locals) ?? refuseFeature('reactions without a kinetic law', reaction);
    const rate = div(written, num(this.clock.lengthOfUnitIn(law)));
    if (idIn(reaction)) this.model.definitions.set(idIn(reaction), rate);
    for (const [reference, sign] of referencesOf(reaction)) {
      const count =
        this.mathOf(childOf(reference, 'stoichiometryMath')) ??
        (idIn(reference) ? sym(idIn(reference)) : (numberIn(reference, 'stoichiometry') ?? ONE));
      const species = this.known(reference, 'species');
      this.turnover.set(species, [...(this.turnover.get(species) ?? []), mul([sign < 0 ? neg(count) : count, rate])]);
    }
  }

  private readQuantity(element: XmlElement): void {
    const id = idIn(element);
    const rule = this.rules.get(id);
    const input: Input = { name: id, conversion: 1, value: this.mathOf(this.starts.get(id)) };
    if (element.attributes.name !== id) input.label = element.attributes.name;
    if (rule?.name === 'assignmentRule') this.model.definitions.set(id, this.mathOf(rule) ?? ZERO);
    else if (element.name === 'species') this.addQuantity(...this.readSpecies(element, input, this.mathOf(rule)));
    else {
      input.value ??=
        element.name === 'parameter'
          ? numberIn(element, 'value')
          : (numberIn(element, 'size') ?? numberIn(element, 'stoichiometry') ?? ONE);
      this.addQuantity(input, this.mathOf(rule));
    }
  }

  private addQuantity(input: Input, rate: Expr | undefined): void {
    const isConstant = !rate && !this.jumping.has(input.name);
    if (input.value && isInfinite(input.value)) {
      if (!isConstant)
        refuseFeature(`with an infinite initial value of "${input.name}"`, this.elements.get(input.name) ?? this.root);
      // A parameter is varied and rounded, which infinity cannot be.
      this.model.definitions.set(input.name, input.value);
    } else if (isConstant) this.model.parameters.push(input);
    else
      this.model.states.push({
        name: input.name,
        rate: rate ?? ZERO,
        initial: { ...input, name: initialOf(input.name) },
      });
  }

  private readSpecies(species: XmlElement, input: Input, ruled: Expr | undefined): [Input, Expr | undefined] {
    const home = this.known(species, 'compartment');
    const compartment = this.elements.get(home) as XmlElement;
    const resized = this.rules.has(home) || this.jumping.has(home);
    const isUnit = !resized && !this.starts.has(home) && Number(compartment.attributes.size ?? 1) === 1;
    const size = isUnit ? ONE : sym(home);
    const isAmount =
      readFlag(species, 'hasOnlySubstanceUnits') || Number(compartment.attributes.spatialDimensions) === 0;
    const [amount, concentration] = [numberIn(species, 'initialAmount'), numberIn(species, 'initialConcentration')];
    input.value ??= isAmount
      ? (amount ?? (concentration && mul([concentration, size])))
      : (concentration ?? (amount && div(amount, size)));
    if (ruled) return [input, ruled];

    const factor = [species, this.root].find(({ attributes }) => attributes.conversionFactor);
    const fixed = readFlag(species, 'boundaryCondition') || readFlag(species, 'constant');
    const change = fixed
      ? undefined
      : mul([factor ? sym(this.known(factor, 'conversionFactor')) : ONE, add(this.turnover.get(input.name) ?? [])]);
    if (isAmount || !resized) return [input, change && (isAmount ? change : div(change, size))];
    // In a compartment that changes size it is the amount that reactions move, and the concentration follows.
    const name = this.unusedName(`${input.name}_amount`, species);
    this.model.definitions.set(input.name, div(sym(name), size));
    return [{ ...input, name, value: input.value && mul([input.value, size]) }, change];
  }
}
