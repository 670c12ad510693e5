import { excerpt, InputError } from '../../math/input-error.ts';
import type { XmlElement } from '../xml.ts';

/** A boolean attribute, in any of the four spellings that XML Schema allows. */
export function readFlag(element: XmlElement | undefined, name: string, whenAbsent = false): boolean {
  const text = element?.attributes[name]?.trim();
  if (text === undefined) return whenAbsent;
  if (/^(true|false|1|0)$/.test(text)) return text === 'true' || text === '1';
  throw new InputError(`"${excerpt(text)}" is not a choice for "${name}"`, 'Write true or false.', element?.place);
}
