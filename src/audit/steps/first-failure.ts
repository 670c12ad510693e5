import { say, translated } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import type { Case, Claim } from '../../model/case.ts';
import { listed } from '../../model/numbers.ts';
import type { FirstFailure, Judgement } from '../results.ts';
import { followsFrom } from './following.ts';
import { STEP_NAMES, STEP_ORDER, stepIdOf } from './step-names.ts';

const MOST_TRACED = 40;

/** The first step of the derivation that fails, and the later mismatches that follow from it. A lone step is no derivation. */
export function firstFailureOf(study: Case, judgements: ReadonlyMap<Claim, Judgement>): FirstFailure | undefined {
  const steps = STEP_ORDER.flatMap((step) =>
    study.claims.filter((claim) => stepIdOf(claim) === step).map((claim) => ({ step, claim })),
  );
  const failed = steps.filter(({ claim }) => judgements.get(claim)?.verdict === 'contradicted');
  const [first] = failed;
  if (!first || steps.every(({ step }) => step === first.step)) return undefined;
  const later = failed.filter(({ step }) => step !== first.step);
  const following = later.slice(0, MOST_TRACED).filter(({ claim }) => followsFrom(study, claim, first.claim));
  const names = (some: typeof later): string => listed(unique(some.map(({ step }) => translated(STEP_NAMES[step]))));
  const apart = later.filter((entry) => !following.includes(entry));
  const whole = following.filter(({ step }) => !apart.some((other) => other.step === step));
  const partial = apart.filter(({ step }) => following.some((other) => other.step === step));
  const untraced = apart.filter((entry) => !partial.includes(entry));
  const message = [
    say`The first step that we could not reproduce is ${translated(STEP_NAMES[first.step])}.`,
    whole.length > 0 && say`Taken as printed, it gives what the paper has for ${names(whole)}.`,
    partial.length > 0 && say`It accounts for part of what differs in ${names(partial)}.`,
    untraced.length > 0 && say`We could not trace to it what differs in ${names(untraced)}.`,
  ];
  return {
    step: first.step,
    claim: first.claim.id,
    follows: following.map(({ claim }) => claim.id),
    message: message.filter(Boolean).join(' '),
  };
}
