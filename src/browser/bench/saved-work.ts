import { siteRoot } from '../dom.ts';
import { BLANK, isBlank, PANES, type Work } from './work.ts';

const storageKey = (): string => `epiaudit ${siteRoot()}`;

export function savedWork(): Work {
  try {
    const saved = { ...BLANK, ...JSON.parse(localStorage.getItem(storageKey()) ?? '{}') };
    return PANES.every((pane) => typeof saved[pane] === 'string') ? saved : BLANK;
  } catch {
    return BLANK;
  }
}

/** Whether the browser kept it. */
export function saveWork(work: Work): boolean {
  try {
    if (isBlank(work)) localStorage.removeItem(storageKey());
    else localStorage.setItem(storageKey(), JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}
