import type { SparqlSource } from '../source.js';
import { Catalogue, type SearchOptions, type SearchResult } from './catalogue.js';
import { type Entry, readEntries } from './entries.js';

/** When a write touches more records or subjects than this, reading everything again is quicker than following each. */
const REBUILD_FROM = 200;
const REBUILD_FROM_SUBJECTS = 10_000;

/**
 * The names of a source's agents and the titles of its archives. The index is built in the background and follows
 * the source's writes; a question waits until all writes before it have been taken in.
 */
export class NameIndex {
  private current = new Catalogue();
  private work: Promise<void> = Promise.resolve();
  private failure: { cause: unknown } | undefined;

  constructor(private readonly source: SparqlSource) {
    this.enqueue(() => this.rebuild());
    source.onChange((records) => this.enqueue(() => this.follow(records)));
  }

  /** The entries as they are now. If the source failed while they were being read, it is asked again. */
  async catalogue(): Promise<Catalogue> {
    await this.work;
    if (this.failure) {
      this.enqueue(async () => (this.failure ? this.rebuild() : undefined));
      await this.work;
    }
    if (this.failure) throw this.failure.cause;
    return this.current;
  }

  async search(query: string, options?: SearchOptions): Promise<SearchResult> {
    return (await this.catalogue()).search(query, options);
  }

  async get(iri: string): Promise<Entry | undefined> {
    return (await this.catalogue()).get(iri);
  }

  private enqueue(task: () => Promise<void>): void {
    this.work = this.work.then(task).catch((cause: unknown) => {
      this.failure = { cause };
    });
  }

  private async rebuild(): Promise<void> {
    const catalogue = new Catalogue();
    for await (const entries of readEntries(this.source)) for (const entry of entries) catalogue.set(entry);
    this.current = catalogue;
    this.failure = undefined;
  }

  private async follow(records: string[]): Promise<void> {
    if (!records.length || records.length > REBUILD_FROM) return this.rebuild();
    const owned = this.ownedBy(records);
    const touched = new Set([...owned.values()].flat());
    for (const record of records) {
      const graph = await this.source.record(record);
      // Statements that belong to no record leave no trace of what they held before.
      if (!graph?.get(record) && !owned.get(record)?.length) return this.rebuild();
      for (const resource of graph?.resources() ?? []) touched.add(resource.iri);
    }
    if (touched.size > REBUILD_FROM_SUBJECTS) return this.rebuild();
    const fresh: Entry[] = [];
    for await (const entries of readEntries(this.source, [...touched])) fresh.push(...entries);
    for (const iri of touched) this.current.delete(iri);
    for (const entry of fresh) this.current.set(entry);
  }

  /** The IRIs of the entries that came from each record. A component whose record is not known may be anyone's. */
  private ownedBy(records: string[]): Map<string, string[]> {
    const owned = new Map(records.map((record) => [record, [] as string[]]));
    const unknown: string[] = [];
    for (const entry of this.current.entries()) {
      const { record, parent } = this.current.topOf(entry);
      if (record) owned.get(record)?.push(entry.iri);
      else if (parent) unknown.push(entry.iri);
    }
    return owned.set('', unknown);
  }
}
