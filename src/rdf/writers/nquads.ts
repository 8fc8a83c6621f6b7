import type { Graph, Term } from '../graph.js';
import { CHUNK_LENGTH, isBlankNode, type RdfWriter, spelledOnce } from './writer.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to escape
const NEEDS_ESCAPE = /["\\\0-\x1f\x85\u2028\u2029]/;
/** Legal as they are, but many line-based tools take them for the end of a line. */
const LINE_BREAKS = /[\x85\u2028\u2029]/g;

function escapeBreak(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A text as a string on one line. Every escape that JSON writes is one of N-Triples, Turtle and SPARQL too. */
export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).replace(LINE_BREAKS, escapeBreak) : `"${text}"`;
}

/** A term as N-Triples writes it. */
export function nTriplesTerm(term: Term): string {
  if (typeof term === 'string') return isBlankNode(term) ? term : `<${term}>`;
  const text = quote(term.text);
  if (term.language) return `${text}@${term.language}`;
  return term.datatype ? `${text}^^<${term.datatype}>` : text;
}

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
  return { header: '', separator: '', footer: '', write: (graph, name) => lines(graph, named ? name : undefined) };
}
