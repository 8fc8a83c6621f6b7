import { buffer } from 'node:stream/consumers';
import type { Problem } from '../problem.js';
import type { Limits } from '../xml/input-limits.js';
import { gunzip, isGzip } from './gzip.js';
import { type InputFile, inputFile } from './input-file.js';
import { peek } from './peek.js';

const SNIFF_LENGTH = 4096;
/** How each RDF format starts. TriG stands for Turtle too, and N-Quads for N-Triples, since each holds the other. */
const RDF_STARTS: [RegExp, string][] = [
  [/^(?:<[a-z][\w+.-]*:[^\s<>]*>|_:\S+)[ \t]+<[^\s<>]+>[ \t]+(?:<[^\s<>]*[:][^\s<>]*>|_:|").*\.[ \t]*\r?\n/i, 'nq'],
  [/^(?:@prefix|@base|prefix\s|base\s|<https?:\/\/)/i, 'trig'],
  [/^[[{][\s\S]*"@/, 'jsonld'],
  [/^(?:<[?!][^>]*>\s*)*<rdf:RDF\s/, 'rdf'],
];

/** The input in a pipe, which has no name to tell what it is and can be read only once. */
export async function* listStream(
  name: string,
  stream: AsyncIterable<Uint8Array>,
  limits: Limits,
): AsyncGenerator<InputFile | Problem> {
  let { head, chunks } = await peek(stream, SNIFF_LENGTH);
  if (isGzip(head)) ({ head, chunks } = await peek(gunzip(name, chunks, limits), SNIFF_LENGTH));
  else if (head.toString('latin1', 0, 4) === 'PK\x03\x04') {
    // A zip archive has its directory at its end.
    const { listZip } = await import('./zip.js');
    return yield* listZip(name, { bytes: await buffer(chunks) }, limits);
  }
  const start = head.toString('utf8', 0, SNIFF_LENGTH).replace(/^(?:\s|#.*\n)*/, '');
  const extension = RDF_STARTS.find(([pattern]) => pattern.test(start))?.[1];
  yield inputFile(name, () => chunks, extension ? `${name}.${extension}` : name);
}
