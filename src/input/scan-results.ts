import { InputError, type Problem } from '../problem.js';
import { type Limits, limitError } from '../xml/input-limits.js';
import type { Place, RecordSource } from '../xml/record-source.js';
import type { Context } from './wrapper.js';

/** The records and problems that a scan has found in one file, in the file's order, until they are taken. */
export class Findings {
  /** The document type declaration in force. */
  doctype: string | undefined;
  /** The encoding that the file is being read in. */
  encoding: string | undefined;
  private items: (RecordSource | Problem)[] = [];

  constructor(
    readonly file: string,
    readonly limits: Limits,
  ) {}

  record(place: Place, text: string, context?: Context): void {
    if (text.length > this.limits.recordSize) this.exceed('recordSize', place);
    const source: RecordSource = { file: this.file, text, line: place.line, column: place.column };
    if (context) Object.assign(source, context);
    if (this.doctype) source.doctype = this.doctype;
    if (this.encoding) source.encoding = this.encoding;
    this.items.push(source);
  }

  report(severity: Problem['severity'], code: string, message: string, { line, column }: Place): void {
    this.items.push({ severity, code, message, file: this.file, line, column });
  }

  add(item: RecordSource | Problem): void {
    this.items.push(item);
  }

  /** Runs a step of a scan and keeps the error that stops it. False if there was one. */
  attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.items.push(error.problem);
      return false;
    }
  }

  fail(code: string, message: string, { line, column }: Place): never {
    throw new InputError({ code, message, file: this.file, line, column });
  }

  exceed(limit: keyof Limits, { line, column }: Place): never {
    throw limitError(limit, this.limits, { file: this.file, line, column });
  }

  take(): (RecordSource | Problem)[] {
    const { items } = this;
    this.items = [];
    return items;
  }
}
