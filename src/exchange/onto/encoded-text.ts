import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { isWestern, keyOf } from '../../input/decoders.js';
import { Decoder, declaredEncoding } from '../../input/encoding.js';
import { InputError } from '../../problem.js';
import type { TextEdit } from './source-spans.js';

/** The text of a file, which can be edited with no change to the bytes around the edits. */
export class EncodedText {
  readonly text: string;
  /** The encoding that it was read in. */
  private readonly encoding: string;
  /** The encoding whose characters may be written as themselves. */
  private readonly repertoire: string;

  constructor(
    readonly bytes: Buffer,
    private readonly file: string,
  ) {
    const decoder = new Decoder(bytes, file);
    this.text = decoder.write(bytes, true);
    // A file of plain ASCII is read without a look at its declaration, which must hold once it gains other characters.
    const declared = !decoder.repair && isAscii(bytes) && !bytes.includes(0) ? declaredEncoding(bytes) : undefined;
    this.encoding = declared ?? decoder.encoding;
    // Of a file that is not what it says it is, only ASCII is read alike by every program.
    this.repertoire = decoder.repair ? 'ascii' : this.encoding;
  }

  /** Writes the characters that the encoding lacks as references. */
  readonly spell = (text: string): string =>
    text.replace(/\P{ASCII}/gu, (character) => {
      const isKnown = iconv.encodingExists(this.repertoire);
      const survives = isKnown && iconv.decode(iconv.encode(character, this.repertoire), this.repertoire) === character;
      return survives ? character : `&#${character.codePointAt(0)};`;
    });

  /** The bytes of the file after edits of its text, which are in the order of their places. */
  edited(edits: TextEdit[]): Buffer {
    const pieces: Buffer[] = [];
    const mark = this.encode('\ufeff');
    let [done, offset] = [0, /^utf/i.test(this.encoding) && this.holds(mark, 0) ? mark.length : 0];
    let kept = 0;
    for (const { start, end, text } of edits) {
      offset = this.skip(this.text.slice(done, start), offset);
      pieces.push(this.bytes.subarray(kept, offset), this.encode(text));
      kept = offset = this.skip(this.text.slice(start, end), offset);
      done = end;
    }
    return Buffer.concat([...pieces, this.bytes.subarray(kept)]);
  }

  /** The offset after a stretch of the text that starts at `offset`. */
  private skip(text: string, offset: number): number {
    const bytes = this.encode(text);
    if (keyOf(this.encoding) !== 'utf8' || this.holds(bytes, offset)) return offset + bytes.length;
    // A stray byte of Windows-1252 was read as one character.
    let end = offset;
    for (const character of text) {
      const own = Buffer.from(character);
      end += this.holds(own, end) ? own.length : 1;
    }
    return end;
  }

  private holds(bytes: Buffer, offset: number): boolean {
    return bytes.equals(this.bytes.subarray(offset, offset + bytes.length));
  }

  private encode(text: string): Buffer {
    const { encoding, file } = this;
    // What was read as Windows-1252 may move within the file, whichever name the file gave that.
    if (iconv.encodingExists(encoding))
      return iconv.encode(text, isWestern(encoding) ? 'windows-1252' : encoding, { addBOM: false });
    const message = `${encoding} can be read but not written; save the file as UTF-8`;
    throw new InputError({ code: 'wrong-encoding', file, message });
  }
}
