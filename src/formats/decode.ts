import { InputError, type SourceFile } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';

// Some versions of Node decode Windows-1252 as Latin-1, which lacks these.
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export function refuseLarge(name: string, size: number, limit: number = LIMITS.fileBytes): void {
  if (size <= limit) return;
  const place = { file: { name, text: '' }, start: 0, end: 0 };
  throw new InputError(
    `The file is larger than the limit of ${limit / 1e6} MB`,
    'Keep only the model and what is said about it.',
    place,
  );
}

export function decodeText(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zeros(1) > head.length / 4)
    return new TextDecoder('utf-16le').decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || zeros(0) > head.length / 4) {
    return new TextDecoder('utf-16le').decode(bytes.map((_, i) => bytes[i ^ 1]));
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

export function sourceFile(name: string, text: string): SourceFile {
  return {
    name,
    text: text
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n')
      .normalize('NFC'),
  };
}

/** Text from UTF-8, UTF-16 or Windows-1252, with or without a mark, with any line ends. */
export function decode(name: string, bytes: Uint8Array): SourceFile {
  refuseLarge(name, bytes.length);
  const file = sourceFile(name, decodeText(Uint8Array.from(bytes)));
  if (file.text.includes('\0') || /^(%PDF-|PK\cC\cD)/.test(file.text)) {
    const place = { file: { name, text: '' }, start: 0, end: 0 };
    throw new InputError(
      'This is not a text file',
      'Save it as text: YAML, Markdown, CSV or XML. A paper may also be LaTeX, PDF, Word (.docx), or a .zip or .tar.gz of LaTeX.',
      place,
    );
  }
  return file;
}

/** How a reader gets at the other files that one names. It is passed in, since a browser has no disk. */
export interface Files {
  /** The file at a path relative to another file, or undefined when there is none. */
  read(path: string, from: SourceFile): SourceFile | undefined;
  /** The names in a folder relative to a file. */
  list(folder: string, from: SourceFile): string[];
}

export const NO_FILES: Files = { read: () => undefined, list: () => [] };

/** Files held in memory, found by their last name alone. */
export function filesInMemory(files: SourceFile[]): Files {
  const lastName = (path: string): string => path.replace(/^.*\//, '');
  return {
    read: (path, from) => files.find((file) => file !== from && lastName(file.name) === lastName(path)),
    list: () => files.map(({ name }) => lastName(name)),
  };
}

/** A file's bare name. Accents are composed, as in an address: macOS may store them apart from their letters. */
export const idOf = (file: SourceFile): string =>
  file.name
    .replace(/^.*[\\/]/, '')
    .replace(/\.[^.]*$/, '')
    .normalize();

/** Whether a path that a file names stays in that file's folder or below it. */
export const staysInside = (path: string): boolean =>
  !/^([\\/~]|[A-Za-z]:)/.test(path) && !path.split(/[\\/]/).includes('..');
