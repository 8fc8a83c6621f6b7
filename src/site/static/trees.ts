import type { Store } from '../../store/store.js';
import type { StoredEntry } from '../../store/tables/entry-index.js';
import { anchorOf, pageWith } from '../parts/contents.js';
import type { RowPlace } from './static-addresses.js';

/** An entry with how many units stand below it, at any depth, and its row if it has no page. */
export interface Placed {
  entry: StoredEntry;
  below: number;
  row?: RowPlace;
}

/** A part with no more units below it than this is a row on a page above it, and so are they. */
const SMALL = 25;

/** The entries of one graph, each unit before its parts. */
export function placeEntries(store: Store, graph: string, allPages: boolean): Placed[] {
  const entries = store.entries.select('e.graph = (SELECT id FROM graphs WHERE iri = ?) ORDER BY e.rank, e.id', graph);
  const known = new Set(entries.map(({ iri }) => iri));
  const children = new Map<string | undefined, StoredEntry[]>();
  for (const entry of entries) {
    const parent = entry.parent && known.has(entry.parent) ? entry.parent : undefined;
    if (children.has(parent)) children.get(parent)?.push(entry);
    else children.set(parent, [entry]);
  }
  const placed = new Map<string | undefined, Placed>();
  const pending = (children.get(undefined) ?? []).toReversed();
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    placed.set(entry.iri, { entry, below: 0 });
    for (const child of (children.get(entry.iri) ?? []).toReversed()) pending.push(child);
  }
  const ordered = [...placed.values()];
  for (const { entry, below } of ordered.toReversed()) {
    const parent = placed.get(entry.parent);
    if (parent) parent.below += below + 1;
  }
  for (const unit of allPages ? [] : ordered) {
    const parent = placed.get(unit.entry.parent);
    if (!parent || unit.below > SMALL) continue;
    const place = parent.row ?? { host: parent.entry.iri, page: pageWith(unit.entry) };
    unit.row = { ...place, anchor: anchorOf(unit.entry.iri) };
  }
  return ordered;
}
