import { looseGraph } from '../../model/iris.js';
import { renamings } from '../../model/renamings.js';
import { InputError } from '../../problem.js';
import { Graph } from '../../rdf/graph.js';
import { type PackedRecord, packRecord, type Revisions } from '../packing/pack-record.js';
import { graphOf } from '../packing/packed.js';
import { sameRules } from '../record-rules.js';
import type { Store } from '../store.js';
import { VIEWS, type View } from '../stored-record.js';
import type { Act } from '../tables/change-log.js';
import type { Destination, Outcome } from './batches.js';
import { objectionToLoad } from './objections.js';
import type { Incoming } from './read-inputs.js';

/** A store as the destination of one act. With `force`, nothing stands in a record's way. */
export function intoStore(store: Store, act: Act, force = false): Destination {
  async function judge({ record, file }: Incoming): Promise<Outcome> {
    const stored = store.facts(record.iri);
    if (!stored) return 'added';
    const isLoose = record.iri === looseGraph(store.base);
    const isSame =
      stored.digest === record.digest && (isLoose || (!stored.edited && sameRules(stored.rules, record.rules)));
    if (isSame && !(force && isDamaged(store, record.iri))) return 'unchanged';
    const objection = force || isLoose ? undefined : await objectionToLoad(store, stored, record);
    return objection ? { severity: 'error', file, ...objection } : 'replaced';
  }

  return {
    write: (records, onOutcome) =>
      store.inTurn(async () => {
        const revisions: Revisions = new Map();
        const judged: [Incoming, Outcome][] = [];
        for (const each of records) {
          const incoming = { ...each, record: withLoose(store, each.record) };
          const outcome = await judge(incoming);
          if (outcome === 'added' || outcome === 'replaced')
            revisions.set(each.record.iri, replacing(store, incoming.record));
          judged.push([incoming, outcome]);
        }
        store.commit(revisions, act);
        for (const each of judged) onOutcome(...each);
      }),
  };
}

/** A record as it takes the place of the stored one, whose old addresses go on answering. */
export function replacing(store: Store, record: PackedRecord, sameXml = false): PackedRecord {
  const stored = store.facts(record.iri);
  const before = stored && record.entities.length > 0 ? readable(store, record.iri, 'whole') : undefined;
  if (!stored || !before) return { ...record, redirects: stored?.redirects };
  const after = graphOf(record.whole);
  const moved = renamings(before, after, record.entities, sameXml);
  const earlier = (stored.redirects ?? []).map(([from, to]): [string, string] => [from, moved.get(to) ?? to]);
  return { ...record, redirects: [...earlier, ...moved].filter(([from]) => !after.get(from)) };
}

function isDamaged(store: Store, iri: string): boolean {
  return VIEWS.some((view) => !readable(store, iri, view));
}

/** Gives undefined for a graph that is damaged. */
function readable(store: Store, iri: string, view: View): Graph | undefined {
  try {
    return store.graph(iri, view) ?? new Graph();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Statements that belong to no record join those that the store has, in place of replacing them. */
function withLoose(store: Store, record: PackedRecord): PackedRecord {
  const whole = record.iri === looseGraph(store.base) ? store.graph(record.iri, 'whole') : undefined;
  if (!whole) return record;
  for (const resource of graphOf(record.whole).resources()) {
    for (const statement of resource.statements()) whole.add(resource.iri, ...statement);
  }
  return packRecord({ iri: record.iri, whole });
}
