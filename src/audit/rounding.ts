import { vary } from '../analysis/vary.ts';
import { say } from '../language/say.ts';
import { asNumeral, type Expr, type Numeral, nodesOf } from '../math/expression.ts';
import { inputsOf } from '../model/model.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import type { Reading } from './measure.ts';

/** A number that may have been rounded for print: an input, or a number written in a claim. */
interface Rounded {
  numeral: Numeral;
  input?: string;
}

type Move = [Rounded, number];

const MOST_MOVED = 500;

const mayMove = ({ printed }: Numeral): boolean => !!printed && !printed.whole && printed.digits >= 2;

function roundedNumbers({ setting }: Reading, written: Expr[]): Rounded[] {
  const inputs = inputsOf(setting.model).flatMap(({ name, value, exact }) => {
    const numeral = value && !exact && !setting.changes.has(name) ? asNumeral(value) : undefined;
    return numeral ? [{ numeral, input: name }] : [];
  });
  // A number that says where to look, such as the 2.5 of at(I, 2.5), is exact.
  const asked = new Set(
    nodesOf(...written).flatMap((node) =>
      node.kind === 'call' && /^(at|change)$/.test(node.name) ? nodesOf(...node.args.slice(1)) : [],
    ),
  );
  const numerals = nodesOf(...written).flatMap((node) =>
    node.kind === 'num' && !asked.has(node) ? [{ numeral: node }] : [],
  );
  return [...inputs, ...numerals].filter(({ numeral }) => mayMove(numeral));
}

/** Throws a Doubt where some rounded inputs were not moved, since they might close a gap. */
export function checkRoundingCovered(reading: Reading): void {
  if (roundedNumbers(reading, []).length > MOST_MOVED)
    throw new Doubt(say`more than ${MOST_MOVED} inputs are rounded, which is too many to rule out rounding`);
}

function moved(reading: Reading, moves: Move[]): Reading {
  const valueAfter = ([{ numeral }, direction]: Move): number =>
    numeral.value + 0.5 * direction * (numeral.printed?.step ?? 0);
  const changes = moves.flatMap((move): [string, number][] =>
    move[0].input ? [[move[0].input, valueAfter(move)]] : [],
  );
  return {
    ...reading,
    setting: reading.setting.remember(`rounded ${changes}`, () => vary(reading.setting, changes)),
    numerals: new Map(moves.filter(([{ input }]) => !input).map((move) => [move[0].numeral, valueAfter(move)])),
  };
}

/**
 * The readings that take a quantity lowest and highest within the rounding of the inputs: all those with three or
 * more digits move within their last digit at once, and so does any one with two.
 */
export function roundingExtremes(
  reading: Reading,
  quantity: (reading: Reading) => number,
  written: Expr[] = [],
): [Reading, Reading] {
  const centre = quantity(reading);
  const effects = roundedNumbers(reading, written)
    .slice(0, MOST_MOVED)
    .map((rounded) => {
      const [up, down] = [1, -1].map(
        (direction) => unlessDoubted(() => quantity(moved(reading, [[rounded, direction]]))) ?? centre,
      );
      return { rounded, effect: up - down };
    });
  const isCoarse = ({ rounded }: (typeof effects)[number]): boolean => rounded.numeral.printed?.digits === 2;
  const coarsest = effects
    .filter(isCoarse)
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect))
    .slice(0, 1);
  const moving = [...effects.filter((entry) => !isCoarse(entry)), ...coarsest].filter(({ effect }) => effect !== 0);
  const corner = (sign: number): Reading =>
    moved(
      reading,
      moving.map(({ rounded, effect }) => [rounded, sign * Math.sign(effect)]),
    );
  return [corner(-1), corner(1)];
}

export function roundingRange(
  reading: Reading,
  quantity: (reading: Reading) => number,
  written: Expr[] = [],
): [number, number] {
  const values = [
    quantity(reading),
    ...roundingExtremes(reading, quantity, written).flatMap((corner) => unlessDoubted(() => quantity(corner)) ?? []),
  ];
  return [Math.min(...values), Math.max(...values)];
}
