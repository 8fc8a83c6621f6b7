import { DESCRIBES } from '../../model/record-terms.js';
import { InputError } from '../../problem.js';
import { readNQuads } from '../../rdf/read-rdf.js';
import { LINE_FEED, LineBytes, SPACE } from '../../rdf/readers/line-bytes.js';
import { eac } from '../../rdf/vocabulary.js';
import { detached } from '../../values/strings.js';
import type { Spans } from './byte-ranges.js';
import type { Spool } from './spool.js';

/** Where the statements of one graph stand. */
export interface IndexedGraph {
  spans: Spans;
  /** Whether it is named for a record that it holds, as the graphs that `convert` writes are. */
  isRecord: boolean;
}

const RECORD_PROPERTIES = [DESCRIBES, eac('layout')];
/** A span is read at once, so a very large graph has several. */
const LONGEST_SPAN = 1 << 22;
/** With more spans than this a file is in no order, and its single lines are gathered by graph to keep the index small. */
const MANY_SPANS = 20_000;
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const LAST_IRI = /<([^<>\s]*)>[\s.]*$/;

/** Finds the graph of each line of an N-Quads file. Most lines end as the one before did, and are not parsed. */
export class GraphScanner {
  private unfinished: Buffer[] = [];
  private offset = 0;
  private line = 1;
  private name = '';
  private spanCount = 0;

  constructor(
    private readonly file: number,
    private readonly graphs: Map<string, IndexedGraph>,
    private readonly spool: Spool,
  ) {}

  write(chunk: Uint8Array): void {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    const [first, last] = [bytes.indexOf(LINE_FEED) + 1, bytes.lastIndexOf(LINE_FEED) + 1];
    if (first > 0) {
      this.unfinished.push(bytes.subarray(0, first));
      this.end();
      this.scan(bytes.subarray(first, last));
    }
    this.unfinished.push(Buffer.from(bytes.subarray(last)));
  }

  end(): void {
    const line = Buffer.concat(this.unfinished.splice(0));
    const skipped = this.offset === 0 && line.indexOf(BYTE_ORDER_MARK) === 0 ? BYTE_ORDER_MARK.length : 0;
    this.offset += skipped;
    this.scan(line.subarray(skipped));
  }

  /** Parses a line, and takes with it those after it that end in the same way. */
  private scan(bytes: Buffer): void {
    const lines = new LineBytes(bytes);
    const after = (start: number): number => bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    for (let start = 0; start < bytes.length; ) {
      const firstEnd = after(start);
      const line = lines.text(start, firstEnd);
      const parsed = graphOf(line);
      this.name = parsed ?? this.guessGraph(line);
      const graph = this.graphs.get(this.name) ?? { spans: [], isRecord: false };
      if (!this.graphs.has(this.name)) this.graphs.set(detached(this.name), graph);
      const term = `<${this.name}>`;
      const length = Buffer.byteLength([` ${term} .\n`, ` ${term} .\r\n`].find((each) => line.endsWith(each)) ?? '');
      let [end, count] = [firstEnd, 1];
      while (length > 0 && end < bytes.length) {
        const next = after(end);
        // A triple whose object is the record ends in the same way, but has only two terms before that.
        const isQuad = lines.find(SPACE, lines.find(SPACE, end) + 1) < next - length;
        if (!isQuad || !lines.repeats(next - length, firstEnd - length, length)) break;
        end = next;
        count++;
      }
      graph.isRecord ||= showsRecord(count === 1 ? line : bytes.subarray(start, end), term);
      // A line that may have a fault stays where it is, so that its number can be told.
      const isSound = Boolean(parsed) && length > 0 && !line.includes('\ufffd');
      if (count === 1 && isSound && this.spanCount > MANY_SPANS) this.spool.add(line, graph.spans);
      else this.addSpan(graph.spans, end - start);
      this.offset += end - start;
      this.line += count;
      start = end;
    }
  }

  private addSpan(spans: Spans, length: number): void {
    const last = spans.length - 4;
    const adjoins = spans[last] === this.file && spans[last + 1] !== 0 && spans[last + 3] === this.offset;
    if (adjoins && this.offset - (spans[last + 2] as number) < LONGEST_SPAN) spans[last + 3] = this.offset + length;
    else {
      spans.push(this.file, this.line, this.offset, this.offset + length);
      this.spanCount++;
    }
  }

  /** A faulty line goes to the graph that it seems meant for. It is reported when that graph is read, and costs only that. */
  private guessGraph(line: string): string {
    return line.endsWith('\n') ? (LAST_IRI.exec(line.slice(-4096))?.[1] ?? '') : this.name;
  }
}

/** Gives undefined for a faulty line. */
function graphOf(line: string): string | undefined {
  const names: string[] = [];
  try {
    readNQuads(line, (_subject, _predicate, _object, name) => void names.push(name));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return undefined;
  }
  return names.length === 1 ? names[0] : '';
}

/** Whether one of some lines says of a graph's name what only a record has. */
function showsRecord(lines: string | Buffer, term: string): boolean {
  return RECORD_PROPERTIES.some((property) => {
    const sign = `${term} <${property}>`;
    const at = lines.indexOf(sign);
    return at === 0 || (at > 0 && lines.includes(`\n${sign}`));
  });
}
