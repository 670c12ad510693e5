import type { Place, SourceFile } from '../../math/input-error.ts';

export interface Token {
  /** A `sign` is one character that may mean something, or a parameter such as `#1`. */
  kind: 'command' | 'begin' | 'end' | 'sign' | 'text' | 'space' | 'paragraph' | 'unreadable';
  /** As it was typed. For what is unreadable, the message. */
  text: string;
  /** Of a command or an environment. */
  name: string;
  place: Place;
  /** Set where `\let` has kept LaTeX's own meaning of a command, which a later definition must not change. */
  builtIn?: boolean;
}

const VERBATIM = 'verbatim|Verbatim|lstlisting|minted|comment|filecontents|thebibliography|tikzpicture';
const SCRIPTS: Record<string, string | undefined> = { _: 'textsubscript', '^': 'textsuperscript' };
const TOKEN = new RegExp(
  [
    String.raw`(?<skipped>%.*(?:\n[ \t]*(?![ \t\n]))?|\\verb\*?(?<fence>[^a-zA-Z\s]).{0,500}?\k<fence>|\\begin\s*\{(?<verbatim>(?:${VERBATIM})\*?)\}[^]*?(?:\\end\s*\{\k<verbatim>\}|$))`,
    String.raw`\\(?:url|doi)\{(?<address>[^{}\n#\\]{0,500})\}`,
    String.raw`\\(?<edge>begin|end)\s*\{(?<environment>[^{}\\#]{1,60})\}`,
    // A row may start with a citation such as [3], so only a length is taken as the option of `\\`.
    String.raw`\\(?<newline>\\)\*?(?:\s*\[\s*-?[\d.]*\s*(?:pt|[cme]m|ex|in|\\[a-z]+)\s*\])?`,
    String.raw`\\(?<rule>cmidrule)(?:\[[^\]]{0,20}\])?\s*\([^()]{0,40}\)`,
    String.raw`\\(?<command>[a-zA-Z@]+|[^])|(?<script>[_^])(?=\{)`,
    String.raw`(?<sign>[{}$&[\]*]|#{1,9}\d)`,
    String.raw`(?<space>\s+)`,
    String.raw`[^][^\\%{}$&[\]*#_^\n]*`,
  ].join('|'),
  'gu',
);

/** The tokens of some LaTeX, without its comments, verbatim text, drawings and bibliography. */
function* scan(source: string, placeOf: (start: number, end: number) => Place): Generator<Token> {
  for (const { 0: text, index, groups = {} } of source.matchAll(TOKEN)) {
    const place = placeOf(index, index + text.length);
    const token = (kind: Token['kind'], name = '', typed = text): Token => ({ kind, text: typed, name, place });
    const command = groups.newline ?? groups.rule ?? groups.command ?? SCRIPTS[groups.script];
    if (command) yield token('command', command);
    else if (groups.edge) yield token(groups.edge === 'begin' ? 'begin' : 'end', groups.environment.trim());
    else if (groups.sign) yield token('sign');
    else if (groups.space) yield token(/\n[^\n]*\n/.test(text) ? 'paragraph' : 'space');
    else if (groups.address !== undefined) {
      // An address may hold `%` and `_`.
      const name = text.slice(1, 4);
      yield token('command', name, `\\${name}`);
      yield* [token('sign', '', '{'), token('text', '', groups.address), token('sign', '', '}')];
    } else if (!groups.skipped) yield token('text');
  }
}

export const tokensOf = (file: SourceFile): Token[] => [...scan(file.text, (start, end) => ({ file, start, end }))];

/** The tokens of LaTeX that stands for something else, whose place they take. */
export const tokensAt = (source: string, place: Place): Token[] => [...scan(source, () => place)];

export const isSign = (token: Token | undefined, sign: string): boolean =>
  token?.kind === 'sign' && token.text === sign;

export const isCommand = (token: Token | undefined, name: string): boolean =>
  token?.kind === 'command' && token.name === name;

/** Tokens as LaTeX again. A command is kept apart from a letter that a macro has brought next to it. */
export function sourceOf(tokens: Token[]): string {
  const touches = (at: number): boolean =>
    tokens[at - 1]?.kind === 'command' && /^[a-z]/i.test(tokens[at - 1].name) && /^[a-z]/i.test(tokens[at].text);
  return tokens.map(({ kind, text }, at) => (kind === 'unreadable' ? '' : touches(at) ? ` ${text}` : text)).join('');
}
