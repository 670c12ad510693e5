import { isClose } from '../../math/evaluate.ts';
import { asNumeral, isNumber, symbolsOf } from '../../math/expression.ts';
import { excerpt } from '../../math/input-error.ts';
import type { DraftedModel } from './draft-model.ts';
import type { DraftSystem, Evidence } from './draft-system.ts';
import { formulaIn } from './formulas.ts';
import { amountIn, columnsIn, isAboutSensitivity, symbolIn } from './given-values.ts';
import type { Formula, Located } from './passages.ts';
import { chainsIn, cutOutside, nameIn } from './symbols.ts';
import { type Draft, written } from './yaml-writer.ts';

export interface DraftClaim extends Located {
  kind: string;
  says: string;
  label: string;
  scenario?: Draft;
}

const CONDITION =
  /\b(if|when|whenever|unless|provided|suppose|assum\w+|jika|apabila|bila|ketika|misal\w*)\b[^,]{0,25}$/i;
const BACKGROUND = /introduction|pendahuluan|background|literature|pustaka|references|referensi/i;
const CITES = /\[cite |\[\d+[\d,– -]*\]|et al|\(\p{Lu}\p{L}+[^()]*\d{4}\)/u;

const OWN_RESULT =
  /\b(we|our) (then |thus )?(get|got|obtain\w*|find|found|have|compute\w*|model (gives|yields))\b[^[]*$/i;

function isFromAnotherStudy({ before, after }: Formula): boolean {
  if (CITES.test(after.slice(0, 40).split(/, (?:while|whereas|and|which|but)\b|;/)[0])) return true;
  return CITES.test(before.slice(-80)) && !OWN_RESULT.test(before);
}

const isR0 = (side: string): boolean => /^R(_?0|_o)$/.test(nameIn(side) ?? '');

/** Other values that the same sentence gives to parameters, under which its result was computed. */
function settingOf(
  { before, after }: Formula,
  main: DraftSystem,
  { passages: { decimal } }: Evidence,
): Draft | undefined {
  const pairs = `${before} ${after}`
    .split('$')
    .flatMap(chainsIn)
    .flatMap(([left, right]): [string, string][] => {
      const [name, value] = [symbolIn(left), amountIn(right, decimal)?.value];
      return name && value && main.parameters.includes(name) ? [[name, written(value, decimal)]] : [];
    });
  return pairs.length > 0 ? { set: Object.fromEntries(pairs) } : undefined;
}

function r0Claims(formula: Formula, sides: string[], main: DraftSystem, evidence: Evidence): DraftClaim[] {
  const { decimal } = main.scope;
  return sides.slice(1).flatMap((side): DraftClaim[] => {
    const expr = formulaIn(side.replace(/≈|[<>]\s*1$/g, ''), main, evidence);
    const numeral = expr && asNumeral(expr);
    if (expr && !numeral)
      return symbolsOf(expr).size > 0 && !symbolsOf(expr).has('R0')
        ? [{ ...formula, kind: 'r0-formula', says: `R0 = ${written(expr, decimal)}`, label: 'The formula for R0' }]
        : [];
    if (!expr) {
      const isOwn = side === sides.at(-1) && side.length > 25 && !/\\rho|\\text/.test(side);
      if (isOwn)
        evidence.unread.push({
          message: `A formula for R0 was not read, since it has other symbols than the main system: "${excerpt(side)}".`,
          place: formula.place,
        });
      return [];
    }
    // "Stable if R0 = 1" is theory, and a value from another study is not this paper's claim.
    const scenario = settingOf(formula, main, evidence);
    if (isNumber(expr, 1) || (CONDITION.test(formula.before) && !scenario) || BACKGROUND.test(formula.section))
      return [];
    if (isFromAnotherStudy(formula)) {
      evidence.unread.push({
        message: `"R0 = ${written(expr, decimal)}" stands beside a citation, and was left out. Add it if it is the paper's own.`,
        place: formula.place,
      });
      return [];
    }
    return [
      {
        ...formula,
        kind: 'r0',
        says: `R0 ${side.includes('≈') ? '≈' : '='} ${written(expr, decimal)}`,
        label: 'The value of R0',
        scenario,
      },
    ];
  });
}

function tupleIn(side: string): string[] | undefined {
  const inside = /^[A-Z]?\s*\((.*)\)$/s.exec(side)?.[1]?.replace(/\\\\/g, ' ');
  const items = inside
    ? cutOutside(inside, inside.includes(';') ? /;/ : /,(?!\d)|(?<!\d),|(?<=^0|,0),(?=0(?:,|$))/)
    : [];
  return items.length > 1 ? items.map((item) => item.trim()) : undefined;
}

/** The state that `S^*`, `S^0` or `S_{h1}` marks. */
function stateMarked(text: string, { rates }: DraftSystem): string | undefined {
  const name = nameIn(text.split('=')[0]) ?? '';
  const bare = name.replace(/\^.*/, '').replace(/^\\\w+ /, '');
  return [name, bare, bare.replace(/_?\d$/, '')].find((candidate) => rates.has(candidate));
}

function pointClaims(
  formula: Formula,
  sides: string[],
  id: string,
  system: DraftSystem,
  evidence: Evidence,
): DraftClaim[] {
  const tuples = sides.map(tupleIn).filter((tuple) => tuple !== undefined);
  const name = tupleIn(sides[0]) ? '' : nameIn(sides[0]);
  if (
    name === undefined ||
    (name && !/^(\\\w+ )?([EPTXQ]|xi|epsilon|DFE|EE)/.test(name)) ||
    /\(0\)|initial|awal/i.test(sides[0] + formula.before.slice(-60))
  )
    return [];
  const named = tuples
    .map((tuple) => tuple.map((item) => stateMarked(item, system)))
    .find((states) => states.every(Boolean));
  const states = named ?? (id === '' && name ? [...system.rates.keys()] : []);
  const { decimal } = system.scope;
  return tuples.flatMap((tuple): DraftClaim[] => {
    const values = tuple.flatMap((item) => formulaIn(item.replace(/^.*=/, ''), system, evidence) ?? []);
    // Relations that still hold states are steps towards a point, and not the point.
    if (
      values.length !== states.length ||
      values.length !== tuple.length ||
      [...symbolsOf(...values)].some((symbol) => system.rates.has(symbol))
    )
      return [];
    const hasZero = values.some((value) => isNumber(value, 0));
    const isFree = hasZero && (/0|DFE/.test(name) || /free|bebas|DFE/i.test(formula.before));
    if (hasZero && !isFree) return [];
    const kind = isFree ? 'dfe' : 'endemic';
    const label = `The ${isFree ? 'disease-free' : 'endemic'} equilibrium${named ? '' : ', taken to be in the order of the equations'}`;
    return [
      {
        ...formula,
        kind,
        label,
        says: `${kind}(${states.join(', ')}) = (${values.map((value) => written(value, decimal)).join('; ')})`,
        scenario: id ? { variant: id } : undefined,
      },
    ];
  });
}

function sensitivityClaims(main: DraftSystem, { passages: { tables, decimal }, unread }: Evidence): DraftClaim[] {
  return tables
    .filter((table) => isAboutSensitivity(table) && !/PRCC|rank/i.test(`${table.caption} ${table.rows[0].cells}`))
    .flatMap((table) => {
      const [header] = table.rows;
      const indexes = header.cells.flatMap((cell, i) =>
        /sensitiv|elasticit|inde[xk]|indices|Upsilon/i.test(cell) ? [i] : [],
      );
      const columns = columnsIn(table, decimal);
      const column = indexes.length === 1 ? indexes[0] : header.cells.length === 2 ? 1 : -1;
      if (column < 0)
        unread.push({
          message: 'A table of sensitivities was not read, since it is unclear which column holds the indices of R0.',
          place: header.place,
        });
      return table.rows.flatMap((row): DraftClaim[] => {
        const [name, value] = [
          symbolIn(row.cells[columns.get('name') ?? 0] ?? ''),
          amountIn(row.cells[column] ?? '', decimal)?.value,
        ];
        return name && value && main.parameters.includes(name)
          ? [
              {
                ...row,
                kind: 'sensitivity',
                says: `sensitivity(R0, ${name}) = ${written(value, decimal)}`,
                label: `The sensitivity of R0 to ${name}`,
              },
            ]
          : [];
      });
    });
}

/** What the manuscript reports: R0, its formula, the equilibria and the sensitivity indices. */
export function draftClaims({ systems }: DraftedModel, evidence: Evidence): DraftClaim[] {
  const main = systems.get('') as DraftSystem;
  const stated = evidence.passages.formulas.flatMap((formula) =>
    chainsIn(formula.tex).flatMap((sides) =>
      isR0(sides[0])
        ? r0Claims(formula, sides, main, evidence)
        : [...systems].flatMap(([id, system]) => pointClaims(formula, sides, id, system, evidence)),
    ),
  );
  const distinct = [...stated, ...sensitivityClaims(main, evidence)].filter(
    (claim, i, all) => all.findIndex(({ says }) => says.replace('≈', '=') === claim.says.replace('≈', '=')) === i,
  );
  // Only one value of R0 can belong to the table. The others are for settings that the editor must name.
  const valueIn = ({ says }: DraftClaim): number => Number(says.slice(5).replace(',', '.'));
  const baseline = distinct.find(({ kind, scenario }) => kind === 'r0' && !scenario);
  return distinct.filter((claim) => {
    const isOther =
      claim.kind === 'r0' && !claim.scenario && baseline && !isClose(valueIn(claim), valueIn(baseline), 0.1);
    if (isOther)
      evidence.unread.push({
        message: `"${claim.says}" is a further value of R0, and was left out. Add it with the scenario that it belongs to.`,
        place: claim.place,
      });
    return !isOther;
  });
}
