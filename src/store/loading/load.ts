import type { Problem } from '../../problem.js';
import { unpack } from '../packed.js';
import { type IncomingRecord, incomingRecord } from '../record.js';
import type { RecordStore } from '../store.js';

/** What became of a record: one of these, or the reason why it was refused. */
export type Outcome = 'added' | 'replaced' | 'unchanged' | Problem;

/** Where records are loaded to. */
export interface Destination {
  /** Tells each record's outcome once that is lasting. Throws when no more can be written. */
  write(records: IncomingRecord[], onOutcome: (record: IncomingRecord, outcome: Outcome) => void): Promise<void>;
}

/** The counts of a load. */
export interface LoadTotals {
  added: number;
  replaced: number;
  unchanged: number;
  /** Elements of internal content. */
  withheld: number;
}

/** Each write costs a few flushes of the disk, whatever its size. */
const BATCH_RECORDS = 64;
const BATCH_BYTES = 32 * 1024 * 1024;

/** The embedded store as a destination. A record that an update has changed is replaced only with `force`. */
export function intoStore(store: RecordStore, force = false): Destination {
  const judge = ({ iri, digest, file, additive }: IncomingRecord): Outcome => {
    const stored = store.stored.get(iri);
    if (!stored) return 'added';
    if (additive || !stored.edited) return stored.digest === digest ? 'unchanged' : 'replaced';
    const message =
      `${iri} was edited in the store, and is left as it is: loading it again would undo the edits. ` +
      'Keep them with export --store, or add --force to overwrite them';
    return force ? 'replaced' : { severity: 'error', code: 'edited-record', file, message };
  };
  const joined = (record: IncomingRecord): IncomingRecord => {
    const stored = record.additive && store.stored.get(record.iri);
    if (!stored) return record;
    const lines = new Set(
      Buffer.concat([unpack(stored.whole.bytes), ...record.whole])
        .toString()
        .split(/(?<=\n)/),
    );
    return incomingRecord({ ...record, whole: Array.from(lines, (line) => Buffer.from(line)) });
  };
  return {
    async write(records, onOutcome) {
      const judged = records.map(joined).map((record) => [record, judge(record)] as const);
      await store.put(
        judged.filter(([, outcome]) => outcome === 'added' || outcome === 'replaced').map(([record]) => record),
      );
      for (const [record, outcome] of judged) onOutcome(record, outcome);
    },
  };
}

/** Writes records in batches, reading the next while the last is written. `totals` stays true if it throws. */
export async function loadRecords(
  items: AsyncIterable<IncomingRecord | Problem>,
  destination: Destination,
  totals: LoadTotals,
  report: { problem(problem: Problem): void; progress?(records: number): void },
): Promise<void> {
  const onOutcome = (record: IncomingRecord, outcome: Outcome) => {
    if (typeof outcome !== 'string') return report.problem(outcome);
    if (record.entities.length > 0) totals[outcome]++;
    totals.withheld += record.withheld ?? 0;
    report.progress?.(totals.added + totals.replaced + totals.unchanged);
  };
  let writing = Promise.resolve();
  let batch: IncomingRecord[] = [];
  let bytes = 0;
  const flush = async () => {
    await writing;
    writing = destination.write(batch, onOutcome);
    // The failure is met at the next `await`; until then it must not count as unhandled.
    writing.catch(() => {});
    [batch, bytes] = [[], 0];
  };
  for await (const item of items) {
    if ('severity' in item) {
      report.problem(item);
      continue;
    }
    batch.push(item);
    for (const chunk of item.whole) bytes += chunk.length;
    if (batch.length >= BATCH_RECORDS || bytes >= BATCH_BYTES) await flush();
  }
  await flush();
  await writing;
}
