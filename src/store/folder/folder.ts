import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type Problem, UsageError } from '../../problem.js';
import { DEFAULT_BASE } from '../../rdf/vocabulary.js';
import type { Revisions } from '../record.js';
import { syncFolder, writeDurably } from './durable.js';
import { entryFor, FILE_NAME, filesOf, readRecord, SHELVES } from './files.js';
import { damagedJournal, type Entry, Journal, type Transaction } from './journal.js';
import { lockStore } from './lock.js';
import { readBase, writeManifest } from './manifest.js';

/** `create` is `write`, and makes the store if there is none. */
export type Access = 'read' | 'write' | 'create';

const FILES_AT_ONCE = 16;

/**
 * A store on disk. A write puts new files beside the old ones, commits with a line in the journal, and only then
 * removes the old ones. A reader needs no lock: if a file has gone, the journal names the one that replaced it.
 */
export class StoreFolder {
  /** The records whose files could not be read, by IRI. */
  readonly damaged = new Map<string, Problem>();
  private journal: Journal;
  /** The entries whose records {@link read} has given. */
  private readonly given = new Map<string, string>();
  private needsMending = false;

  private constructor(
    readonly path: string,
    readonly base: string,
    private unlock: (() => void) | undefined,
  ) {
    this.journal = new Journal(path);
  }

  /** `base` is that of a new store; an existing one must have it already. */
  static async open(path: string, access: Access, base?: string): Promise<StoreFolder> {
    if (access !== 'create' && !existsSync(path)) {
      throw new UsageError(`there is no store at ${path}; make one with: eac-rdf load INPUT --store ${path}`);
    }
    // A folder that is no store is refused before anything is written in it.
    readBase(path);
    const unlock = access === 'read' ? undefined : await lockStore(path);
    try {
      const own = readBase(path);
      if (own && base && own !== base) {
        throw new UsageError(`the store ${path} has the base ${own}; leave out --base, or load into a new store`);
      }
      const folder = new StoreFolder(path, own ?? base ?? DEFAULT_BASE, unlock);
      if (SHELVES.some((shelf) => existsSync(join(path, shelf))) && !existsSync(folder.journal.path)) {
        // Without this check, every file would be taken for the rest of an unfinished write.
        throw damagedJournal(folder.journal.path);
      }
      if (unlock && !own) await writeManifest(path, folder.base);
      if (unlock) await folder.mend();
      return folder;
    } catch (error) {
      unlock?.();
      throw error;
    }
  }

  get isWritable(): boolean {
    return this.unlock !== undefined;
  }

  /** Every record at first; after that, those that another process has written since. */
  read(): Revisions {
    const revisions: Revisions = new Map();
    do {
      if (this.journal.isStale) this.journal = new Journal(this.path);
      const { entries } = this.journal;
      for (const iri of this.given.keys())
        if (!entries.has(iri) && this.given.delete(iri)) revisions.set(iri, undefined);
      this.damaged.clear();
      for (const [iri, entry] of entries) {
        const version = filesOf(entry).join();
        if (this.given.get(iri) === version) continue;
        const record = readRecord(this.path, entry);
        if (record) {
          revisions.set(iri, record);
          this.given.set(iri, version);
        } else {
          this.damaged.set(iri, this.damage(entry));
        }
      }
    } while (this.damaged.size > 0 && this.journal.isStale);
    return revisions;
  }

  /** Whether {@link read} may have something new. */
  get hasNews(): boolean {
    return this.journal.isStale;
  }

  /** Returns when all the revisions are on the disk. If it throws, none has happened. */
  async commit(revisions: Revisions): Promise<void> {
    if (this.needsMending) await this.mend();
    const transaction: Transaction = { put: [], remove: [] };
    const fresh = new Map<string, Uint8Array>();
    const outdated: string[] = [];
    for (const [iri, record] of revisions) {
      const { entry, files } = record ? entryFor(record) : {};
      const old = filesOf(this.journal.entries.get(iri));
      if (entry) transaction.put.push(entry);
      else transaction.remove.push(iri);
      outdated.push(...old.filter((file) => !files?.has(file)));
      for (const [file, bytes] of files ?? []) if (!old.includes(file) || this.damaged.has(iri)) fresh.set(file, bytes);
    }
    try {
      await this.writeFiles(fresh);
      await this.journal.append(transaction);
    } catch (error) {
      this.needsMending = true;
      await this.mend().catch(() => {});
      throw error;
    }
    for (const iri of revisions.keys()) this.damaged.delete(iri);
    // The write stands whether or not the tidying works; the next writer tries again.
    await Promise.allSettled([...outdated.map((file) => rm(join(this.path, file))), this.journal.compact()]);
  }

  close(): void {
    this.unlock?.();
    this.unlock = undefined;
  }

  private async writeFiles(files: Map<string, Uint8Array>): Promise<void> {
    const queue = files.entries();
    const writers = Array.from({ length: FILES_AT_ONCE }, async () => {
      for (const [file, bytes] of queue) await writeDurably(join(this.path, file), bytes);
    });
    for (const outcome of await Promise.allSettled(writers)) if (outcome.status === 'rejected') throw outcome.reason;
    const shelves = SHELVES.filter((shelf) => [...files.keys()].some((file) => file.startsWith(shelf)));
    for (const shelf of shelves) await syncFolder(join(this.path, shelf));
  }

  /** Takes away what an unfinished write left. */
  private async mend(): Promise<void> {
    await this.journal.mend();
    const listed = new Set([...this.journal.entries.values()].flatMap(filesOf));
    for (const shelf of SHELVES) {
      mkdirSync(join(this.path, shelf), { recursive: true });
      for (const name of readdirSync(join(this.path, shelf))) {
        if (FILE_NAME.test(name) && !listed.has(`${shelf}/${name}`)) await rm(join(this.path, shelf, name));
      }
    }
    await syncFolder(this.path);
    this.needsMending = false;
  }

  private damage(entry: Entry): Problem {
    const message = `the record ${entry.iri} is left out, as a file of it is missing or damaged; load it again or remove it`;
    return { severity: 'error', code: 'store-damaged', file: join(this.path, entry.public.file), message };
  }
}
