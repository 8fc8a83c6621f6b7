import { existsSync, readFileSync, statSync } from 'node:fs';
import { truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../problem.js';
import type { RecordFacts } from '../record.js';
import { replaceDurably, writeDurably } from './durable.js';

/** A file of statements, by its path in the store. */
export interface FileEntry {
  file: string;
  statements: number;
}

/** A record as the journal lists it. Only one with internal content has `whole`. */
export interface Entry extends RecordFacts {
  public: FileEntry;
  whole?: FileEntry;
}

/** One line of the journal. */
export interface Transaction {
  put: Entry[];
  remove: string[];
}

/** How many outdated entries the journal may hold beyond one for each current one. */
const SLACK = 32;

/** The list of a store's records, as one line of JSON for each write. A write has happened when its line is whole. */
export class Journal {
  readonly entries = new Map<string, Entry>();
  readonly path: string;
  /** Bytes in its whole lines. */
  private length = 0;
  private listed = 0;
  private readonly stamp: string;

  constructor(store: string) {
    this.path = join(store, 'journal.jsonl');
    this.stamp = this.currentStamp();
    const lines = existsSync(this.path) ? readFileSync(this.path, 'utf8').split('\n').slice(0, -1) : [];
    for (const [index, line] of lines.entries()) {
      const transaction = parse(line);
      if (transaction) {
        this.take(transaction, line);
      } else if (index < lines.length - 1 || !line.includes('\0')) {
        // A power cut can leave zeros in the last line, which was not acknowledged. Nothing else explains a bad line.
        throw damagedJournal(this.path, index + 1);
      }
    }
  }

  /** Whether another process has written since this was read. */
  get isStale(): boolean {
    return this.stamp !== this.currentStamp();
  }

  /** Cuts off what an unfinished write left. */
  async mend(): Promise<void> {
    if (!existsSync(this.path)) await replaceDurably(this.path, '');
    else if (statSync(this.path).size > this.length) await truncate(this.path, this.length);
  }

  /** Returns when the line is on the disk. After a failure, {@link mend} must succeed before the next write. */
  async append(transaction: Transaction): Promise<void> {
    const line = JSON.stringify(transaction);
    await writeDurably(this.path, `${line}\n`, 'a');
    this.take(transaction, line);
  }

  /** Writes the journal anew once it is mostly history. */
  async compact(): Promise<void> {
    if (this.listed <= 2 * this.entries.size + SLACK) return;
    const lines = Array.from(this.entries.values(), (entry) => `${JSON.stringify({ put: [entry], remove: [] })}\n`);
    try {
      await replaceDurably(this.path, lines.join(''));
      this.listed = lines.length;
    } finally {
      this.length = statSync(this.path).size;
    }
  }

  private take({ put, remove }: Transaction, line: string): void {
    for (const entry of put) this.entries.set(entry.iri, entry);
    for (const iri of remove) this.entries.delete(iri);
    this.listed += put.length + remove.length;
    this.length += Buffer.byteLength(line) + 1;
  }

  private currentStamp(): string {
    const stat = statSync(this.path, { throwIfNoEntry: false });
    return `${stat?.ino} ${stat?.size} ${stat?.mtimeMs}`;
  }
}

export function damagedJournal(file: string, line?: number): InputError {
  const message = 'the journal is missing or damaged; restore a backup, or load the records folder into a new store';
  return new InputError({ code: 'store-damaged', file, line, message });
}

function parse(line: string): Transaction | undefined {
  try {
    const transaction = JSON.parse(line) as Transaction;
    const isSound = transaction.put.every((entry) => entry.iri && entry.entities && entry.public.file);
    return isSound && Array.isArray(transaction.remove) ? transaction : undefined;
  } catch {
    return undefined;
  }
}
