import { InputError, type Problem } from '../problem.js';
import type { Limits } from '../xml/input-limits.js';
import type { RecordSource } from '../xml/record-source.js';
import { Decoder, HEAD_LENGTH } from './encoding.js';
import type { InputFile } from './input-file.js';
import { peek } from './peek.js';
import { RecordScanner } from './record-scanner.js';
import { Findings } from './scan-results.js';

export type { RecordSource } from '../xml/record-source.js';

export interface ReadOptions {
  /** The local names of the elements that are records. */
  roots: readonly string[];
  limits: Limits;
}

const WEB_PAGE = /^\s*<(!doctype\s+html|html)[\s>]/i;
/** Longer strings get memory pages of their own, which costs more than scanning them. */
const PIECE_SIZE = 48 * 1024;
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
  { roots, limits }: ReadOptions,
): AsyncGenerator<RecordSource | Problem> {
  const findings = new Findings(file.name, limits);
  const scanner = new RecordScanner(roots, findings);
  let decoder: Decoder | undefined;
  try {
    const { head, chunks } = await peek(file.chunks(), HEAD_LENGTH);
    for await (const chunk of chunks) {
      const current = decoder ?? decoderFor(head, file.name);
      decoder = current;
      const goesOn = findings.attempt(() => feed(scanner, findings, current, chunk));
      for (const item of findings.take()) yield item;
      if (!goesOn) return;
    }
    findings.attempt(() => {
      // What a decoder still holds is half a character, which the report of the cut explains.
      scanner.write(decoder?.write(NO_BYTES, true) ?? '');
      scanner.end();
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    findings.attempt(() => scanner.flush());
    findings.add(error.problem);
  }
  for (const item of findings.take()) yield item;
}

function decoderFor(head: Buffer, file: string): Decoder {
  const start = head.toString('latin1', 0, HEAD_LENGTH);
  const what = WEB_PAGE.test(start)
    ? "a web page, perhaps a server's error message; fetch the file again"
    : SIGNATURES.find(([signature, offset]) => start.startsWith(signature, offset))?.[2];
  if (what) throw new InputError({ code: 'not-xml', message: `this is not XML but ${what}`, file, line: 1, column: 1 });
  return new Decoder(head, file);
}

/** Stops at a repair of the encoding, to learn its line. */
function feed(scanner: RecordScanner, findings: Findings, decoder: Decoder, chunk: Buffer): void {
  for (let at = 0; at < chunk.length; at += PIECE_SIZE) {
    const text = decoder.write(chunk.subarray(at, at + PIECE_SIZE), false);
    const { repair } = decoder;
    decoder.repair = undefined;
    findings.encoding = decoder.encoding;
    if (repair) {
      scanner.write(text.slice(0, repair.offset));
      findings.report('warning', 'wrong-encoding', repair.message, scanner.flush());
    }
    scanner.write(text.slice(repair?.offset));
  }
}
