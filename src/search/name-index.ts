import { Catalogue, type SearchOptions, type SearchResult } from './catalogue.js';
import { type Entry, readEntries } from './entries.js';
import type { SparqlSource } from './source.js';

/** The names of a source's agents and the titles of its archives, read again after each write. */
export class NameIndex {
  private current: { revision: number; catalogue: Promise<Catalogue> } | undefined;

  constructor(private readonly source: SparqlSource) {}

  catalogue(): Promise<Catalogue> {
    const { revision } = this.source.archive.store;
    if (this.current?.revision !== revision) this.current = { revision, catalogue: this.read() };
    return this.current.catalogue;
  }

  async search(query: string, options?: SearchOptions): Promise<SearchResult> {
    return (await this.catalogue()).search(query, options);
  }

  async get(iri: string): Promise<Entry | undefined> {
    return (await this.catalogue()).get(iri);
  }

  private async read(): Promise<Catalogue> {
    const catalogue = new Catalogue();
    for await (const entries of readEntries(this.source)) for (const entry of entries) catalogue.set(entry);
    return catalogue;
  }
}
