import { accessSync, constants, readFileSync } from 'node:fs';
import type { ConvertOptions } from '../../convert/convert-options.js';
import type { ParsedRecord } from '../../convert/record-task.js';
import { mappingsOf, type Settings } from '../../convert/worker-settings.js';
import { AtomicFile } from '../../files/atomic-file.js';
import { unifiedDiff } from '../../files/unified-diff.js';
import { readError } from '../../input/input-file.js';
import { InputError, type Problem } from '../../problem.js';
import type { RecordSource } from '../../xml/record-source.js';
import type { ExportedRecord } from '../graphs.js';
import type { Change } from './edit-list.js';
import { Lineage } from './lineage.js';
import { MasterFile } from './master-file.js';
import type { Master } from './masters.js';
import type { Outline } from './outline.js';
import type { Receipts } from './receipts.js';

/** How edits are written into the archive's own files. */
export interface OntoOptions extends ConvertOptions {
  /** Works the changes out and writes nothing. */
  dryRun?: boolean;
  /** Also patches a file that someone else has changed, which undoes what they did to the record. */
  force?: boolean;
}

/** A file that was changed or, in a dry run, would be. */
export interface PatchedFile {
  file: string;
  changes: Change[];
  /** As `diff -u` prints it. Only a dry run gives it. */
  diff?: string;
}

/** A record as it is to be, and the records of the folder that it may have come from. */
export type Revision = ExportedRecord & { origin: Outline; candidates: Master[] };

/** Patches files, unless someone else has changed them. */
export class FilePatcher {
  constructor(
    private readonly receipts: Receipts,
    private readonly settings: Settings,
    private readonly options: OntoOptions,
  ) {}

  /** Revises some records of a file: all of them, or none. Counts those that needed no change after all. */
  patch(
    name: string,
    revisions: [Master, Revision][],
  ): { patched?: PatchedFile; unchanged: number; problem?: Problem } {
    try {
      const file = this.open(name);
      const results = revisions.map(([master, revision]) => ({ ...revision, ...this.revise(file, master, revision) }));
      const changes = results.flatMap((result) => result.changes).sort((a, b) => a.line - b.line);
      const unchanged = results.filter((result) => result.changes.length === 0).length;
      if (changes.length === 0) return { unchanged };
      const { bytes, text } = file.revised();
      if (this.options.dryRun)
        return { patched: { file: name, changes, diff: unifiedDiff(name, file.text, text) }, unchanged };
      const problem = this.keepReceipts(results);
      this.replace(file, bytes);
      return { patched: { file: name, changes }, unchanged, problem };
    } catch (error) {
      if (error instanceof InputError) return { unchanged: 0, problem: error.problem };
      const { message, code = '', syscall } = error as NodeJS.ErrnoException;
      if (!syscall) throw error;
      const cause = /^E(ACCES|PERM|ROFS)$/.test(code) ? 'it or its folder is read-only' : message;
      return {
        unchanged: 0,
        problem: { severity: 'error', code: 'system', file: name, message: `cannot be replaced: ${cause}` },
      };
    }
  }

  private revise(
    file: MasterFile,
    master: Master,
    { id, iri, xml, origin }: Revision,
  ): ReturnType<MasterFile['revise']> {
    const { profile } = origin;
    const source = file.records[master.index];
    const record = source && file.parse(source, { id, profile });
    if (!source || record?.digest !== master.digest) throw changedSince(file.name, id, source);
    const lineage = new Lineage(record, origin, iri);
    const isOurs =
      this.options.force ||
      this.receipts.has(origin, record.digest) ||
      lineage.leadsTo(file.parse(source, { text: xml, id, profile }));
    if (!isOurs) throw changedSince(file.name, id, source);
    return file.revise(source, xml, { isPublic: lineage.isPublic, profile });
  }

  /** They are kept before the file is replaced, so that a kill between the two leaves none missing. */
  private keepReceipts(results: { origin: Outline; record: ParsedRecord }[]): Problem | undefined {
    try {
      for (const { origin, record } of results) this.receipts.add(origin, record.digest);
      return undefined;
    } catch (error) {
      const message = 'cannot be written, so convert the patched files again before you edit the same values once more';
      return { severity: 'warning', code: 'no-receipt', file: (error as NodeJS.ErrnoException).path, message };
    }
  }

  open(name: string): MasterFile {
    try {
      return new MasterFile(name, readFileSync(name), this.settings, mappingsOf(this.settings));
    } catch (error) {
      throw readError(name, error);
    }
  }

  private replace({ name, bytes: read }: MasterFile, bytes: Buffer): void {
    accessSync(name, constants.W_OK);
    const draft = new AtomicFile(name);
    try {
      draft.write(bytes);
      if (!readFileSync(name).equals(read)) {
        throw new InputError({
          code: 'changed-since',
          file: name,
          message: 'it was saved by someone else just now, and is left alone',
        });
      }
      draft.commit();
    } finally {
      draft.discard();
    }
  }
}

function changedSince(file: string, id: string, source: RecordSource | undefined): InputError {
  const message = `the record "${id}" was changed in this file since it was converted, so the file is left alone; convert or load it again and repeat your edits, or add --force to undo that change`;
  return new InputError({ code: 'changed-since', file, line: source?.line, message });
}
