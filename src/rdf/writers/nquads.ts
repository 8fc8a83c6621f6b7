import type { Graph, Term } from '../graph.js';
import { nQuadsBytes } from './nquads-bytes.js';
import { nTriplesTerm } from './terms.js';
import { CHUNK_LENGTH, isBlankNode, type RdfWriter, spelledOnce } from './writer.js';

const spellPredicate = spelledOnce((iri) => ['', `<${iri}>`, ''].join(' '));

function* lines(graph: Graph, graphName: string | undefined): Generator<string> {
  // `join` gives a flat string, which is copied into the output faster than a concatenation is.
  const ending = graphName ? ['', nTriplesTerm(graphName), '.\n'].join(' ') : ' .\n';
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
  return {
    header: '',
    separator: '',
    footer: '',
    write: (graph, name) => lines(graph, named ? name : undefined),
    bytes: (graph, name) => nQuadsBytes(graph, named ? name : undefined),
  };
}
