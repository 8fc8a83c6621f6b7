import { transcode } from 'node:buffer';
import { UNDECODABLE } from '../xml/record-source.js';
import { decodeWestern } from './decoders.js';

const TAIL = '[\\x80-\\xbf]';
const SEQUENCE = [
  `[\\xc2-\\xdf]${TAIL}`,
  `(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee\\xef]${TAIL}|\\xed[\\x80-\\x9f])${TAIL}`,
  `(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3]${TAIL}|\\xf4[\\x80-\\x8f])${TAIL}{2}`,
].join('|');
/** These patterns run over bytes that were read as Latin-1, a character for each byte. */
const SEQUENCE_OR_STRAY = new RegExp(`(${SEQUENCE})|[\\x80-\\xff]`, 'g');
const WESTERN_PUNCTUATION = /[\x85\x91-\x97\xa0\xab\xbb]/g;
const FOREIGN_RUN = /[\x80-\xff]{3,}|(?<![A-Za-z\x80-\xff])[\x80-\xff]{2}(?![a-z])/g;
const CONTROL = /[\x80-\x9f]/;

/** Reads valid UTF-8, in half the time that `toString` takes when it is not all ASCII. */
export function decodeUtf8(bytes: Buffer): string {
  return transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
}

/**
 * Reads bytes that should be UTF-8 and are not. What is UTF-8 is kept, since text pasted into a sound file is a usual
 * cause. The other bytes are read as Windows-1252 if they look it, and `first` is then the first of them.
 */
export function decodeMixed(bytes: Buffer): { text: string; first?: { offset: number; character: string } } {
  const raw = bytes.toString('latin1');
  const western = looksWestern(raw) ? decodeWestern(bytes) : '';
  let first: { offset: number; character: string } | undefined;
  const text = raw.replace(SEQUENCE_OR_STRAY, (_, sequence: string | undefined, at: number) => {
    if (sequence) return bytes.toString('utf8', at, at + sequence.length);
    const character = western[at];
    if (character === undefined || CONTROL.test(character)) return UNDECODABLE;
    first ??= { offset: bytes.toString('utf8', 0, at).length, character };
    return character;
  });
  return { text, first };
}

/** The length of `bytes` without a sequence that its end cuts in two. */
export function wholeLength(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Of bytes that are valid UTF-8: a character or two of a double-byte encoding can be so by chance, but not several. */
export function isSurelyUtf8(bytes: Buffer): boolean {
  let count = 0;
  return bytes.some((byte) => byte > 0x7f && ++count > 8);
}

/** In Western text an accented letter mostly stands alone. In Cyrillic, Greek or Chinese such bytes come in runs. */
function looksWestern(raw: string): boolean {
  const strays = raw
    .replace(SEQUENCE_OR_STRAY, (found, sequence?: string) => (sequence ? 'a' : found))
    .replace(WESTERN_PUNCTUATION, ' ');
  const count = (pattern: RegExp): number => (strays.match(pattern) ?? []).join('').length;
  return count(FOREIGN_RUN) * 3 <= count(/[\x80-\xff]/g);
}
