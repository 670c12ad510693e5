import { total, unique } from '../math/collections.ts';
import { isClose } from '../math/evaluate.ts';
import { type Expr, symbolsOf, ZERO } from '../math/expression.ts';
import { inputNamed } from '../model/model.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { flowsOf } from './flows.ts';
import { perSetting, type Setting } from './setting.ts';
import { parametersOf, termsOf } from './terms.ts';

/** Parameters that cannot move on their own: shares that add up to 1 or to another parameter, and counts. */
export interface Ties {
  sums: { parts: string[]; whole?: string }[];
  counts: string[];
}

const MOST_SHARES = 40;
/** Three thirds may be printed as 0.33 each. */
const ROUNDED_SHARES = 0.011;

const isWhole = (value: number, most: number): boolean => Number.isInteger(value) && value > 1 && value <= most;

/** The parts into which one flow splits, where their values add up to it. */
function splits({ system, values }: Setting): Ties['sums'] {
  const { transfers } = flowsOf(system);
  const isParameter = (key: string): boolean => system.slots.constants.has(key);
  return unique(transfers.map(({ losses }) => losses)).flatMap((losses) => {
    const gains = transfers.filter((transfer) => transfer.losses === losses).flatMap((transfer) => transfer.gains);
    return [
      [losses, gains],
      [gains, losses],
    ].flatMap(([wholes, pieces]) =>
      wholes.flatMap((term) => {
        const own = pieces.filter(({ kernel }) => kernel === term.kernel).map(parametersOf);
        const shared = parametersOf(term).filter((key) => own.some((keys) => keys.includes(key)));
        const [whole, more] = parametersOf(term).filter((key) => !shared.includes(key));
        const extras = own
          .filter((keys) => shared.every((key) => keys.includes(key)))
          .map((keys) => keys.filter((key) => !shared.includes(key)));
        const parts = unique(extras.flat());
        const fits =
          !more && parts.length > 1 && extras.every(({ length }) => length === 1) && parts.every(isParameter);
        const sum = total(parts.map((name) => values.of(name)));
        return fits && isClose(sum, whole ? values.of(whole) : 1, 1e-9) ? [{ parts, whole }] : [];
      }),
    );
  });
}

/** The ties that the equations themselves show. A count of stages is the factor in the exit of that many states. */
export const structuralTies = perSetting((setting): Ties => {
  const { system, model, values } = setting;
  const holds = (expr: Expr, name: string): boolean =>
    [...symbolsOf(expr)].some(
      (own) => own === name || (symbolsOf(inputNamed(model, own)?.value ?? ZERO).has(name) && system.indexOf(own) < 0),
    );
  const leftAt = (name: string): number =>
    unique(termsOf(system).flatMap(({ gain, rate, state }) => (!gain && holds(rate, name) ? [state] : []))).length;
  const isCount = ({ name, exact }: (typeof model.parameters)[number]): boolean =>
    isWhole(values.of(name), system.states.length) &&
    (!!exact || unlessDoubted(() => leftAt(name)) === values.of(name));
  return {
    sums: unlessDoubted(() => splits(setting)) ?? [],
    counts: model.parameters.filter(isCount).map(({ name }) => name),
  };
});

/** Those, and the ties that the values alone suggest, which may be chance. */
export const apparentTies = perSetting((setting): Ties => {
  const { model, values, system } = setting;
  const { sums, counts } = structuralTies(setting);
  const names = model.parameters.map(({ name }) => name);
  const shares = names.filter((name) => values.of(name) > 0 && values.of(name) < 1).slice(0, MOST_SHARES);
  const pairs = shares.flatMap((name, i) => shares.slice(i + 1).map((other) => [name, other]));
  const triples = pairs.flatMap((pair) => shares.slice(shares.indexOf(pair[1]) + 1).map((third) => [...pair, third]));
  const found = [...sums];
  for (const parts of [...pairs, ...triples])
    if (
      isClose(total(parts.map((name) => values.of(name))), 1, ROUNDED_SHARES) &&
      !found.some((sum) => sum.parts.some((name) => parts.includes(name)))
    )
      found.push({ parts });
  const small = names.filter((name) => isWhole(values.of(name), system.states.length));
  return { sums: found, counts: unique([...counts, ...small]) };
});
