import { accessSync, constants, readFileSync } from 'node:fs';
import type { ConvertOptions } from '../../convert/convert-options.js';
import { identifyRecord } from '../../convert/engine/convert-record.js';
import { ParsedRecord } from '../../convert/record-task.js';
import { mappingsOf, type Settings, settingsOf } from '../../convert/settings.js';
import { AtomicFile } from '../../files/atomic-file.js';
import { unifiedDiff } from '../../files/unified-diff.js';
import { readError } from '../../input/input-file.js';
import { InputError, type Problem } from '../../problem.js';
import type { RecordSource } from '../../xml/record-source.js';
import type { ExportEvent, ExportedRecord } from '../graphs.js';
import { Lineage } from './lineage.js';
import { MasterFile } from './master-file.js';
import { type Master, Masters } from './masters.js';
import type { Outline } from './outline.js';
import type { Receipts } from './receipts.js';
import type { Change } from './record-patch.js';
import { keyOfRecord } from './survey-task.js';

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

/** What writing in place gives as it goes. The totals come last. */
export type OntoEvent =
  | Exclude<ExportEvent, { kind: 'record' }>
  | ({ kind: 'file' } & PatchedFile)
  | { kind: 'totals'; unchanged: number; unknown: number };

type Revision = ExportedRecord & { origin: Outline; candidates: Master[] };

/** Makes the records in a folder the same as those of an export, which must have been asked for their origins. */
export async function* writeOnto(
  events: AsyncIterable<ExportEvent>,
  folder: string,
  receipts: Receipts,
  options: OntoOptions,
): AsyncGenerator<OntoEvent> {
  const settings = settingsOf(options);
  const masters = await Masters.of(folder, settings, options.jobs);
  for (const problem of masters.problems) yield { kind: 'problem', problem: { ...problem, severity: 'warning' } };
  const run = new OntoRun(folder, masters, receipts, settings, options);
  for await (const event of events) yield* event.kind === 'record' ? run.take(event) : [event];
  yield* run.finish();
  yield { kind: 'totals', unchanged: run.unchanged, unknown: masters.unclaimed };
}

class OntoRun {
  unchanged = 0;
  /** Revisions that wait for the others, because they share a file or an identifier with some. */
  private readonly waiting: Revision[] = [];

  constructor(
    private readonly folder: string,
    private readonly masters: Masters,
    private readonly receipts: Receipts,
    private readonly settings: Settings,
    private readonly options: OntoOptions,
  ) {}

  *take({ origin, ...record }: ExportedRecord & { origin?: Outline }): Generator<OntoEvent> {
    const { id, xml, notes } = record;
    for (const note of notes) yield { kind: 'problem', problem: { ...note, message: `${id}: ${note.message}` } };
    if (notes.some(({ severity }) => severity === 'error')) return;
    if (!origin) {
      yield failure('no-layout', `the record "${id}" has no layout, so it cannot be written in place; use export -o`);
      return;
    }
    const source = { file: '', text: xml, line: 1, column: 1 };
    const revised = new ParsedRecord(
      { source, id },
      this.settings,
      mappingsOf(this.settings).withProfile(origin.profile),
    );
    const document = revised.document();
    const candidates = this.masters.candidates(id, identifyRecord(document, revised.mapping));
    const key = keyOfRecord(document.root, revised.mapping);
    // Statements that had internal content, and lost it by an edit, came from more elements than the public record has.
    const elements = origin.marks.filter((mark) => mark.startsWith('<')).length;
    const same = candidates.find(
      (master) => master.key === key || (master.public?.key === key && master.public.elements >= elements),
    );
    const [first] = candidates;
    const revision = { ...record, origin, candidates };
    if (same) {
      claim(same, candidates);
      this.unchanged++;
    } else if (!first) {
      const isEdited = new Lineage(revised, origin, record.iri).distance > 0;
      const message = `no file in ${this.folder} holds the record "${id}"${isEdited ? '; write it with export -o' : ''}`;
      yield { kind: 'problem', problem: { severity: isEdited ? 'error' : 'warning', code: 'no-master', message } };
    } else if (candidates.length > 1 || this.masters.recordsIn(first.file) > 1) this.waiting.push(revision);
    else
      yield* this.patch(
        first.file,
        claim(first, candidates).map((master) => [master, revision]),
      );
  }

  *finish(): Generator<OntoEvent> {
    const byFile = new Map<string, [Master, Revision][]>();
    for (const revision of this.waiting) {
      const nearest = this.nearest(revision);
      if (!nearest)
        yield failure('no-master', `each file with the identifier of "${revision.id}" holds another record`);
      for (const master of nearest ? claim(nearest, revision.candidates) : []) {
        byFile.set(master.file, [...(byFile.get(master.file) ?? []), [master, revision]]);
      }
    }
    for (const [file, revisions] of byFile) yield* this.patch(file, revisions);
  }

  /** Of the records with one identifier, the one that is most like that which was converted. */
  private nearest({ candidates, origin, id, iri }: Revision): Master | undefined {
    const free = candidates.filter(({ isClaimed }) => !isClaimed);
    if (free.length < 2) return free[0];
    const distances = free.map((master) => {
      const file = this.open(master.file);
      const source = file.records[master.index];
      return source ? new Lineage(file.parse(source, { id, profile: origin.profile }), origin, iri).distance : Infinity;
    });
    return free[distances.indexOf(Math.min(...distances))];
  }

  /** Revises some records of a file: all of them, or none. */
  private *patch(name: string, revisions: [Master, Revision][]): Generator<OntoEvent> {
    try {
      const file = this.open(name);
      const results = revisions.map(([master, revision]) => ({ ...revision, ...this.revise(file, master, revision) }));
      const changes = results.flatMap((result) => result.changes).sort((a, b) => a.line - b.line);
      this.unchanged += results.filter((result) => result.changes.length === 0).length;
      if (changes.length === 0) return;
      const { bytes, text } = file.revised();
      if (this.options.dryRun) {
        yield { kind: 'file', file: name, changes, diff: unifiedDiff(name, file.text, text) };
        return;
      }
      const unkept = this.keepReceipts(results);
      this.replace(file, bytes);
      yield { kind: 'file', file: name, changes };
      if (unkept) yield { kind: 'problem', problem: unkept };
    } catch (error) {
      if (!(error instanceof InputError) && !(error instanceof Error && 'syscall' in error)) throw error;
      const { message, code = '' } = error as NodeJS.ErrnoException;
      const cause = /^E(ACCES|PERM|ROFS)$/.test(code) ? 'it or its folder is read-only' : message;
      yield error instanceof InputError
        ? { kind: 'problem', problem: error.problem }
        : failure('system', `cannot be replaced: ${cause}`, name);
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

  private open(name: string): MasterFile {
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

/** Claims a record, and with it the exact copies of it, which a conversion reads as one. */
function claim({ digest }: Master, candidates: Master[]): Master[] {
  const copies = candidates.filter((master) => master.digest === digest);
  for (const master of copies) master.isClaimed = true;
  return copies;
}

function changedSince(file: string, id: string, source: RecordSource | undefined): InputError {
  const message = `the record "${id}" was changed in this file since it was converted, so the file is left alone; convert or load it again and repeat your edits, or add --force to undo that change`;
  return new InputError({ code: 'changed-since', file, line: source?.line, message });
}

function failure(code: string, message: string, file?: string): OntoEvent {
  return { kind: 'problem', problem: { severity: 'error', code, message, file } };
}
