import { total } from '../../math/collections.ts';
import { InputError, wholeFile } from '../../math/input-error.ts';
import { damaged, type Entry, plainPath, refuseCrowded, refuseUnpacked } from './entries.ts';
import { checksumOf, inflated } from './inflate.ts';

// fflate's own `unzipSync` believes the sizes that a file states, and gives encrypted files as garbage.

const SIGNATURES = { file: 0x04034b50, listing: 0x02014b50, end: 0x06054b50, longEnd: 0x07064b50 };
const METHODS = { stored: 0, deflated: 8 };
/** Stands for a number that is given elsewhere, in 64 bits. */
const TOO_LONG = 0xffffffff;

class ZipFile {
  private readonly name: string;
  private readonly bytes: Uint8Array;

  constructor(name: string, bytes: Uint8Array) {
    this.name = name;
    this.bytes = bytes;
  }

  private slice(at: number, length: number): Uint8Array {
    if (at < 0 || at + length > this.bytes.length) throw damaged(this.name);
    return this.bytes.subarray(at, at + length);
  }

  private number(at: number, length: number): number {
    return this.slice(at, length).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  private directory(): { count: number; start: number } {
    let end = this.bytes.length - 22;
    while (this.number(end, 4) !== SIGNATURES.end) if (--end < this.bytes.length - 70_000) throw damaged(this.name);
    if (end < 20 || this.number(end - 20, 4) !== SIGNATURES.longEnd)
      return { count: this.number(end + 10, 2), start: this.number(end + 16, 4) };
    const longEnd = this.number(end - 12, 8);
    return { count: this.number(longEnd + 32, 8), start: this.number(longEnd + 48, 8) };
  }

  /** An entry's size, its packed size and its offset. */
  private extentOf(listing: number, extras: number, extrasEnd: number): number[] {
    let field = extras;
    while (field < extrasEnd && this.number(field, 2) !== 1) field += 4 + this.number(field + 2, 2);
    let taken = 0;
    return [24, 20, 42]
      .map((offset) => this.number(listing + offset, 4))
      .map((value) => (value === TOO_LONG && field < extrasEnd ? this.number(field + 4 + 8 * taken++, 8) : value));
  }

  private unpack(listing: number, [size, packedSize, start]: number[]): Uint8Array {
    const method = this.number(listing + 10, 2);
    const place = wholeFile(this.name);
    if (this.number(listing + 8, 2) & 1)
      throw new InputError(
        'This archive is encrypted',
        'Unpack it with its password, and open the paper itself.',
        place,
      );
    if (method !== METHODS.stored && method !== METHODS.deflated)
      throw new InputError('This archive is packed by a rare method', 'Unpack it, and open the paper itself.', place);
    if (this.number(start, 4) !== SIGNATURES.file) throw damaged(this.name);
    const packed = this.slice(start + 30 + this.number(start + 26, 2) + this.number(start + 28, 2), packedSize);
    const contents = method === METHODS.stored ? packed : inflated(this.name, packed, size);
    if (contents.length !== size || checksumOf(contents) !== this.number(listing + 16, 4)) throw damaged(this.name);
    return contents;
  }

  *entries(): Generator<Entry> {
    const { count, start } = this.directory();
    refuseCrowded(this.name, count);
    for (let i = 0, next = start; i < count; i++) {
      const listing = next;
      if (this.number(listing, 4) !== SIGNATURES.listing) throw damaged(this.name);
      const [pathLength, extrasLength, commentLength] = [28, 30, 32].map((offset) => this.number(listing + offset, 2));
      const path = new TextDecoder().decode(this.slice(listing + 46, pathLength));
      const extras = listing + 46 + pathLength;
      const extent = this.extentOf(listing, extras, extras + extrasLength);
      const isLink = this.number(listing + 41, 1) >> 4 === 0xa;
      if (!isLink && !/[\\/]$/.test(path))
        yield { path: plainPath(path), size: extent[0], unpack: () => this.unpack(listing, extent) };
      next = extras + extrasLength + commentLength;
    }
  }
}

/** The files of a zip archive, without its folders and links. Each is unpacked only when it is asked for. */
export function zipEntries(name: string, bytes: Uint8Array): Entry[] {
  const entries = [...new ZipFile(name, bytes).entries()];
  refuseUnpacked(name, total(entries.map(({ size }) => size)));
  return entries;
}
