import { SaxesParser } from 'saxes';
import { InputError, type Place, type SourceFile } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  content: (XmlElement | string)[];
  place: Place;
}

/**
 * Reads XML. Entities that a document declares are never expanded, and nothing outside it is fetched.
 * `characters` gives the named characters that its kind of document may use.
 */
export function readXml(file: SourceFile, characters: Record<string, string> = {}): XmlElement {
  const parser = new SaxesParser();
  Object.assign(parser.ENTITIES, characters);
  const skipped = file.text.length - file.text.trimStart().length;
  const here = (): Place => {
    const start = Math.max(0, file.text.lastIndexOf('<', skipped + parser.position - 1));
    return { file, start, end: skipped + parser.position };
  };
  const document: XmlElement = { name: '', attributes: {}, content: [], place: here() };
  const open = [document];
  parser.on('error', ({ message }) => {
    if (message.includes('entity'))
      throw new InputError(
        'This XML entity is not expanded',
        'Write the character itself, or its number, as in &#946;.',
        here(),
      );
    throw new InputError(
      `This is not valid XML: ${message.replace(/^[\d:]+ /, '')}`,
      'Export the file again, or mend the tag.',
      here(),
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = {
      name: name.replace(/^.*:/, ''),
      attributes: attributes as Record<string, string>,
      content: [],
      place: here(),
    };
    open[open.length - 1].content.push(element);
    if (open.push(element) > 3 * LIMITS.nesting)
      throw new InputError('This XML is nested too deep', `Nest no more than ${3 * LIMITS.nesting} levels.`, here());
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => open[open.length - 1].content.push(text));
  parser.write(file.text.slice(skipped)).close();
  return childrenOf(document)[0];
}

export function childrenOf(element: XmlElement | undefined, name?: string): XmlElement[] {
  return (element?.content ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && (!name || child.name === name),
  );
}

export const childOf = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.content.find((child): child is XmlElement => typeof child !== 'string' && child.name === name);

export function descendantsOf(element: XmlElement | undefined, name: string): XmlElement[] {
  return childrenOf(element).flatMap((child) => (child.name === name ? [child] : descendantsOf(child, name)));
}

export function textOf(element: XmlElement | undefined): string {
  return (element?.content ?? []).map((child) => (typeof child === 'string' ? child : textOf(child))).join('');
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Makes text safe inside an element or an attribute, in XML and HTML alike. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']|(?![\t\n])\p{Cc}/gu, (character) => ESCAPES[character] ?? ' ');
}
