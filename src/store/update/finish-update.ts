import { setImmediate } from 'node:timers/promises';
import { nearest } from '../../model/iris.js';
import { isLarge } from '../downloads/aside.js';
import { namesOf } from '../downloads/neighbours.js';
import type { Revisions } from '../packing/pack-record.js';
import type { Store } from '../store.js';
import type { Draft } from './draft.js';
import { patchRecord } from './patch-record.js';
import { type Edited, type Job, type Result, revise } from './revise-task.js';
import type { Statement } from './statement.js';
import { onWorker } from './update-worker.js';

/** A record of fewer statements is read whole sooner than the neighbourhood of an edit is found. */
const PATCH_FROM = 5000;

const reviseAside = onWorker<Job, Result>(new URL('./revise-task.js', import.meta.url));

/**
 * The changed graphs as they are to be stored. `edits` has the statements that were inserted or deleted, by graph.
 * A large record is patched where that will do, and otherwise revised on a worker. There is a pause after each record,
 * so that a server goes on answering.
 */
export async function finish(
  drafts: Map<string, Draft>,
  edits: Map<string, Statement[]>,
  store: Store,
): Promise<Revisions> {
  const changed = [...drafts.values()].filter((draft) => draft.changed).map(({ iri }) => iri);
  const moving = new Set(
    changed.flatMap((iri) => {
      const sources = sourcesOf(edits.get(iri) ?? [], iri, store);
      return sources.length > 0 ? [iri, ...sources] : [];
    }),
  );
  const groups = [[...moving], ...changed.filter((iri) => !moving.has(iri)).map((iri) => [iri])];
  const revisions: Revisions = new Map();
  for (const group of groups.filter(({ length }) => length > 0)) {
    const [only = ''] = group;
    const draft = drafts.get(only);
    if (group.length === 1 && draft?.isDropped && !edits.has(only)) {
      revisions.set(only, undefined);
      continue;
    }
    const described = describedIn(
      group.flatMap((iri) => edits.get(iri) ?? []),
      store,
    );
    const isPatchable = group.length === 1 && draft && !draft.isDropped && isWorthPatching(only, store);
    const patched = isPatchable && (await patchRecord(draft, store, described));
    if (patched) revisions.set(only, patched);
    else {
      const records = group.map((iri) => editedOf(iri, drafts.get(iri), store));
      const job = { records, view: store.view, described };
      const isSlow = records.some(({ stored }) => stored && isLarge(stored.whole));
      const revised = isSlow ? (await reviseAside(job)).revisions : await revise(job);
      for (const [iri, record] of revised ?? []) revisions.set(iri, record);
    }
    await setImmediate();
  }
  for (const [iri, record] of revisions) if (!record && !store.facts(iri)) revisions.delete(iri);
  return revisions;
}

function isWorthPatching(iri: string, store: Store): boolean {
  const facts = store.facts(iri);
  return facts !== undefined && facts.statements.whole >= (store.settings.patchFrom ?? PATCH_FROM);
}

function editedOf(iri: string, draft: Draft | undefined, store: Store): Edited {
  const stored = store.record(iri);
  const subjects = draft?.touched().map(({ iri, predicates, objects }) => ({ iri, predicates, objects })) ?? [];
  return { iri, stored, rules: store.settings.rules ?? stored?.rules, isDropped: draft?.isDropped ?? false, subjects };
}

/** The other records whose own nodes some statements link to. */
function sourcesOf(statements: Statement[], graph: string, store: Store): string[] {
  const objects = new Set(statements.map(({ object }) => object).filter((object) => typeof object === 'string'));
  return [...objects].flatMap((subject) => {
    if (store.ownerOf(subject)) return [];
    const owner = nearest(subject, (iri) => store.ownerOf(iri));
    const holders = owner ? [owner] : store.nodes.graphs({ subject, view: 'whole' }, 2);
    return holders.length === 1 && holders[0] !== graph ? holders : [];
  });
}

function describedIn(statements: Statement[], store: Store): Job['described'] {
  const iris = new Set(
    statements.flatMap(({ subject, object }) => (typeof object === 'string' ? [subject, object] : subject)),
  );
  return new Map([...iris].filter((iri) => store.ownerOf(iri)).map((iri) => [iri, namesOf(store, [iri], 'public')]));
}
