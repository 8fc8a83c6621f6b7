import { holdersOf } from '../holders.js';
import { type Packed, unpack } from '../packed.js';
import type { Revisions, StoredRecord, View } from '../record.js';
import type { Change } from './messages.js';

/**
 * The statements that come and go when some records pass from one state to another.
 * A statement leaves the default graph only when no other of the `records` holds it too.
 */
export async function describeChange(
  before: (iri: string) => StoredRecord | undefined,
  after: Revisions,
  records: Iterable<StoredRecord>,
  view: View,
): Promise<Change> {
  const change: Change = { graphs: [], dropped: '', size: 0 };
  const dropped = new Set<string>();
  for (const [iri, record] of after) {
    const [old, current] = [linesOf(before(iri)?.[view]), linesOf(record?.[view])];
    const added = [...current].filter((line) => !old.has(line));
    const removed = [...old].filter((line) => !current.has(line));
    const bytes = current.size > 0 ? record?.[view].bytes : undefined;
    change.graphs.push({ iri, bytes, added: added.join('\n'), removed: removed.join('\n') });
    change.size += added.length;
    for (const line of removed) dropped.add(line);
  }
  const subjects = new Set(Array.from(dropped, (line) => line.slice(1, line.indexOf('>'))));
  const remaining = [...records].filter(({ iri }) => !after.has(iri));
  for (const record of after.values()) if (record) remaining.push(record);
  for (const holder of await holdersOf(subjects, remaining, view)) {
    if (dropped.size === 0) break;
    for (const line of linesOf(holder[view])) dropped.delete(line);
  }
  return { ...change, dropped: [...dropped].join('\n') };
}

function linesOf(packed: Packed | undefined): Set<string> {
  const lines = new Set(packed ? unpack(packed.bytes).toString().split('\n') : []);
  lines.delete('');
  return lines;
}
