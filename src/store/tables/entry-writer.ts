import type { EntryRow } from '../packing/entry-rows.js';
import { keyOf } from '../packing/node-keys.js';
import { VIEW_BITS, VIEWS, type View } from '../stored-record.js';
import type { Database } from './database.js';
import { FacetWriter } from './facet-writer.js';

const column = (i: number) => `value ->> '$[3][${i}]'`;
const FACETS = `(SELECT f.id FROM facet_sets f WHERE f.digest = ${column(8)})`;
const COLUMNS = Array.from({ length: 10 }, (_, i) => (i === 8 ? FACETS : column(i))).join(', ');
const AMONG = 'IN (SELECT value FROM json_each(?))';
const MOST_ROWS = 5000;

/**
 * Writes the entries of some graphs to the tree, the names and the full text. SQLite is called once for many rows,
 * since a call costs more than a row, and FTS5 starts a new segment at each.
 */
export class EntryWriter {
  private added: { graph: number; views: number; row: EntryRow }[] = [];
  private removed: number[] = [];
  private readonly facets: FacetWriter;

  constructor(private readonly db: Database) {
    this.facets = new FacetWriter(db);
  }

  /** Gives a graph these entries. Those that it has already stay as they are and, where only some units are `renewed`, those of the others. */
  revise(graph: number, rows: Record<View, EntryRow[]>, renewed?: string[]): void {
    const wanted = new Map<string, { graph: number; views: number; row: EntryRow }>();
    for (const view of VIEWS) {
      for (const row of rows[view]) {
        if (row.facets) this.facets.want(...row.facets);
        wanted.set(row.digest, { graph, views: (wanted.get(row.digest)?.views ?? 0) | VIEW_BITS[view], row });
      }
    }
    const units = renewed ? [JSON.stringify(renewed.map(keyOf)), JSON.stringify(renewed)] : [];
    const sql = `SELECT json_group_array(json_array(id, views, digest)) FROM entries
      WHERE ${renewed ? `+graph = ? AND key ${AMONG} AND entry ->> 0 ${AMONG}` : 'graph = ?'}`;
    for (const [id, views, digest] of JSON.parse(this.db.column<string>(sql, graph, ...units)[0] ?? '[]')) {
      if (wanted.get(digest)?.views === views) wanted.delete(digest);
      else this.removed.push(id);
    }
    for (const entry of wanted.values()) if (this.added.push(entry) >= MOST_ROWS) this.write();
  }

  /** Writes what is still held back. */
  flush(): void {
    this.write();
    this.facets.sweep();
  }

  private write(): void {
    this.facets.add();
    if (this.removed.length > 0) this.remove(JSON.stringify(this.removed));
    if (this.added.length > 0) this.add();
    [this.added, this.removed] = [[], []];
  }

  private remove(ids: string): void {
    this.count(-1, AMONG, ids);
    this.facets.leave(ids);
    this.db.run(`DELETE FROM entries WHERE id ${AMONG}`, ids);
    this.db.run(`DELETE FROM texts WHERE rowid ${AMONG}`, ids);
    this.db.run(`DELETE FROM names WHERE entry ${AMONG}`, ids);
  }

  private add(): void {
    const { db, added } = this;
    const [first = 1] = db.column<number>('SELECT coalesce(max(id), 0) + 1 FROM entries');
    const entries = added.map(({ graph, views, row }) => `[${graph},${views},"${row.digest}",${row.columns}]`);
    db.run(
      `INSERT INTO entries SELECT ? + key, value ->> 0, value ->> 1, value ->> 2, ${COLUMNS} FROM json_each(?)`,
      first,
      `[${entries}]`,
    );
    const texts = `[${added.map(({ row }) => row.texts)}]`;
    db.run(
      'INSERT INTO texts (rowid, names, notes) SELECT ? + key, value ->> 0, value ->> 1 FROM json_each(?)',
      first,
      texts,
    );
    const names = added.flatMap(({ row }, i) => (row.words ?? []).map((word) => [word, first + i] as const));
    db.run('INSERT INTO names SELECT value ->> 0, value ->> 1 FROM json_each(?)', JSON.stringify(names));
    const words = Array.from(new Set(names.map(([word]) => word)), (word) => [word, backwards(word)]);
    db.run('INSERT OR IGNORE INTO words SELECT value ->> 0, value ->> 1 FROM json_each(?)', JSON.stringify(words));
    this.count(1, '>= ?', first);
  }

  private count(sign: number, ids: string, value: string | number): void {
    this.db.run(
      `INSERT INTO counts SELECT type, initial, views, ? * count(*) FROM entries WHERE id ${ids} GROUP BY 1, 2, 3
      ON CONFLICT DO UPDATE SET count = count + excluded.count`,
      sign,
      value,
    );
  }
}

/** A word from its last letter to its first, by which words are found that end alike. */
export function backwards(word: string): string {
  return [...word].reverse().join('');
}
