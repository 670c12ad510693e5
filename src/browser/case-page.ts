// All that a case page loads at rest. The engine follows when a reader turns to the sliders, and Vega to explore a chart.

import { say } from '../language/say.ts';
import type { Figure } from '../report/figures/figure.ts';
import { fetchJson, find, findAll } from './dom.ts';
import { loadLanguage } from './page-language.ts';

const here = find('[data-case]').dataset.case ?? '';
for (const element of findAll('[data-live], [data-explore], [data-needs-script]')) element.hidden = false;

for (const button of findAll('[data-explore]')) {
  button.addEventListener('click', async () => {
    const figure = button.closest('figure') as HTMLElement;
    const [{ Explorer }, figures] = await Promise.all([
      import('./explorer.ts'),
      fetchJson<Record<string, Figure>>(`${here}figures.json`),
      loadLanguage(),
    ]);
    await new Explorer(find('.panels', figure)).show(figures[figure.dataset.figure ?? '']);
    button.hidden = true;
    figure.querySelector('input')?.focus();
  });
}

const panel = find('[data-live]');
const waiting = new AbortController();

async function goLive(event?: Event): Promise<void> {
  const target = event?.target as HTMLElement | undefined;
  if (event?.type === 'input' && target) target.dataset.touched = '';
  try {
    const { startLive } = await import('./live.ts');
    if (waiting.signal.aborted) return;
    waiting.abort();
    await startLive(panel, here);
  } catch {
    await loadLanguage();
    find('[data-status]', panel).textContent =
      say`The engine could not be loaded. Check the connection, and reload the page.`;
  }
}

for (const type of ['input', 'focusin', 'pointerenter'])
  panel.addEventListener(type, goLive, { signal: waiting.signal });
find('form', panel).addEventListener('submit', (event) => event.preventDefault());
if (/[?&](scenario=|set\.)/.test(location.search)) goLive();
