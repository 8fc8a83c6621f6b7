import { setImmediate } from 'node:timers/promises';
import { ownMapping } from '../../exchange/edit/rereading.js';
import { reviseNearby } from '../../exchange/edit/revise-nearby.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import { INFERRED } from '../../model/inference.js';
import { addressesOf } from '../../model/public-addresses.js';
import { entitiesOf, provenanceOf } from '../../model/records.js';
import { editsOf } from '../../rdf/revised-graph.js';
import type { PackedRecord, PackedView } from '../packing/pack-record.js';
import type { Packed } from '../packing/packed.js';
import { mappingsWith } from '../record-rules.js';
import type { Store } from '../store.js';
import type { StoredFacts } from '../stored-record.js';
import type { Draft } from './draft.js';
import type * as Entries from './entries-task.js';
import { patchedEntries } from './patched-entries.js';
import { PatchedGraph } from './patched-graph.js';
import type { Job } from './revise-task.js';
import { onWorker } from './update-worker.js';

const entriesAside = onWorker<Entries.Job, Entries.Result>(new URL('./entries-task.js', import.meta.url));

/**
 * A stored finding aid as an update leaves it, worked out from the few blocks around the edits.
 * Gives nothing where the whole record must be read after all.
 */
export async function patchRecord(
  draft: Draft,
  store: Store,
  described: Job['described'],
): Promise<PackedRecord | undefined> {
  const { iri } = draft;
  const { statements, hasInternal, version: _, ...facts } = store.facts(iri) as StoredFacts;
  const whole = store.opened(iri, 'whole');
  const shown = hasInternal ? store.opened(iri, 'public') : whole;
  const mappings = await mappingsWith(store.settings.rules ?? facts.rules);
  const mapping = ownMapping(new PatchedGraph(whole, []), iri, mappings);
  if (!mapping || !shown.get(iri)?.first(LAYOUT) || whole.get(iri)?.first(INFERRED)) return undefined;
  const seesAll = store.view === 'whole';
  const edits = draft.touched().flatMap((node) => editsOf(node.iri, (seesAll ? whole : shown).get(node.iri), node));
  const patch = await reviseNearby({ iri, mapping, whole, shown }, { edits, seesAll, mappings, described });
  if (!patch) return undefined;
  const withheld = (facts.withheld ?? 0) + patch.withheld;
  const [all, open] = [new PatchedGraph(whole, patch.whole), new PatchedGraph(shown, patch.shown)];
  // The two views may have become one, or the record another.
  if ((hasInternal && withheld <= 0) || entitiesOf(all, iri).join() !== facts.entities.join()) return undefined;
  const graphs = withheld > 0 ? [all, open] : [all];
  const views = graphs.map((graph) => graph.packed(graph === all ? statements.whole : statements.public));
  await setImmediate();
  const entries = patchedEntries(iri, graphs, patch) ?? (await allEntries(iri, views));
  const [packed, shownPacked = packed] = views.map((view, i) => ({ ...view, ...entries[i] })) as [
    PackedView,
    PackedView?,
  ];
  const changed = new Set(patch.whole.map((node) => node.iri));
  const unchanged = facts.addresses?.filter(([address, entity]) => !entity && !changed.has(address)) ?? [];
  return {
    ...facts,
    ...provenanceOf(all, iri),
    addresses: [...addressesOf(all, facts.entities), ...unchanged],
    edited: true,
    withheld,
    whole: packed,
    public: shownPacked,
  };
}

async function allEntries(iri: string, views: Packed[]): Promise<Pick<PackedView, 'entries'>[]> {
  const { entries = [] } = await entriesAside({ iri, views });
  return entries.map((rows) => ({ entries: rows }));
}
