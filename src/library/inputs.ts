import { inputFile } from '../input/input-file.js';
import { type InputFile, listInputs } from '../input/list-inputs.js';
import type { Problem } from '../problem.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/input-limits.js';

/** XML that is in hand or arrives as a stream. */
export interface XmlInput {
  xml: string | Uint8Array | AsyncIterable<Uint8Array>;
  /** What problems call it. Its stem serves a record that has no identifier. Default: `input.xml`. */
  name?: string;
}

/** The path of a file, a folder, a `.zip` or a `.gz`, or the XML itself. */
export type Input = string | XmlInput;

/** One input or several; or files that are listed already, as the command line lists them to show its progress. */
export type Inputs = Input | Input[] | AsyncIterable<InputFile | Problem>;

/** A string has been decoded already, so the encoding that it declares no longer holds. */
const DECLARED_ENCODING = /^(\ufeff?\s*<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/;

/** The files of the inputs. A file of RDF that was asked for by name is an error. */
export async function* filesOf(inputs: Inputs, limits?: Partial<Limits>): AsyncGenerator<InputFile | Problem> {
  if (typeof inputs === 'object' && Symbol.asyncIterator in inputs) return yield* inputs;
  for (const input of [inputs].flat()) {
    if (typeof input !== 'string') {
      yield fileInHand(input);
      continue;
    }
    for await (const file of listInputs([input], { ...DEFAULT_LIMITS, ...limits })) {
      const misplaced = !('severity' in file) && file.kind === 'rdf' && file.name === input;
      yield misplaced ? { severity: 'error', code: 'not-xml', file: input, message: 'this is RDF, not XML' } : file;
    }
  }
}

export function fileInHand({ name = 'input.xml', xml }: XmlInput): InputFile {
  return { ...inputFile(name, () => chunksOf(xml)), kind: 'xml' };
}

async function* chunksOf(xml: XmlInput['xml']): AsyncGenerator<Uint8Array> {
  if (typeof xml === 'string') yield Buffer.from(xml.replace(DECLARED_ENCODING, '$1UTF-8'));
  else if (xml instanceof Uint8Array) yield xml;
  else yield* xml;
}
