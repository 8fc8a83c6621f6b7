import { encodeGraph, writePieces } from '../files/encode.js';
import { scratchFileIn } from '../files/scratch-folder.js';
import type { RdfFormat } from '../rdf/format.js';
import { createWriter } from '../rdf/write-rdf.js';
import { type Coverage, measureCoverage } from './coverage.js';
import { recordTask } from './record-task.js';
import type { Settings } from './worker-settings.js';

/** From this many statements on, a record's RDF can take tens of megabytes. */
const WORTH_SPOOLING = 200_000;

interface Setup extends Settings {
  format: RdfFormat;
  measureCoverage?: boolean;
  spoolFolder?: string;
}

/** What conversion makes of one record. */
export interface Conversion {
  iri: string;
  /** The record's part of the RDF file. It is empty when the whole record is withheld. */
  output: Uint8Array[];
  /** A file that holds that part in place of `output`, if it is very large and a folder was given for that. */
  spooled?: string;
  statements: number;
  /** How many elements were withheld as internal. */
  withheld: number;
  coverage?: Coverage;
}

/** Converts a record and writes its statements. */
export const task = recordTask<Setup, Conversion>(
  import.meta.url,
  async (setup) => {
    const writer = createWriter(setup.format, { base: setup.base });
    return (record) => {
      const { iri, graph, warnings, withheld } = record.convert();
      for (const warning of warnings) record.warnings.push(warning);
      const statements = graph.size;
      const conversion: Conversion = { iri, output: [], statements, withheld };
      if (setup.spoolFolder && statements >= WORTH_SPOOLING) {
        conversion.spooled = scratchFileIn(setup.spoolFolder);
        writePieces(conversion.spooled, (writer.bytes ?? writer.write)(graph, iri));
      } else if (statements > 0) conversion.output = encodeGraph(writer, graph, iri);
      if (setup.measureCoverage) {
        const laidOut = withheld > 0 && !setup.layout ? record.convert({ layout: true }).graph : graph;
        conversion.coverage = measureCoverage(record.document().root, laidOut, withheld > 0);
      }
      return conversion;
    };
  },
  ({ output }) => output,
);
