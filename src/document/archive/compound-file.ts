import { indices } from '../../math/collections.ts';
import { concatenated } from './inflate.ts';

// The `cfb` package follows a chain of sectors that closes on itself without end.

const LISTING = 128;
const SMALL_SECTOR = 64;
/** Streams below this size share the sectors of the root's. */
const SMALLEST_OWN = 4096;
const KINDS = { stream: 2, root: 5 };

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);

function numbersIn(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return indices(bytes.length >> 2).map((i) => view.getInt32(4 * i, true));
}

/** The sectors that follow one another from a first. It stops short where the file is damaged. */
function chainIn(area: Uint8Array, size: number, next: number[], first: number): Uint8Array {
  const chain = new Set<number>();
  for (let sector = first; sector >= 0 && !chain.has(sector); sector = next[sector] ?? -1) chain.add(sector);
  return concatenated([...chain].map((sector) => area.subarray(sector * size, (sector + 1) * size)));
}

/** The streams of an OLE compound file by name, as old Office files and embedded objects have them. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const streams = new Map<string, () => Uint8Array>();
  const size = 2 ** bytes[30];
  if (bytes.length < 512 || (size !== 512 && size !== 4096)) return streams;
  const [header, area] = [numbersIn(bytes.subarray(0, 512)), bytes.subarray(size)];
  const sectorAt = (sector: number): number[] => numbersIn(area.subarray(sector * size, (sector + 1) * size));
  const tables = header.slice(19);
  const mostTables = area.length / size / (size / 4) + 1;
  for (let more = header[17]; more >= 0 && tables.length < mostTables; ) {
    const listed = sectorAt(more);
    more = listed.pop() ?? -1;
    tables.push(...listed);
  }
  const next = tables.filter((sector) => sector >= 0).flatMap(sectorAt);
  const chainAt = (first: number): Uint8Array => chainIn(area, size, next, first);
  const directory = chainAt(header[12]);
  let root = -1;
  for (let at = 0; at + LISTING <= directory.length; at += LISTING) {
    const name = new TextDecoder('utf-16le').decode(directory.subarray(at, at + 64)).split('\0')[0];
    const [first, length] = numbersIn(directory.subarray(at + 116, at + 124));
    if (directory[at + 66] === KINDS.root) root = first;
    if (directory[at + 66] !== KINDS.stream) continue;
    const small = (): Uint8Array => chainIn(chainAt(root), SMALL_SECTOR, numbersIn(chainAt(header[15])), first);
    streams.set(name, () => (length < SMALLEST_OWN ? small() : chainAt(first)).subarray(0, length));
  }
  return streams;
}
