import type { Term } from '../rdf/graph.js';
import { utf16Writer } from '../values/bytes.js';

/** The digests here are part of the layout's format, and of the IRIs of nodes that are named from their content. */
export const DIGEST_LENGTH = 8;

// Copying a text to a buffer and reading it there is several times faster than `charCodeAt` on parts of other strings.
const WINDOW = 1 << 14;
const window = Buffer.allocUnsafeSlow(2 * WINDOW);
const copy = utf16Writer(window);
const units = new DataView(window.buffer);

const ALPHABET = Array.from('0123456789abcdefghijklmnopqrstuv', (character) => character.charCodeAt(0));
const letter = (bits: number): number => ALPHABET[bits & 31] as number;

/** Forty bits of a text: enough to tell apart the values of one property of one subject. */
export function digest(text: string, seed = 0): string {
  let a = 0x811c9dc5 ^ seed;
  let b = 0x2545f491;
  for (let from = 0; from < text.length; from += WINDOW) {
    const bytes = copy(text.length <= WINDOW ? text : text.slice(from, from + WINDOW), 0);
    for (let i = 0; i < bytes; i += 2) {
      const code = units.getUint16(i, true);
      a = Math.imul(a ^ code, 0x01000193);
      b = Math.imul(b + code, 0x5bd1e995) ^ (b >>> 15);
    }
  }
  a = Math.imul(a ^ (a >>> 16), 0x85ebca6b) ^ b;
  b = Math.imul(b ^ (b >>> 13), 0xc2b2ae35) + a;
  a ^= a >>> 14;
  b ^= b >>> 16;
  return String.fromCharCode(
    letter(a),
    letter(a >>> 5),
    letter(a >>> 10),
    letter(a >>> 15),
    letter(b),
    letter(b >>> 5),
    letter(b >>> 10),
    letter(b >>> 15),
  );
}

/** Twice as many bits, for a name that must be unique among millions. */
export function longDigest(text: string): string {
  return digest(text) + digest(text, 1);
}

/** The digest of a statement's object. It does not depend on the base, or on the letter case of a language tag. */
export function digestOf(term: Term, base: string): string {
  if (typeof term === 'string') return digest(withoutBase(term, base));
  let seed = 0;
  for (let i = 0; i < term.language.length; i++) seed = Math.imul(seed, 31) + (term.language.charCodeAt(i) | 32);
  return digest(term.text, seed);
}

/** The digest of a whole statement, for the layout's list of derived ones. */
export function digestOfStatement(subject: string, predicate: string, object: Term, base: string): string {
  return digest(digestOf(subject, base) + predicate + digestOf(object, base));
}

/** An IRI relative to the base, if it is under it. */
export function withoutBase(iri: string, base: string): string {
  return iri.slice(0, base.length) === base ? iri.slice(base.length) : iri;
}
