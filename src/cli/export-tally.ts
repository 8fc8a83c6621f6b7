import type { WrittenFile } from '../library/export-to-folder.js';
import { shorten } from '../rdf/vocabulary.js';
import { counted, grouped } from '../values/counts.js';
import type { Summary } from './summary.js';
import { printLine } from './terminal.js';

const PROPERTIES_SHOWN = 15;
/** The codes of the notes that say how a record was changed to fit its dialect. */
const CHANGES = ['moved', 'supplied', 'dropped'];

/** The totals of an export, and what it did to each record. */
export class ExportTally {
  private records = 0;
  private readonly files: object[] = [];

  constructor(
    private readonly summary: Summary,
    /** Whether to list each file for the report. */
    private readonly listing: boolean,
  ) {}

  add({ id, iri, dialect, notes, source, file }: WrittenFile): void {
    const changes = CHANGES.map((change) => {
      const messages = notes.filter(({ code }) => code === change).map(({ message }) => message);
      return [change, messages] as const;
    });
    const made = changes.filter(([, messages]) => messages.length > 0);
    if (source !== undefined && made.length > 0) {
      printLine(
        `${source} → ${file}: ${made.map(([change, { length }]) => `${grouped(length)} ${change}`).join(', ')}`,
      );
    }
    for (const note of notes) this.summary.problem({ ...note, file: note.file ?? file });
    if (this.listing) this.files.push({ file, source, id, iri, dialect, ...Object.fromEntries(changes) });
    this.summary.progress(++this.records);
  }

  /** Closes the summary. */
  finish(headline: string, unplaced: Map<string, number>): void {
    const { summary, records, files } = this;
    summary.finish(headline, { records, unplaced: noteUnplaced(summary, unplaced), files });
  }
}

/** Lists the statements that had no place by property, the commonest first, and gives them so for the report. */
export function noteUnplaced(summary: Summary, counts: Map<string, number>): Record<string, number> {
  const unplaced = [...counts].sort(([p, a], [q, b]) => b - a || (p < q ? -1 : 1));
  const total = unplaced.reduce((sum, [, count]) => sum + count, 0);
  if (total > 0) summary.note(`${counted(total, 'statement')} had no place in the XML:`);
  for (const [property, count] of unplaced.slice(0, PROPERTIES_SHOWN)) {
    summary.note(`${grouped(count).padStart(9)}  ${shorten(property)}`);
  }
  const more = unplaced.length - PROPERTIES_SHOWN;
  if (more > 0) summary.note(`… and ${counted(more, 'more property', 'more properties')}; --report lists them all.`);
  return Object.fromEntries(unplaced);
}
