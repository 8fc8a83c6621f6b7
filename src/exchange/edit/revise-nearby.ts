import { setImmediate as pause } from 'node:timers/promises';
import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import { InputError } from '../../problem.js';
import { type Graph, Resource, type Statement, sameTerm, type Term } from '../../rdf/graph.js';
import { copyOf, type Edit, editsOf, RevisedGraph, replaceValue } from '../../rdf/revised-graph.js';
import { changesOf } from './carry.js';
import { type IndexedRecord, type IndexedView, Neighbourhood } from './neighbourhood.js';
import { publicView } from './public-view.js';
import { type Outcome, Reach } from './reach.js';
import { withDerivedChanged } from './record-layout.js';
import { reviseRecords } from './revise.js';

/** An update of one finding aid. */
export interface Update {
  /** In the view that it saw. */
  edits: Edit[];
  seesAll: boolean;
  mappings: Mappings;
  described: ReadonlyMap<string, Statement[]>;
}

/** What an update does to a finding aid. */
export interface Patch {
  /** For each view, the nodes that change, as they become. One that goes has no statement. */
  whole: Resource[];
  shown: Resource[];
  /** How many more elements are internal. */
  withheld: number;
  /** The units that it bears on, with those above them, and the units whose children change in number or order. */
  units: ReadonlySet<string>;
  listed: ReadonlySet<string>;
}

/**
 * Revises a large finding aid by revising the neighbourhood of the edits, which is widened until nothing at its edge
 * changes. Gives nothing where that would take most of the record, or where the edits seem to be refused: only the whole
 * record can tell that. It pauses between steps, so that a server goes on answering.
 */
export async function reviseNearby(record: IndexedRecord, update: Update): Promise<Patch | undefined> {
  const reach = new Reach(record, update.edits);
  await reach.addSharersOfIds(update.edits);
  while (!reach.isEverything) {
    await pause();
    const near = Neighbourhood.of(record, reach.units, reach.listed);
    await pause();
    const trial = near && tryOn(near, record.iri, update);
    if (!near || !trial) return undefined;
    await pause();
    if (await reach.grow(near, trial.whole, trial.shown)) continue;
    const whole = patched(record.whole, trial.whole, near);
    const shown = patched(record.shown, trial.shown, near);
    return whole && shown && { whole, shown, withheld: trial.withheld, units: near.units, listed: reach.listed };
  }
  return undefined;
}

/** Both public views are worked out from the neighbourhood, so what they lack of the real one is no difference between them. */
function tryOn({ graph: whole }: Neighbourhood, iri: string, { edits, seesAll, mappings, described }: Update) {
  try {
    const { graph: shown, withheld } = publicView(whole, iri, mappings);
    const edited = new RevisedGraph(seesAll ? whole : shown);
    if (!edits.every((edit) => apply(edit, edited.resource(edit.subject)))) return undefined;
    const record = { iri, mappings, whole, shown, edited, wasRecord: true, seesAll };
    const after = reviseRecords([record], described)[0]?.graphs;
    if (!after) return undefined;
    return {
      whole: outcomeOf(whole, after.whole),
      shown: outcomeOf(shown, after.shown),
      withheld: after.withheld - withheld,
    };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function outcomeOf(before: Graph, after: Graph): Outcome {
  const subjects = new Set([...before.resources(), ...after.resources()].map(({ iri }) => iri));
  return { before, after, edits: [...subjects].flatMap((iri) => editsOf(iri, before.get(iri), after.get(iri))) };
}

/** The real nodes of a view with the edits of a trial, unless they are not as the trial took them to be. */
function patched(view: IndexedView, { before, after, edits }: Outcome, near: Neighbourhood): Resource[] | undefined {
  const nodes = new Map<string, Resource>();
  for (const edit of edits) {
    const { subject, property, removed, added } = edit;
    const real = view.get(subject);
    if (Boolean(real) !== Boolean(before.get(subject))) return undefined;
    const node = nodes.get(subject) ?? (real && after.get(subject) ? copyOf(real) : new Resource(subject));
    nodes.set(subject, node);
    if (!after.get(subject)) continue;
    if (property === LAYOUT) {
      const [had, made] = [node.first(LAYOUT), added[0] && near.runs.unfold(added[0])];
      replaceValue(node, LAYOUT, had, had && made && removed[0] ? withDerivedChanged(had, removed[0], made) : made);
    } else if (!apply(edit, node)) return undefined;
  }
  return [...nodes.values()];
}

/** Makes an edit, if the node has all that it removes. */
function apply(edit: Edit, node: Resource): boolean {
  const values = node.all(edit.property);
  const isThere = (term: Term): boolean => values.some((each) => sameTerm(each, term));
  if (!edit.removed.every(isThere)) return false;
  for (const { property, old, value } of changesOf(edit)) replaceValue(node, property, old, value);
  return true;
}
