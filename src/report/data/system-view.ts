import { flowsOf } from '../../analysis/flows.ts';
import { imbalancesOf } from '../../analysis/imbalances.ts';
import { infectedOf } from '../../analysis/infected.ts';
import { Setting } from '../../analysis/setting.ts';
import { productOf, type Term } from '../../analysis/terms.ts';
import { say } from '../../language/say.ts';
import { groupBy, unique } from '../../math/collections.ts';
import { add, type Expr, isNumber, mul, neg, usesTime } from '../../math/expression.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { hasDelays } from '../../model/kind.ts';
import { type Input, inputsOf, type Model } from '../../model/model.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { kindSides, type Sides, stateSides, termsToTex } from './kind-view.ts';

export interface FlowNode {
  tex: string;
  infected: boolean;
  /** Births and other gains that leave no state. */
  gains?: string;
  /** Deaths and other losses that arrive nowhere. */
  losses?: string;
}

export interface FlowEdge {
  from: number;
  to: number;
  kind: 'transfer' | 'imbalance' | 'influence';
  tex?: string;
  /** For an imbalance, what leaves; `tex` is what arrives. */
  leaves?: string;
}

export interface InputView extends Omit<Input, 'value' | 'conversion' | 'exact'> {
  tex: string;
  /** As printed. Null when missing. */
  valueTex: string | null;
  value: number | null;
  /** In the model's unit of time, when that is another. */
  converted?: number;
  /** The values that a control, or the order of the derivatives, can take. */
  bounds?: number[];
}

/** A system as a page shows it, printed from the trees that the solver runs. */
export interface SystemView {
  /** Empty for the main system. */
  id: string;
  name: string;
  at?: string;
  equations: (Sides & { differs: boolean })[];
  inputs: InputView[];
  flows: { nodes: FlowNode[]; edges: FlowEdge[] } | null;
}

/** A value that events set, and that is constant between them. It is a state to the solver, and not to a reader. */
const onlyJumps = ({ states, events }: Model, name: string): boolean =>
  states.some((state) => state.name === name && isNumber(state.rate, 0)) &&
  events.some(({ assignments }) => assignments.has(name));

/** A definition whose TeX is longer, such as a force of infection over many groups, is shown by its name. */
const LONGEST_IN_LABEL = 150;

/** A sum of terms with their common factors taken out, and definitions such as N put back. */
function rateToTex(terms: Term[], model: Model, gain: boolean): string | undefined {
  if (terms.length === 0) return undefined;
  const common =
    terms.length > 1
      ? terms[0].factors.filter(({ key, power }) =>
          terms.every(({ factors }) => factors.some((other) => other.key === key && other.power === power)),
        )
      : [];
  const rests = terms.map((term) => {
    const rest = productOf(
      term.coefficient,
      term.factors.filter(({ key }) => !common.some((factor) => factor.key === key)),
    );
    return term.gain === gain ? rest : neg(rest);
  });
  const outside = (varies: boolean): Expr =>
    productOf(
      1,
      common.filter(({ states }) => states.length > 0 === varies),
    );
  const tex = toTex(mul([outside(false), add(rests), outside(true)]));
  const named = [...model.definitions].reduce((text, [name, body]) => {
    const isBulky = usesTime(body) || toTex(body).length > LONGEST_IN_LABEL;
    if (isBulky && body.kind !== 'time' && body.kind !== 'add')
      return text.replaceAll(toTex(body), `${nameToTex(name)} `);
    return body.kind === 'add' ? text.replaceAll(`{${toTex(body)}}`, `{${nameToTex(name)}}`) : text;
  }, tex);
  // A list of phases is too tall for an arrow, and stands in the equations.
  return usesTime(...terms.map(({ rate }) => rate))
    ? named.replace(/\\begin\{cases\}.*\\end\{cases\}/, '\\{\\cdots\\}')
    : named;
}

function flowView(setting: Setting): SystemView['flows'] {
  const { system, model } = setting;
  const { transfers, inflows, outflows } = flowsOf(system);
  const [infected, imbalances] = [unlessDoubted(() => infectedOf(system)) ?? [], imbalancesOf(setting)];
  const isUneven = (from: number, to: number): boolean =>
    imbalances.some((found) => found.from === from && found.to.includes(to));
  const at = (terms: Term[], state: number): Term[] => terms.filter((term) => term.state === state);
  const edges = [...groupBy(transfers, ({ from, to }) => `${from} ${to}`).values()].map((group): FlowEdge => {
    const [{ from, to }] = group;
    const uneven = isUneven(from, to);
    const leaves = uneven ? rateToTex(unique(group.flatMap(({ losses }) => losses)), model, false) : undefined;
    return {
      from,
      to,
      kind: uneven ? 'imbalance' : 'transfer',
      tex: rateToTex(
        group.flatMap(({ gains }) => gains),
        model,
        true,
      ),
      leaves,
    };
  });
  // Births in proportion to a whole population would draw an arrow from every one of its states.
  const selfFed = inflows.filter(({ state, drivers }) => drivers.includes(state)).map(({ state }) => state);
  for (const { state: to, drivers } of inflows.filter(
    ({ state }) => infected.includes(state) || !selfFed.includes(state),
  )) {
    for (const from of drivers.filter(
      (driver) => driver !== to && !edges.some((edge) => edge.to === to && edge.from === driver),
    )) {
      edges.push({ from, to, kind: imbalances.some((found) => found.to.includes(to)) ? 'imbalance' : 'influence' });
    }
  }
  const nodes = system.states.map((name, state) => ({
    tex: nameToTex(name),
    infected: infected.includes(state),
    gains: rateToTex(at(inflows, state), model, true),
    losses: rateToTex(at(outflows, state), model, false),
  }));
  const drawn = [...nodes.keys()].filter((state) => !onlyJumps(model, system.states[state]));
  return {
    nodes: drawn.map((state) => nodes[state]),
    edges: edges
      .map((edge) => ({ ...edge, from: drawn.indexOf(edge.from), to: drawn.indexOf(edge.to) }))
      .filter(({ from, to }) => from >= 0 && to >= 0),
  };
}

const LARGEST_DIAGRAM = 30;
const LOWEST_ORDER = 0.1;

export const rateSides = (state: string, rate: Expr) => ({
  left: `\\frac{d${nameToTex(state)}}{dt}`,
  terms: termsToTex(rate),
});

export const definitionSides = (name: string, body: Expr) => ({ left: nameToTex(name), terms: termsToTex(body) });

export function systemView(id: string, model: Model, main?: SystemView): SystemView {
  const setting = new Setting(model);
  const sides = [
    ...model.states
      .filter(({ name }) => !onlyJumps(model, name))
      .map(({ name, rate }) => stateSides(model, name, rateSides(name, rate))),
    ...[...model.definitions].map(([name, body]) => definitionSides(name, body)),
    ...model.events.flatMap(({ time, assignments }) =>
      [...assignments].map(([name, value]) => ({
        left: nameToTex(name),
        terms: [...termsToTex(value), `\\quad\\text{${say`set at`} } t = ${toTex(time)}`],
      })),
    ),
    ...kindSides(model),
  ];
  const boundsOf = (name: string): number[] | undefined =>
    model.order?.kind === 'sym' && model.order.name === name
      ? [LOWEST_ORDER, 1]
      : model.controls?.get(name)?.map((end) => setting.constant(end));
  const inputs = inputsOf(model).map(({ name, value, conversion, exact: _exact, ...described }): InputView => {
    const printed = setting.values.printed(name);
    const known = Number.isFinite(printed);
    return {
      name,
      tex: nameToTex(name),
      valueTex: value ? toTex(value) : null,
      value: known ? printed : null,
      converted: known && conversion !== 1 ? printed * conversion : undefined,
      bounds: boundsOf(name),
      ...described,
    };
  });
  return {
    id,
    name: model.name,
    at: model.at,
    equations: sides.map((side) => ({
      ...side,
      differs:
        !!main && !main.equations.some(({ left, terms }) => left === side.left && terms.join() === side.terms.join()),
    })),
    inputs,
    // The flows are inferred without the delays, so their labels would mislead.
    flows:
      model.states.length <= LARGEST_DIAGRAM && !hasDelays(model)
        ? (unlessDoubted(() => flowView(setting)) ?? null)
        : null,
  };
}
