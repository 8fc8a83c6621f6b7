import type { ConvertOptions } from '../convert/convert-options.js';
import { eachRecord, type Inputs } from '../convert/each-record.js';
import { isInShard } from '../convert/identifiers.js';
import { settingsOf } from '../convert/worker-settings.js';
import { type InputFile, listInputs } from '../input/list-inputs.js';
import { today } from '../model/maintenance-event.js';
import { InputError, type Problem } from '../problem.js';
import { type ExportEvent, exportGraph, mappingsFor, type RunOptions } from './graphs.js';
import { task as migrate } from './migrate-task.js';
import { recogniseRdf } from './misnamed-rdf.js';
import { exportIndexed } from './nquads/export-indexed.js';
import { RdfInputs } from './rdf-inputs.js';

/**
 * Exports the records of files: those of XML are migrated as they are met, and those of RDF are read as one graph and
 * exported at the end. Of the N-Quads and TriG that `convert` writes, only one record at a time is held.
 */
export async function* exportFiles(inputs: Inputs, options: RunOptions & ConvertOptions): AsyncGenerator<ExportEvent> {
  const { to, supply, jobs } = options;
  const setup = { ...settingsOf(options), to, supply, date: supply?.date ?? today() };
  const mappings = mappingsFor(setup);
  const rdf = new RdfInputs(setup.base);

  async function* xmlFiles(): AsyncGenerator<InputFile | Problem> {
    for await (const listed of Array.isArray(inputs) ? listInputs(inputs, setup.limits) : inputs) {
      try {
        const file = 'severity' in listed ? listed : await recogniseRdf(listed);
        if ('severity' in file || file.kind === 'xml') yield file;
        else await rdf.add(file);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        yield error.problem;
      }
    }
  }

  async function* fromRdf(): AsyncGenerator<ExportEvent> {
    const loose = await rdf.loose();
    yield* exportIndexed(rdf.index, loose, options);
    yield* exportGraph(loose, mappings, options, rdf.onlyName);
  }

  try {
    for await (const event of eachRecord(xmlFiles(), migrate, setup, jobs)) {
      if (event.kind === 'problem') yield event;
      else yield* event.events.map((each) => fromSource(each, event));
    }
    for await (const event of fromRdf()) {
      if (event.kind !== 'record' || !setup.shard || isInShard(event.id, setup.shard)) yield event;
    }
  } finally {
    rdf.index.close();
  }
}

function fromSource(event: ExportEvent, { file, warnings }: { file: string; warnings: Problem[] }): ExportEvent {
  if (event.kind === 'record') return { ...event, source: file, notes: [...warnings, ...event.notes] };
  return event.kind === 'problem' ? { kind: 'problem', problem: { ...event.problem, file } } : event;
}
