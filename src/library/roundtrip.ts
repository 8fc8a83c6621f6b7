import type { ConvertOptions } from '../convert/convert-options.js';
import { roundtripRecords } from '../exchange/roundtrip-records.js';
import type { RdfFormat } from '../rdf/format.js';
import type { Difference } from '../xml/compare.js';
import { filesOf, type Inputs } from './inputs.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** How one record fared on its way to RDF and back. */
export interface RoundtripResult {
  id: string;
  file: string;
  /** Empty when the record came back the same. */
  differences: Difference[];
}

/** Converts each record to RDF (by default N-Quads) with its internal content, exports it again, and compares it with its source. */
export async function* roundtrip(
  inputs: Inputs,
  options: ConvertOptions & ProblemOptions & { format?: RdfFormat } = {},
): AsyncGenerator<RoundtripResult> {
  for await (const event of roundtripRecords(filesOf(inputs, options.limits), options)) {
    tell(options, event.kind === 'problem' ? [event.problem] : event.warnings);
    if (event.kind === 'record') yield { id: event.id, file: event.file, differences: event.differences };
  }
}
