import type { SiteFile } from './draft-folder.ts';

const PAGES_LIMIT = 1e9;
const NEAR = 0.8 * PAGES_LIMIT;

/** What to tell the owner of a site that nears or passes the size that GitHub Pages allows. */
export function sizeWarning(files: SiteFile[]): string | undefined {
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  if (bytes < NEAR) return undefined;
  const standing = bytes > PAGES_LIMIT ? 'over' : 'near';
  return `The site takes ${Math.round(bytes / 1e6)} MB, which is ${standing} the 1 GB that GitHub Pages allows. Move large files out of public/, split the catalogue, or use another host.`;
}
