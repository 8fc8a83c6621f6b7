import type { Database } from './database.js';

const AMONG = 'IN (SELECT value FROM json_each(?))';

/** Keeps each set of facet values once, however many entries have it. Most parts of a collection share a few. */
export class FacetWriter {
  private readonly wanted = new Map<string, string>();
  private readonly left = new Set<number>();

  constructor(private readonly db: Database) {}

  /** Takes note of a set: its digest, and its values as JSON. */
  want(digest: string, values: string): void {
    this.wanted.set(digest, values);
  }

  /** Takes note of the sets of some entries that are about to go. */
  leave(entries: string): void {
    const sql = `SELECT DISTINCT facets FROM entries WHERE id ${AMONG}`;
    for (const set of this.db.column<number>(sql, entries)) this.left.add(set);
  }

  /** Writes the sets that are wanted and new. */
  add(): void {
    const { db, wanted } = this;
    if (wanted.size === 0) return;
    const insert = `INSERT OR IGNORE INTO facet_sets (digest, codes)
      SELECT s.value ->> 0, (SELECT group_concat(v.value ->> 5) FROM json_each(s.value, '$[1]') v) FROM json_each(?) s
      RETURNING id, digest`;
    const all = `[${[...wanted].map(([digest, values]) => `["${digest}",${values}]`)}]`;
    const sets = db.all<{ id: number; digest: string }>(insert, all);
    const json = `[${sets.map(({ id, digest }) => `[${id},${wanted.get(digest)}]`)}]`;
    wanted.clear();
    const from = "FROM json_each(?) s CROSS JOIN json_each(s.value, '$[1]') v";
    const term = 'v.value ->> 1, v.value ->> 0, v.value ->> 2';
    db.run(
      `INSERT OR IGNORE INTO terms (value, facet, label, sort, code) SELECT ${term}, v.value ->> 4, v.value ->> 5 ${from}`,
      json,
    );
    db.run(
      `INSERT OR IGNORE INTO facets SELECT s.value ->> 0, t.id, v.value ->> 3 ${from}
      CROSS JOIN terms t ON (t.value, t.facet, t.label) = (${term})`,
      json,
    );
  }

  /** Removes the sets and terms that were left and that no entry has any more. */
  sweep(): void {
    if (this.left.size === 0) return;
    const { db } = this;
    const unused = `DELETE FROM facet_sets WHERE id ${AMONG}
      AND NOT EXISTS (SELECT 1 FROM entries WHERE facets = facet_sets.id) RETURNING id`;
    const sets = db.column(unused, JSON.stringify([...this.left]));
    const terms = db.column(`DELETE FROM facets WHERE facets ${AMONG} RETURNING term`, JSON.stringify(sets));
    const sql = `DELETE FROM terms WHERE id ${AMONG} AND NOT EXISTS (SELECT 1 FROM facets WHERE term = terms.id)`;
    db.run(sql, JSON.stringify(terms));
    this.left.clear();
  }
}
