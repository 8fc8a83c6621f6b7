import type { Term } from '../rdf/graph.js';
import { eac } from '../rdf/vocabulary.js';

/**
 * The layout's format; docs/round-trip.md describes it. A layout names properties and codecs, never rules, so it
 * outlives the mapping that it was made with.
 */
export const LAYOUT_VERSION = 1;
export const LAYOUT = eac('layout');
export const DIGEST_LENGTH = 8;

/** The letters of a slot's flags. */
export const SLOT = {
  /** Its statement is about the subject around the element, not about the element's own node. */
  outer: 'o',
  /** Its statement is about the subject one level further out still. */
  farOuter: 'f',
  /** The element goes when the statement does. */
  vital: 'v',
  /** It is written only when the statement has changed. */
  silent: 's',
  /** The element's node is an annotation, so its children keep the subject around it. */
  annotation: 'a',
  /** The rest of the element is in a layout on its node. */
  ownLayout: 'l',
} as const;

/** Places of slots that are not in the XML: the link to the element's node, and the whole of a name in parts. */
export const NODE_SLOT = '>';
export const WHOLE_SLOT = '+';

/** Place, property, codec, flags and, where the codec would write the value otherwise, its spelling. */
export type SlotShape = [at: string, property: string, codec: string, flags: string, spelling?: string];

/** An attribute's value is null where the HTML of a passage holds it. The last item marks a child of an annotation. */
export type Shape = [name: string, attributes?: Record<string, string | null>, slots?: SlotShape[], annotated?: 1];

/** A shape's number, the digests of its slots, and its children. */
export type LayoutElement = [shape: number, digests: string, ...children: LayoutNode[]];
export type LayoutBlock = [kind: 'block', digest: string, markup: string, ...children: LayoutNode[]];
/** A stretch of a value that markup cuts up. A `held` one is the text of the element after it. */
export type LayoutRun = [kind: 'run' | 'held', length: number, digest: string];

/** Text that no statement holds, `0` for the next text that one does, or one of the lists above. */
export type LayoutNode =
  | string
  | 0
  | LayoutElement
  | LayoutBlock
  | LayoutRun
  | [kind: 'comment', text: string]
  | [kind: 'instruction', target: string, text: string];

export interface LayoutPart {
  shapes: Shape[];
  tree: LayoutElement;
}

export interface Layout extends LayoutPart {
  version: number;
  dialect: string;
  profile?: string;
  namespace: string;
  prefixes?: Record<string, string>;
  before?: LayoutNode[];
  after?: LayoutNode[];
  /** The digests of derived statements that could be taken for additions. */
  derived?: string;
}

const ALPHABET = Array.from('0123456789abcdefghijklmnopqrstuv', (character) => character.charCodeAt(0));
const letter = (bits: number): number => ALPHABET[bits & 31] as number;

/** Forty bits of a text, from `start` on: enough to tell apart the values of one property of one subject. */
export function digest(text: string, start = 0, seed = 0): string {
  let a = 0x811c9dc5 ^ seed;
  let b = 0x2545f491;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b + code, 0x5bd1e995) ^ (b >>> 15);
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
  return digest(text) + digest(text, 0, 1);
}

/** The digest of a statement's object. It does not depend on the base, or on the letter case of a language tag. */
export function digestOf(term: Term, base: string): string {
  if (typeof term === 'string') return digest(term, term.startsWith(base) ? base.length : 0);
  let seed = 0;
  for (let i = 0; i < term.language.length; i++) seed = Math.imul(seed, 31) + (term.language.charCodeAt(i) | 32);
  return digest(term.text, 0, seed);
}

/** The digest of a whole statement, for the layout's list of derived ones. */
export function digestOfStatement(subject: string, predicate: string, object: Term, base: string): string {
  return digest(digestOf(subject, base) + predicate + digestOf(object, base));
}
