import { currentLanguage, type Language, useLanguage } from '../language/language.ts';
import { fetchJson } from './dom.ts';

let loading: Promise<void> | undefined;

/** Sets the language that the page names, and gives it for a worker. If it cannot be fetched, English must do. */
export async function loadLanguage(): Promise<Language> {
  const address = document.documentElement.dataset.language;
  if (address) loading ??= fetchJson<Language>(address).then(useLanguage, () => undefined);
  await loading;
  return currentLanguage();
}
