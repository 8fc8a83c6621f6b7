import { createRequire } from 'node:module';
import type * as N3 from 'n3';
import { detached, intern } from '../../values/strings.js';
import type { Term } from '../graph.js';
import { checkedLiteral, emit, fromN3Error, IRI, type QuadListener, RdfSyntaxError, type Reader } from './reader.js';

const LINE_FEED = 0x0a;
const NODE = `(?:<(${IRI})>|(_:\\w+))`;
const END = `(?: <(${IRI})>)? \\.\\r?(?:\\n|$)`;
/** A whole line whose object is a node, or a line up to the quote that opens its literal. */
const START = new RegExp(`${NODE} <(${IRI})> (?:${NODE}${END}|")`, 'y');
const AFTER_LITERAL = new RegExp(`"(?:@([a-zA-Z]+(?:-[a-zA-Z\\d]+)*)|\\^\\^<(${IRI})>)?${END}`, 'y');

function unquote(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted);
  } catch {
    return undefined;
  }
}

/** Reads lines as programs write them, with one space between terms, and leaves any other line to n3. */
export class NQuadsReader {
  private line = 0;
  private subject = '';
  private graph = '';
  private parser: N3.Parser | undefined;

  constructor(private readonly onQuad: QuadListener) {}

  /** Reads whole lines. */
  read(text: string): void {
    for (let start = 0; start < text.length; ) {
      const lineEnd = text.indexOf('\n', start);
      const end = lineEnd < 0 ? text.length : lineEnd;
      this.line++;
      if (!this.readUsual(text, start, end)) this.readUnusual(text.slice(start, end));
      start = end + 1;
    }
  }

  /**
   * Reads whole lines of UTF-8. They are decoded one at a time, since a decoder is several times slower from the first
   * byte beyond ASCII on, and most lines have none.
   */
  readBytes(bytes: Buffer): void {
    for (let start = 0; start < bytes.length; ) {
      const lineEnd = bytes.indexOf(LINE_FEED, start);
      const end = lineEnd < 0 ? bytes.length : lineEnd;
      const line = bytes.toString('utf8', start, end);
      this.line++;
      if (!this.readUsual(line, 0, line.length)) this.readUnusual(line);
      start = end + 1;
    }
  }

  private readUsual(text: string, start: number, end: number): boolean {
    START.lastIndex = start;
    const match = START.exec(text);
    if (!match) return false;
    const node = match[4] ?? match[5];
    let graph = match[6] ?? '';
    let object: Term;
    if (node !== undefined) object = detached(node);
    else {
      const open = START.lastIndex - 1;
      const close = text.lastIndexOf('"', end);
      AFTER_LITERAL.lastIndex = close;
      const rest = AFTER_LITERAL.exec(text);
      const value = rest ? unquote(text.slice(open, close + 1)) : undefined;
      if (!rest || value === undefined) return false;
      object = checkedLiteral(value, rest[1], rest[2]);
      graph = rest[3] ?? '';
    }
    const subject = (match[1] ?? match[2]) as string;
    if (subject !== this.subject) this.subject = detached(subject);
    if (graph !== this.graph) this.graph = detached(graph);
    this.onQuad(this.subject, intern(match[3] as string), object, this.graph);
    return true;
  }

  private readUnusual(line: string): void {
    if (!line.trim()) return;
    if (!this.parser) {
      const { Parser } = createRequire(import.meta.url)('n3') as typeof N3;
      this.parser = new Parser({ format: 'N-Quads', blankNodePrefix: '' });
    }
    let quads: N3.Quad[];
    try {
      quads = this.parser.parse(line);
    } catch (error) {
      throw fromN3Error(error as Error, this.line);
    }
    try {
      for (const quad of quads) emit(quad, this.onQuad);
    } catch (error) {
      if (error instanceof RdfSyntaxError) error.line = this.line;
      throw error;
    }
  }
}

/** Reads N-Quads and N-Triples. */
export const readLines: Reader = async (text, _base, onQuad) => {
  const reader = new NQuadsReader(onQuad);
  let unfinished = '';
  for await (const chunk of text) {
    const first = chunk.indexOf('\n') + 1;
    if (first === 0) unfinished += chunk;
    else {
      const last = chunk.lastIndexOf('\n') + 1;
      reader.read(unfinished + chunk.slice(0, first));
      reader.read(chunk.slice(first, last));
      unfinished = chunk.slice(last);
    }
  }
  reader.read(unfinished);
};
