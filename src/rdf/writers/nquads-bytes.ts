import type { Graph, Term } from '../graph.js';
import { nTriplesTerm } from './terms.js';
import { isBlankNode, spelledOnce } from './writer.js';

const CHUNK_BYTES = 1 << 20;
/** The most that UTF-8 needs for one UTF-16 code unit. */
const MOST_BYTES_PER_UNIT = 3;

const spellPredicate = spelledOnce((iri) => Buffer.from(` <${iri}> `));
const scratch = Buffer.allocUnsafeSlow(CHUNK_BYTES);

function put(text: string, at: number): number {
  return at + scratch.write(text, at);
}

function putNode(node: string, at: number): number {
  if (isBlankNode(node)) return put(node, at);
  scratch[at] = 60;
  const end = put(node, at + 1);
  scratch[end] = 62;
  return end + 1;
}

/**
 * A graph's lines as UTF-8, in chunks that own their buffers. Most of each line is the same as in the one before, and
 * is copied from there, which is quicker than building a string and encoding it.
 */
export function* nQuadsBytes(graph: Graph, graphName: string | undefined): Generator<Uint8Array> {
  const ending = Buffer.from(graphName ? ` ${nTriplesTerm(graphName)} .\n` : ' .\n');
  let at = 0;
  for (const { iri, predicates, objects } of graph.resources()) {
    let [subjectStart, subjectEnd] = [0, 0];
    for (let i = 0; i < predicates.length; i++) {
      const predicate = spellPredicate(predicates[i] as string);
      const object = objects[i] as Term;
      const text = typeof object === 'string' ? object : nTriplesTerm(object);
      const room = MOST_BYTES_PER_UNIT * (iri.length + text.length + 2) + predicate.length + ending.length;
      if (at + room > CHUNK_BYTES) {
        if (at > 0) yield new Uint8Array(scratch.subarray(0, at));
        at = subjectEnd = 0;
      }
      if (room > CHUNK_BYTES) {
        yield new TextEncoder().encode(`${nTriplesTerm(iri)}${predicate}${nTriplesTerm(object)}${ending}`);
        continue;
      }
      if (subjectEnd === 0) {
        subjectStart = at;
        at = subjectEnd = putNode(iri, at);
      } else {
        scratch.copyWithin(at, subjectStart, subjectEnd);
        at += subjectEnd - subjectStart;
      }
      scratch.set(predicate, at);
      at = typeof object === 'string' ? putNode(text, at + predicate.length) : put(text, at + predicate.length);
      scratch.set(ending, at);
      at += ending.length;
    }
  }
  if (at > 0) yield new Uint8Array(scratch.subarray(0, at));
}
