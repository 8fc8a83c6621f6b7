import { MOST_NODES } from '../../exchange/edit/neighbourhood.js';
import type { Patch } from '../../exchange/edit/revise-nearby.js';
import { CHILD_LINKS, childrenIn } from '../../model/child-links.js';
import { type Entry, entryOf, type Place } from '../../model/entries.js';
import { facetValuesOf, handedDown } from '../../model/facets.js';
import { entitiesOf } from '../../model/records.js';
import type { Graph } from '../../rdf/graph.js';
import { rowsFor } from '../packing/entry-rows.js';
import type { PackedView } from '../packing/pack-record.js';
import { PatchedGraph } from './patched-graph.js';

/** The entries that a patch may change, for each of a record's views. Gives nothing if they are too many. */
export function patchedEntries(
  record: string,
  views: PatchedGraph[],
  patch: Patch,
): Pick<PackedView, 'entries' | 'renewed'>[] | undefined {
  const surveys = views.map((after) => {
    const before = new PatchedGraph(after.stored, []);
    const [old = [], reached = []] = [before, after].map((graph) => entriesNear(graph, record, patch));
    const [was, is] = [legaciesOf(before, old), legaciesOf(after, reached)];
    return { old, bequeathing: [...is.keys()].filter((unit) => was.has(unit) && was.get(unit) !== is.get(unit)) };
  });
  // The views share a row where they agree, so both must renew the same units.
  const bequeathing = surveys.flatMap((survey) => survey.bequeathing);
  const renewals = views.map((graph, i) => {
    const entries = entriesNear(graph, record, patch, new Set(bequeathing));
    const renewed = [...(surveys[i]?.old ?? []), ...(entries ?? [])].map(({ iri }) => iri);
    return entries && { entries: rowsFor(graph, entries), renewed };
  });
  return renewals.every((each) => each !== undefined) ? renewals : undefined;
}

/**
 * The entries of the units that a patch has reached, and of all below those that are `bequeathing` something new.
 * A unit keeps the rank that it has in the store, unless its siblings have changed.
 */
function entriesNear(
  graph: PatchedGraph,
  record: string,
  { units, listed }: Patch,
  bequeathing = new Set<string>(),
): Entry[] | undefined {
  const { stored } = graph;
  const places = new Map<string, Place>(entitiesOf(graph, record).map((iri) => [iri, { record }]));
  const entries: Entry[] = [];
  for (const [iri, place] of places) {
    const unit = graph.get(iri);
    const children = new Set(CHILD_LINKS.flatMap((link) => unit?.links(link) ?? []));
    entries.push(entryOf(graph, iri, place, children.size));
    if (bequeathing.has(iri) && places.size + children.size > MOST_NODES) return undefined;
    for (const child of bequeathing.has(iri) ? children : []) bequeathing.add(child);
    const ranks: [string, number | undefined][] =
      unit && (listed.has(iri) || bequeathing.has(iri) || !stored.entry(iri))
        ? childrenIn(graph, unit).map((child, rank) => [child, rank])
        : [...units].filter((each) => children.has(each)).map((child) => [child, stored.entry(child)?.rank]);
    for (const [child, rank] of ranks) if (!places.has(child)) places.set(child, { parent: iri, rank });
  }
  return entries;
}

/** What each unit with parts hands down to them. */
function legaciesOf(graph: Graph, entries: Entry[]): Map<string, string> {
  const values = facetValuesOf(graph, entries);
  return new Map(
    entries.flatMap(({ iri, parts }, i) => (parts > 0 ? [[iri, handedDown(values[i] ?? []).join()]] : [])),
  );
}
