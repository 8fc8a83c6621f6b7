import { createRequire } from 'node:module';
import { InputError } from '../problem.js';
import { UNDECODABLE } from '../xml/record-source.js';

/** Turns bytes into text, chunk by chunk. A chunk may end inside a character. */
export interface Codec {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const WESTERN = /^(iso88591(1987)?|latin1|l1|(windows|cp|win)1252|ansi|(us)?ascii)$/;
/** iconv-lite takes these for encodings too. */
const NOT_TEXT = /^(hex|base64|binary)$/;
const LONGEST_CARRY = 1 << 20;

let loaded: typeof import('iconv-lite') | undefined;

/** Loaded on first use, since most runs see only UTF-8. Node's own decoder misreads Windows-1252. */
function iconv(): typeof import('iconv-lite') {
  loaded ??= createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');
  return loaded;
}

/** The name of an encoding without its case and punctuation. */
export function keyOf(label: string): string {
  return label.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** As in browsers, ISO-8859-1 and ASCII mean Windows-1252, whose quotation marks such files so often hold. */
export function isWestern(label: string): boolean {
  return WESTERN.test(keyOf(label));
}

/** Reads Windows-1252. Its five unassigned bytes are the control characters that ISO-8859-1 has there. */
export function decodeWestern(bytes: Buffer): string {
  return iconv()
    .decode(bytes, 'windows-1252')
    .replace(/\ufffd/g, (_, at: number) => String.fromCharCode(bytes[at] as number));
}

/** The codec for UTF-16 or UTF-32, if a byte-order mark or the zeros around the first characters show one. */
export function wideCodec([a, b, c, d]: Buffer): { encoding: string; codec: Codec } | undefined {
  let encoding: string;
  if (c === 0 && d === 0 && ((a === 0xff && b === 0xfe) || (a && b === 0))) encoding = 'UTF-32LE';
  else if (a === 0 && b === 0 && ((c === 0xfe && d === 0xff) || (c === 0 && d))) encoding = 'UTF-32BE';
  else if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) encoding = 'UTF-16LE';
  else if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) encoding = 'UTF-16BE';
  else return undefined;
  return { encoding, codec: iconv().getDecoder(encoding) };
}

/** The codec for a declared encoding. It gives {@link UNDECODABLE} for bytes that mean nothing in it. */
export function codecFor(label: string, file?: string): Codec {
  if (isWestern(label)) return { write: decodeWestern, end: () => '' };
  const isKnown = iconv().encodingExists(label) && !NOT_TEXT.test(keyOf(label));
  const codec = isKnown ? inWholeCharacters(iconv().getDecoder(label)) : nodeCodec(label, file);
  const mark = (text = ''): string => text.replaceAll('\ufffd', UNDECODABLE);
  return { write: (bytes) => mark(codec.write(bytes)), end: () => mark(codec.end()) };
}

/**
 * iconv-lite loses a character when a chunk starts inside one that lies beyond U+FFFF. So chunks are cut after a
 * byte that none of its encodings uses inside a character, such as a space or an angle bracket.
 */
function inWholeCharacters(codec: Codec): Codec {
  let carried: Buffer = Buffer.alloc(0);
  return {
    write(chunk) {
      const bytes = Buffer.concat([carried, chunk]);
      const safe = bytes.findLastIndex((byte) => byte < 0x30 || byte === 0x3c || byte === 0x3e) + 1;
      const cut = bytes.length - safe > LONGEST_CARRY ? bytes.length : safe;
      carried = bytes.subarray(cut);
      return codec.write(bytes.subarray(0, cut));
    },
    end: () => codec.write(carried) + (codec.end() ?? ''),
  };
}

function nodeCodec(label: string, file: string | undefined): Codec {
  try {
    const decoder = new TextDecoder(label);
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  } catch {
    const message = `the encoding "${label}" is not known; correct the file's first line, or save it as UTF-8`;
    throw new InputError({ code: 'wrong-encoding', message, file, line: 1, column: 1 });
  }
}
