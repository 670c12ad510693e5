import { type ByteStream, UnknownRecord } from './bytes.ts';

// The records that only say how an equation looks. They must still be read, since none states its length.

export const RULER = 7;
const FIRST_WITH_LENGTH = 100;

export function skipRuler(stream: ByteStream): void {
  stream.skip(3 * stream.byte());
}

function skipSize(stream: ByteStream): void {
  const form = stream.byte();
  stream.skip(form === 101 ? 2 : form === 100 ? 3 : 1);
}

function skipColour(stream: ByteStream): void {
  const options = stream.byte();
  stream.skip(options & 1 ? 8 : 6);
  if (options & 4) stream.string();
}

/** Lengths are strings of half bytes, each ended by 15. */
function skipLengths(stream: ByteStream): void {
  for (let left = stream.byte(); left > 0; ) {
    const byte = stream.byte();
    left -= Number(byte >> 4 === 15) + Number((byte & 15) === 15);
  }
}

function skipPreferences(stream: ByteStream): void {
  stream.byte();
  skipLengths(stream);
  skipLengths(stream);
  for (let styles = stream.byte(); styles > 0; styles--) if (stream.count() !== 0) stream.byte();
}

export function skipSetting(stream: ByteStream, type: number): void {
  if (type === RULER) skipRuler(stream);
  else if (type === 9) skipSize(stream);
  else if (type === 16) skipColour(stream);
  else if (type === 18) skipPreferences(stream);
  else if (type >= FIRST_WITH_LENGTH) stream.skip(stream.count());
  else if (type > 19) throw new UnknownRecord();
  // A font's style, a colour's index, a font and an encoding. The records from 10 to 14 are bare changes of size.
  if (type === 8 || type === 15 || type === 17) stream.count();
  if (type === 8) stream.byte();
  if (type === 17 || type === 19) stream.string();
}
