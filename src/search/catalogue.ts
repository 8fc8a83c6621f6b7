import type { Literal } from '../rdf/graph.js';
import { foldName } from '../values/name-matching.js';
import type { Entry, EntryType } from './entries.js';
import { NameForms } from './name-forms.js';

export interface SearchOptions {
  /** All types when left out. */
  types?: readonly EntryType[];
  /** Years. Only what existed at some time between them is found; what has no date is not. */
  from?: number;
  to?: number;
  /** Also finds names that lack some of the query's words. */
  loose?: boolean;
  offset?: number;
  /** 20 when left out. */
  limit?: number;
}

export interface Hit {
  entry: Entry;
  /** The name form that fitted best. */
  name: Literal;
  /** From 0 to 1. Only an exact hit has 1. */
  score: number;
  /** The query is this name but for case, accents, punctuation, word order and the name's dates and qualifiers. */
  exact: boolean;
}

export interface SearchResult {
  total: number;
  hits: Hit[];
}

/** A start with no end is taken to run on, but for a person no longer than this many years. */
const LIFETIME = 100;

function passes(entry: Entry, { types, from, to }: SearchOptions): boolean {
  if (types && !types.includes(entry.type)) return false;
  if (from === undefined && to === undefined) return true;
  const begin = Number.parseInt(entry.begin ?? entry.end ?? '', 10);
  const isUnit = entry.type === 'collection' || entry.type === 'component';
  const openEnd = isUnit ? begin : entry.type === 'person' ? begin + LIFETIME : Number.POSITIVE_INFINITY;
  const end = entry.end ? Number.parseInt(entry.end, 10) : openEnd;
  return begin <= (to ?? Number.POSITIVE_INFINITY) && end >= (from ?? Number.NEGATIVE_INFINITY);
}

/** The heading under which a name is browsed: A to Z, or `#` for digits and other scripts. */
function initialOf(folded: string): string {
  return /^[a-z]/.test(folded) ? folded.charAt(0).toUpperCase() : '#';
}

/** A set of entries that can be searched by name and browsed in alphabetical order. */
export class Catalogue {
  private readonly byIri = new Map<string, Entry>();
  private readonly forms = new NameForms<Entry>();
  private readonly counts = new Map<EntryType, number>();
  private readonly shelves = new Map<string, Map<string, Entry[]>>();

  get(iri: string): Entry | undefined {
    return this.byIri.get(iri);
  }

  count(type: EntryType): number {
    return this.counts.get(type) ?? 0;
  }

  entries(): IterableIterator<Entry> {
    return this.byIri.values();
  }

  /** The collection that a component is part of; any other entry is its own top. */
  topOf(entry: Entry): Entry {
    let top = entry;
    // The limit is for loaded RDF whose hierarchy runs in a circle.
    for (let depth = 0; depth < 100 && top.parent && !top.record; depth++) top = this.byIri.get(top.parent) ?? top;
    return top;
  }

  set(entry: Entry): void {
    this.delete(entry.iri);
    this.byIri.set(entry.iri, entry);
    this.counts.set(entry.type, this.count(entry.type) + 1);
    this.shelves.clear();
    for (const name of entry.names) this.forms.add(name.text, entry);
  }

  delete(iri: string): void {
    const entry = this.byIri.get(iri);
    if (!entry) return;
    for (const name of entry.names) this.forms.remove(name.text, entry);
    this.counts.set(entry.type, this.count(entry.type) - 1);
    this.byIri.delete(iri);
    this.shelves.clear();
  }

  /** The best hits first. A query with no words lists all that pass the filters, in alphabetical order. */
  search(query: string, options: SearchOptions = {}): SearchResult {
    const { offset = 0, limit = 20, loose = false } = options;
    if (!query.trim()) {
      const all = [...this.byInitial(options.types).values()].flat().filter((entry) => passes(entry, options));
      const page = all.slice(offset, offset + limit);
      return { total: all.length, hits: page.map((entry) => ({ entry, name: entry.label, score: 0, exact: false })) };
    }
    const seen = new Set<Entry>();
    const hits: Hit[] = [];
    for (const { bearers, folded, score, exact } of this.forms.find(query, loose)) {
      for (const entry of bearers) {
        if (seen.has(entry) || !passes(entry, options)) continue;
        seen.add(entry);
        if (seen.size <= offset || hits.length >= limit) continue;
        const name = entry.names.find((each) => foldName(each.text) === folded) ?? entry.label;
        hits.push({ entry, name, score, exact });
      }
    }
    return { total: seen.size, hits };
  }

  /** The entries of some types in alphabetical order, under their initials. */
  byInitial(types?: readonly EntryType[]): ReadonlyMap<string, readonly Entry[]> {
    const key = types?.join() ?? '';
    let shelf = this.shelves.get(key);
    if (shelf) return shelf;
    shelf = new Map();
    const sorted = [...this.byIri.values()]
      .filter((entry) => !types || types.includes(entry.type))
      .map((entry) => ({ entry, folded: foldName(entry.label.text) }))
      .map(({ entry, folded }) => ({
        entry,
        initial: initialOf(folded),
        order: `${/^[a-z]/.test(folded) ? 0 : 1}${folded} ${entry.iri}`,
      }))
      .sort((a, b) => (a.order < b.order ? -1 : 1));
    for (const { entry, initial } of sorted) {
      if (!shelf.has(initial)) shelf.set(initial, []);
      shelf.get(initial)?.push(entry);
    }
    this.shelves.set(key, shelf);
    return shelf;
  }
}
