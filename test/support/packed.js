import { strToU8, zipSync } from 'fflate';
import { openPacked } from '../../src/document/open-paper.ts';
import { packedKindOf } from '../../src/formats/file-kind.ts';

const bytesOf = (contents) => (typeof contents === 'string' ? strToU8(contents) : contents);

export const open = (name, bytes) => openPacked(packedKindOf(bytes), name, bytes);

export const zipOf = (files, options) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, contents]) => [path, bytesOf(contents)])), options),
  );

/** A tar archive of `[path, contents, type]` entries. */
export function tarOf(entries) {
  const blocks = entries.flatMap(([path, contents, type = '0']) => {
    const [header, body] = [Buffer.alloc(512), bytesOf(contents)];
    header.write(path, 0, 100);
    header.write(body.length.toString(8).padStart(11, '0'), 124);
    header.write(type, 156);
    header.write('ustar\u000000', 257);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** A compound file with one stream. Its sectors are the table, the directory, the table of small sectors, and the data. */
export function compoundOf(name, contents) {
  const END = -2;
  const sectors = Math.max(1, Math.ceil(contents.length / 512));
  const file = Buffer.alloc(512 * (4 + sectors));
  const numbers = (at, values) => values.map((value, i) => file.writeInt32LE(value, at + 4 * i));
  const chain = (first, count) => Array.from({ length: count }, (_, i) => (i + 1 < count ? first + i + 1 : END));
  file.write('d0cf11e0a1b11ae1', 'hex');
  file.write('3e000300feff09000600', 24, 'hex');
  numbers(44, [1, 1, 0, 4096, 2, 1, END, 0, 0, ...new Array(108).fill(-1)]);
  numbers(512, [-3, END, END, ...chain(3, sectors)]);
  const isSmall = contents.length < 4096;
  for (const [at, title, kind, first] of [
    [1024, 'Root Entry', 5, 3],
    [1152, name, 2, isSmall ? 0 : 3],
  ]) {
    file.write(title, at, 'utf16le');
    file[at + 66] = kind;
    numbers(at + 116, [first, contents.length]);
  }
  if (isSmall) numbers(1536, chain(0, Math.ceil(contents.length / 64)));
  file.set(contents, 2048);
  return file;
}
