import { InputError, wholeFile } from '../../math/input-error.ts';
import { streamsOf } from './compound-file.ts';
import { FOR_DOCUMENTS, FOR_SLIDES, FOR_SPREADSHEETS } from './packages.ts';

const KINDS = [
  [
    'EncryptedPackage',
    'This Office file is encrypted',
    'Open it with its password and save a copy without one: in Word, File, Info, Protect Document.',
  ],
  ['WordDocument', 'This is an old Word file (.doc), which cannot be read', FOR_DOCUMENTS],
  ['Workbook', 'This is an Excel workbook, which cannot be read', FOR_SPREADSHEETS],
  ['PowerPoint Document', 'This is a PowerPoint presentation, which cannot be read', FOR_SLIDES],
];
const UNKNOWN = [
  '',
  'This is an old Word file (.doc), or an encrypted or damaged one',
  `${FOR_DOCUMENTS} Use no password.`,
];

/** Says what an old or an encrypted Office file is, and what to do instead. */
export function refuseCompound(name: string, bytes: Uint8Array): never {
  const streams = streamsOf(bytes);
  const [, problem, remedy] = KINDS.find(([stream]) => streams.has(stream)) ?? UNKNOWN;
  throw new InputError(problem, remedy, wholeFile(name));
}
