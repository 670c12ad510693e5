// Web pages and word processors hand over no-break spaces, which YAML takes for letters.

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:''|[^'])*'`;
/** One word, or one with arguments, so that a sentence with a colon does not pass for a key. */
const NAME = String.raw`[^\s:#"'[{,][^\s:,(]{0,200}(?:\([^():]{0,200}\))?`;

const INDENT = /^\s*(?:-\s+)*/;
const KEY = new RegExp(String.raw`^(?:${QUOTED}|${NAME})\s*:(?:\s+|$)|^[^:#"'[{][^:]*:(?: \s*|$)`);
/** In a list, only our own keys count: other items are sentences. */
const KEY_IN_LIST = /^[a-z]+\s*:(?:\s+|$)/;
const BETWEEN_BRACKETS = new RegExp(
  String.raw`((?:[{}[\],]|^)\s*(?:(?:${QUOTED}|${NAME})\s*:\s+)?)(?:(${QUOTED})(\s*))?`,
  'g',
);

const plain = (text: string): string => text.replace(ODD_SPACE, ' ');

const plainBetweenBrackets = (text: string): string =>
  text.replace(BETWEEN_BRACKETS, (_all, lead, quoted = '', after = '') => plain(lead) + quoted + plain(after));

export const hasOddSpace = (text: string): boolean => text.search(ODD_SPACE) >= 0;

/** YAML with plain spaces wherever a space is syntax. Those inside a user's text stay, and no offset moves. */
export function withPlainSpaces(yaml: string): string {
  if (!hasOddSpace(yaml)) return yaml;
  /** The value that deeper lines continue. */
  let open: { column: number; isBracketed: boolean } | undefined;
  const mended = (line: string): string => {
    const column = line.search(/\S/);
    if (column < 0) return plain(line);
    if (open && column > open.column)
      return open.isBracketed ? plainBetweenBrackets(line) : plain(line.slice(0, column)) + line.slice(column);
    const indent = INDENT.exec(line)?.[0] ?? '';
    const key = (indent.length > column ? KEY_IN_LIST : KEY).exec(line.slice(indent.length))?.[0] ?? '';
    const [lead, value] = [indent + key, line.slice(indent.length + key.length)];
    const isBracketed = /^[[{]/.test(value);
    open = /^(#|$|&\S+\s*$)/.test(value) ? undefined : { column: key ? indent.length : column, isBracketed };
    if (isBracketed || /^["']/.test(value)) return plain(lead) + plainBetweenBrackets(value);
    if (/^[|>]/.test(value)) return plain(line);
    // Where the syntax has such spaces, so has the gap before a comment.
    return plain(lead) + (plain(lead) === lead ? value : value.replace(/\s(?=#\s|$)/g, plain));
  };
  return yaml.split('\n').map(mended).join('\n');
}
