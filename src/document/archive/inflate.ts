import { Gunzip, Inflate } from 'fflate';
import { InputError } from '../../math/input-error.ts';
import { damaged, refuseUnpacked } from './entries.ts';

/** Data unpacks to a thousand times its size at most, so a step never goes far past a limit. */
const STEP = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** fflate checks no sums, and a damaged file may unpack to other digits than the author's. */
export function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function concatenated(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** No header is believed: `check` is told the size so far at every step, and throws to stop. */
function drained(name: string, stream: Inflate | Gunzip, bytes: Uint8Array, check: (size: number) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
    check(size);
  };
  try {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name);
  }
  return concatenated(chunks);
}

export const inflated = (name: string, bytes: Uint8Array, declaredSize: number): Uint8Array =>
  drained(name, new Inflate(), bytes, (size) => {
    if (size > declaredSize) throw damaged(name);
  });

export function gunzipped(name: string, bytes: Uint8Array): Uint8Array {
  // A checksum and a size close the file. The size may end in three zeros, and BSD's tar pads it with more.
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  const stream = new Gunzip();
  let isOneStream = true;
  stream.onmember = () => {
    isOneStream = false;
  };
  const contents = drained(name, stream, bytes.subarray(0, end + 3), (size) => refuseUnpacked(name, size));
  const [view, sum] = [new DataView(bytes.buffer, bytes.byteOffset, bytes.length), checksumOf(contents)];
  const hasSum = [5, 6, 7, 8].some((back) => end >= back && view.getUint32(end - back, true) === sum);
  if (isOneStream && !hasSum) throw damaged(name);
  return contents;
}
