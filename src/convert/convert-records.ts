import type { RdfFormat } from '../rdf/format.js';
import type { ConvertOptions } from './convert-options.js';
import { type Conversion, task } from './convert-task.js';
import { eachRecord, type Inputs, type ProblemEvent, type RecordEvent } from './each-record.js';
import { settingsOf } from './worker-settings.js';

export type { ConvertOptions } from './convert-options.js';

/** One record as RDF. */
export type ConvertedRecord = RecordEvent<Conversion>;

export interface ConvertRecordsOptions extends ConvertOptions {
  format: RdfFormat;
  /** Also measures how much of each record's text the statements hold. */
  measureCoverage?: boolean;
  /** A scratch folder for the RDF of very large records, which is then not held in memory. */
  spoolFolder?: string;
}

/** Converts every record of the inputs, in their order. The bytes are the same on any number of threads. */
export function convertRecords(
  inputs: Inputs,
  options: ConvertRecordsOptions,
): AsyncIterable<ConvertedRecord | ProblemEvent> {
  const { format, measureCoverage, spoolFolder, jobs } = options;
  return eachRecord(
    inputs,
    task,
    { ...settingsOf(options), format, measureCoverage, spoolFolder, folding: true },
    jobs,
  );
}
