import { say, translated } from '../../language/say.ts';
import { symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { CUES } from '../languages/cues.ts';
import { equalSides } from '../mentions/equalities.ts';
import { isNumeric } from '../notation/amounts.ts';
import { type Atom, spell } from '../notation/atom.ts';
import { nameIn } from '../notation/names.ts';
import type { Phrase } from '../notation/phrases.ts';
import { isBackground, type Passage, wordsOf } from '../passages.ts';
import { samplesOf } from '../proof/trials.ts';
import { restated } from '../tying/formulas.ts';
import { modelsFor, type PaperReading } from './model-reading.ts';
import { addStep, ONLY_A_STEP, tryStep } from './steps.ts';

// Quantities that follow from R0, and are printed as formulas or in prose: its indices, and critical values.

const MOST_TRIED = 14;

interface Derived {
  kind: 'sensitivity' | 'threshold';
  parameter: string;
  /** Whether the notation can mean nothing else. If it can, only a match counts. */
  isClear: boolean;
}

const isR0 = (script: Atom[]): boolean => /^\(?R_?[0o]\)?$/.test(spell(script).trim());

/** `Υ_β^{R_0}`, with its scripts either way round, or `Υ_β` in a sentence about sensitivity. */
function indexIn([atom, more]: Atom[], passage: Passage): Derived | undefined {
  if (more || atom?.kind !== 'letter' || !atom.sub || atom.sups.length > 1) return undefined;
  const scripts = [atom.sub, ...atom.sups];
  const [of, rival] = scripts.filter((script) => !isR0(script));
  const parameter = of && !rival && nameIn(of)?.name;
  if (!parameter) return undefined;
  const isIndex = scripts.length > 1 || (/^[A-Z]/.test(atom.text) && CUES.sensitivity.test(wordsOf(passage)));
  return isIndex ? { kind: 'sensitivity', parameter, isClear: scripts.length > 1 } : undefined;
}

/** `β^*`, `β_c` or `β_{crit}`, in a sentence that calls it critical. */
function criticalIn(side: Atom[], passage: Passage): Derived | undefined {
  const [, marked] =
    /^([a-z].*?)(?:\^\*|\^c|_c|_cr|_crit|,cr(?:it)?\}|\^\{cr(?:it)?\})$/.exec(nameIn(side)?.name ?? '') ?? [];
  return marked && (/crit/.test(spell(side)) || CUES.critical.test(wordsOf(passage)))
    ? { kind: 'threshold', parameter: marked.replace('{', ''), isClear: false }
    : undefined;
}

function tie({ kind, parameter, isClear }: Derived, phrase: Phrase, passage: Passage, paper: PaperReading): void {
  const [model] = modelsFor(passage, paper.models);
  const { version } = model;
  const name = paper.mentions.lexicon.spelling(parameter);
  if (!version.dynamics.parameters.includes(name) || samplesOf(version).length === 0) return;
  const found = restated(equalSides(phrase).at(-1) ?? [], passage, version, paper.mentions);
  if (found?.guesses.length !== 0 || (kind === 'threshold' && symbolsOf(found.expr).has(name))) return;
  const says = `${kind}(${kind === 'sensitivity' ? 'R0, ' : ''}${name}) = ${toText(found.expr)}`;
  const spot = { passage, offset: phrase.start };
  const outcome = tryStep(says, version, isNumeric(found.expr) ? spot : undefined);
  if (!outcome || !(outcome.holds || isClear)) return;
  const label = kind === 'sensitivity' ? say`The sensitivity of R0 to ${name}` : say`The critical value of ${name}`;
  const doubt = outcome.holds ? undefined : translated(ONLY_A_STEP);
  addStep([{ model, claim: { kind, says, label, ...spot, ...outcome, doubt } }]);
}

export function tieDerived(paper: PaperReading): void {
  const stated = paper.mentions.text.passages.flatMap((passage) =>
    passage.phrases.flatMap((phrase) => {
      const [left] = phrase.sides;
      const derived = /^[=≈]$/.test(phrase.relations[0]) && (indexIn(left, passage) ?? criticalIn(left, passage));
      return derived && !isBackground(passage) ? [{ derived, phrase, passage }] : [];
    }),
  );
  for (const { derived, phrase, passage } of stated.slice(0, MOST_TRIED)) tie(derived, phrase, passage, paper);
}
