import type { Entry, EntryType } from '../../model/entries.js';
import { readEntry } from '../packing/entry-rows.js';
import { keyOf } from '../packing/node-keys.js';
import { VIEW_BITS, type View } from '../stored-record.js';
import type { Database, Value } from './database.js';

/** An entry with the graph that it was read from. */
export interface StoredEntry extends Entry {
  graph: string;
  /** The number of its set of facet values. */
  facets: number;
}

/** The agents and units of a store, and the tree of the units. */
export class EntryIndex {
  /** A condition that keeps the rows of `entries AS e` that are in the store's view. */
  readonly visible: string;

  constructor(
    readonly db: Database,
    view: View,
  ) {
    this.visible = `e.views & ${VIEW_BITS[view]}`;
  }

  get(iri: string): StoredEntry | undefined {
    return this.all(iri)[0];
  }

  /** Someone else's RDF can describe one thing in several graphs. Those that have a record come first. */
  all(iri: string): StoredEntry[] {
    const found = this.select('e.key = ?', keyOf(iri)).filter((entry) => entry.iri === iri);
    return found.sort((a, b) => Number(!a.record) - Number(!b.record));
  }

  /** The units directly below a unit, in order, from the one of some rank on. */
  children(iri: string, from = 0, limit = -1): StoredEntry[] {
    const rest = `e.parent = ? AND e.rank >= ? AND e.entry ->> 6 = ? ORDER BY e.rank LIMIT ?`;
    return this.select(rest, keyOf(iri), from, iri, limit);
  }

  /** How many units stand directly below a unit. */
  countChildren(iri: string): number {
    const [last] = this.select('e.parent = ? AND e.entry ->> 6 = ? ORDER BY e.rank DESC LIMIT 1', keyOf(iri), iri);
    return (last?.rank ?? -1) + 1;
  }

  /** How many entries there are of each type under each initial: A to Z, or `#` for digits and other scripts. */
  counts(): { type: EntryType; initial: string; count: number }[] {
    return this.db.all(
      `SELECT type, initial, sum(count) AS count FROM counts e WHERE ${this.visible} GROUP BY 1, 2 HAVING sum(count) > 0`,
    );
  }

  /** The entries that pass a condition on `entries AS e`, which may go on with an order and a limit. */
  select(condition: string, ...values: Value[]): StoredEntry[] {
    const sql = `SELECT e.entry, e.facets, g.iri AS graph FROM entries e CROSS JOIN graphs g ON g.id = e.graph
      WHERE ${this.visible} AND ${condition}`;
    const rows = this.db.all<{ entry: string; graph: string; facets: number }>(sql, ...values);
    return rows.map(({ entry, ...rest }) => ({ ...readEntry(entry), ...rest }));
  }
}
