import type { Place } from '../../math/input-error.ts';
import type { TokenStream } from './token-stream.ts';
import { sourceOf, type Token, tokensAt } from './tokens.ts';

export interface Macro {
  /** One entry a parameter: what an optional one is when left out, and undefined for the others. */
  parameters: (Token[] | undefined)[];
  body: Token[];
}

/** By the name of a command, or by `begin{name}` and `end{name}`. */
export type Macros = Map<string, Macro>;

type Definer = (stream: TokenStream, macros: Macros, place: Place) => [name: string, macro: Macro][];

export const keyOf = ({ kind, name }: Token): string => (kind === 'command' ? name : `${kind}{${name}}`);

const nameIn = (stream: TokenStream): string => stream.argument().find(({ kind }) => kind === 'command')?.name ?? '';

function countedParameters(stream: TokenStream): Macro['parameters'] {
  const count = Number(/\d/.exec(sourceOf(stream.optional() ?? []))?.[0] ?? 0);
  const fallback = stream.optional();
  return Array.from({ length: count }, (_, i) => (i === 0 ? fallback : undefined));
}

const newCommand: Definer = (stream) => [
  [nameIn(stream), { parameters: countedParameters(stream), body: stream.argument() }],
];

const provideCommand: Definer = (stream, macros, place) =>
  newCommand(stream, macros, place).filter(([name]) => !macros.has(name));

const documentCommand: Definer = (stream, _macros, place) => {
  const name = nameIn(stream);
  const parameters = [...sourceOf(stream.argument()).matchAll(/m|o|O\{([^{}]*)\}/g)].map(([kind, fallback = '']) =>
    kind === 'm' ? undefined : tokensAt(fallback, place),
  );
  return [[name, { parameters: parameters.slice(0, 9), body: stream.argument() }]];
};

const def: Definer = (stream) => {
  const name = nameIn(stream);
  const pattern = stream.until('{').filter(({ kind }) => kind !== 'space');
  const body = stream.until('}');
  const isSimple = pattern.length <= 9 && pattern.every(({ text }) => /^#\d$/.test(text));
  return isSimple ? [[name, { parameters: pattern.map(() => undefined), body }]] : [];
};

const letCommand: Definer = (stream, macros) => {
  const name = nameIn(stream);
  const first = stream.argument();
  const meaning = first[0]?.text === '=' ? stream.argument() : first;
  const body = meaning.map((token) => ({ ...token, builtIn: true }));
  return [[name, (meaning[0] && macros.get(keyOf(meaning[0]))) ?? { parameters: [], body }]];
};

const mathOperator: Definer = (stream, _macros, place) => [
  [nameIn(stream), { parameters: [], body: tokensAt(`\\operatorname{${sourceOf(stream.argument())}}`, place) }],
];

const pairedDelimiter: Definer = (stream, _macros, place) => {
  const [name, left, right] = [nameIn(stream), sourceOf(stream.argument()), sourceOf(stream.argument())];
  return [[name, { parameters: [undefined], body: tokensAt(`${left} #1${right}`, place) }]];
};

const newEnvironment: Definer = (stream) => {
  const name = sourceOf(stream.argument()).trim();
  return [
    [`begin{${name}}`, { parameters: countedParameters(stream), body: stream.argument() }],
    [`end{${name}}`, { parameters: [], body: stream.argument() }],
  ];
};

const each = (names: string, definer: Definer): [string, Definer][] => names.split(' ').map((name) => [name, definer]);

/** Each reads a definition from just after its command. */
export const DEFINERS: ReadonlyMap<string, Definer> = new Map([
  ...each('newcommand renewcommand DeclareRobustCommand', newCommand),
  ...each('providecommand', provideCommand),
  ...each('NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand', documentCommand),
  ...each('def gdef edef xdef', def),
  ...each('let', letCommand),
  ...each('DeclareMathOperator', mathOperator),
  ...each('DeclarePairedDelimiter', pairedDelimiter),
  ...each('newenvironment renewenvironment', newEnvironment),
]);

/** What a call stands for. The macro's own tokens take the place of the call, and its arguments keep theirs. */
export function substitute({ parameters, body }: Macro, stream: TokenStream, place: Place): Token[][] {
  const values = parameters.map((fallback) =>
    fallback ? (stream.optional() ?? fallback.map((token) => ({ ...token, place }))) : stream.argument(),
  );
  return body.map((token) => {
    if (token.kind !== 'sign' || token.text[0] !== '#') return [{ ...token, place }];
    return token.text[1] === '#'
      ? [{ ...token, text: token.text.slice(1), place }]
      : (values[+token.text[1] - 1] ?? []);
  });
}
