import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { replaceFile } from '../files/atomic-file.js';
import { InputError } from '../problem.js';

/** Its name is hidden, so no command takes it for input. */
export const LEDGER_NAME = '.eac-rdf-harvest';
const FORMAT = 1;

/** Where a folder's records come from, and how far the harvest has got. */
export interface Progress {
  url: string;
  prefix: string;
  set?: string;
  /** When the last complete run began, by the repository's clock. */
  from?: string;
  /** When the run began that is not yet complete. */
  began?: string;
  /** Where that run goes on. */
  token?: string;
}

/** The file that holds a record. */
export interface Entry {
  file: string;
  /** Missing until the file is known to hold the record as the repository has it. */
  datestamp?: string;
  /** The digest of what the harvest wrote. While the file is being replaced, those of both versions. */
  digests: string[];
}

type Line = { format: number; progress: Progress } | { id: string; entry?: Entry };

/** What a harvest remembers, as lines of JSON. Each change is appended at once, so a kill loses none. */
export class Ledger {
  progress: Progress | undefined;
  readonly entries = new Map<string, Entry>();
  private readonly path: string;

  constructor(private readonly folder: string) {
    this.path = join(folder, LEDGER_NAME);
    // What follows the last line break was being written at a kill.
    const lines = existsSync(this.path) ? readFileSync(this.path, 'utf8').split('\n').slice(0, -1) : [];
    for (const [index, line] of lines.entries()) this.apply(this.parse(line, index + 1));
  }

  /** Writes the ledger anew, with a line for each record. It must come before any other change of a run. */
  rewrite(progress: Progress): void {
    this.progress = progress;
    const lines = [{ format: FORMAT, progress }, ...[...this.entries].map(([id, entry]) => ({ id, entry }))];
    mkdirSync(this.folder, { recursive: true });
    replaceFile(this.path, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  }

  advance(progress: Progress): void {
    this.append({ format: FORMAT, progress });
  }

  /** Notes the file of a record or, with no entry, that it has none. */
  note(id: string, entry?: Entry): void {
    this.append({ id, entry });
  }

  private append(line: Line): void {
    appendFileSync(this.path, `${JSON.stringify(line)}\n`);
    this.apply(line);
  }

  private apply(line: Line): void {
    if ('progress' in line) this.progress = line.progress;
    else if (line.entry) this.entries.set(line.id, line.entry);
    else this.entries.delete(line.id);
  }

  private parse(text: string, number: number): Line {
    try {
      const line: Line = JSON.parse(text);
      if ('progress' in line ? line.format === FORMAT : !line.entry || basename(line.entry.file) === line.entry.file) {
        return line;
      }
    } catch {
      // It is reported below.
    }
    const message = 'this line is damaged, or from a later version of eac-rdf; delete the file to harvest all again';
    throw new InputError({ code: 'damaged-ledger', file: this.path, line: number, message });
  }
}
