import type { EntryType } from '../model/entries.js';
import type { Facet } from '../model/facets.js';
import type { Store } from '../store/store.js';
import type { StoredEntry } from '../store/tables/entry-index.js';
import type { FacetCount } from './search-index.js';

/** `#` stands for digits and other scripts. */
export const INITIALS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ#'];

/** A stretch of a list, with the length of the whole. */
export interface Listing<T> {
  total: number;
  items: T[];
}

const USES = 'facets f CROSS JOIN entries e ON e.facets = f.facets';

/** The headings of a store in alphabetical order, and the entries that name each. */
export class HeadingIndex {
  /** Keeps the rows of `terms AS t` that an entry in the store's view names itself. */
  private readonly used: string;

  constructor(private readonly store: Store) {
    this.used = `EXISTS (SELECT 1 FROM ${USES} WHERE f.term = t.id AND f.own AND ${store.entries.visible})`;
  }

  /** Whether a facet has any heading, or any under an initial. */
  has(facet: Facet, initial?: string): boolean {
    const sql = `SELECT 1 FROM terms t WHERE facet = ? AND sort >= ? AND sort < ? AND ${this.used} LIMIT 1`;
    return this.store.entries.db.all(sql, facet, ...rangeOf(initial)).length > 0;
  }

  /** The headings of a facet, each with how many entries name it. */
  headings(facet: Facet, initial: string | undefined, offset: number, limit: number): Listing<FacetCount> {
    const { db } = this.store.entries;
    const from = `FROM terms t WHERE facet = ? AND sort >= ? AND sort < ? AND ${this.used}`;
    const values = [facet, ...rangeOf(initial)];
    const [total = 0] = db.column<number>(`SELECT count(DISTINCT value) ${from}`, ...values);
    const sql = `SELECT value, max(label) AS label ${from} GROUP BY value ORDER BY min(sort), value LIMIT ? OFFSET ?`;
    const rows = db.all<Omit<FacetCount, 'count'>>(sql, ...values, limit, offset);
    return { total, items: rows.map((row) => ({ ...row, count: this.naming(row.value, facet, 0).total })) };
  }

  /** The headings of a facet that most collections name. */
  commonest(facet: Facet, limit: number): FacetCount[] {
    const sql = `SELECT value, max(label) AS label, count(*) AS count FROM terms t CROSS JOIN facets f ON f.term = t.id
      WHERE facet = ? AND f.own
        AND EXISTS (SELECT 1 FROM entries e WHERE e.facets = f.facets AND ${this.store.entries.visible})
      GROUP BY value ORDER BY 3 DESC, min(sort) LIMIT ?`;
    return this.store.entries.db.all(sql, facet, limit);
  }

  /** The entries that name a heading themselves in one role: agents and collections by name, then parts. */
  naming(iri: string, facet: Facet, limit: number): Listing<StoredEntry> {
    const { entries } = this.store;
    const condition = `e.facets IN (SELECT f.facets FROM terms t CROSS JOIN facets f ON f.term = t.id
      WHERE t.value = ? AND t.facet = ? AND f.own)`;
    const counting = `SELECT count(*) FROM entries e WHERE ${entries.visible} AND ${condition}`;
    const [total = 0] = entries.db.column<number>(counting, iri, facet);
    const ordered = `${condition} ORDER BY e.sort IS NULL, e.sort, g.iri, e.id LIMIT ?`;
    return { total, items: total && limit ? entries.select(ordered, iri, facet, limit) : [] };
  }

  /** The entries of some types in alphabetical order. */
  entries(types: readonly EntryType[], initial: string | undefined, offset: number, limit: number): StoredEntry[] {
    const among = 'e.type IN (SELECT value FROM json_each(?))';
    // The parts of collections are not kept in alphabetical order.
    const rest = types.includes('component')
      ? "e.initial = coalesce(?, e.initial) ORDER BY lower(e.entry ->> '$[2][0][0]'), e.id"
      : 'e.sort >= ? AND e.sort < ? ORDER BY e.sort, e.key';
    const place = types.includes('component') ? [initial] : rangeOf(initial);
    return this.store.entries.select(
      `${among} AND ${rest} LIMIT ? OFFSET ?`,
      JSON.stringify(types),
      ...place,
      limit,
      offset,
    );
  }
}

/** How many entries a store has of each type that it has any of. */
export function countsByType(store: Store): Map<EntryType, number> {
  const counts = new Map<EntryType, number>();
  for (const { type, count } of store.entries.counts()) counts.set(type, (counts.get(type) ?? 0) + count);
  return counts;
}

/** The keys of alphabetical order that lie under an initial. */
function rangeOf(initial: string | undefined): [from: string, to: string] {
  if (initial === undefined) return ['0', '2'];
  const letter = initial.toLowerCase();
  return initial === '#' ? ['1', '2'] : [`0${letter}`, `0${String.fromCharCode(letter.charCodeAt(0) + 1)}`];
}
