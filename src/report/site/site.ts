import type { Content } from '../html.ts';

/** What a catalogue's settings say of its pages. */
export interface PageSettings {
  title: string;
  description: string;
  /** An image in `public/`. */
  logo?: string;
  /** Addresses for the header, by their text. */
  links: Record<string, string>;
  /** Where a verdict is disputed: a web or `mailto:` address. */
  dispute?: string;
  /** Where a dispute opens an issue, when it has no other address. */
  repository?: string;
}

/** All that a page depends on besides its cases and its language. */
export interface Site {
  settings: PageSettings;
  /** The path of the whole site, and that of the catalogue in it. Both end in a slash. */
  base: string;
  root: string;
  /** Such as `https://example.org`, where it is known. */
  origin?: string;
}

/** What a page says of itself. */
export interface PageHead {
  /** Its path in the catalogue. */
  path: string;
  title?: string;
  description?: string;
  /** More tags for its `head`. */
  tags?: Content;
}

export interface SitePage extends PageHead {
  main: Content;
}

export const casePath = (id: string): string => `cases/${encodeURIComponent(id)}/`;

/** The address of a page in the catalogue: in full where the site's origin is known. */
export const addressOf = ({ root, origin }: Site, path: string): string =>
  origin ? new URL(root + path, origin).href : root + path;
