import { say } from '../language/say.ts';
import { symbolsOf } from '../math/expression.ts';
import { toText } from '../math/print.ts';
import { type Kind, kindsOf } from '../model/kind.ts';
import { attempt, Doubt } from '../solver/doubt.ts';
import { type Derivation, derivationOf } from './derivation.ts';
import { diseaseFreePoint, dynamicPart } from './disease-free.ts';
import { endemicEquilibria } from './endemic.ts';
import type { JudgedEquilibrium } from './equilibria-with-memory.ts';
import { infectedOf } from './infected.ts';
import { hasMemory } from './memory.ts';
import { completions, determined, determinedNumber } from './missing.ts';
import { diseaseFreeStability, reproductionNumber } from './next-generation.ts';
import { steadyDiseaseFreePoint } from './periodic/orbit.ts';
import { isSeasonal } from './periodic/period.ts';
import { sensitivityIndex } from './sensitivity.ts';
import type { Setting } from './setting.ts';

export interface Equilibrium {
  /** Null for a state that has no one value there. */
  state: Record<string, number | null>;
  stable: boolean | null;
}

/** What `epiaudit analyze --json` prints. What cannot be computed is null, with the reason in `notes`. */
export interface Analysis {
  format: 1;
  /** What sets the model apart from ordinary differential equations. It is left out where nothing does. */
  kinds?: Kind[];
  infected: string[] | null;
  r0: number | null;
  r0Formula: string | null;
  /** The formula where it is the root of a cubic. That needs functions which readers of `r0Formula` do not expect. */
  r0CubicRoot?: string;
  dfe: Equilibrium | null;
  endemic: Equilibrium[] | null;
  sensitivity: Record<string, number | null> | null;
  notes: string[];
}

/** Parameters times states cubed, past which the indices would take minutes. */
const MOST_SENSITIVITY_WORK = 5e7;

function equilibriumOf(setting: Setting, point: Float64Array, stable: boolean | null): Equilibrium {
  return {
    state: Object.fromEntries(
      setting.system.states.map((name, i) => [name, Number.isFinite(point[i]) ? point[i] : null]),
    ),
    stable,
  };
}

/** The derivation for a model with missing inputs too: their symbols stay symbols. */
export function derivationFor(setting: Setting): Derivation {
  const outcomes = completions(setting)
    .slice(0, 2)
    .map((complete) => attempt(() => derivationOf(complete)));
  const found = outcomes.find((outcome): outcome is Derivation => !(outcome instanceof Doubt));
  if (!found) throw outcomes[0];
  return found;
}

export function sensitivities(setting: Setting): Record<string, number | null> {
  const { model, system } = setting;
  if (model.parameters.length * system.states.length ** 3 > MOST_SENSITIVITY_WORK)
    throw new Doubt(say`the model is too large to vary every parameter`);
  if (determinedNumber(setting, reproductionNumber) === 0)
    throw new Doubt(say`R0 is zero, so it has no relative change`);
  const complete =
    completions(setting).find((candidate) => !(attempt(() => reproductionNumber(candidate)) instanceof Doubt)) ??
    setting;
  const used = symbolsOf(
    ...system.rates,
    ...[...model.parameters, ...model.states.map(({ initial }) => initial)].flatMap(({ value }) => value ?? []),
    ...model.definitions.values(),
    ...(model.dfe?.values() ?? []),
  );
  return Object.fromEntries(
    model.parameters.map(({ name }) => {
      const index = used.has(name) ? attempt(() => sensitivityIndex(complete, reproductionNumber, name)) : 0;
      return [name, index instanceof Doubt ? null : index];
    }),
  );
}

/** A missing delay or order may move no equilibrium, and still decide its stability. */
function checkStabilityKnown(setting: Setting): void {
  const growthsAt = (complete: Setting): number[] =>
    endemicEquilibria(complete).map(({ growth, doubt }: JudgedEquilibrium) => {
      if (doubt) throw doubt;
      return growth;
    });
  determined(setting, growthsAt, (growths) => growths);
}

/** R0 and the equilibria alone, which is all that a moving slider needs. */
export function analyzeNumbers(setting: Setting, notes: string[] = []): Pick<Analysis, 'r0' | 'dfe' | 'endemic'> {
  const r0 = noting(notes, 'R0', () => determinedNumber(setting, reproductionNumber));
  const dfe = noting(notes, say`The disease-free equilibrium`, () => {
    const point = determined(setting, isSeasonal(setting) ? steadyDiseaseFreePoint : diseaseFreePoint, (found) =>
      [...found].filter((_, i) => !setting.system.counters.has(i)),
    );
    const stability = attempt(() => determined(setting, diseaseFreeStability, ({ growth }) => [growth]));
    if (stability instanceof Doubt && hasMemory(setting))
      noteDoubt(notes, say`The stability of the disease-free equilibrium`, stability);
    return equilibriumOf(setting, point, stability instanceof Doubt ? null : stability.stable);
  });
  const endemic = noting(notes, say`The endemic equilibria`, () => {
    // With none found at two settings, it is R0 that shows whether that could change.
    if (setting.missing.length > 0 && r0 === null) determinedNumber(setting, reproductionNumber);
    // Where nothing is conserved or counted, the endemic points are the same from any start.
    const [first] = completions(setting);
    const onlyStartsMissing = setting.model.parameters.every(({ name }) => !Number.isNaN(setting.values.of(name)));
    const anyStart = onlyStartsMissing && setting.system.counters.size === 0 && dynamicPart(first).sums.length === 0;
    const from = anyStart ? first : setting;
    const found = determined(from, endemicEquilibria, (all) => all.flatMap(({ point }) => [...point]));
    const doubt = hasMemory(first) ? attempt(() => checkStabilityKnown(from)) : undefined;
    if (doubt) noteDoubt(notes, say`The stability of the endemic equilibria`, doubt);
    return found.map(({ point, stable }) => equilibriumOf(setting, point, doubt ? null : stable));
  });
  return { r0, dfe, endemic };
}

export const notComputed = (what: string, why: string): string => say`${what} could not be computed: ${why}.`;

function noteDoubt(notes: string[], what: string, { message }: Doubt): void {
  notes.push(notComputed(what, message));
}

function noting<Result>(notes: string[], what: string, compute: () => Result): Result | null {
  const result = attempt(compute);
  if (!(result instanceof Doubt)) return result;
  noteDoubt(notes, what, result);
  return null;
}

export function analyze(setting: Setting): Analysis {
  const notes: string[] = [];
  const infected = attempt(() => infectedOf(setting.system));
  const { r0, dfe, endemic } = analyzeNumbers(setting, notes);
  const written = noting(notes, say`A formula for R0`, () => {
    const { r0: formula, closed } = derivationFor(setting);
    if (formula && closed) return toText(formula);
    throw new Doubt(
      formula
        ? say`the disease-free point has no short closed form in the parameters`
        : say`the next-generation matrix has no short closed form for its largest eigenvalue`,
    );
  });
  const sensitivity = noting(notes, say`The sensitivity indices`, () => sensitivities(setting));
  const kinds = kindsOf(setting.model);
  if (kinds.includes('stochastic')) notes.push(say`These results are those of the drift, without the noise.`);
  return {
    format: 1,
    ...(kinds.length > 0 && { kinds }),
    infected: infected instanceof Doubt ? null : infected.map((state) => setting.system.states[state]),
    r0,
    ...(written?.includes('acos(') ? { r0Formula: null, r0CubicRoot: written } : { r0Formula: written }),
    dfe,
    endemic,
    sensitivity,
    notes,
  };
}
