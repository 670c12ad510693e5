import { childOf, type XmlElement } from '../../formats/xml.ts';

/** An attribute, whatever its prefix. Strict and transitional files differ only in their namespaces. */
export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  const { attributes = {} } = element ?? {};
  for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key];
  return undefined;
}

/** The element at the end of a path of names. */
export const below = (element: XmlElement | undefined, ...path: string[]): XmlElement | undefined =>
  path.reduce(childOf, element);

export const settingOf = (element: XmlElement | undefined, ...path: string[]): string | undefined =>
  attributeOf(below(element, ...path), 'val');

/** A switch is on by being there, unless it says otherwise. */
export function isOn(element: XmlElement | undefined, ...path: string[]): boolean | undefined {
  const found = below(element, ...path);
  return found && !/^(0|false|off|none)$/.test(attributeOf(found, 'val') ?? '');
}
