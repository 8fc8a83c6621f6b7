import type * as RDF from '@rdfjs/types';
import type { ExportOptions } from '../exchange/export-options.js';
import type { ExportedRecord } from '../exchange/graphs.js';
import { recordIri } from '../model/iris.js';
import type { LoadTotals } from '../store/loading/batches.js';
import type { LoadOptions } from '../store/loading/load-files.js';
import type { Change } from '../store/tables/change-log.js';
import type { Preview } from '../store/update/dry-run.js';
import { changesOf, type HistoryFilter, type Trim } from './history.js';
import type { Input } from './inputs.js';
import type { SourceOptions } from './open-archive.js';
import { tell } from './tell-problems.js';

/** How a store is opened. The options of conversion apply to all that is loaded into it. */
export interface StoreOptions extends SourceOptions {
  /** Where it is kept; a store is made there if there is none. Without a folder, it goes when it is closed. */
  folder?: string;
  /** Takes no lock, so it can be opened while another process writes. It shows the store as it was then. */
  readOnly?: boolean;
}

/** Records that can be queried, changed and exported. Queries may use the project's prefixes undeclared. */
export interface Store {
  /** Adds or replaces the records of XML or RDF inputs. One that an update has changed needs `force`. */
  load(inputs: Input | Input[], options?: LoadOptions): Promise<LoadTotals>;
  /** The solutions of a SELECT query, by variable name. */
  select(query: string): Promise<Record<string, RDF.Term>[]>;
  ask(query: string): Promise<boolean>;
  /** The triples of a CONSTRUCT or DESCRIBE query. */
  construct(query: string): Promise<RDF.Quad[]>;
  /** Applies a SPARQL update, whole or not at all, and gives the IRIs of the records that it changed. */
  update(update: string): Promise<string[]>;
  /** What an update would do to each record, as a unified diff of its XML. Nothing is changed. */
  previewUpdate(update: string): Promise<Preview[]>;
  /** The store's changes, newest first. */
  history(filter?: HistoryFilter): Promise<Change[]>;
  /** Takes the last change back and gives it, or undefined if there is none. */
  undo(): Promise<Change | undefined>;
  /** Forgets old changes, which then cannot be undone, and gives how many they were. */
  trimHistory(trim: Trim): Promise<number>;
  /** The XML of the record with this identifier, or undefined if there is none. */
  exportRecord(id: string, options?: ExportOptions): Promise<ExportedRecord | undefined>;
  /** Removes the record with this identifier, and tells whether there was one. */
  remove(id: string): Promise<boolean>;
  /** Ends its workers and unlocks its folder. */
  close(): Promise<void>;
}

/** Opens a store. A write is on the disk when its promise resolves. */
export async function openStore(options: StoreOptions = {}): Promise<Store> {
  const { loadInto, openArchive } = await import('./open-archive.js');
  const { toQuads, toTerm } = await import('../rdf/rdfjs.js');
  const archive = await openArchive([], options.readOnly ? 'snapshot' : 'create', options);
  const { store, engine } = archive;

  return {
    load: (inputs, loadOptions) => loadInto(store, [inputs].flat(), { ...options, ...loadOptions }),
    async select(query) {
      return (await engine.select(query)).map((row) =>
        Object.fromEntries(Object.entries(row).flatMap(([name, term]) => (term ? [[name, toTerm(term)]] : []))),
      );
    },
    ask: (query) => engine.ask(query),
    construct: async (query) => [...toQuads(await engine.construct(query))],
    update: (update) => archive.update(update),
    previewUpdate: (update) => archive.preview(update),
    history: async (filter) => changesOf(store, filter),
    undo: () => store.undo(),
    trimHistory: (trim) => store.trimHistory(trim),
    async exportRecord(id, exportOptions) {
      const { exportOne } = await import('../store/downloads/xml.js');
      for (const event of await exportOne(store, recordIri(store.base, id), exportOptions)) {
        if (event.kind === 'problem') tell(options, [event.problem]);
        if (event.kind !== 'record') continue;
        const { kind, ...record } = event;
        return record;
      }
      return undefined;
    },
    remove: async (id) => (await store.remove([recordIri(store.base, id)])).length > 0,
    close: () => archive.close(),
  };
}
