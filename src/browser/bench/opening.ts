import { decode, refuseLarge } from '../../formats/decode.ts';
import { type PackedKind, packedKindOf } from '../../formats/file-kind.ts';
import { say } from '../../language/say.ts';
import { InputError, type SourceFile } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { BLANK, isCase, type Work } from './work.ts';

/** A paper that is not text. */
export interface Packed {
  file: File;
  kind: PackedKind;
}

export const stampOf = ({ name, size, lastModified }: File): string => `${name} ${size} ${lastModified}`;

export const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export async function asPacked(file: File): Promise<Packed | undefined> {
  const kind = packedKindOf(await bytesOf(file.slice(0, 1024)));
  return kind && { file, kind };
}

const isModel = ({ name }: SourceFile): boolean => /\.ya?ml$/i.test(name);
const isTable = ({ name }: SourceFile): boolean => /\.[ct]sv$/i.test(name);

/** The work after opening some files: a case with its model, a table for the work in hand, or a manuscript. */
export function opened(files: SourceFile[], present: Work): Work {
  const study = files.find(({ text }) => isCase(text));
  const model = files.find(isModel) ?? (study && files.find(({ text }) => /^\s*</.test(text)));
  const others = files.filter((file) => file !== study && file !== model);
  if (study || model) return { ...BLANK, study: study?.text ?? '', model: model?.text ?? '', others };
  const main = files.find(({ text }) => text.includes('\\documentclass')) ?? files.find((file) => !isTable(file));
  const tables = files
    .filter(isTable)
    .map(({ text }) => `\n\n${text}`)
    .join('');
  if (main)
    return {
      ...BLANK,
      paste: main.text + (/^\s*</.test(main.text) ? '' : tables),
      name: main.name,
      others: files.filter((file) => file !== main),
      fresh: true,
    };
  if (present.packed)
    throw new InputError(
      say`A table cannot be added to this paper`,
      say`Supply its values one by one, under “Values”.`,
    );
  const isNamed = files.some(({ name }) => present.model.includes(name));
  return isNamed
    ? { ...present, others: [...files, ...present.others] }
    : { ...present, paste: present.paste + tables, fresh: true };
}

/** Beside LaTeX sources a PDF is a figure, or what they compile to, so the sources are read. */
export async function openFiles(files: File[], present: Work): Promise<{ work: Work; packed?: Packed }> {
  const kinds = await Promise.all(files.map(asPacked));
  const packed = files.some(({ name }) => /\.tex$/i.test(name)) ? undefined : kinds.find(Boolean);
  if (packed) {
    const { file } = packed;
    refuseLarge(file.name, file.size, LIMITS.packedBytes);
    // A copy, since the file on disk may change or go while it is open here.
    const copy = new File([await file.arrayBuffer()], file.name, { lastModified: file.lastModified });
    return {
      work: { ...BLANK, name: file.name, packed: stampOf(copy), fresh: true },
      packed: { ...packed, file: copy },
    };
  }
  const isText = (file: File, i: number): boolean =>
    !kinds[i] && (files.length === 1 || !file.type.startsWith('image/'));
  const texts = files.filter(isText).map(async (file) => {
    refuseLarge(file.name, file.size);
    return decode(file.name, await bytesOf(file));
  });
  return { work: opened(await Promise.all(texts), present) };
}
