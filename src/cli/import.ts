import { join } from 'node:path';
import { importFile, unreadText } from '../formats/import/import-file.ts';
import { DISK, readSource, writeNew } from '../project/disk.ts';
import { plainText } from '../report/terminal.ts';

export function importCommand(path: string, options: { out: string; id?: string; force?: boolean }): void {
  const { id, model, study, unread } = importFile(readSource(path), DISK, options.id);
  const [modelPath, casePath] = [join(options.out, 'models', `${id}.yaml`), join(options.out, 'content', `${id}.md`)];
  writeNew(
    new Map([
      [modelPath, model],
      [casePath, study],
    ]),
    options.force ?? false,
  );
  const lines = [
    `Wrote ${modelPath} and ${casePath}.`,
    ...(unread.length > 0 ? ['', 'Not read:', ...unread.map((item) => `  ${plainText(unreadText(item))}`)] : []),
    '',
    'Check both files against the paper, then remove "unreviewed: true" from the case.',
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}
