import { say } from '../language/say.ts';
import { fetchJson, find, findAll, keepInAddress, siteRoot } from './dom.ts';
import { keepFiles } from './file-store.ts';
import { loadLanguage } from './page-language.ts';
import { onFiles } from './paper-door.ts';

const form = find<HTMLFormElement>('[data-filters]');
const fields = findAll<HTMLInputElement | HTMLSelectElement>('input, select', form);
const cases = findAll('.cases > li').map((item) => ({
  item,
  facets: JSON.parse(item.dataset.facets ?? '{}') as Record<string, string[]>,
}));
let searcher: Promise<(query: string) => Set<string>> | undefined;

async function loadSearcher(): Promise<(query: string) => Set<string>> {
  const [{ default: MiniSearch }, documents] = await Promise.all([
    import('minisearch'),
    fetchJson<object[]>(`${siteRoot()}catalogue/search.json`),
  ]);
  const index = new MiniSearch({
    fields: ['id', 'title', 'text'],
    searchOptions: { prefix: true, fuzzy: (term) => (/^\p{L}{6,}$/u.test(term) ? 1 : false), combineWith: 'AND' },
  });
  index.addAll(documents);
  return (query) => new Set(index.search(query).map(({ id }) => id));
}

async function update(): Promise<void> {
  if (fields[0].value.trim()) searcher ??= loadSearcher();
  const [search] = await Promise.all([searcher, loadLanguage()]);
  const [query, ...filters] = fields;
  const found = query.value.trim() ? search?.(query.value) : undefined;
  for (const { item, facets } of cases) {
    item.hidden =
      found?.has(item.dataset.case ?? '') === false ||
      filters.some(({ name, value }) => value && !facets[name].includes(value));
  }
  const shown = cases.filter(({ item }) => !item.hidden).length;
  find('[data-count]').textContent = fields.every(({ value }) => !value)
    ? ''
    : shown === 0
      ? say`No case matches.`
      : say`${shown} of ${cases.length} cases`;
  keepInAddress(fields.map(({ name, value }) => [name, value]));
}

const asked = new URLSearchParams(location.search);
for (const field of fields) field.value = asked.get(field.name) ?? '';
form.hidden = cases.length === 0;
form.addEventListener('input', update);
form.addEventListener('submit', (event) => event.preventDefault());
if (fields.some(({ value }) => value)) update();

onFiles(async (files) => {
  await keepFiles('arriving', files);
  location.assign(`${siteRoot()}workbench/#dropped`);
});
