import { appendPieces, encodeGraph } from '../files/encode.js';
import { scratchFileIn } from '../files/scratch-folder.js';
import { recordIri } from '../model/iris.js';
import type { RdfFormat } from '../rdf/format.js';
import type { Graph } from '../rdf/graph.js';
import { createWriter } from '../rdf/write-rdf.js';
import { type Coverage, measureCoverage } from './coverage.js';
import { VERY_LONG } from './job.js';
import { recordTask } from './record-task.js';
import type { Settings } from './worker-settings.js';

/** From this many statements on, a record's RDF can take tens of megabytes. */
const WORTH_SPOOLING = 200_000;
/** So few components are written before the collector has to move their statements. */
const INSTALMENT = 200;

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
  async (setup, mappings) => {
    const writer = createWriter(setup.format, { base: setup.base });
    // These look at the whole record at once, as a user's own derived statements may.
    const needsWhole = setup.infer || setup.measureCoverage || mappings.overlays.some(({ derived }) => derived);
    return (record) => {
      let spooled: string | undefined;
      let statements = 0;
      const spool = (graph: Graph): void => {
        const { size } = graph;
        if (size === 0) return;
        spooled ??= scratchFileIn(setup.spoolFolder as string);
        if (statements > 0) appendPieces(spooled, [writer.separator]);
        appendPieces(spooled, (writer.bytes ?? writer.write)(graph, recordIri(setup.base, record.id)));
        statements += size;
      };
      const inInstalments = setup.spoolFolder && record.length > VERY_LONG && !needsWhole;
      const delivery = inInstalments ? { size: INSTALMENT, take: spool } : undefined;
      const { iri, graph, warnings, withheld } = record.convert({}, delivery);
      for (const warning of warnings) record.warnings.push(warning);
      const { size } = graph;
      const isHeld = !spooled && !(setup.spoolFolder && size >= WORTH_SPOOLING);
      if (isHeld) statements = size;
      else spool(graph);
      const output = isHeld && size > 0 ? encodeGraph(writer, graph, iri) : [];
      const conversion: Conversion = { iri, output, spooled, statements, withheld };
      if (setup.measureCoverage) {
        const laidOut = withheld > 0 && !setup.layout ? record.convert({ layout: true }).graph : graph;
        conversion.coverage = measureCoverage(record.document().root, laidOut, withheld > 0);
      }
      return conversion;
    };
  },
  ({ output }) => output,
);
