import { plainText } from '../model/entry-text.js';
import { keyOf } from '../store/packing/node-keys.js';
import type { Store } from '../store/store.js';
import type { Value } from '../store/tables/database.js';
import { aliasesOf } from './aliases.js';
import { countFacets, type SetCount } from './facet-counts.js';
import { HitReader } from './hit-reader.js';
import { type Filter, type Found, facetsFor, type Hit, type SearchIndex, type Selection } from './search-index.js';
import type { Clause, Query } from './search-query.js';
import { mark } from './snippet.js';

/** A part of an SQL statement with the values that it takes. */
type Sql = [text: string, ...values: Value[]];

const TITLE = `coalesce(substr(e.sort, 2), lower(ltrim(e.entry ->> '$[2][0][0]', '["“«(. ')))`;
const ORDERS = {
  relevance: 'e.sort IS NULL, e.sort',
  title: TITLE,
  date: 'e.year_from IS NULL, e.year_from, e.year_to',
  '-date': 'e.year_to IS NULL, e.year_to DESC, e.year_from DESC',
};

/** Searches the full text and the facets of a store. */
export class StoreIndex implements SearchIndex {
  constructor(private readonly store: Store) {}

  find(query: Query, selection: Selection): Found {
    const { db } = this.store.entries;
    const [source, ...values] = this.matching(query, selection);
    return this.store.read(() => {
      const grouped = `SELECT '[' || group_concat('[' || id || ',' || n || ',' || codes || ']') || ']'
        FROM (SELECT e.facets, count(*) AS n ${source} GROUP BY 1) CROSS JOIN facet_sets ON id = facets`;
      const sets: SetCount[] = JSON.parse(db.column<string>(grouped, ...values)[0] ?? '[]');
      const total = sets.reduce((sum, [, count]) => sum + count, 0);
      const { page, limit } = selection;
      if (total === 0) return { total, hits: [], facets: {} };
      const [order, ...ordering] = orderOf(query, selection);
      const paged = `SELECT e.id ${source} ORDER BY ${order}, e.id LIMIT ? OFFSET ?`;
      const ids = db.column<number>(paged, ...values, ...ordering, limit, (page - 1) * limit);
      const hits = this.hits(ids, query);
      return { total, hits, facets: countFacets(this.store, sets) };
    });
  }

  has(query: Query): boolean {
    const [source, ...values] = this.matching(query, { filters: [] });
    return this.store.entries.db.all(`SELECT 1 ${source} LIMIT 1`, ...values).length > 0;
  }

  wordsBy(initial: string, shortest: number, longest: number): string[] {
    const sql = `SELECT json_group_array(term) FROM text_words
      WHERE term >= ?1 AND term < ?1 || char(1114111) AND length(term) BETWEEN ?2 AND ?3`;
    return JSON.parse(this.store.entries.db.column<string>(sql, initial, shortest, longest)[0] ?? '[]');
  }

  labelOf(value: string): string | undefined {
    const { entries } = this.store;
    const entry = entries.get(value);
    if (entry) return new HitReader(this.store).named(entry).label;
    const sql = `SELECT label FROM terms t CROSS JOIN facets f ON f.term = t.id CROSS JOIN entries e ON e.facets = f.facets
      WHERE t.value = ? AND label != '' AND ${entries.visible} LIMIT 1`;
    return entries.db.column<string>(sql, value)[0];
  }

  private hits(ids: number[], { wanted }: Query): Hit[] {
    const reader = new HitReader(this.store);
    const inOrder =
      'e.id IN (SELECT value FROM json_each(?1)) ORDER BY (SELECT key FROM json_each(?1) WHERE value = e.id)';
    return this.store.entries.select(inOrder, JSON.stringify(ids)).map((entry) => {
      // Notes are slow to read, and needed only to show what the title does not.
      const isEvident = wanted.every((clause) => mark(plainText(entry.label), [clause]).length > 1);
      return isEvident ? reader.listed(entry) : reader.hit(entry);
    });
  }

  /** The clauses `FROM` and `WHERE` for the entries `e` that match. */
  private matching(
    { wanted, unwanted }: Query,
    { filters, from, to }: Pick<Selection, 'filters' | 'from' | 'to'>,
  ): Sql {
    const conditions: Sql[] = [[this.store.entries.visible], ...filters.map((filter) => this.passing(filter))];
    if (wanted.length > 0) conditions.push(['texts MATCH ?', allOf(wanted)]);
    if (unwanted.length > 0)
      conditions.push(['e.id NOT IN (SELECT rowid FROM texts WHERE texts MATCH ?)', allOf([unwanted.flat()])]);
    if (from !== undefined) conditions.push(['e.year_to >= ?', from]);
    if (to !== undefined) conditions.push(['e.year_from <= ?', to]);
    const tables = wanted.length > 0 ? 'texts CROSS JOIN entries e ON e.id = texts.rowid' : 'entries e';
    // With words, the full text leads, and an index of the entries must not be probed for each of its rows.
    const where = conditions.map(([text]) => (wanted.length > 0 ? text.replace(/^e\./, '+e.') : text)).join(' AND ');
    return [`FROM ${tables} WHERE ${where}`, ...conditions.flatMap(([, ...values]) => values)];
  }

  private passing([name, value]: Filter): Sql {
    if (name === 'in' && this.store.entries.get(value)?.parent) {
      const tree = `WITH RECURSIVE below (id, key) AS (SELECT id, key FROM entries WHERE key = ? AND entry ->> 0 = ?
        UNION SELECT c.id, c.key FROM below b CROSS JOIN entries c ON c.parent = b.key) SELECT id FROM below`;
      return [`e.id IN (${tree})`, keyOf(value), value];
    }
    const facets = facetsFor(name).map((facet) => `'${facet}'`);
    const sets = `SELECT f.facets FROM terms t CROSS JOIN facets f ON f.term = t.id
      WHERE t.value IN (SELECT value FROM json_each(?)) AND t.facet IN (${facets}) ${name === 'heading' ? 'AND f.own' : ''}`;
    return [`e.facets IN (${sets})`, JSON.stringify(aliasesOf(this.store, value))];
  }
}

function orderOf({ wanted }: Query, { sort }: Selection): Sql {
  if (sort !== 'relevance' || wanted.length === 0) return [ORDERS[sort]];
  // Of the agents and collections whose names match, the one with the least else in its name fits best.
  const rank = `CASE WHEN e.id IN (SELECT rowid FROM texts WHERE texts MATCH ?)
    THEN coalesce(length(e.sort) - 4e6, bm25(texts, 4, 1) - 2e6)
    ELSE bm25(texts, 4, 1) - 1e6 * (e.sort IS NOT NULL) END`;
  return [rank, `names : (${allOf(wanted)})`];
}

/** In FTS5's language. A folded word holds no quotation mark. */
function allOf(clauses: Clause[]): string {
  const anyOf = (clause: Clause) => clause.map(({ words, prefix }) => `"${words.join(' ')}"${prefix ? '*' : ''}`);
  return clauses.map((clause) => `(${anyOf(clause).join(' OR ')})`).join(' AND ');
}
