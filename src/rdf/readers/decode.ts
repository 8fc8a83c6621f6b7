import { TextDecoder } from 'node:util';
import { RdfSyntaxError } from './reader.js';

/** Enough bytes to hold an XML declaration. */
const HEAD_LENGTH = 200;
const DECLARED_ENCODING = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/;

type Decoder = (bytes?: Uint8Array) => string;

function encodingOf(head: Buffer, isXml: boolean): string {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const declared = isXml ? DECLARED_ENCODING.exec(head.toString('latin1', 0, HEAD_LENGTH))?.[1] : undefined;
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return !declared || /^utf/i.test(declared) ? 'utf-8' : declared;
}

async function decoderFor(encoding: string): Promise<Decoder> {
  if (!encoding.startsWith('utf')) {
    const { default: iconv } = await import('iconv-lite');
    if (!iconv.encodingExists(encoding)) throw new RdfSyntaxError(`the encoding ${encoding} is not known`, 1);
    const decoder = iconv.getDecoder(encoding);
    return (bytes) => (bytes ? decoder.write(Buffer.from(bytes)) : (decoder.end() ?? ''));
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  let line = 1;
  return (bytes) => {
    try {
      const text = decoder.decode(bytes, { stream: bytes !== undefined });
      line += countLines(text);
      return text;
    } catch {
      // A chunk may begin inside a character, so its first bytes prove nothing.
      const lenient = new TextDecoder(encoding).decode(bytes).replace(/^\ufffd{1,3}/, '');
      const before = lenient.slice(0, Math.max(0, lenient.indexOf('\ufffd')));
      throw new RdfSyntaxError(`it is not in ${encoding.toUpperCase()}; save it as UTF-8`, line + countLines(before));
    }
  };
}

/** The number of line ends in a text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The text of a document: UTF-8, unless a byte-order mark or an XML declaration says otherwise. */
export async function* decode(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  isXml: boolean,
): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) yield decoder(chunk);
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length < HEAD_LENGTH) continue;
      decoder = await decoderFor(encodingOf(head, isXml));
      yield decoder(head);
    }
  }
  if (!decoder) {
    decoder = await decoderFor(encodingOf(head, isXml));
    yield decoder(head);
  }
  yield decoder();
}
