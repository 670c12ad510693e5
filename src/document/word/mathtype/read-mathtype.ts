import { streamsOf } from '../../archive/compound-file.ts';
import { shownIn, UNKNOWN } from '../symbol-fonts.ts';
import { arrayTex, mathText, uprightText } from '../tex.ts';
import { UnknownRecord } from './bytes.ts';
import { type Character, type MtefRecord, RecordReader, type Version } from './records.ts';
import { templateTex } from './templates.ts';

const TYPEFACES = { text: 1, function: 2, smallGreek: 4, capitalGreek: 5 };
const ACCENTS: Record<number, string | undefined> = {
  2: 'dot',
  3: 'ddot',
  8: 'tilde',
  9: 'hat',
  11: 'vec',
  14: 'vec',
  17: 'bar',
  19: 'hat',
  29: 'underline',
};
const PRIMES: Record<number, string | undefined> = { 5: "'", 6: "''", 18: "'''" };
/** MathType's spaces, by the last digit of their codes. Those that are left out take no room, or only align. */
const SPACES: Record<number, string | undefined> = { 2: ' ', 3: ' ', 4: ' ', 5: '\t', 6: '\t' };

function characterOf({ code, typeface, font }: Character): string {
  if (code >> 4 === 0xef0 || code >> 4 === 0xeb0) return SPACES[code & 15] ?? '';
  const character = String.fromCharCode(code);
  if (code < 32 && character !== '\t') return UNKNOWN;
  // Old equations hold a Greek letter by its place in the Symbol font.
  const isGreek =
    (typeface === TYPEFACES.smallGreek || typeface === TYPEFACES.capitalGreek) && /[A-Za-z]/.test(character);
  return shownIn(isGreek ? 'Symbol' : font, character);
}

function markedTex(character: Character): string {
  const { marks } = character;
  const primes = marks.map((mark) => PRIMES[mark] ?? '').join('');
  const accent = (tex: string, mark: number): string =>
    PRIMES[mark] ? tex : ACCENTS[mark] ? `\\${ACCENTS[mark]}{${tex}}` : UNKNOWN;
  return marks.reduce(accent, mathText(characterOf(character))) + primes;
}

function lineTex(records: MtefRecord[], version: Version): string {
  let [tex, text, isText] = ['', '', false];
  const add = (more: string): void => {
    tex += (isText ? uprightText : mathText)(text) + more;
    text = '';
  };
  for (const record of records) {
    if (record.kind !== 'character' || record.marks.length > 0) add(recordTex(record, version));
    else {
      const isUpright = record.typeface === TYPEFACES.text || record.typeface === TYPEFACES.function;
      if (isUpright !== isText) add('');
      isText = isUpright;
      text += characterOf(record);
    }
  }
  add('');
  return tex;
}

function recordTex(record: MtefRecord, version: Version): string {
  if (record.kind === 'mark') return UNKNOWN;
  if (record.kind === 'character') return markedTex(record);
  if (record.kind === 'line') return lineTex(record.parts, version);
  const slots = record.parts.filter(({ kind }) => kind !== 'character').map((part) => recordTex(part, version));
  if (record.kind === 'template') {
    const signs = record.parts.flatMap((part) => (part.kind === 'character' ? characterOf(part) : []));
    return templateTex({ ...record, slots, signs, version });
  }
  if (slots.length < record.parts.length) return UNKNOWN;
  return slots.length === 1 ? slots[0] : arrayTex(slots, record.kind === 'matrix' ? record.columns || 1 : 1);
}

/** MTEF as LaTeX. What cannot be read is marked in it. */
export function mtefTex(bytes: Uint8Array): string {
  try {
    const reader = new RecordReader(bytes);
    return lineTex(reader.equation(), reader.version);
  } catch (error) {
    if (error instanceof UnknownRecord) return UNKNOWN;
    throw error;
  }
}

/** An embedded object as LaTeX, if it is one of MathType or Equation Editor. */
export function mathTypeTex(object: Uint8Array): string | undefined {
  const stream = streamsOf(object).get('Equation Native')?.();
  if (!stream || stream.length < 12) return stream && UNKNOWN;
  // The stream opens with the length of its header, which gives that of the equation.
  const length = new DataView(stream.buffer, stream.byteOffset).getUint32(8, true);
  return mtefTex(stream.subarray(stream[0], length > 0 ? stream[0] + length : undefined));
}
