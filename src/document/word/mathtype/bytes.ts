/** Thrown where an equation holds what we do not know. All that follows it would be guesswork. */
export class UnknownRecord extends Error {}

/** MTEF's numbers and strings, one after another. */
export class ByteStream {
  private readonly bytes: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get isSpent(): boolean {
    return this.bytes.subarray(this.at).every((byte) => byte === 0);
  }

  peek(): number | undefined {
    return this.bytes[this.at];
  }

  byte(): number {
    if (this.at >= this.bytes.length) throw new UnknownRecord();
    return this.bytes[this.at++];
  }

  word(): number {
    return this.byte() + 256 * this.byte();
  }

  /** One byte, or a mark and then two. */
  count(): number {
    const first = this.byte();
    return first === 255 ? this.word() : first;
  }

  skip(length: number): void {
    this.at += length;
  }

  string(): string {
    let text = '';
    for (let byte = this.byte(); byte !== 0; byte = this.byte()) text += String.fromCharCode(byte);
    return text;
  }
}
