import { LIMITS } from '../../../../math/limits.ts';

/** What the file now being read has used. pdf.js swallows most errors, so an excess is also noted here. */
export const spent = { bytes: 0, operators: 0, glyphs: 0, excess: undefined as string | undefined };

function exceed(excess: string): never {
  spent.excess ??= excess;
  throw new RangeError(spent.excess);
}

export function spendOperator(count = 1): void {
  spent.operators += count;
  if (spent.operators > LIMITS.pdfOperators)
    exceed(`has more than the limit of ${LIMITS.pdfOperators / 1e6} million drawing operations`);
}

export function spendGlyphs(count: number): void {
  spent.glyphs += count;
  if (spent.glyphs > LIMITS.pdfGlyphs)
    exceed(`has more than the limit of ${LIMITS.pdfGlyphs / 1e6} million characters`);
}

interface Decoder {
  buffer: Uint8Array;
  stream: { reset(): void; getBytes(): Uint8Array };
  ensureBuffer(size: number): Uint8Array;
}

/** Makes all of pdf.js's decoders count what they unpack, given one of them and the one that cannot count. */
export function meterUnpacking(decoder: object, brotliDecoder: object): void {
  const shared: Decoder = Object.getPrototypeOf(Object.getPrototypeOf(decoder));
  const { ensureBuffer } = shared;
  Object.assign(shared, {
    ensureBuffer(this: Decoder, size: number) {
      const had = this.buffer.length;
      if (size <= had) return this.buffer;
      if (spent.bytes + size - had > LIMITS.pdfUnpackedBytes)
        exceed(`unpacks to more than the limit of ${LIMITS.pdfUnpackedBytes / 1e6} MB, without its pictures`);
      spent.bytes += ensureBuffer.call(this, size).length - had;
      return this.buffer;
    },
    // The platform's decompression cannot be stopped half way. Told that it failed, pdf.js uses its own.
    async asyncGetBytesFromDecompressionStream(this: Decoder) {
      this.stream.reset();
      return { decompressed: null, compressed: this.stream.getBytes() };
    },
  });
  Object.getPrototypeOf(brotliDecoder).readBlock = () => exceed('is packed with Brotli, which is not read');
}

let queue: Promise<unknown> = Promise.resolve();

/** Reads files one at a time, each with a fresh budget. */
export function withBudget<Result>(read: () => Promise<Result>): Promise<Result> {
  const result = queue.then(() => {
    Object.assign(spent, { bytes: 0, operators: 0, glyphs: 0, excess: undefined });
    return read();
  });
  queue = result.then(
    () => {},
    () => {},
  );
  return result;
}
