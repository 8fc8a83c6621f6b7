import { InputError, type Problem } from '../problem.js';
import type { RecordSource } from '../xml/source.js';
import { Decoder, HEAD_LENGTH } from './encoding.js';
import type { InputFile } from './input-file.js';
import { peek } from './peek.js';
import { RecordScanner, type ScanOptions } from './scanner.js';

export type { RecordSource } from '../xml/source.js';

const NO_BYTES = Buffer.alloc(0);
/** Files that get mixed up with XML: what they hold, at which offset, and what to say of them. */
const SIGNATURES: [string, number, string][] = [
  ['%PDF-', 0, 'a PDF'],
  ['PK\x03\x04', 0, 'a zip archive or an Office document; if it is an archive, end its name in .zip'],
  ['\x1f\x8b', 0, 'a gzip file; end its name in .gz'],
  ['\xd0\xcf\x11\xe0', 0, 'an Office document'],
  ['{\\rtf', 0, 'rich text; save it as plain text'],
  ['\x89PNG', 0, 'an image'],
  ['\xff\xd8\xff', 0, 'an image'],
  ['ustar\0', 257, 'a tar archive; unpack it first'],
  ['ustar  \0', 257, 'a tar archive; unpack it first'],
];

/**
 * The records of a file, one at a time and not yet parsed, with the problems of the file as a whole. The records that
 * were complete before an error still count. A file with no element named in `roots` is handed on whole.
 */
export async function* readRecords(
  file: Pick<InputFile, 'name' | 'chunks'>,
  options: ScanOptions,
): AsyncGenerator<RecordSource | Problem> {
  const scanner = new RecordScanner(file.name, options);
  let decoder: Decoder | undefined;
  const found = (): (RecordSource | Problem)[] => {
    const items = scanner.found.splice(0);
    for (const item of items) if ('text' in item) item.encoding = decoder?.encoding;
    return items;
  };
  try {
    const { head, chunks } = await peek(file.chunks(), HEAD_LENGTH);
    for await (const chunk of chunks) {
      decoder ??= decoderFor(head, file.name);
      feed(scanner, decoder, decoder.write(chunk, false), file.name);
      for (const item of found()) yield item;
    }
    if (decoder) feed(scanner, decoder, decoder.write(NO_BYTES, true), file.name);
    scanner.end();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    scanner.found.push(error.problem);
  }
  for (const item of found()) yield item;
}

function decoderFor(head: Buffer, file: string): Decoder {
  const start = head.toString('latin1', 0, HEAD_LENGTH);
  const what = SIGNATURES.find(([signature, offset]) => start.startsWith(signature, offset))?.[2];
  if (what) throw new InputError({ code: 'not-xml', message: `this is not XML but ${what}`, file, line: 1, column: 1 });
  return new Decoder(head, file);
}

/** Stops at a repair of the encoding, to learn its line. */
function feed(scanner: RecordScanner, decoder: Decoder, text: string, file: string): void {
  const { repair } = decoder;
  if (repair) {
    decoder.repair = undefined;
    scanner.write(text.slice(0, repair.offset));
    const place = scanner.position();
    scanner.found.push({ severity: 'warning', code: 'wrong-encoding', message: repair.message, file, ...place });
  }
  const rest = text.slice(repair?.offset);
  if (rest) scanner.write(rest);
}
