import type { PackedRecord } from '../packing/pack-record.js';
import type { Block } from '../packing/packed.js';
import type { StoredFacts, StoredRecord, View } from '../stored-record.js';
import type { Database } from './database.js';

/** One state of a graph. */
export interface Version {
  facts: StoredFacts;
  /** The ids of its blocks, in order. */
  blocks: Record<View, number[]>;
  /** The version that was loaded and that this one was edited from. It is its own if it was not edited. */
  loaded: number;
}

interface Row {
  id: number;
  loaded: number | null;
  facts: string;
  blocks: string;
}

/** The states that graphs have and had. A block is kept once, however many versions and views of its graph hold it. */
export class Versions {
  constructor(private readonly db: Database) {}

  get(id: number | null | undefined): Version | undefined {
    return versionOf(this.db.get<Row>('SELECT * FROM versions WHERE id = ?', id));
  }

  current(iri: string): Version | undefined {
    return versionOf(
      this.db.get<Row>('SELECT v.* FROM graphs g JOIN versions v ON v.id = g.version WHERE iri = ?', iri),
    );
  }

  /** The blocks with some ids, in that order. */
  blocks(ids: number[]): Block[] {
    const sql = 'SELECT digest, bytes FROM json_each(?) j CROSS JOIN blocks b ON b.id = j.value';
    const rows = this.db.all<{ digest: string; bytes: ArrayBuffer }>(sql, JSON.stringify(ids));
    return rows.map(({ digest, bytes }) => ({ digest, bytes: new Uint8Array(bytes) }));
  }

  /** The same by their ids. The bytes of each are read only when they are asked for. */
  unread(ids: number[]): Map<number, Block> {
    const sql = 'SELECT json_group_object(b.id, digest) FROM json_each(?) j CROSS JOIN blocks b ON b.id = j.value';
    const digests: Record<number, string> = JSON.parse(this.db.column<string>(sql, JSON.stringify(ids))[0] ?? '{}');
    const bytesOf = (id: number): Uint8Array => this.blocks([id])[0]?.bytes ?? new Uint8Array();
    const blockOf = (id: number): Block => ({
      digest: digests[id] ?? '',
      get bytes() {
        return bytesOf(id);
      },
    });
    return new Map(ids.map((id) => [id, blockOf(id)]));
  }

  /** A version with its statements. */
  record({ facts, blocks }: Version): StoredRecord {
    const { statements, hasInternal, version: _, ...rest } = facts;
    const packed = (view: View) => ({ blocks: this.blocks(blocks[view]), statements: statements[view] });
    const whole = packed('whole');
    return { ...rest, whole, public: hasInternal ? packed('public') : whole };
  }

  /** Keeps a record as a new version of a graph, and gives it with the index rows of its blocks, by their ids. */
  add(graph: number, record: PackedRecord, before: Version | undefined): [Version, Map<number, string>] {
    const { whole, public: open, ...rest } = record;
    const kept = this.db.all<{ digest: string; id: number }>('SELECT digest, id FROM blocks WHERE graph = ?', graph);
    const ids = new Map(kept.map(({ digest, id }) => [digest, id]));
    const nodeRows = new Map<number, string>();
    const idsOf = (view: View) =>
      record[view].blocks.map((block) => {
        const { digest, nodes } = block;
        const id =
          ids.get(digest) ??
          this.db.run('INSERT INTO blocks (graph, digest, bytes) VALUES (?, ?, ?)', graph, digest, block.bytes);
        // The same statements mend a block that was damaged on the disk.
        if (!record.edited && !nodeRows.has(id) && ids.has(digest)) {
          this.db.run('UPDATE blocks SET bytes = ?1 WHERE id = ?2 AND bytes <> ?1', block.bytes, id);
        }
        ids.set(digest, id);
        if (nodes !== undefined) nodeRows.set(id, nodes);
        return id;
      });
    const blocks = { whole: idsOf('whole'), public: idsOf('public') };
    const statements = { whole: whole.statements, public: open.statements };
    const facts = { ...rest, statements, hasInternal: whole !== open };
    const loaded = record.edited ? before?.loaded : undefined;
    const sql = 'INSERT INTO versions (graph, loaded, facts, blocks) VALUES (?, ?, ?, ?)';
    const id = this.db.run(sql, graph, loaded, JSON.stringify(facts), JSON.stringify(blocks));
    return [{ facts: { ...facts, version: id }, blocks, loaded: loaded ?? id }, nodeRows];
  }

  /** Deletes the versions of a graph that neither it nor the history needs, and the blocks that only those held. */
  sweep(graph: number): void {
    this.db.run(
      `WITH needed (id) AS (SELECT version FROM graphs WHERE id = ?1 UNION SELECT before FROM changed WHERE graph = ?1)
      DELETE FROM versions AS v WHERE graph = ?1 AND NOT EXISTS
        (SELECT 1 FROM needed JOIN versions n USING (id) WHERE v.id IN (n.id, n.loaded))`,
      graph,
    );
    this.db.run(
      `DELETE FROM blocks WHERE graph = ?1 AND id NOT IN
        (SELECT j.atom FROM versions v, json_tree(v.blocks) j WHERE v.graph = ?1 AND j.atom IS NOT NULL)`,
      graph,
    );
  }
}

function versionOf(row: Row | undefined): Version | undefined {
  if (!row) return undefined;
  return {
    facts: { ...JSON.parse(row.facts), version: row.id },
    blocks: JSON.parse(row.blocks),
    loaded: row.loaded ?? row.id,
  };
}
