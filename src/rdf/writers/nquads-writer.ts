import type { Graph, Term } from '../graph.js';
import { nQuadsBytes } from './nquads-bytes.js';
import { nTriplesTerm } from './term-syntax.js';
import { CHUNK_LENGTH, isBlankNode, type RdfWriter, spelledOnce } from './writer.js';

const spellPredicate = spelledOnce((iri) => ['', `<${iri}>`, ''].join(' '));

/** A line for each statement, in chunks. `ending` is what follows the object. */
function* lines(graph: Graph, ending: string): Generator<string> {
  let chunk = '';
  for (const { iri, predicates, objects } of graph.resources()) {
    const subject = isBlankNode(iri) ? iri : ['<', iri, '>'].join('');
    for (let i = 0; i < predicates.length; i++) {
      chunk += subject + spellPredicate(predicates[i] as string) + nTriplesTerm(objects[i] as Term) + ending;
      if (chunk.length >= CHUNK_LENGTH) {
        yield chunk;
        chunk = '';
      }
    }
  }
  if (chunk) yield chunk;
}

/** Writes N-Quads or, without named graphs, N-Triples. */
export function nQuadsWriter(named: boolean): RdfWriter {
  // `join` gives a flat string, which is copied into the output faster than a concatenation is.
  const endingIn = (name?: string): string => (named && name ? ['', nTriplesTerm(name), '.\n'].join(' ') : ' .\n');
  return {
    header: '',
    separator: '',
    footer: '',
    write: (graph, name) => lines(graph, endingIn(name)),
    bytes: (graph, name) => nQuadsBytes(graph, endingIn(name)),
  };
}
