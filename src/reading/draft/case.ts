import { groupBy, total, unique } from '../../math/collections.ts';
import { excerpt, type SourceFile } from '../../math/input-error.ts';
import { toText } from '../../math/print.ts';
import type { Paper } from '../../model/case.ts';
import { listed } from '../../model/numbers.ts';
import type { DraftClaim, ModelReading, PaperReading } from '../claims/model-reading.ts';
import type { Imported } from '../import-file.ts';
import { durationIn } from '../mentions/duration.ts';
import { keyOf } from '../tying/settings.ts';
import { type Unread, unreadText } from '../unread.ts';
import { gapsIn } from './gaps.ts';
import { variantsOf } from './variants.ts';
import { type Draft, toYaml, unlessEmpty } from './yaml.ts';

const MOST_LISTED = 60;

export const caseText = (front: Draft): string => `---\n${toYaml(front)}---\n`;

const unlessNone = (items: string[]): string[] | undefined => (items.length > 0 ? items : undefined);

function claimsDraft(claims: DraftClaim[]): Draft {
  const settings = [
    ...groupBy(
      claims.flatMap(({ scenario }) => (scenario?.set.size ? [scenario] : [])),
      keyOf,
    ),
  ];
  const byKind = groupBy(claims, ({ kind }) => kind);
  const entries = claims.map((claim): Draft => {
    const { kind, says, label, passage, quote = passage.quote, doubt, scenario } = claim;
    const position = byKind.get(kind)?.indexOf(claim) ?? 0;
    const setting = settings.findIndex(([key]) => scenario && key === keyOf(scenario));
    return {
      id: position === 0 ? kind : `${kind}-${position + 1}`,
      says,
      label,
      at: passage.at,
      scenario: setting < 0 ? undefined : `setting-${setting + 1}`,
      quote,
      doubt,
    };
  });
  const labels = groupBy(settings, ([, [{ label }]]) => label);
  return {
    scenarios: unlessEmpty(
      settings.map(([, [{ set, label }]], i) => {
        const values = [...set].map(([name, value]): [string, string] => [name.replace(/\(0\)$/, ''), toText(value)]);
        const short = values
          .slice(0, 3)
          .map(([name, value]) => `${name} = ${value}`)
          .join(', ');
        return [
          `setting-${i + 1}`,
          {
            label: excerpt(labels.get(label)?.length === 1 && /^(Table|Figure)/.test(label) ? label : short, 70),
            set: Object.fromEntries(values),
          },
        ];
      }),
    ),
    claims: entries.length > 0 ? entries : undefined,
  };
}

/** How else the paper could be read, wherever its results stand. */
function alternativesOf({ version, claims }: ModelReading, variants: Draft[], { mentions }: PaperReading): string[] {
  const twice = [...version.dynamics.definitions].filter(([, versions]) => versions.length > 1).map(([name]) => name);
  return [
    ...unique(claims.flatMap(({ rival, doubt }) => (rival && !doubt ? [rival] : []))),
    variants.length > 0 && 'The system is printed in versions that differ.',
    twice.length > 0 && `The paper defines ${listed(twice)} in more than one way.`,
    version.dynamics.troubles.length > 0 && 'The system was not read whole.',
    mentions.text.gaps.length > 0 && 'Part of the paper could not be read, and may bear on the results.',
  ].filter((reason) => reason !== false);
}

/** A model and a case for each model of a paper. What belongs to none of them is listed with the first. */
export function draftsOf(id: string, file: SourceFile, paper: Paper, reading: PaperReading): Imported[] {
  const { models, mentions, notes, leftOut } = reading;
  const omitted = [...groupBy(leftOut, ({ message }) => message).values()].map(([item]) => item);
  return models.map((model, i) => {
    const { version, claims, matrices, support } = model;
    const ownId = i === 0 ? id : `${id}-${i + 1}`;
    const title = `${paper.title ?? id}${models.length > 1 ? ` (the system of ${listed(version.model.states.length > 6 ? [`${version.model.states.length} states`] : version.model.states.map(({ name }) => name.replace(/[\\{}]/g, '')))})` : ''}`;
    const variants = variantsOf(model, mentions);
    const all: Unread[] = [
      ...version.dynamics.troubles,
      ...(i === 0 ? notes : []),
      ...gapsIn(version, mentions),
      ...(i === 0 ? omitted : []),
    ];
    const unread = [...groupBy(all, ({ message }) => message).values()].map(
      ([{ message, place }]): Unread => ({ message, place }),
    );
    if (unread.length > MOST_LISTED)
      unread.splice(MOST_LISTED, unread.length, {
        message: `${unread.length - MOST_LISTED} further items were not read.`,
      });
    const remarks = [
      version.anchored?.remark,
      ...version.inputs.adjusted.values(),
      version.dynamics.frozen.size > 0 &&
        `${listed([...version.dynamics.frozen])} may change with time, and ${version.dynamics.frozen.size > 1 ? 'are' : 'is'} held as at the start.`,
    ];
    const front: Draft = {
      title,
      unreviewed: 'true',
      transcription: [`Read automatically from ${file.name.replace(/^.*[\\/]/, '')}.`, ...remarks]
        .filter(Boolean)
        .join(' '),
      paper: paper.title || paper.authors.length > 0 ? { ...paper, authors: unlessNone(paper.authors) } : undefined,
      model: ownId,
      until: durationIn(mentions.text.passages, version.model.time)?.toString(),
      ...claimsDraft(claims),
      reading: {
        found: `${claims.length + (i === 0 ? total(omitted.map(({ count }) => count)) : 0)}`,
        unread: unlessNone(unread.map(unreadText)),
        alternatives: unlessNone(alternativesOf(model, variants, reading)),
        support: unlessNone([
          ...unique(matrices.map(({ at }) => `The matrices at ${at} agree with the system.`)).slice(0, 2),
          ...[...support].slice(0, 2),
        ]),
      },
    };
    const draft = {
      name: title,
      ...version.draft,
      variants: unlessEmpty(variants.map((variant, k) => [`version-${k + 2}`, variant])),
    };
    return { id: ownId, model: toYaml(draft), study: caseText(front), unread };
  });
}
