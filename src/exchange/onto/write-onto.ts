import { identifyRecord } from '../../convert/engine/convert-record.js';
import { ParsedRecord } from '../../convert/record-task.js';
import { mappingsOf, type Settings, settingsOf } from '../../convert/worker-settings.js';
import type { ExportEvent, ExportedRecord } from '../graphs.js';
import { FilePatcher, type OntoOptions, type PatchedFile, type Revision } from './file-patcher.js';
import { Lineage } from './lineage.js';
import { type Master, Masters } from './masters.js';
import type { Outline } from './outline.js';
import type { Receipts } from './receipts.js';
import { keyOfRecord } from './survey-task.js';

/** What writing in place gives as it goes. The totals come last. */
export type OntoEvent =
  | Exclude<ExportEvent, { kind: 'record' }>
  | ({ kind: 'file' } & PatchedFile)
  | { kind: 'totals'; unchanged: number; unknown: number };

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
  const run = new OntoRun(folder, masters, new FilePatcher(receipts, settings, options), settings);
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
    private readonly patcher: FilePatcher,
    private readonly settings: Settings,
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
      const file = this.patcher.open(master.file);
      const source = file.records[master.index];
      return source ? new Lineage(file.parse(source, { id, profile: origin.profile }), origin, iri).distance : Infinity;
    });
    return free[distances.indexOf(Math.min(...distances))];
  }

  private *patch(name: string, revisions: [Master, Revision][]): Generator<OntoEvent> {
    const { patched, unchanged, problem } = this.patcher.patch(name, revisions);
    this.unchanged += unchanged;
    if (patched) yield { kind: 'file', ...patched };
    if (problem) yield { kind: 'problem', problem };
  }
}

/** Claims a record, and with it the exact copies of it, which a conversion reads as one. */
function claim({ digest }: Master, candidates: Master[]): Master[] {
  const copies = candidates.filter((master) => master.digest === digest);
  for (const master of copies) master.isClaimed = true;
  return copies;
}

function failure(code: string, message: string): OntoEvent {
  return { kind: 'problem', problem: { severity: 'error', code, message } };
}
