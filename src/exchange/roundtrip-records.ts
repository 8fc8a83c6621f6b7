import type { ConvertOptions } from '../convert/convert-options.js';
import { eachRecord, type Inputs, type ProblemEvent, type RecordEvent } from '../convert/each-record.js';
import { settingsOf } from '../convert/worker-settings.js';
import type { RdfFormat } from '../rdf/format.js';
import type { Difference } from '../xml/compare.js';
import { task } from './roundtrip-task.js';

/** Converts each record with its internal content, exports it again, and gives the ways in which it differs. */
export function roundtripRecords(
  inputs: Inputs,
  options: ConvertOptions & { format?: RdfFormat },
): AsyncIterable<RecordEvent<{ differences: Difference[] }> | ProblemEvent> {
  return eachRecord(inputs, task, { ...settingsOf(options), format: options.format ?? 'nq' }, options.jobs);
}
