import { utf8Writer } from '../../values/bytes.js';
import type { Graph, Literal, Resource, Term } from '../graph.js';
import { TYPE } from '../vocabulary.js';
import { nTriplesTerm } from './term-syntax.js';
import { isBlankNode, spelledOnce } from './writer.js';

const CHUNK_BYTES = 1 << 20;
/** The most that one UTF-16 code unit takes, which is as an escape. */
const MOST_BYTES_PER_UNIT = 6;
/** Brackets, quotes and spaces in a line. */
const PUNCTUATION = 16;
const [LINE_FEED, QUOTE, OPEN, CLOSE, BACKSLASH, LETTER_N] = [0x0a, 0x22, 0x3c, 0x3e, 0x5c, 0x6e];

const scratch = Buffer.allocUnsafeSlow(CHUNK_BYTES);
const scratchWords = new DataView(scratch.buffer);
const write = utf8Writer(scratch);

/** Where a literal's text waits to be escaped. */
const plain = Buffer.allocUnsafeSlow(CHUNK_BYTES);
const plainWords = new DataView(plain.buffer);
const writePlain = utf8Writer(plain);

const spellPredicate = spelledOnce((iri) => Buffer.from(` <${iri}> `));
const spellType = spelledOnce((iri) => Buffer.from(` <${TYPE}> ${nTriplesTerm(iri)}`));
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

function repeat(start: number, length: number, at: number): number {
  scratch.copyWithin(at, start, start + length);
  return at + length;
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
  if (plain[at] === 0xc2) return plain[at + 1] === 0x85;
  return plain[at] !== 0xe2 || (plain[at + 1] === 0x80 && ((plain[at + 2] as number) & 0xfe) === 0xa8);
}

function hasSpecial(word: number): boolean {
  const low = (SPECIAL[word & 0xff] as number) | (SPECIAL[(word >>> 8) & 0xff] as number);
  return (low | (SPECIAL[(word >>> 16) & 0xff] as number) | (SPECIAL[word >>> 24] as number)) !== 0;
}

/** Copies the text four bytes at a time, and one at a time where something may need an escape. */
function putLiteral(literal: Literal, at: number): number {
  const length = writePlain(literal.text, 0);
  let after = at;
  scratch[after++] = QUOTE;
  for (let from = 0; from < length; ) {
    const word = plainWords.getInt32(from, true);
    if (from + 4 <= length && !hasSpecial(word)) {
      scratchWords.setInt32(after, word, true);
      from += 4;
      after += 4;
      continue;
    }
    for (const end = Math.min(from + 4, length); from < end; from++) {
      const byte = plain[from] as number;
      if (SPECIAL[byte] === 1) scratch[after++] = BACKSLASH;
      else if (SPECIAL[byte] === 2 && isRare(from)) return at + write(nTriplesTerm(literal), at);
      scratch[after++] = byte === LINE_FEED ? LETTER_N : byte;
    }
  }
  scratch[after++] = QUOTE;
  if (literal.language) return put(spellLanguage(literal.language), after);
  return literal.datatype ? put(spellDatatype(literal.datatype), after) : after;
}

function lengthOf(term: Term): number {
  return typeof term === 'string' ? term.length : term.text.length + term.language.length + term.datatype.length;
}

function putPredicateAndObject(predicate: string, object: Term, at: number): number {
  if (typeof object !== 'string') return putLiteral(object, put(spellPredicate(predicate), at));
  return predicate === TYPE ? put(spellType(object), at) : putNode(object, put(spellPredicate(predicate), at));
}

/**
 * A graph's lines as UTF-8, in chunks that own their buffers. Most of each line is the same as in the one before, and
 * is copied from there, which is much quicker than building a string and encoding it.
 */
export function* nQuadsBytes(graph: Graph, ending: string): Generator<Uint8Array> {
  const lines = new Lines(Buffer.from(ending));
  for (const resource of graph.resources()) {
    for (let next = lines.put(resource, 0); next < resource.predicates.length; next = lines.put(resource, next)) {
      yield lines.isEmpty ? longLine(resource, next++, ending) : lines.take();
    }
  }
  if (!lines.isEmpty) yield lines.take();
}

/** The lines that stand in the scratch buffer. */
class Lines {
  private end = 0;

  constructor(private readonly ending: Uint8Array) {}

  get isEmpty(): boolean {
    return this.end === 0;
  }

  take(): Uint8Array {
    const chunk = new Uint8Array(scratch.subarray(0, this.end));
    this.end = 0;
    return chunk;
  }

  /** Puts a resource's statements from `first` on, and gives the position of the first that there was no room for. */
  put({ iri, predicates, objects }: Resource, first: number): number {
    const { ending } = this;
    const start = this.end;
    let at = start;
    // What stands between two statements, the ending and the subject, is copied in one go.
    let jointStart = 0;
    let subjectLength = 0;
    let i = first;
    for (; i < predicates.length; i++) {
      const predicate = predicates[i] as string;
      const object = objects[i] as Term;
      const units = iri.length + predicate.length + lengthOf(object) + PUNCTUATION;
      if (at + MOST_BYTES_PER_UNIT * units + 2 * ending.length > CHUNK_BYTES) break;
      if (i === first) {
        at = putNode(iri, at);
        subjectLength = at - start;
      } else if (jointStart === 0) {
        jointStart = at;
        at = repeat(start, subjectLength, put(ending, at));
      } else at = repeat(jointStart, ending.length + subjectLength, at);
      at = putPredicateAndObject(predicate, object, at);
    }
    this.end = i > first ? put(ending, at) : at;
    return i;
  }
}

/** A line that may not fit in a chunk. */
function longLine({ iri, predicates, objects }: Resource, index: number, ending: string): Uint8Array {
  const line = `${nTriplesTerm(iri)} <${predicates[index]}> ${nTriplesTerm(objects[index] as Term)}${ending}`;
  return new TextEncoder().encode(line);
}
