import { InputError, snippetOf } from '../math/input-error.ts';
import { checkedOrigin } from '../project/settings.ts';

export interface ProjectOptions {
  base: string;
  port: string;
  cache?: string;
  site?: string;
}

function basePath(base: string): string {
  if (!/^[\w.~/-]*$/.test(base) || base.split('/').includes('..'))
    throw new InputError(`"${base}" is not a base path`, 'Write it as /name/.');
  return `/${folderPath(base)}`;
}

/** A path with no slash at its start, and one at its end unless it is empty. */
export const folderPath = (path: string): string =>
  path
    .split('/')
    .filter(Boolean)
    .map((part) => `${part}/`)
    .join('');

export function checkedOptions({ base, port, cache, site }: ProjectOptions): ProjectOptions {
  if (!Number.isInteger(Number(port)) || Number(port) < 0 || Number(port) > 65535)
    throw new InputError(`"${port}" is not a port`, 'Give a number up to 65535.');
  return { base: basePath(base), port, cache, site: site ? checkedOrigin(snippetOf(site, '--site')) : undefined };
}
