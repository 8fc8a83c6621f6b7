import { intern } from '../../values/strings.js';
import type { Term } from '../graph.js';
import { LINE_FEED, type LineBytes, SPACE } from './line-bytes.js';
import { checkedLiteral, IRI, type QuadListener } from './reader.js';

const [QUOTE, BACKSLASH, OPEN, CLOSE] = [0x22, 0x5c, 0x3c, 0x3e];
const WHOLE_IRI = new RegExp(`^${IRI}$`);
const BLANK_NODE = /^_:\w+$/;
const AFTER_TEXT = new RegExp(`^(?:@([a-zA-Z]+(?:-[a-zA-Z\\d]+)*)|\\^\\^<(${IRI})>)$`);
const ENDING = new RegExp(`^(?:<(${IRI})> )?\\.\\r?$`);

/** Some bytes, and what they mean if they are spelt in the usual way. */
interface Spelling<T> {
  start: number;
  length: number;
  value: T | undefined;
}

const NONE: Spelling<never> = { start: 0, length: 0, value: undefined };

/** Reads N-Quads as programs write them, with one space between terms. A term that recurs is known by its bytes, and parsed once. */
export class UsualLines {
  private readonly terms = new Map<number, Spelling<Term>>();
  private readonly properties = new Map<number, Spelling<string>>();
  private subject: Spelling<Term> = NONE;
  /** What follows the object. Its value is the name of the graph. */
  private ending: Spelling<string> = NONE;

  constructor(
    private readonly lines: LineBytes,
    private readonly onQuad: QuadListener,
  ) {}

  /** Reads the line that starts here, and gives its end. Gives undefined for any other kind of line. */
  read(start: number): number | undefined {
    const { lines } = this;
    if (!this.recurs(this.subject, start)) {
      if (lines.bytes[start] !== OPEN && lines.bytes[start] !== 0x5f) return undefined;
      this.subject = this.spelling(this.terms, start, lines.find(SPACE, start), termIn);
    }
    const subject = this.subject.value;
    if (typeof subject !== 'string') return undefined;
    let at = start + this.subject.length + 1;
    const predicate = this.spelling(this.properties, at, lines.find(SPACE, at), propertyIn);
    at += predicate.length + 1;
    const object = this.spelling(this.terms, at, lines.find(SPACE, this.afterQuotes(at)), termIn);
    at += object.length + 1;
    if (!this.recurs(this.ending, at)) {
      const end = lines.find(LINE_FEED, at);
      this.ending = { start: at, length: end - at, value: ENDING.exec(lines.text(at, end))?.slice(1).join('') };
    }
    if (!predicate.value || !object.value || this.ending.value === undefined) return undefined;
    this.onQuad(subject, predicate.value, object.value, this.ending.value);
    return at + this.ending.length;
  }

  /** The byte that ended it must recur too. */
  private recurs({ start, length, value }: Spelling<unknown>, at: number): boolean {
    return value !== undefined && this.lines.repeats(at, start, length + 1);
  }

  /** Skips the text of a literal, if one starts here. */
  private afterQuotes(start: number): number {
    const { lines } = this;
    if (lines.bytes[start] !== QUOTE) return start;
    for (let at = lines.find(QUOTE, start + 1); ; at = lines.find(QUOTE, at + 1)) {
      let escapes = 0;
      while (lines.bytes[at - escapes - 1] === BACKSLASH) escapes++;
      if (escapes % 2 === 0) return at;
    }
  }

  private spelling<T>(
    known: Map<number, Spelling<T>>,
    start: number,
    end: number,
    parse: (lines: LineBytes, start: number, end: number) => T | undefined,
  ): Spelling<T> {
    const { lines } = this;
    const hash = lines.hash(start, end);
    let spelling = known.get(hash);
    if (spelling?.length !== end - start || !lines.repeats(start, spelling.start, spelling.length)) {
      spelling = { start, length: end - start, value: parse(lines, start, end) };
      known.set(hash, spelling);
    }
    return spelling;
  }
}

function iriIn(lines: LineBytes, start: number, end: number): string | undefined {
  const iri = lines.bytes[start] === OPEN && lines.bytes[end - 1] === CLOSE ? lines.text(start + 1, end - 1) : '';
  return WHOLE_IRI.test(iri) ? iri : undefined;
}

function propertyIn(lines: LineBytes, start: number, end: number): string | undefined {
  const iri = iriIn(lines, start, end);
  return iri && intern(iri);
}

function termIn(lines: LineBytes, start: number, end: number): Term | undefined {
  if (lines.bytes[start] === OPEN) return iriIn(lines, start, end);
  const spelt = lines.text(start, end);
  if (lines.bytes[start] !== QUOTE) return BLANK_NODE.test(spelt) ? spelt : undefined;
  const close = spelt.lastIndexOf('"') + 1;
  const after = close === spelt.length ? [] : AFTER_TEXT.exec(spelt.slice(close));
  try {
    return after ? checkedLiteral(JSON.parse(spelt.slice(0, close)), after[1], after[2]) : undefined;
  } catch {
    return undefined;
  }
}
