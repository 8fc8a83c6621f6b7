import { createRequire } from 'node:module';
import type * as N3 from 'n3';
import { LINE_FEED, LineBytes } from './line-bytes.js';
import { emit, fromN3Error, type QuadListener, RdfSyntaxError, type Reader } from './reader.js';
import { UsualLines } from './usual-lines.js';

/** Lines are read in stretches of about this many bytes, which bounds what is remembered of their terms. */
const STRETCH = 1 << 22;

/** Reads lines as programs write them, with one space between terms, and leaves any other line to n3. */
export class NQuadsReader {
  private line = 0;
  private parser: N3.Parser | undefined;

  constructor(private readonly onQuad: QuadListener) {}

  /** Reads whole lines. */
  read(text: string | Buffer): void {
    const bytes = typeof text === 'string' ? Buffer.from(text) : text;
    for (let start = 0; start < bytes.length; ) {
      const end = bytes.indexOf(LINE_FEED, start + STRETCH) + 1 || bytes.length;
      this.readStretch(bytes.subarray(start, end));
      start = end;
    }
  }

  private readStretch(bytes: Buffer): void {
    const lines = new LineBytes(bytes);
    const usual = new UsualLines(lines, this.onQuad);
    for (let start = 0; start < bytes.length; ) {
      this.line++;
      let end = usual.read(start);
      if (end === undefined) {
        end = lines.find(LINE_FEED, start);
        this.readUnusual(lines.text(start, end));
      }
      start = end + 1;
    }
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
    const last = chunk.lastIndexOf('\n') + 1;
    if (last === 0) unfinished += chunk;
    else {
      reader.read(unfinished + chunk.slice(0, last));
      unfinished = chunk.slice(last);
    }
  }
  reader.read(unfinished);
};
