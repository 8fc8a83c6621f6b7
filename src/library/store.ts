import type * as RDF from '@rdfjs/types';
import { type ConvertOptions, checkBase } from '../convert/convert-options.js';
import type { ExportOptions } from '../export/export-options.js';
import type { ExportedRecord } from '../export/graphs.js';
import { listInputs } from '../input/list-inputs.js';
import type { Problem } from '../problem.js';
import type { LoadTotals } from '../store/loading/load.js';
import { DEFAULT_LIMITS } from '../xml/input-limits.js';
import { filesOf, type Input } from './inputs.js';
import { type ProblemOptions, tell } from './problems.js';

/** How a store is opened. The options of conversion apply to all that is loaded into it. */
export interface StoreOptions extends ConvertOptions, ProblemOptions {
  /** Where it is kept; a store is made there if there is none. Without a folder, it lives in memory. */
  folder?: string;
  /** Takes no lock, so it can be opened while another process writes. It shows the store as it was then. */
  readOnly?: boolean;
}

/** Records that can be queried, changed and exported. Queries may use the project's prefixes undeclared. */
export interface Store {
  /** Adds or replaces the records of XML or RDF inputs. One that an update has changed needs `force`. */
  load(inputs: Input | Input[], options?: { force?: boolean }): Promise<LoadTotals>;
  /** The solutions of a SELECT query, by variable name. */
  select(query: string): Promise<Record<string, RDF.Term>[]>;
  ask(query: string): Promise<boolean>;
  /** The triples of a CONSTRUCT or DESCRIBE query. */
  construct(query: string): Promise<RDF.Quad[]>;
  /** Applies a SPARQL update, whole or not at all, and gives the IRIs of the records that it changed. */
  update(update: string): Promise<string[]>;
  /** The XML of the record with this identifier, or undefined if there is none. */
  exportRecord(id: string, options?: ExportOptions): Promise<ExportedRecord | undefined>;
  /** Removes the record with this identifier, and tells whether there was one. */
  remove(id: string): Promise<boolean>;
  /** Ends its workers and unlocks its folder. */
  close(): Promise<void>;
}

/** Opens a store. A write is on the disk when its promise resolves. */
export async function openStore(options: StoreOptions = {}): Promise<Store> {
  const { RecordStore } = await import('../store/store.js');
  const { recordIri } = await import('../store/record.js');
  const { rulesOf } = await import('../store/rules.js');
  const { toQuads, toTerm } = await import('../rdf/rdfjs.js');
  const { folder, readOnly, includeInternal, limits } = options;
  const settings = { base: options.base && checkBase(options.base), includeInternal, rules: rulesOf(options) };
  const store =
    folder === undefined
      ? new RecordStore(settings)
      : await RecordStore.open(folder, readOnly ? 'read' : 'create', settings);
  const problem = (each: Problem) => tell(options, [each]);
  // A writer may be about to mend them.
  tell(
    options,
    store.problems.map((each) => (readOnly ? each : { ...each, severity: 'warning' })),
  );

  async function* files(inputs: Input[]) {
    for (const input of inputs)
      yield* typeof input === 'string' ? listInputs([input], { ...DEFAULT_LIMITS, ...limits }) : filesOf(input);
  }

  return {
    async load(inputs, { force } = {}) {
      const { readInputs } = await import('../store/loading/inputs.js');
      const { intoStore, loadRecords } = await import('../store/loading/load.js');
      const totals = { added: 0, replaced: 0, unchanged: 0, withheld: 0 };
      const records = readInputs(files([inputs].flat()), { ...options, base: store.base });
      await loadRecords(records, intoStore(store, force), totals, { problem });
      return totals;
    },
    async select(query) {
      return (await store.select(query)).map((row) =>
        Object.fromEntries(Object.entries(row).flatMap(([name, term]) => (term ? [[name, toTerm(term)]] : []))),
      );
    },
    ask: (query) => store.ask(query),
    construct: async (query) => [...toQuads(await store.construct(query))],
    update: (update) => store.update(update),
    async exportRecord(id, exportOptions) {
      const { exportStored } = await import('../store/downloads/xml.js');
      for await (const event of exportStored(store, [recordIri(store.base, id)], exportOptions)) {
        if (event.kind === 'problem') problem(event.problem);
        if (event.kind !== 'record') continue;
        const { kind, ...record } = event;
        return record;
      }
      return undefined;
    },
    remove: async (id) => (await store.remove([recordIri(store.base, id)])).length > 0,
    close: () => store.close(),
  };
}
