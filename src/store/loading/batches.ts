import type { Problem } from '../../problem.js';
import type { Incoming } from './read-inputs.js';

/** What became of a record: one of these, or the reason why it was refused. */
export type Outcome = 'added' | 'replaced' | 'unchanged' | Problem;

/** Where records are loaded to. */
export interface Destination {
  /** Tells each record's outcome once that is lasting. Throws when no more can be written. */
  write(records: Incoming[], onOutcome: (record: Incoming, outcome: Outcome) => void): Promise<void>;
}

/** The counts of a load. */
export interface LoadTotals {
  added: number;
  replaced: number;
  unchanged: number;
  /** Elements of internal content. */
  withheld: number;
  /** By a prune, if one was asked for. */
  removed?: number;
}

/** Each write costs a flush of the disk, whatever its size. */
const BATCH_RECORDS = 256;
const BATCH_STATEMENTS = 100_000;

/** Writes records in batches, reading the next while the last is written. `totals` stays true if it throws. */
export async function writeInBatches(
  items: AsyncIterable<Incoming | Problem>,
  destination: Destination,
  totals: LoadTotals,
  onProblem: (problem: Problem) => void,
): Promise<void> {
  const onOutcome = ({ record }: Incoming, outcome: Outcome) => {
    if (typeof outcome !== 'string') return onProblem(outcome);
    if (record.entities.length > 0) totals[outcome]++;
    totals.withheld += record.withheld ?? 0;
  };
  let writing = Promise.resolve();
  let [batch, statements]: [Incoming[], number] = [[], 0];
  const flush = async () => {
    await writing;
    writing = destination.write(batch, onOutcome);
    // The failure is met at the next `await`; until then it must not count as unhandled.
    writing.catch(() => {});
    [batch, statements] = [[], 0];
  };
  for await (const item of items) {
    if ('severity' in item) {
      onProblem(item);
      continue;
    }
    statements += item.record.whole.statements;
    if (batch.push(item) >= BATCH_RECORDS || statements >= BATCH_STATEMENTS) await flush();
  }
  await flush();
  await writing;
}
