import type { Facet } from '../model/facets.js';
import { keyOf } from '../store/packing/node-keys.js';
import type { Store } from '../store/store.js';
import type { Value } from '../store/tables/database.js';
import { HitReader } from './hit-reader.js';
import type { Clause, Query } from './query.js';
import {
  FACET_VALUES,
  FACETS,
  type FacetCount,
  type Filter,
  type Found,
  facetsFor,
  type SearchIndex,
  type Selection,
} from './search-index.js';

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
      const sets = `SELECT json_group_array(json_array(facets, n)) AS sets, total(n) AS total
        FROM (SELECT e.facets, count(*) AS n ${source} GROUP BY 1)`;
      const { sets: counts = '[]', total = 0 } = db.get<{ sets: string; total: number }>(sets, ...values) ?? {};
      const { page, limit } = selection;
      if (total === 0) return { total, hits: [], facets: {} };
      const [order, ...ordering] = orderOf(query, selection);
      const paged = `SELECT e.id ${source} ORDER BY ${order}, e.id LIMIT ? OFFSET ?`;
      const ids = db.column<number>(paged, ...values, ...ordering, limit, (page - 1) * limit);
      const reader = new HitReader(this.store);
      const hits = ids.flatMap((id) => this.store.entries.select('e.id = ?', id)).map((entry) => reader.hit(entry));
      return { total, hits, facets: this.count(counts) };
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
      WHERE t.value = ? AND t.facet IN (${facets}) ${name === 'heading' ? 'AND f.own' : ''}`;
    return [`e.facets IN (${sets})`, value];
  }

  /** From how many matches have each set of values, the commonest values of each facet. */
  private count(sets: string): Found['facets'] {
    const sql = `WITH used AS (
        SELECT f.term, sum(s.value ->> 1) AS n FROM json_each(?) s CROSS JOIN facets f ON f.facets = s.value ->> 0 GROUP BY 1
      ), counted AS (
        SELECT facet, value, max(label) AS label, sum(n) AS count,
          row_number() OVER (PARTITION BY facet ORDER BY sum(n) DESC, max(sort), value) AS place
        FROM used CROSS JOIN terms t ON t.id = used.term WHERE facet != 'mention' GROUP BY 1, 2
      ) SELECT facet, value, label, count FROM counted WHERE place <= ${FACET_VALUES} ORDER BY place`;
    const rows = this.store.entries.db.all<FacetCount & { facet: Facet }>(sql, sets);
    const counts = (facet: Facet) =>
      rows
        .filter((row) => row.facet === facet)
        .map(({ value, label, count }) => {
          const isAgent = facet === 'creator' || facet === 'repository';
          return { value, label: (isAgent && this.labelOf(value)) || label, count };
        });
    return Object.fromEntries(FACETS.map((facet) => [facet, counts(facet)]));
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
