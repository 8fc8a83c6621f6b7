import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { InputError } from '../problem.js';
import { advance, UNDECODABLE } from '../xml/source.js';

/** How many bytes must be seen to know a byte-order mark and an XML declaration. */
export const HEAD_LENGTH = 1024;

/** Turns bytes into text, chunk by chunk. A chunk may end inside a character. */
interface Codec {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'>\s]+)/i;
const WESTERN = /^(iso88591(1987)?|latin1|l1|(windows|cp|win)1252|ansi|(us)?ascii)$/;
const UNICODE_WIDE = /^(utf16|utf32|ucs2|ucs4|unicode|iso10646)/;
const WINDOWS = 'Windows-1252';
const UTF8_SEQUENCE =
  '[\\xc2-\\xdf][\\x80-\\xbf]|(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee\\xef][\\x80-\\xbf]|\\xed[\\x80-\\x9f])[\\x80-\\xbf]|' +
  '(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3][\\x80-\\xbf]|\\xf4[\\x80-\\x8f])[\\x80-\\xbf]{2}';
const SEQUENCE_OR_STRAY = new RegExp(`(${UTF8_SEQUENCE})|[\\x80-\\xff]`, 'g');

let iconvModule: typeof import('iconv-lite') | undefined;

function iconv(): NonNullable<typeof iconvModule> {
  iconvModule ??= createRequire(import.meta.url)('iconv-lite') as NonNullable<typeof iconvModule>;
  return iconvModule;
}

/**
 * Decodes a file by its byte-order mark, else by its XML declaration, else as UTF-8, and sees through the usual
 * wrong declarations. Bytes that cannot be read become {@link UNDECODABLE}.
 */
export class Decoder {
  /** The encoding that the file is being read in. */
  encoding = 'UTF-8';
  /** Set when the file is not what it says it is. `offset` is in the text that was returned last. */
  repair: { message: string; offset: number } | undefined;
  private codec: Codec | undefined;
  /** A declared encoding, held back until a byte outside ASCII shows whether to believe it. */
  private doubted: string | undefined;
  private carried: Buffer | undefined;
  private hasStrays = false;
  private atStart = true;

  /** `head` is the file's first {@link HEAD_LENGTH} bytes or more. It is still to be written. */
  constructor(head: Buffer, file?: string) {
    const wide = wideEncoding(head);
    const hasMark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
    const declared = wide || hasMark ? undefined : DECLARED.exec(head.toString('latin1', 0, HEAD_LENGTH))?.[1];
    const key = keyOf(declared ?? 'utf8');
    if (wide) this.use(wide, iconv().getDecoder(wide));
    else if (UNICODE_WIDE.test(key)) this.misdeclared(declared, 0);
    else if (key.startsWith('iso2022')) this.use(declared as string, codecFor(declared as string, file));
    else if (key !== 'utf8') {
      if (!WESTERN.test(key)) codecFor(declared as string, file);
      this.doubted = declared;
    }
  }

  write(chunk: Buffer, isLast: boolean): string {
    const text = this.decode(chunk, isLast);
    if (!this.atStart || text === '') return text;
    this.atStart = false;
    return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  }

  private decode(chunk: Buffer, isLast: boolean): string {
    if (this.codec) return this.codec.write(chunk) + ((isLast && this.codec.end()) || '');
    const bytes = this.carried ? Buffer.concat([this.carried, chunk]) : chunk;
    const whole = isLast ? bytes : bytes.subarray(0, wholeLength(bytes));
    this.carried = whole.length < bytes.length ? bytes.subarray(whole.length) : undefined;
    if (isAscii(whole)) return whole.toString('latin1');
    const isValid = isUtf8(whole);
    const declared = this.doubted;
    if (declared) {
      this.doubted = undefined;
      const first = whole.findIndex((byte) => byte > 0x7f);
      if (!isValid || !(WESTERN.test(keyOf(declared)) || isSurelyUtf8(whole))) {
        this.use(declared, codecFor(declared));
        return this.decode(bytes, isLast);
      }
      this.misdeclared(declared, first);
    }
    return isValid ? whole.toString('utf8') : this.decodeStrays(whole);
  }

  private use(encoding: string, codec: Codec): void {
    this.encoding = encoding;
    this.codec = codec;
  }

  private misdeclared(declared: string | undefined, offset: number): void {
    const message = `the file says that it is ${declared} but is saved as UTF-8, and was read as UTF-8; correct its first line`;
    this.repair = { message, offset };
  }

  /** Keeps what is UTF-8, since text pasted into a sound file is the usual cause, and reads the rest as Windows-1252. */
  private decodeStrays(bytes: Buffer): string {
    const raw = bytes.toString('latin1');
    const table = looksWestern(raw)
      ? iconv().decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), WINDOWS)
      : '';
    let first: { offset: number; character: string } | undefined;
    const text = raw.replace(SEQUENCE_OR_STRAY, (found, sequence: string | undefined, offset: number) => {
      if (sequence) return Buffer.from(sequence, 'latin1').toString('utf8');
      const character = table[found.charCodeAt(0)] ?? '\ufffd';
      if (character === '\ufffd') return UNDECODABLE;
      first ??= { offset, character };
      return character;
    });
    if (first && !this.hasStrays) {
      this.hasStrays = true;
      const message = `the file is not UTF-8 from here on; such bytes were read as ${WINDOWS}, the first as "${first.character}". If that is wrong, name the true encoding in the file's first line`;
      this.repair = { message, offset: bytes.toString('utf8', 0, first.offset).length };
    }
    return text;
  }
}

/**
 * The text of a file as people save it: UTF-8, UTF-16 or Windows-1252, or what an XML declaration names.
 * Throws an {@link InputError} with the line if it is none of these.
 */
export function decodeText(bytes: Uint8Array, file?: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new Decoder(buffer, file);
  const text = decoder.write(buffer, true);
  const fault = text.indexOf(UNDECODABLE);
  if (fault < 0) return text;
  const message = `the bytes here are not ${decoder.encoding}; save the file as UTF-8`;
  throw new InputError({
    code: 'wrong-encoding',
    message,
    file,
    ...advance({ line: 1, column: 1 }, text.slice(0, fault)),
  });
}

function keyOf(label: string): string {
  return label.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** UTF-16 or UTF-32, known by a byte-order mark or by the zeros around the first characters. */
function wideEncoding(head: Buffer): string | undefined {
  const shape = [...head.subarray(0, 4)]
    .map((byte) => (byte === 0 ? '0' : byte < 0x7f && byte > 8 ? 'a' : byte.toString(16)))
    .join(' ');
  if (shape === 'ff fe 0 0' || shape === 'a 0 0 0') return 'UTF-32LE';
  if (shape === '0 0 fe ff' || shape === '0 0 0 a') return 'UTF-32BE';
  if (shape.startsWith('ff fe') || shape === 'a 0 a 0') return 'UTF-16LE';
  if (shape.startsWith('fe ff') || shape === '0 a 0 a') return 'UTF-16BE';
  return undefined;
}

/** As in browsers, ISO-8859-1 and ASCII mean Windows-1252, whose quotation marks such files so often hold. */
function codecFor(label: string, file?: string): Codec {
  const name = WESTERN.test(keyOf(label)) ? WINDOWS : label;
  let codec: Codec;
  if (iconv().encodingExists(name) && !/^(hex|base64|binary)$/.test(keyOf(name))) codec = iconv().getDecoder(name);
  else {
    try {
      const decoder = new TextDecoder(label);
      codec = { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
    } catch {
      const message = `the encoding "${label}" is not known; correct the file's first line, or save it as UTF-8`;
      throw new InputError({ code: 'wrong-encoding', message, file, line: 1, column: 1 });
    }
  }
  const mark = (text = ''): string => text.replaceAll('\ufffd', UNDECODABLE);
  return { write: (bytes) => mark(codec.write(bytes)), end: () => mark(codec.end()) };
}

/** The length of `bytes` without a UTF-8 sequence that its end cuts in two. */
function wholeLength(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** A character or two of a double-byte encoding can be valid UTF-8 by chance. Several cannot. */
function isSurelyUtf8(bytes: Buffer): boolean {
  let count = 0;
  return bytes.some((byte) => byte > 0x7f && ++count > 8);
}

/** In Western text an accented letter mostly stands alone. In Cyrillic, Greek or Chinese such bytes come in runs. */
function looksWestern(raw: string): boolean {
  const strays = raw.replace(SEQUENCE_OR_STRAY, (found, sequence?: string) => (sequence ? '' : found));
  const signs = strays.replace(/[\x85\x91-\x97\xa0\xab\xbb]/g, ' ');
  const count = (pattern: RegExp): number => (signs.match(pattern) ?? []).join('').length;
  const inRuns = count(/[\x80-\xff]{3,}|(?<![A-Za-z\x80-\xff])[\x80-\xff]{2}(?![a-z])/g);
  return inRuns * 3 <= count(/[\x80-\xff]/g);
}
