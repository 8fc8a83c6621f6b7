import { appendFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { append } from '../../values/lists.js';
import type { Spans } from './byte-ranges.js';

/** How much text is gathered before it is written. */
const MOST_WAITING = 1 << 23;

/** A temporary file for lines of N-Quads, in which those of one graph come to stand together. */
export class Spool {
  readonly path: string;
  private readonly waiting = new Map<Spans, string[]>();
  private length = 0;
  private offset = 0;

  /** `folder` is made when it is first needed. `file` is the index of the file whose lines it takes. */
  constructor(
    private readonly folder: string,
    readonly file: number,
  ) {
    this.path = join(folder, `spool-${file}`);
  }

  /** Adds a line to a graph, whose `spans` hold it after the next flush. */
  add(line: string, spans: Spans): void {
    append(this.waiting, spans, line);
    this.length += line.length;
    if (this.length > MOST_WAITING) this.flush();
  }

  flush(): void {
    if (this.length === 0) return;
    const parts = [...this.waiting].map(([spans, lines]) => {
      const bytes = Buffer.from(lines.join(''));
      spans.push(this.file, 0, this.offset, this.offset + bytes.length);
      this.offset += bytes.length;
      return bytes;
    });
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    appendFileSync(this.path, Buffer.concat(parts));
    this.waiting.clear();
    this.length = 0;
  }
}
