import { utf8Writer } from '../../values/bytes.js';
import type { Graph, Literal, Term } from '../graph.js';
import { TYPE } from '../vocabulary.js';
import { nTriplesTerm } from './terms.js';
import { isBlankNode, spelledOnce } from './writer.js';

const CHUNK_BYTES = 1 << 20;
/** The most that one UTF-16 code unit takes, which is as an escape. */
const MOST_BYTES_PER_UNIT = 6;
const [LINE_FEED, QUOTE, OPEN, CLOSE, BACKSLASH, LETTER_N] = [0x0a, 0x22, 0x3c, 0x3e, 0x5c, 0x6e];

const scratch = Buffer.allocUnsafeSlow(CHUNK_BYTES);
const write = utf8Writer(scratch);

const spellPredicate = spelledOnce((iri) => Buffer.from(` <${iri}> `));
const spellClass = spelledOnce((iri) => Buffer.from(nTriplesTerm(iri)));
const spellDatatype = spelledOnce((iri) => Buffer.from(`^^<${iri}>`));
const spellLanguage = spelledOnce((tag) => Buffer.from(`@${tag}`));

/** For each byte: 1 if it is escaped here, 2 if it may begin a character that needs a rarer escape. */
const SPECIAL = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte === QUOTE || byte === BACKSLASH || byte === LINE_FEED
    ? 1
    : byte < 0x20 || byte === 0xc2 || byte === 0xe2
      ? 2
      : 0,
);

function put(bytes: Uint8Array, at: number): number {
  scratch.set(bytes, at);
  return at + bytes.length;
}

function putNode(node: string, at: number): number {
  if (isBlankNode(node)) return at + write(node, at);
  scratch[at] = OPEN;
  const end = at + 1 + write(node, at + 1);
  scratch[end] = CLOSE;
  return end + 1;
}

/** Control characters, and U+0085, U+2028 and U+2029. */
function isRare(at: number): boolean {
  if (scratch[at] === 0xc2) return scratch[at + 1] === 0x85;
  return scratch[at] !== 0xe2 || (scratch[at + 1] === 0x80 && ((scratch[at + 2] as number) & 0xfe) === 0xa8);
}

/** Writes the text as it is, and then makes room for its escapes from the end. */
function putLiteral(literal: Literal, at: number): number {
  scratch[at] = QUOTE;
  const end = at + 1 + write(literal.text, at + 1);
  let escapes = 0;
  for (let i = at + 1; i < end; i++) {
    const kind = SPECIAL[scratch[i] as number];
    if (kind === 1) escapes++;
    else if (kind === 2 && isRare(i)) return at + write(nTriplesTerm(literal), at);
  }
  for (let from = end - 1, to = from + escapes; to > from; from--) {
    const byte = scratch[from] as number;
    scratch[to--] = byte === LINE_FEED ? LETTER_N : byte;
    if (SPECIAL[byte] === 1) scratch[to--] = BACKSLASH;
  }
  const after = end + escapes + 1;
  scratch[after - 1] = QUOTE;
  if (literal.language) return put(spellLanguage(literal.language), after);
  return literal.datatype ? put(spellDatatype(literal.datatype), after) : after;
}

function lengthOf(term: Term): number {
  return typeof term === 'string' ? term.length : term.text.length + term.language.length + term.datatype.length;
}

/**
 * A graph's lines as UTF-8, in chunks that own their buffers. Most of each line is the same as in the one before, and
 * is copied from there, which is much quicker than building a string and encoding it.
 */
export function nQuadsBytes(graph: Graph, graphName: string | undefined): Uint8Array[] {
  const ending = Buffer.from(graphName ? ` ${nTriplesTerm(graphName)} .\n` : ' .\n');
  const chunks: Uint8Array[] = [];
  let at = 0;
  for (const { iri, predicates, objects } of graph.resources()) {
    let subjectStart = 0;
    let subjectEnd = 0;
    for (let i = 0; i < predicates.length; i++) {
      const predicate = spellPredicate(predicates[i] as string);
      const object = objects[i] as Term;
      const room = MOST_BYTES_PER_UNIT * (iri.length + lengthOf(object) + 2) + predicate.length + ending.length;
      if (at + room > CHUNK_BYTES) {
        if (at > 0) chunks.push(new Uint8Array(scratch.subarray(0, at)));
        at = subjectEnd = 0;
      }
      if (room > CHUNK_BYTES) {
        chunks.push(new TextEncoder().encode(`${nTriplesTerm(iri)}${predicate}${nTriplesTerm(object)}${ending}`));
        continue;
      }
      if (subjectEnd === 0) {
        subjectStart = at;
        at = subjectEnd = putNode(iri, at);
      } else {
        scratch.copyWithin(at, subjectStart, subjectEnd);
        at += subjectEnd - subjectStart;
      }
      at = put(predicate, at);
      if (typeof object !== 'string') at = putLiteral(object, at);
      else at = predicates[i] === TYPE ? put(spellClass(object), at) : putNode(object, at);
      at = put(ending, at);
    }
  }
  if (at > 0) chunks.push(new Uint8Array(scratch.subarray(0, at)));
  return chunks;
}
