const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
export const [LINE_FEED, SPACE] = [0x0a, 0x20];

/**
 * Lines of UTF-8, searched and compared four bytes at a time. N-Quads are mostly long IRIs that recur, and reading them so
 * takes half the time of decoding each line, which saves a tenth of an export.
 */
export class LineBytes {
  private readonly view: DataView;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The place of the next such byte, or else the end. */
  find(byte: number, from: number): number {
    const { bytes, view } = this;
    const { length } = bytes;
    const pattern = Math.imul(byte, EACH_BYTE);
    let at = from;
    for (; at + 4 <= length; at += 4) {
      const difference = view.getInt32(at, true) ^ pattern;
      if ((difference - EACH_BYTE) & ~difference & HIGH_BITS) break;
    }
    while (at < length && bytes[at] !== byte) at++;
    return at;
  }

  /** Whether the bytes at a place are those at an earlier one. */
  repeats(at: number, earlier: number, length: number): boolean {
    const { bytes, view } = this;
    if (at + length > bytes.length) return false;
    let left = length;
    for (; left >= 4; left -= 4)
      if (view.getInt32(at + left - 4, true) !== view.getInt32(earlier + left - 4, true)) return false;
    while (left-- > 0) if (bytes[at + left] !== bytes[earlier + left]) return false;
    return true;
  }

  /** A small number that most different stretches differ in. */
  hash(start: number, end: number): number {
    let hash = end - start;
    for (let at = end - 4, first = Math.max(start, end - 48); at >= first; at -= 4)
      hash = Math.imul(hash ^ (hash >>> 15) ^ this.view.getInt32(at, true), 0x5bd1e995);
    return hash >> 2;
  }

  text(start: number, end: number): string {
    return this.bytes.toString(undefined, start, end);
  }
}
