import { phrase, say, translated } from '../../language/say.ts';
import { missingAt } from '../proof/numbers.ts';
import { holds, needsOf, samplesOf, verdictOn } from '../proof/trials.ts';
import { candidatesFor, keyOf } from '../tying/settings.ts';
import { derivativeOf } from '../tying/systems.ts';
import { byNearness, doubtAbout, type PaperReading } from './model-reading.ts';
import { doubtOnSetting } from './number-doubts.ts';

const LABELS = {
  'stable(dfe)': phrase('The infection dies out'),
  'not stable(dfe)': phrase('The disease-free equilibrium is unstable'),
  'stable(endemic)': phrase('The endemic equilibrium is stable'),
};

const MOST_CONCLUSIONS = 8;

/** Makes claims of the conclusions in words that are about a setting which the paper states. */
export function tieConclusions(paper: PaperReading): void {
  let count = 0;
  for (const conclusion of paper.mentions.conclusions) {
    const { says, loose, passage } = conclusion;
    const [model] = byNearness(passage, paper.models).sort((a, b) => +(b.claims.length > 0) - +(a.claims.length > 0));
    const { version, claims } = model;
    // Without births an outbreak ends whatever R0 is, and no equilibrium is meant.
    const isOutbreak = version.anchored || (loose && version.openness?.loose.length);
    // Noise can end an epidemic that its drift would keep going.
    if (derivativeOf(version.choices.system) === 'stochastic') continue;
    if (isOutbreak || samplesOf(version).length === 0 || count >= MOST_CONCLUSIONS) continue;
    const needs = needsOf(version);
    const beside = claims.filter((claim) => claim.kind === 'r0' && claim.passage.paragraph === passage.paragraph);
    const [own] = candidatesFor(conclusion, version, needs);
    const scenario = beside.length === 1 && own.pinned.size === 0 ? (beside[0].scenario ?? own) : own;
    const onSetting = scenario === own ? doubtOnSetting(own, model, needs) : beside[0].doubt;
    const isStated = own.pinned.size > 0 || scenario !== own || !onSetting;
    const isSaid = claims.some(
      (claim) => claim.says === says && keyOf(claim.scenario ?? { set: new Map() }) === keyOf(scenario),
    );
    if (!isStated || isSaid || missingAt(version, { ...own, ...scenario }).length > 0) continue;
    const isRight = holds(verdictOn(says, version, scenario.set));
    const isPinned = scenario !== own || needs.some((name) => own.pinned.has(name));
    const doubt =
      doubtAbout(model, passage, paper) ??
      onSetting ??
      (loose || !isPinned || beside.length > 1
        ? say`The sentence may be about other values, or about the model in general.`
        : undefined);
    claims.push({
      kind: 'conclusion',
      says,
      label: translated(LABELS[says]),
      passage,
      scenario,
      holds: isRight,
      doubt: isRight ? undefined : doubt,
    });
    count++;
  }
}
