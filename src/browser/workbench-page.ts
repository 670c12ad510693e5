// The page at rest only shows its frame. The rest loads on the first interaction, or when there is work to take up.
import { say } from '../language/say.ts';
import type { Workbench } from './bench/workbench.ts';
import { find, findAll } from './dom.ts';
import { keepFiles, keptFiles } from './file-store.ts';
import { loadLanguage } from './page-language.ts';
import { onFiles } from './paper-door.ts';

const [bench, start] = [find('[data-bench]'), find<HTMLSelectElement>('[data-start]')];
let loading: Promise<Workbench> | undefined;

function workbench(): Promise<Workbench> {
  loading ??= Promise.all([import('./bench/workbench.ts'), loadLanguage()]).then(async ([{ Workbench }]) => {
    const loaded = new Workbench();
    await loaded.restore();
    return loaded;
  });
  return loading;
}

function hasSavedWork(): boolean {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith('epiaudit'));
  } catch {
    return false;
  }
}

/** What was dropped on the home page. */
async function takeArrivals(): Promise<void> {
  history.replaceState(null, '', location.pathname);
  const [files] = await Promise.all([keptFiles('arriving'), loadLanguage()]);
  await keepFiles('arriving', []);
  if (files.length > 0) (await workbench()).open(files);
  else find('[data-status]').textContent = say`This browser could not bring the file along. Drop it here once more.`;
}

bench.hidden = false;
for (const type of ['pointerover', 'focusin', 'input']) bench.addEventListener(type, workbench, { once: true });
onFiles(async (files) => (await workbench()).open(files));
start.addEventListener('change', async () => {
  const id = start.value;
  start.value = '';
  if (id) (await workbench()).startFrom(id);
});
addEventListener('paste', async ({ target, clipboardData }) => {
  const text = clipboardData?.getData('text/plain');
  if (text && !(target instanceof Element && target.closest('.editor, form'))) (await workbench()).paste(text);
});

const asked = new URLSearchParams(location.search).get('case');
if (location.hash === '#dropped') takeArrivals();
else if (asked && findAll<HTMLOptionElement>('option', start).some(({ value }) => value === asked))
  workbench().then((loaded) => loaded.startFrom(asked));
else if (hasSavedWork()) workbench();
