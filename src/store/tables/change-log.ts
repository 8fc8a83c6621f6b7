import type { Database } from './database.js';

/** What is being done to a store. Several commits with one such object, as a load makes, are one change. */
export interface Act {
  kind: 'load' | 'update' | 'remove' | 'put' | 'upgrade';
  /** The update's text, or what was loaded or removed. */
  text: string;
}

/** One change of a store. */
export interface Change extends Act {
  /** Changes are numbered from 1, and a number is never used again. */
  number: number;
  /** When it was made and, if it was, when it was taken back; in ISO 8601. */
  time: string;
  undone?: string;
  /** The IRIs of the records that it added, changed or removed. */
  records: string[];
}

/** The changes of a store, each with the versions that its graphs had before. */
export class History {
  constructor(private readonly db: Database) {}

  /** The latest changes, newest first; with `record`, only those that touched it. */
  list({ limit = -1, record }: { limit?: number; record?: string } = {}): Change[] {
    const touching = 'id IN (SELECT change FROM changed JOIN graphs g ON g.id = graph WHERE iri = ?1)';
    return this.select(`?1 IS NULL OR ${touching}`, record, limit);
  }

  /** The newest change that has not been taken back. */
  last(): Change | undefined {
    return this.select('undone IS ?1', undefined, 1)[0];
  }

  /** Starts a change, and gives its number. */
  begin({ kind, text }: Act): number {
    return this.db.run('INSERT INTO changes (time, kind, text) VALUES (?, ?, ?)', new Date().toISOString(), kind, text);
  }

  /** Notes the version that a graph had before a change first touched it. */
  note(change: number, graph: number, before: number | undefined): void {
    this.db.run('INSERT OR IGNORE INTO changed VALUES (?, ?, ?)', change, graph, before);
  }

  /** Marks a change as taken back, and gives the versions that its graphs must have again. */
  takeBack(change: number): { graph: number; iri: string; before: number | null }[] {
    const sql = 'SELECT graph, iri, before FROM changed JOIN graphs g ON g.id = graph WHERE change = ?';
    const graphs = this.db.all<{ graph: number; iri: string; before: number | null }>(sql, change);
    this.db.run('UPDATE changes SET undone = ? WHERE id = ?', new Date().toISOString(), change);
    this.db.run('UPDATE changed SET before = NULL WHERE change = ?', change);
    return graphs;
  }

  /** Forgets the changes that are not among the latest `keep`, or were made before a time. Gives them and their graphs. */
  forget({ keep, before }: { keep?: number; before?: Date }): { changes: number; graphs: number[] } {
    const sql = `SELECT coalesce(max(id), 0) FROM changes
      WHERE time < ? OR id NOT IN (SELECT id FROM changes ORDER BY id DESC LIMIT ?)`;
    const [last] = this.db.column<number>(sql, before?.toISOString(), keep ?? -1);
    const graphs = this.db.column<number>('SELECT DISTINCT graph FROM changed WHERE change <= ?', last);
    const [changes = 0] = this.db.column<number>('SELECT count(*) FROM changes WHERE id <= ?', last);
    this.db.run('DELETE FROM changed WHERE change <= ?', last);
    this.db.run('DELETE FROM changes WHERE id <= ?', last);
    return { changes, graphs };
  }

  private select(condition: string, value: string | undefined, limit: number): Change[] {
    const sql = `SELECT id AS number, time, kind, text, undone,
        (SELECT json_group_array(iri) FROM changed JOIN graphs g ON g.id = graph WHERE change = c.id) AS records
      FROM changes c WHERE ${condition} ORDER BY id DESC LIMIT ?2`;
    const rows = this.db.all<Omit<Change, 'records'> & { records: string }>(sql, value, limit);
    return rows.map(({ undone, records, ...rest }) => ({
      ...rest,
      ...(undone && { undone }),
      records: JSON.parse(records),
    }));
  }
}
