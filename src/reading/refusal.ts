import { refuseMisnamed } from '../document/read-document.ts';
import { ENGLISH, inLanguage } from '../language/language.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import { counted, listed } from '../model/numbers.ts';
import type { Mentions } from './mentions/mentions.ts';
import type { Unread } from './unread.ts';

/** Refuses a paper in which no system could be read, saying what was found instead. */
export function refuse(file: SourceFile, mentions: Mentions, unread: Unread[]): never {
  // arXiv gives a lone LaTeX file the ending of an archive.
  if (!mentions.text.passages.some(({ kind }) => kind === 'display')) refuseMisnamed(file);
  throw inLanguage(ENGLISH, () => refusalOf(file, mentions, unread));
}

function refusalOf(file: SourceFile, { text, numbers, formulas }: Mentions, unread: Unread[]): InputError {
  const isPlain = !file.transcript && !/^\s*<|\\begin\{/.test(file.text);
  const garbled = isPlain ? [...file.text.matchAll(/^.*\bd[tS]\b.*$/gm)] : [];
  const lost = text.gaps.filter(({ what }) => what === 'text');
  const reasons = unread.filter(({ message }) => !lost.some((gap) => gap.message === message));
  const found = [
    counted(text.passages.filter(({ kind }) => kind === 'display').length, 'displayed formula'),
    counted(text.grids.length, 'table'),
    `${counted(numbers.length + formulas.length, 'statement')} of a reproduction number`,
  ];
  const signs = [
    ...reasons.slice(0, 2).map(({ message }) => message),
    garbled.length > 0 &&
      reasons.length === 0 &&
      `${counted(garbled.length, 'line')} may be remains of derivatives, as a scan or a PDF leaves them.`,
    lost.length > 0 && `Text is marked as missing in ${counted(lost.length, 'place')}.`,
    `We found ${listed(found)}`,
  ];
  const start = garbled[0]?.index ?? 0;
  return new InputError(
    ['No system of ordinary differential equations could be read, so nothing was drafted.', ...signs]
      .filter(Boolean)
      .join(' '),
    'If the paper has such a system, use its LaTeX source or JATS XML, or type the equations into a model, as in dS/dt = -beta S I.',
    reasons[0]?.place ?? { file, start, end: start + (garbled[0]?.[0].length ?? 1) },
  );
}
