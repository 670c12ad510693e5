import { join } from 'node:path';
import { readDraft } from '../formats/read-draft.ts';
import { counted } from '../model/numbers.ts';
import { DISK, writeNew } from '../project/disk.ts';
import { draftsAt } from '../project/papers.ts';
import type { Imported } from '../reading/import-file.ts';
import { unreadText } from '../reading/unread.ts';
import { plainText } from '../report/terminal.ts';

function filesOf({ id, model, study }: Imported, out: string): [string, string][] {
  return [
    [join(out, 'models', `${id}.yaml`), model],
    [join(out, 'content', `${id}.md`), study],
  ];
}

function writtenText(draft: Imported, out: string): string[] {
  const { claims, reading } = readDraft(draft);
  const found = Math.max(claims.length, reading?.found ?? 0);
  const [[modelPath], [casePath]] = filesOf(draft, out);
  return [
    `Wrote ${modelPath} and ${casePath}.`,
    `  ${counted(found, 'result')} found, ${claims.length} restated as ${claims.length === 1 ? 'a claim' : 'claims'}.`,
  ];
}

export async function importCommand(
  path: string,
  options: { out: string; id?: string; force?: boolean },
): Promise<void> {
  const drafts = await draftsAt(path, DISK, options.id);
  const unread = new Set(drafts.flatMap((draft) => draft.unread.map(unreadText)));
  const lines = [
    ...drafts.flatMap((draft) => writtenText(draft, options.out)),
    ...(unread.size > 0 ? ['', 'Not read:', ...[...unread].map((item) => `  ${plainText(item)}`)] : []),
    '',
    `The reading is automatic. Check ${drafts.length > 1 ? 'the' : 'both'} files against the paper, then remove "unreviewed: true" from ${drafts.length > 1 ? 'each' : 'the'} case.`,
  ];
  writeNew(new Map(drafts.flatMap((draft) => filesOf(draft, options.out))), options.force ?? false);
  process.stdout.write(`${lines.join('\n')}\n`);
}
