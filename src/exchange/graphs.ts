import type { ProblemEvent } from '../convert/each-record.js';
import { mappingsOf } from '../convert/worker-settings.js';
import { loadSupplies } from '../export/conform/supplies.js';
import { fitImporter } from '../export/importers/fit-importer.js';
import { importerNamed, settingsOf } from '../export/importers/importer.js';
import { loadModel } from '../mapping/content-models/content-model.js';
import { LAYOUT } from '../mapping/layout/layout.js';
import type { Mappings } from '../mapping/load-mappings.js';
import { type Problem, problemOf, UsageError } from '../problem.js';
import type { Graph } from '../rdf/graph.js';
import { readDateTime } from '../values/date.js';
import { writeXml } from '../xml/write-xml.js';
import type { ExportOptions } from './export-options.js';
import { Exporter, type ExporterOptions } from './exporter.js';
import { type Outline, Outliner } from './onto/outline.js';

/** One record as XML. */
export interface ExportedRecord {
  /** The IRI of the record or, where the statements have none, of what it describes. */
  iri: string;
  id: string;
  dialect: string;
  /** The profile that it was written with, if any. */
  profile?: string;
  xml: string;
  /** What was moved, supplied or could not be written. */
  notes: Problem[];
}

/** What an export gives as it goes. `source` is the XML file that a migrated record came from. */
export type ExportEvent =
  | ({ kind: 'record'; source?: string; origin?: Outline } & ExportedRecord)
  | { kind: 'unplaced'; counts: Map<string, number> }
  | ProblemEvent;

/** With `withOrigins`, each record comes with the outline of the XML that it was converted from. */
export type RunOptions = ExportOptions & Pick<ExporterOptions, 'consistent'> & { withOrigins?: boolean };

/** Exports every record of a graph, which it takes over. Errors name `file`, where the statements came from. */
export function* exportGraph(
  graph: Graph,
  mappings: Mappings,
  { to, supply, layout, includeInternal, consistent, withOrigins }: RunOptions,
  file?: string,
): Generator<ExportEvent> {
  const exporter = new Exporter(graph, mappings, { to, supply, layout, includeInternal, consistent });
  const outliner = withOrigins ? new Outliner(graph) : undefined;
  for (const iri of exporter.records()) {
    try {
      const origin = outliner?.of(iri);
      const record = writeRecord(exporter, iri, { to, supply });
      if (layout !== false && (graph.get(iri)?.all(LAYOUT).length ?? 0) > 1) record.notes.unshift(mixedWarning(iri));
      yield { kind: 'record', ...record, ...(origin && { origin }) };
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const problem = problemOf(error, { file });
      const message = problem.message.includes(iri) ? problem.message : `<${iri}>: ${problem.message}`;
      yield { kind: 'problem', problem: { ...problem, message } };
    }
  }
  const counts = exporter.unplaced();
  if (counts.size > 0) yield { kind: 'unplaced', counts };
}

/** Exports the record `iri` of a graph, which it takes over. Throws an `InputError` if it cannot be written. */
export function exportRecord(
  graph: Graph,
  iri: string,
  mappings: Mappings,
  options: ExportOptions = {},
): ExportedRecord {
  return writeRecord(new Exporter(graph, mappings, options), iri, options);
}

/** The mappings of an export. An unknown dialect or value to supply is refused here, before any record is read. */
export function mappingsFor(options: ExportOptions): Mappings {
  const mappings = mappingsOf(options);
  const importer = importerNamed(options.to);
  if (options.to !== undefined && !importer) mappings.dialect(options.to);
  checkSupply(options.supply ?? {}, mappings, importer ? settingsOf(importer) : []);
  return mappings;
}

function mixedWarning(iri: string): Problem {
  const message = `the input holds several versions of <${iri}>, which are written as one; to keep them apart, convert their sources in one run`;
  return { severity: 'warning', code: 'mixed-record', message };
}

function checkSupply(supply: Record<string, string>, mappings: Mappings, more: string[]): void {
  for (const [key, value] of Object.entries(supply)) {
    const known = new Set(
      mappings.names.flatMap((dialect) => Object.keys(loadSupplies(dialect).settings)).concat(more),
    );
    if (!known.has(key)) throw new UsageError(`"${key}" cannot be supplied; use one of ${[...known].join(', ')}`);
    if (key === 'date' && !readDateTime(value)) throw new UsageError(`"${value}" is no date; write it as YYYY-MM-DD`);
  }
}

function writeRecord(exporter: Exporter, iri: string, { to, supply }: ExportOptions): ExportedRecord {
  const { id, dialect, profile, document, notes } = exporter.write(iri);
  const importer = importerNamed(to);
  if (importer) notes.push(...fitImporter({ id, dialect, profile, document }, importer, supply));
  else if (to !== undefined && dialect !== to) {
    const message = `${to} is for another kind of record, so this one is written as ${dialect}`;
    notes.push({ severity: 'warning', code: 'other-kind', message });
  }
  return { iri, id, dialect, ...(profile && { profile }), xml: writeXml(document, loadModel(dialect)), notes };
}
