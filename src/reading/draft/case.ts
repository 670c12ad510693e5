import { say } from '../../language/say.ts';
import { groupBy, total, unique } from '../../math/collections.ts';
import type { SourceFile } from '../../math/input-error.ts';
import { INCOMPLETE, type Paper } from '../../model/case.ts';
import type { Model } from '../../model/model.ts';
import { listed } from '../../model/numbers.ts';
import type { ModelReading, PaperReading } from '../claims/model-reading.ts';
import type { Imported } from '../import-file.ts';
import { durationIn } from '../mentions/duration.ts';
import { type Unread, unreadText } from '../unread.ts';
import { claimsDraft, withIds } from './claims.ts';
import { gapsIn } from './gaps.ts';
import { marksOf } from './marks.ts';
import { variantsOf } from './variants.ts';
import { type Draft, toYaml, unlessEmpty } from './yaml.ts';

const MOST_LISTED = 60;

export const caseText = (front: Draft): string => `---\n${toYaml(front)}---\n`;

const unlessNone = (items: string[]): string[] | undefined => (items.length > 0 ? items : undefined);

const statesOf = ({ states }: Model): string =>
  states.length > 6 ? say`${states.length} states` : listed(states.map(({ name }) => name.replace(/[\\{}]/g, '')));

export const matricesAgree = (at: string): string => say`The matrices at ${at} agree with the system.`;

/** How else the paper could be read, wherever its results stand. */
function alternativesOf({ version, claims }: ModelReading, variants: Draft[], { mentions }: PaperReading): string[] {
  const twice = [...version.dynamics.definitions].filter(([, versions]) => versions.length > 1).map(([name]) => name);
  return [
    ...unique(claims.flatMap(({ rival, doubt }) => (rival && !doubt ? [rival] : []))),
    variants.length > 0 && say`The system is printed in versions that differ.`,
    twice.length > 0 && say`The paper defines ${listed(twice)} in more than one way.`,
    version.dynamics.troubles.length > 0 && INCOMPLETE.system,
    mentions.text.gaps.length > 0 && INCOMPLETE.paper,
  ].filter((reason) => reason !== false);
}

/** A model and a case for each model of a paper. What belongs to none of them is listed with the first. */
export function draftsOf(id: string, file: SourceFile, paper: Paper, reading: PaperReading): Imported[] {
  const { models, mentions, notes, leftOut } = reading;
  const omitted = [...groupBy(leftOut, ({ message }) => message).values()].map(([item]) => item);
  return models.map((model, i) => {
    const { version, claims, matrices, support } = model;
    const ownId = i === 0 ? id : `${id}-${i + 1}`;
    const title = `${paper.title ?? id}${models.length > 1 ? ` (${say`the system of ${statesOf(version.model)}`})` : ''}`;
    const variants = variantsOf(model, mentions);
    const named = withIds(claims);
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
        message: say`${unread.length - MOST_LISTED} further items were not read.`,
      });
    const frozen = listed([...version.dynamics.frozen]);
    const remarks = [
      version.anchored?.remark,
      ...version.kind.remarks,
      ...version.inputs.adjusted.values(),
      version.dynamics.frozen.size > 0 &&
        (version.dynamics.frozen.size > 1
          ? say`${frozen} may change with time, and are held as at the start.`
          : say`${frozen} may change with time, and is held as at the start.`),
    ];
    const front: Draft = {
      title,
      unreviewed: 'true',
      transcription: [say`Read automatically from ${file.name.replace(/^.*[\\/]/, '')}.`, ...remarks]
        .filter(Boolean)
        .join(' '),
      paper: paper.title || paper.authors.length > 0 ? { ...paper, authors: unlessNone(paper.authors) } : undefined,
      model: ownId,
      until: durationIn(mentions.text.passages, version.model.time)?.toString(),
      ...claimsDraft(named),
      reading: {
        found: `${claims.length + (i === 0 ? total(omitted.map(({ count }) => count)) : 0)}`,
        unread: unlessNone(unread.map(unreadText)),
        alternatives: unlessNone(alternativesOf(model, variants, reading)),
        support: unlessNone([
          ...unique(matrices.map(({ at }) => matricesAgree(at))).slice(0, 2),
          ...[...support].slice(0, 2),
        ]),
      },
    };
    const draft = {
      name: title,
      ...version.draft,
      variants: unlessEmpty(variants.map((variant, k) => [`version-${k + 2}`, variant])),
    };
    return {
      id: ownId,
      model: toYaml(draft),
      study: caseText(front),
      unread,
      marks: marksOf(version, named, unread, mentions),
    };
  });
}
