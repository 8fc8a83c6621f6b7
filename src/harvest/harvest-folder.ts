import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FileNames } from '../exchange/file-names.js';
import { replaceFile } from '../files/atomic-file.js';
import { InputError } from '../problem.js';
import type { Entry, Ledger } from './harvest-ledger.js';

/** The part of an identifier that all records of a repository share. */
const SCHEME_AND_HOST = /^oai:[^:/]*[:/]+(?=.)/;

/** The harvested files of a folder. It touches no file but those that the ledger lists, as the harvest wrote them. */
export class Mirror {
  readonly counts = { added: 0, changed: 0, removed: 0 };
  private readonly names = new FileNames();
  private readonly taken: Set<string>;

  constructor(
    private readonly folder: string,
    private readonly ledger: Ledger,
    private readonly force = false,
  ) {
    this.taken = new Set([...ledger.entries.values()].map(({ file }) => file.toLowerCase()));
  }

  /** Whether the folder holds a record as it was at this datestamp. */
  holds(id: string, datestamp: string): boolean {
    const entry = this.ledger.entries.get(id);
    return entry?.datestamp === datestamp && existsSync(join(this.folder, entry.file));
  }

  /** Writes a record, unless its file has this text already. */
  put(id: string, datestamp: string, text: string): void {
    const digest = digestOf(text);
    const entry = this.ledger.entries.get(id) ?? { file: this.nameFor(id, digest), digests: [] };
    const { file } = entry;
    const present = this.digestAt(file);
    const isEditedOnlyHere = present !== undefined && entry.digests.join() === digest && !this.force;
    if (present !== digest && !isEditedOnlyHere) {
      this.guard(id, entry, present, 'changed');
      this.ledger.note(id, { file, digests: [...entry.digests, digest] });
      replaceFile(join(this.folder, file), text);
      this.counts[present ? 'changed' : 'added']++;
    }
    this.ledger.note(id, { file, datestamp, digests: [digest] });
  }

  /** Removes the file of a record, if it has one. */
  remove(id: string): void {
    const entry = this.ledger.entries.get(id);
    if (!entry) return;
    this.guard(id, entry, this.digestAt(entry.file), 'gone');
    rmSync(join(this.folder, entry.file), { force: true });
    this.ledger.note(id);
    this.counts.removed++;
  }

  /** Makes the next run ask for a record again. */
  doubt(id: string): void {
    const entry = this.ledger.entries.get(id);
    if (entry) this.ledger.note(id, { ...entry, datestamp: undefined });
  }

  private guard(id: string, { file, digests }: Entry, present: string | undefined, fate: string): void {
    if (present === undefined || digests.includes(present) || this.force) return;
    const message = `the record ${id} has ${fate} in the repository, but this file was edited here, and is left as it is; move it away, or add --force`;
    throw new InputError({ code: 'edited-here', file: join(this.folder, file), message });
  }

  /** A name that no other file has. A file with this very content is from a harvest whose ledger was lost. */
  private nameFor(id: string, digest: string): string {
    for (;;) {
      const name = this.names.nameFor(id.replace(SCHEME_AND_HOST, ''));
      if (this.taken.has(name.toLowerCase()) || (this.digestAt(name) ?? digest) !== digest) continue;
      this.taken.add(name.toLowerCase());
      return name;
    }
  }

  private digestAt(file: string): string | undefined {
    const path = join(this.folder, file);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats && (stats.isFile() ? digestOf(readFileSync(path)) : 'no file');
  }
}

function digestOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('base64url').slice(0, 22);
}
