/** How long typing must rest before what was typed is worked on. */
export const TYPING_PAUSE_MS = 200;

export function find<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

export const findAll = <Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] => [...within.querySelectorAll<Found>(selector)];

export const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), { className });

/** The path of the catalogue, which ends in a slash. */
export const siteRoot = (): string => document.body.dataset.root ?? '/';

export async function fetchJson<Data>(path: string): Promise<Data> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} could not be loaded`);
  return response.json();
}

/** Puts settings in the address, without adding to the history. */
export function keepInAddress(settings: Iterable<[string, string]>): void {
  const query = new URLSearchParams([...settings].filter(([, value]) => value !== '')).toString();
  history.replaceState(null, '', `${location.pathname}${query && `?${query}`}${location.hash}`);
}

export function download(name: string, content: string | Uint8Array): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([content as BlobPart])),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
