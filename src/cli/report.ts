import { AtomicFile } from '../files/atomic-file.js';
import type { Problem } from '../problem.js';
import { exitOnSignals } from './signals.js';

const REPORT_VERSION = 1;

/** The JSON file of `--report`. Problems are written as they come, so that millions of them take no memory. */
export class Report {
  private readonly file: AtomicFile;
  private readonly release = exitOnSignals();
  private separator = '';

  constructor(path: string) {
    this.file = new AtomicFile(path);
    this.file.write(`{\n  "version": ${REPORT_VERSION},\n  "problems": [`);
  }

  add({ severity, code, file, line, column, message }: Problem): void {
    this.file.write(`${this.separator}\n    ${JSON.stringify({ severity, code, file, line, column, message })}`);
    this.separator = ',';
  }

  /** Ends the list of problems, adds the other members and puts the file in its place. */
  close(members: { errors: number; warnings: number } & Record<string, unknown>): void {
    this.file.write(`\n  ],${JSON.stringify(members, null, 2).slice(1)}\n`);
    this.file.commit();
    this.release();
  }
}
