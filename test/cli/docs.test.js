import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { epiaudit, ROOT, run, scratchFolders } from '../support/command.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const blocksOf = (page, info) => [...textOf(page).matchAll(new RegExp(`^\`\`\`${info}\\n([\\s\\S]*?)^\`\`\`$`, 'gm'))];

test.each(PAGES.filter((page) => blocksOf(page, 'console').length > 0))(
  'the commands in %s print what it shows',
  async (page) => {
    const folder = folderWith(
      Object.fromEntries(blocksOf(page, '\\w+ file=(\\S+)').map(([, name, content]) => [name, content])),
    );
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(ROOT, join(folder, 'node_modules', 'epiaudit'), 'junction');
    for (const session of blocksOf(page, 'console').flatMap(([, text]) => text.split(/^\$ /m).slice(1))) {
      const [command, ...shown] = session.trimEnd().split('\n');
      const [program, ...args] = command.split(' ');
      const cwd = page === 'README.md' ? ROOT : folder;
      const { status, stdout, stderr } = await (program === 'epiaudit'
        ? epiaudit(args, cwd)
        : run(process.execPath, args, cwd));
      expect(status, stderr).toBeLessThan(2);
      for (const line of shown) expect(stdout, command).toContain(line);
    }
  },
);

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return (
      !existsSync(target) ||
      (anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', '[- ]')}$`, 'im').test(textOf(target)))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
