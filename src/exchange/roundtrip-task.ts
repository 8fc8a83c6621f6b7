import { recordTask } from '../convert/record-task.js';
import type { Settings } from '../convert/worker-settings.js';
import { encodeGraph } from '../files/encode.js';
import { loadModel } from '../mapping/content-models/content-model.js';
import type { RdfFormat } from '../rdf/format.js';
import { Graph } from '../rdf/graph.js';
import { readRdf } from '../rdf/read-rdf.js';
import { createWriter } from '../rdf/write-rdf.js';
import { compareRecords, type Difference } from '../xml/compare.js';
import { parseRecord } from '../xml/parse.js';
import { exportRecord } from './graphs.js';

/** Takes a record to the bytes of an RDF file and on to the text of an XML file, and compares that with its source. */
export const task = recordTask<Settings & { format: RdfFormat }, { differences: Difference[] }>(
  import.meta.url,
  async ({ format, base, limits }, mappings) => {
    const writer = createWriter(format, { base });

    async function* serialise(graph: Graph, iri: string): AsyncGenerator<Uint8Array> {
      yield Buffer.from(writer.header);
      yield* encodeGraph(writer, graph, iri);
      yield Buffer.from(writer.footer);
    }

    return async (record) => {
      const { iri, graph, warnings } = record.convert({ includeInternal: true });
      for (const warning of warnings) record.warnings.push(warning);
      const reread = new Graph();
      await readRdf(serialise(graph, iri), format, { file: '', base }, (s, p, o) => void reread.add(s, p, o));
      const dialect = record.mapping.name;
      const { xml } = exportRecord(reread, iri, mappings, { to: dialect });
      const { document } = parseRecord({ file: '', text: xml, line: 1, column: 1 }, limits);
      return { differences: compareRecords(record.document(), document, loadModel(dialect)) };
    };
  },
);
