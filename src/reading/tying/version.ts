import { fromTotals } from '../../analysis/missing.ts';
import { Setting } from '../../analysis/setting.ts';
import { sourceFile } from '../../formats/decode.ts';
import { readModel } from '../../formats/read-model.ts';
import { say } from '../../language/say.ts';
import { InputError } from '../../math/input-error.ts';
import { toText } from '../../math/print.ts';
import { initialOf } from '../../math/scope.ts';
import type { Model } from '../../model/model.ts';
import { listed } from '../../model/numbers.ts';
import { Effort, unlessDoubted } from '../../solver/doubt.ts';
import { type Draft, equationLines, toYaml, unlessEmpty } from '../draft/yaml.ts';
import { CUES } from '../languages/cues.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Unread } from '../unread.ts';
import { type Anchor, type Anchored, anchored, type Openness, opennessOf, sizeOf } from './anchors.ts';
import { type DefinitionChoices, Dynamics } from './dynamics.ts';
import { Inputs } from './inputs.ts';
import { type Kind, kindDraft, kindOf } from './kind.ts';
import { firstIllness } from './relapse.ts';
import type { PrintedSystem } from './systems.ts';

/** One way through the choices that a paper's text leaves open. */
export interface Choices extends DefinitionChoices {
  system: PrintedSystem;
  converts: boolean;
  /** Left out, the one that the text suggests. */
  anchor?: Anchor;
}

/** One reading of a printed system, as a model that the engine runs. */
export interface Version {
  choices: Choices;
  dynamics: Dynamics;
  kind: Kind;
  inputs: Inputs;
  draft: Draft;
  model: Model;
  setting: Setting;
  /** Undefined where the engine finds no infection in the system. */
  openness?: Openness;
  anchored?: Anchored;
}

/** A tenth of what an audit may spend, since several readings are tried. */
const EFFORT_PER_VERSION = 20_000_000;

function modelDraft(
  { system }: Choices,
  { rates, definitions, parameters, totals }: Dynamics,
  kind: Kind,
  inputs: Inputs,
  dfe?: Anchored['dfe'],
  infected?: string[],
): Draft {
  const texts = (entries: Iterable<[string, Parameters<typeof toText>[0]]>): Draft | undefined =>
    unlessEmpty([...entries].map(([name, expr]) => [name, toText(expr)]));
  return {
    time: inputs.time ?? 'day',
    at:
      system.first === system.last || !system.first.number || !system.last.number
        ? system.first.at
        : say`Equations (${system.first.number.split(' ')[0]})–(${system.last.number.replace(/.* /, '')})`,
    states: unlessEmpty([...rates.keys()].map((state) => [state, inputs.draftOf(initialOf(state))])),
    parameters: unlessEmpty(parameters.map((name) => [name, inputs.draftOf(name)])),
    definitions: texts([...definitions].map(([name, [{ expr }]]) => [name, expr])),
    equations: equationLines(rates),
    ...kindDraft(kind),
    totals: texts(
      [...totals].filter(
        ([name, sum]) =>
          parameters.includes(name) &&
          toText(sum)
            .split(' + ')
            .every((state) => rates.has(state)),
      ),
    ),
    infected,
    dfe: texts(dfe ?? []),
  };
}

/** The model is read back from its text, so that what is proved is what is written. */
function built(
  { choices, dynamics, kind }: Pick<Version, 'choices' | 'dynamics' | 'kind'>,
  mentions: Mentions,
  anchor?: Anchored,
  infected?: string[],
): Version {
  const inputs = new Inputs(dynamics, mentions, choices.converts, kind.order);
  const draft = modelDraft(choices, dynamics, kind, inputs, anchor?.dfe, infected);
  const model = readModel(sourceFile('draft.yaml', toYaml(draft)));
  const setting = fromTotals(new Setting(model, new Map(), new Effort(EFFORT_PER_VERSION)));
  return { choices, dynamics, kind, inputs, draft, model, setting, anchored: anchor };
}

export const speaksOfFractions = ({ text }: Mentions): boolean =>
  text.passages.some(
    ({ plain }) => /\b[Ss](\(\w\)|_\w+)? ?\+[^=<>]{1,80}= ?1(?![\d.,]\d|\d)/.test(plain) || CUES.fractions.test(plain),
  );

function suggestedAnchor(
  { dynamics, setting }: Version,
  { drained, loose }: Openness,
  sizes: (string | undefined)[],
  mentions: Mentions,
): Anchor {
  const isUsed = sizes.every((size) => size && dynamics.parameters.includes(size));
  const unstarted = setting.missing.map(({ name }) => name).filter((name) => name.endsWith('(0)'));
  if (isUsed && (drained || unstarted.length > 0)) return 'size';
  if (unstarted.length === 0 || loose.every((state) => !unstarted.includes(initialOf(state)))) return 'start';
  const isScaleFree = [...dynamics.definitions.keys()].some((name) => /^N/.test(name));
  return !isScaleFree && speaksOfFractions(mentions) ? 'one' : 'start';
}

function atStart({ choices }: Version, mentions: Mentions): Version {
  const dynamics = new Dynamics(choices.system, mentions, { ...choices, time: 'start' });
  return built({ choices, dynamics, kind: kindOf(choices.system, dynamics, mentions) }, mentions);
}

function anchoredVersion(choices: Choices, mentions: Mentions): Version | Unread[] {
  const dynamics = new Dynamics(choices.system, mentions, choices);
  const { first, states } = choices.system;
  if (dynamics.rates.size < Math.max(1, states.length / 2)) return dynamics.troubles;
  try {
    const plain = built({ choices, dynamics, kind: kindOf(choices.system, dynamics, mentions) }, mentions);
    // A seasonal system has no fixed point, but has births or lacks them at any time of the year.
    const { setting } = plain.kind.period ? atStart(plain, mentions) : plain;
    const openness = unlessDoubted(() => opennessOf(setting));
    if (!openness) return plain;
    const isKnown = (name: string): boolean =>
      dynamics.parameters.includes(name) ||
      (/^N/.test(name) && mentions.lexicon.has(name) && !dynamics.definitions.has(name) && !dynamics.rates.has(name));
    const sizes = openness.loose.map((state) =>
      sizeOf(
        state,
        (name) => isKnown(name) && (/^N/.test(name) || /population/i.test(plain.inputs.descriptionOf(name) ?? '')),
        openness.loose.length === 1,
      ),
    );
    const anchor = choices.anchor ?? suggestedAnchor(plain, openness, sizes, mentions);
    // With the susceptibles given and another state not, the start that the paper does give must serve.
    const lacksStart =
      anchor === 'start' &&
      plain.setting.missing.some(({ name }) => name.endsWith('(0)')) &&
      openness.loose.every((state) => plain.inputs.baseline.has(initialOf(state))) &&
      openness.others.length === 0;
    const found = anchored(anchor, lacksStart ? { ...openness, drained: true } : openness, sizes);
    if (!found) return { ...plain, openness };
    if (anchor === 'size')
      dynamics.parameters.push(...(sizes as string[]).filter((size) => !dynamics.parameters.includes(size)));
    const remark = lacksStart && !openness.drained ? found.remarkIfOpen : found.remark;
    return { ...built(plain, mentions, { ...found, remark }), openness };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;

    return [
      {
        message: say`${first.at}: the equations, with the definitions and values that we found for them, make no consistent model.`,
        place: first.place,
      },
    ];
  }
}

/** A reading of a system, or why its equations make no model. */
export function versionOf(choices: Choices, mentions: Mentions): Version | Unread[] {
  const version = anchoredVersion(choices, mentions);
  if (Array.isArray(version) || !version.openness || version.setting.system.dependsOnTime) return version;
  const { dynamics, inputs, setting, openness } = version;
  const isRecovered = (state: string): boolean =>
    CUES.recovered.test(inputs.descriptionOf(state) ?? '') || state === 'R';
  const infected = firstIllness(setting, isRecovered);
  if (!infected) return version;
  const narrowed = built(version, mentions, version.anchored, infected);
  const { at, place } = choices.system.first;
  const message = say`${at}: the recovered fall ill again and the whole system has no R0, so R0 is taken for one illness, in ${listed(infected)}.`;
  dynamics.troubles.push({ message, place });
  return { ...narrowed, openness };
}
