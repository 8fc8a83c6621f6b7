import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../problem.js';
import { advance, UNDECODABLE } from '../xml/record-source.js';
import { type Codec, codecFor, isWestern, keyOf, wideCodec } from './decoders.js';
import { decodeMixed, decodeUtf8, isSurelyUtf8, wholeLength } from './utf8.js';

/** How many bytes must be seen to know a byte-order mark and an XML declaration. */
export const HEAD_LENGTH = 1024;

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'>\s]+)/i;
const UNICODE_WIDE = /^(utf16|utf32|ucs2|ucs4|unicode|iso10646)/;

/** The encoding that a file's XML declaration names. */
export function declaredEncoding(head: Buffer): string | undefined {
  return DECLARED.exec(head.toString('latin1', 0, HEAD_LENGTH))?.[1];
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
    const wide = wideCodec(head);
    const hasMark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
    const declared = wide || hasMark ? undefined : declaredEncoding(head);
    const key = keyOf(declared ?? 'utf8');
    if (wide) this.use(wide.encoding, wide.codec);
    else if (UNICODE_WIDE.test(key)) this.misdeclared(declared, 0);
    else if (key.startsWith('iso2022')) this.use(declared as string, codecFor(declared as string, file));
    else if (key !== 'utf8') {
      if (!isWestern(key)) codecFor(declared as string, file);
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
      if (!isValid || !(isWestern(declared) || isSurelyUtf8(whole))) {
        this.use(declared, codecFor(declared));
        return this.decode(bytes, isLast);
      }
      this.misdeclared(declared, first);
    }
    return isValid ? decodeUtf8(whole) : this.decodeStrays(whole);
  }

  private use(encoding: string, codec: Codec): void {
    this.encoding = encoding;
    this.codec = codec;
  }

  private misdeclared(declared: string | undefined, offset: number): void {
    const message = `the file says that it is ${declared} but is saved as UTF-8, and was read as UTF-8; correct its first line`;
    this.repair = { message, offset };
  }

  private decodeStrays(bytes: Buffer): string {
    const { text, first } = decodeMixed(bytes);
    if (first && !this.hasStrays) {
      this.hasStrays = true;
      const message = `the file is not UTF-8 from here on; such bytes were read as Windows-1252, the first as "${first.character}". If that is wrong, name the true encoding in the file's first line`;
      this.repair = { message, offset: first.offset };
    }
    return text;
  }
}

/**
 * The text of a file as people save it: UTF-8, UTF-16 or Windows-1252, or what an XML declaration names.
 * Old Macintosh line ends become line feeds. Throws an {@link InputError} with the line of bytes that it cannot read.
 */
export function decodeText(bytes: Uint8Array, file?: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new Decoder(buffer, file);
  const text = decoder.write(buffer, true);
  const fault = text.indexOf(UNDECODABLE);
  if (fault < 0) return text.replace(/\r(?!\n)/g, '\n');
  const message = `the bytes here are not ${decoder.encoding}; save the file as UTF-8`;
  throw new InputError({
    code: 'wrong-encoding',
    message,
    file,
    ...advance({ line: 1, column: 1 }, text.slice(0, fault)),
  });
}
