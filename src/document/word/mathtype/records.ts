import { LIMITS } from '../../../math/limits.ts';
import { ByteStream, UnknownRecord } from './bytes.ts';
import { RULER, skipRuler, skipSetting } from './settings.ts';

export type Version = 3 | 5;

export interface Character {
  kind: 'character';
  /** Unicode, with MathType's own signs in the private area. */
  code: number;
  /** Its style: text, function, variable and so on. A font that was chosen by name is below zero. */
  typeface: number;
  font?: string;
  /** Dots, primes and hats, by their numbers. */
  marks: number[];
}

export interface Template {
  kind: 'template';
  selector: number;
  variation: number;
  parts: MtefRecord[];
}

export type MtefRecord =
  | Character
  | Template
  | { kind: 'line' | 'pile'; parts: MtefRecord[] }
  | { kind: 'matrix'; columns: number; parts: MtefRecord[] }
  | { kind: 'mark'; mark: number };

const [END, LINE, CHARACTER, TEMPLATE, PILE, MATRIX, MARK, FONT] = [0, 1, 2, 3, 4, 5, 6, 8];
const OPTIONS = { empty: 1, ruled: 2, spaced: 4, nudged: 8, shortPosition: 4, longPosition: 16, codeless: 32 };

/** Reads MTEF, the format of Equation Editor 3 (version 3) and of MathType 4 and later (version 5). */
export class RecordReader {
  readonly version: Version;
  private readonly stream: ByteStream;
  private readonly fonts = new Map<number, string>();

  constructor(bytes: Uint8Array) {
    this.stream = new ByteStream(bytes);
    const version = this.stream.byte();
    if (version !== 3 && version !== 5) throw new UnknownRecord();
    this.version = version;
    this.stream.skip(4);
    if (version === 3) return;
    this.stream.string();
    this.stream.byte();
  }

  /** An equation that ends before its bytes do was read out of step. */
  equation(): MtefRecord[] {
    const records = this.list(0);
    if (!this.stream.isSpent) throw new UnknownRecord();
    return records;
  }

  private list(depth: number): MtefRecord[] {
    const { stream, version } = this;
    const records: MtefRecord[] = [];
    if (depth > LIMITS.nesting) throw new UnknownRecord();
    while (depth > 0 || stream.peek() !== undefined) {
      const tag = stream.byte();
      // Version 3 keeps the options in the upper half of the tag.
      const type = version === 3 ? tag & 15 : tag;
      if (type === END) break;
      if (type <= MARK) records.push(this.record(type, version === 3 ? tag >> 4 : stream.byte(), depth + 1));
      else if (type === FONT && version === 3) this.font();
      else skipSetting(stream, type);
    }
    return records;
  }

  private font(): void {
    const typeface = this.stream.byte();
    this.stream.byte();
    this.fonts.set(typeface - 128, this.stream.string());
  }

  private record(type: number, options: number, depth: number): MtefRecord {
    const { stream, version } = this;
    if (options & OPTIONS.nudged && stream.word() === 0x8080) stream.skip(4);
    if (type === MARK) return { kind: 'mark', mark: stream.byte() };
    if (type === CHARACTER) return this.character(options, depth);
    if (type === TEMPLATE) {
      const [selector, first] = [stream.byte(), stream.byte()];
      const variation = version === 5 && first & 128 ? (first & 127) | (stream.byte() << 8) : first;
      stream.byte();
      return { kind: 'template', selector, variation, parts: this.list(depth) };
    }
    if (type === MATRIX) {
      stream.skip(3);
      const [rows, columns] = [stream.byte(), stream.byte()];
      stream.skip(Math.ceil((rows + 1) / 4) + Math.ceil((columns + 1) / 4));
      return { kind: 'matrix', columns, parts: this.list(depth) };
    }
    if (type === PILE || options & OPTIONS.spaced) stream.skip(2);
    if (options & OPTIONS.ruled) {
      // MathType leaves out the tag that its specification gives the ruler.
      if (stream.peek() === RULER) stream.byte();
      skipRuler(stream);
    }
    return {
      kind: type === PILE ? 'pile' : 'line',
      parts: type === LINE && options & OPTIONS.empty ? [] : this.list(depth),
    };
  }

  private character(options: number, depth: number): Character {
    const { stream, version } = this;
    const typeface = (version === 3 ? stream.byte() : stream.count()) - 128;
    if (options & OPTIONS.codeless) throw new UnknownRecord();
    const code = stream.word();
    if (version === 5) stream.skip(options & OPTIONS.longPosition ? 2 : options & OPTIONS.shortPosition ? 1 : 0);
    const above = options & (version === 3 ? 2 : 1) ? this.list(depth) : [];
    const marks = above.map((record) => (record.kind === 'mark' ? record.mark : 0));
    return { kind: 'character', code, typeface, font: this.fonts.get(typeface), marks };
  }
}
