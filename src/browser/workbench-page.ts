// The page at rest only shows its frame. The editors load on the first interaction, or when there is work to restore.
import { find, findAll } from './dom.ts';

const bench = find('[data-bench]');
const waiting = new AbortController();
let loading: Promise<import('./workbench.ts').Workbench> | undefined;

function workbench(): Promise<import('./workbench.ts').Workbench> {
  loading ??= import('./workbench.ts').then(({ Workbench }) => {
    waiting.abort();
    return new Workbench(bench);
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

bench.hidden = false;
for (const type of ['pointerover', 'focusin', 'input'])
  bench.addEventListener(type, workbench, { signal: waiting.signal });
const [picker, start] = [find<HTMLInputElement>('[data-file]'), find<HTMLSelectElement>('[data-start]')];
picker.addEventListener('change', async () => {
  const files = [...(picker.files ?? [])];
  picker.value = '';
  (await workbench()).open(files);
});
start.addEventListener('change', async () => {
  const id = start.value;
  start.value = '';
  (await workbench()).startFrom(id);
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', async (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  (await workbench()).open(files);
});

const asked = new URLSearchParams(location.search).get('case');
if (findAll<HTMLOptionElement>('option', start).some(({ value }) => value && value === asked))
  workbench().then((loaded) => loaded.startFrom(asked ?? ''));
else if (hasSavedWork()) workbench();
