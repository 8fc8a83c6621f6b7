import { DESCRIBES } from '../../model/record-terms.js';
import { InputError } from '../../problem.js';
import { readNQuads } from '../../rdf/read-rdf.js';
import { eac } from '../../rdf/vocabulary.js';
import type { Spans } from './byte-ranges.js';

/** Where the statements of one graph stand. */
export interface IndexedGraph {
  spans: Spans;
  /** Whether it is named for a record that it holds, as the graphs that `convert` writes are. */
  isRecord: boolean;
}

const RECORD_PROPERTIES = [eac('layout'), DESCRIBES];
/** A span is read as one string, so a very large graph has several. */
const LONGEST_SPAN = 1 << 22;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const LAST_IRI = /<([^<>\s]*)>[\s.]*$/;

/**
 * Finds the graph of each line of an N-Quads file. Most lines end as the one before did, and are not parsed.
 * It reads bytes as Latin-1, so that a character is a byte and offsets are exact.
 */
export class GraphScanner {
  private unfinished = '';
  private offset = 0;
  private line = 1;
  private name = '';
  private graph: IndexedGraph | undefined;
  /** How the lines of the current graph end, and how those start that show it to be a record. */
  private ending: string | undefined;
  private recordSigns: string[] = [];

  constructor(
    private readonly file: number,
    private readonly graphs: Map<string, IndexedGraph>,
  ) {}

  write(chunk: Uint8Array): void {
    const text = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1');
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; start = end + 1, end = text.indexOf('\n', start)) {
      this.take(this.unfinished + text.slice(start, end + 1));
      this.unfinished = '';
    }
    this.unfinished += text.slice(start);
  }

  end(): void {
    if (this.unfinished) this.take(this.unfinished);
  }

  private take(line: string): void {
    if (this.offset === 0 && line.startsWith(BYTE_ORDER_MARK)) {
      this.offset = BYTE_ORDER_MARK.length;
      this.take(line.slice(this.offset));
      return;
    }
    const graph = this.graph && this.continues(line) ? this.graph : this.enter(line);
    graph.isRecord ||= this.recordSigns.some((sign) => line.slice(0, sign.length) === sign);
    const { spans } = graph;
    const last = spans.length - 4;
    const adjoins = spans[last] === this.file && spans[last + 3] === this.offset;
    if (adjoins && this.offset - (spans[last + 2] as number) < LONGEST_SPAN)
      spans[last + 3] = this.offset + line.length;
    else spans.push(this.file, this.line, this.offset, this.offset + line.length);
    this.offset += line.length;
    this.line++;
  }

  private continues(line: string): boolean {
    if (this.ending === undefined || line.slice(-this.ending.length) !== this.ending) return false;
    // A triple whose object is the record ends in the same way, but has only two terms before that.
    return line.indexOf(' ', line.indexOf(' ') + 1) < line.length - this.ending.length;
  }

  private enter(line: string): IndexedGraph {
    this.name = this.graphOf(line);
    this.graph = this.graphs.get(this.name) ?? { spans: [], isRecord: false };
    const term = Buffer.from(`<${this.name}>`);
    // A string cut from a line would keep the whole chunk of the file in memory.
    if (this.graph.spans.length === 0) this.graphs.set(term.toString().slice(1, -1), this.graph);
    const spelt = term.toString('latin1');
    this.ending = [` ${spelt} .\n`, ` ${spelt} .\r\n`].find((ending) => line.endsWith(ending));
    this.recordSigns = this.graph.isRecord ? [] : RECORD_PROPERTIES.map((property) => `${spelt} <${property}>`);
    return this.graph;
  }

  /** A faulty line goes to the graph that it seems meant for. It is reported when that graph is read, and costs only that. */
  private graphOf(line: string): string {
    const text = Buffer.from(line, 'latin1').toString();
    const names: string[] = [];
    try {
      readNQuads(text, (_subject, _predicate, _object, name) => void names.push(name));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return line.endsWith('\n') ? (LAST_IRI.exec(text.slice(-4096))?.[1] ?? '') : this.name;
    }
    return names.length === 1 ? (names[0] as string) : '';
  }
}
