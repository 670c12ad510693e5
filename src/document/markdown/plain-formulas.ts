import { type Flow, spanOf } from '../flow.ts';
import { unbroken } from '../running-text.ts';
import { inlinesOf } from './inlines.ts';
import { LIST_MARK, type Line, type Match, partOf } from './lines.ts';
import { isMathWord, plainTex } from './plain-tex.ts';
import { anyWord } from './words.ts';

const LONGEST = 2000;
const LEFT_SIDE =
  /^(?:\\[a-z]+ ?\{.{1,60}\}|d ?[^\s=]{0,40} ?\/ ?dt(?: [^\s=]{1,20})?|[\p{L}\\(][\p{L}\p{M}\p{N}_{}()^'′’/*,+\\-]{0,39}|\([^=()]*(?:\(0\)[^=()]*)*\))\s*[=≈]/u;
const DERIVATIVE = /^[^=]*(?:dt|['′’]|\u0307|\\dot|\\frac)[^=]*=/;
const MARKUP = /\$|<\/?[a-z]+>|\\\(|~\w+~/;
const SENTENCE = new RegExp(String.raw`\s(?:(?:${anyWord('prose')})(?=\s|$)|#|//)|\.\s+(?=\p{Lu}\p{Ll})`, 'u');
const NUMBER = /(?:\s{2,}|\t|\.{3,}\s*|…\s*|(?<=[,.])\s)\((\d+(?:\.\d+)*[a-z]?)\)$|\s\(([1-9]\d?(?:\.\d+)?[a-z]?)\)$/;

/** Whether words follow one another, or follow a number as its unit does. */
function hasPhrase(text: string): boolean {
  const pairs = text.matchAll(/(?<![\\\p{L}_])(?=(\p{L}{3,}|\d+),? +\(?(\p{Ll}{3,})(?![\p{L}\d_]))(?<!\d)/gu);
  return [...pairs].some(([, first, second]) => !isMathWord(first) && !isMathWord(second));
}

function continues(formula: string, { text }: Line): boolean {
  if (!text.trim() || text.length > LONGEST || text.includes('=') || MARKUP.test(text)) return false;
  const isJoined = /[-+−/(=]$/.test(formula) || /^\s*[-+−] ?[^\s\-*]/.test(text);
  return isJoined && !SENTENCE.test(text) && !hasPhrase(text);
}

/** An equation or a value on a line of its own, typed without any marks for maths. */
export function plainFormulaAt(lines: Line[], at: number): Match<Flow> | undefined {
  if (lines[at].text.length > LONGEST) return undefined;
  const line = partOf(lines[at], LIST_MARK.exec(lines[at].text)?.[0].length);
  if (!LEFT_SIDE.test(line.text) || MARKUP.test(line.text)) return undefined;
  // Words may follow an equation. After a value they may be its unit, so that line stays whole, as text.
  const isDerivative = DERIVATIVE.test(line.text);
  const end = SENTENCE.exec(line.text)?.index;
  if (!isDerivative && (end !== undefined || hasPhrase(line.text))) return undefined;
  let { text, place } = partOf(line, 0, end);
  let taken = 1;
  for (; end === undefined && lines[at + taken] && continues(text, lines[at + taken]); taken++) {
    const next = partOf(lines[at + taken]);
    if (text.length + next.text.length > LONGEST) break;
    [text, place] = [`${text} ${next.text}`, spanOf(place, next.place)];
  }
  const numbered = NUMBER.exec(text);
  const hasNumber = numbered && !/[-+*/^=]\s*$/.test(text.slice(0, numbered.index));
  if (hasNumber) text = text.slice(0, numbered.index).replace(/(\s|\.{3,})+$/, '');
  if (!isDerivative && /[^\s=]\t+[^\s=]/.test(text)) return undefined;
  const tex = text.includes('\\') ? text : plainTex(text);
  const items: Flow[] = [
    { kind: 'formula', rows: [{ tex, number: hasNumber ? (numbered[1] ?? numbered[2]) : undefined }], place },
  ];
  const words = partOf(line, end ?? line.text.length);
  const content = unbroken(inlinesOf(words.text.replace(/^(#|\/\/|\.)/, '')));
  if (content.length > 0) items.push({ kind: 'paragraph', content, place: words.place });
  return { items, taken };
}
