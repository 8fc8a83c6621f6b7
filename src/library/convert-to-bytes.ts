import { createReadStream, rmSync } from 'node:fs';
import { type ConvertOptions, checkBase } from '../convert/convert-options.js';
import { convertRecords } from '../convert/convert-records.js';
import type { Coverage } from '../convert/coverage.js';
import { ScratchFolder } from '../files/scratch-folder.js';
import type { RdfFormat } from '../rdf/format.js';
import { createWriter } from '../rdf/write-rdf.js';
import { filesOf, type Inputs } from './inputs.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** What conversion made of one record. */
export interface RecordTotals {
  file: string;
  id: string;
  dialect: string;
  statements: number;
  /** How many elements were withheld as internal. */
  withheld: number;
  /** A profile that seems to fit the record, when none was chosen. */
  suggestedProfile?: string;
  coverage?: Coverage;
}

export interface BytesOptions extends ConvertOptions, ProblemOptions {
  /** Default: `ttl`. */
  format?: RdfFormat;
  /** Is told of each record before its bytes are given. */
  onRecord?(record: RecordTotals): void;
  /** Also measures how much of each record's text its statements hold. */
  measureCoverage?: boolean;
}

/** Converts EAC-CPF and EAD to the bytes of one RDF file. It makes no RDF/JS terms, and so is much faster than `convert`. */
export function convertToBytes(inputs: Inputs, options: BytesOptions = {}): AsyncGenerator<Uint8Array> {
  const { format = 'ttl' } = options;
  const scratch = new ScratchFolder();
  const events = convertRecords(filesOf(inputs, options.limits), { ...options, format, spoolFolder: scratch.path });
  const { header, separator, footer } = createWriter(format, { base: checkBase(options.base) });

  return (async function* () {
    let started = false;
    try {
      for await (const event of events) {
        tell(options, event.kind === 'problem' ? [event.problem] : event.warnings);
        if (event.kind === 'problem') continue;
        const { file, id, dialect, statements, withheld, suggestedProfile, coverage, spooled, output } = event;
        options.onRecord?.({ file, id, dialect, statements, withheld, suggestedProfile, coverage });
        if (statements === 0) continue;
        const lead = started ? separator : header;
        started = true;
        if (lead) yield Buffer.from(lead);
        yield* spooled ? createReadStream(spooled, { highWaterMark: 1 << 20 }) : output;
        if (spooled) rmSync(spooled);
      }
      yield Buffer.from((started ? '' : header) + footer);
    } finally {
      scratch.remove();
    }
  })();
}
