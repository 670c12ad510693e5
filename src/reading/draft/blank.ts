import type { Block } from '../../document/document.ts';
import type { OpenedPaper } from '../../document/open-paper.ts';
import { say } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import type { InputError } from '../../math/input-error.ts';
import type { Imported } from '../import-file.ts';
import { type Unread, unreadText } from '../unread.ts';
import { caseText } from './case.ts';
import { toYaml } from './yaml.ts';

const ID = 'paper';
const MOST_LISTED = 20;

const gapsIn = (blocks: Block[]): Unread[] =>
  blocks.flatMap((block) =>
    block.kind === 'section' ? gapsIn(block.blocks) : block.kind === 'unreadable' ? [block] : [],
  );

/** For a paper in which no system was read. It opens only once a person has supplied equations. */
export function blankDraft({ file, document }: OpenedPaper, { place }: InputError): Imported {
  const title = document.paper.title ?? file.name;
  const gaps = gapsIn(document.blocks);
  const isOther = place && place.end - place.start > 1 && !gaps.some((gap) => gap.place?.start === place.start);
  const all = [...(isOther ? [{ message: say`No system could be read here.`, place }] : []), ...gaps];
  const unread = [...groupBy(all, unreadText).values()].map(([first]) => first).slice(0, MOST_LISTED);
  const reading = {
    found: '0',
    unread: unread.map(unreadText),
    alternatives: [say`The system was not read from the paper.`],
  };
  return {
    id: ID,
    model: toYaml({ name: title, time: 'day' }),
    study: caseText({ title, unreviewed: 'true', model: ID, reading }),
    unread,
    marks: unread.flatMap((item) =>
      item.place ? [{ kind: 'unread', name: unreadText(item), place: item.place }] : [],
    ),
  };
}
