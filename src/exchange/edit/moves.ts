import { refusal } from '../../export/engine/new-values.js';
import { likeliestSuccessor } from '../../export/engine/successors.js';
import { mayMark } from '../../export/internal/marks.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import { ANNOTATED_VALUE, ANNOTATION, baseOf, DESCRIBES } from '../../model/record-terms.js';
import { type Graph, literal, type Resource, type Statement, type Term } from '../../rdf/graph.js';
import { replaceValue } from '../../rdf/revised-graph.js';
import { adopt, type Side } from './adopt.js';
import { nodeLinks } from './node-links.js';

/** A record that an update has changed, or taken nodes from. */
export interface Mover extends Side {
  /** Its public view before the update. */
  shown: Graph;
  /** The IRIs that things had in other records, each with the one that it has in this. */
  redirects: [from: string, to: string][];
  /** The nodes that were internal where they came from. */
  hidden: string[];
  /** The same for texts. */
  secrets: Statement[];
  /** The nodes of other records that it has taken. */
  taken: Set<string>;
  /** Whether the update saw internal content. */
  seesAll: boolean;
}

/** Carries out the moves that an update made by linking to a node from a new place, in the same record or another. */
export function moveNodes(records: Mover[]): void {
  const holders = new Map<Mover, Map<string, string>>();
  const holderIn = (record: Mover, link: string, node: string): string | undefined => {
    if (!record.graph.before.get(node)) return undefined;
    const known = holders.get(record) ?? holdersOf(record);
    holders.set(record, known);
    return known.get(`${link} ${node}`);
  };
  for (const into of records) {
    const { own, units } = nodeLinks(into.mapping);
    const links = into.graph
      .edits()
      .filter(({ property }) => own.has(property) && property !== DESCRIBES)
      .flatMap(({ subject, property, added }) => added.map((object): Statement => [subject, property, object]));
    const givers = new Map<string, { from: Mover; subject: string }>();
    for (const statement of links) {
      const [subject, link, node] = statement;
      if (typeof node !== 'string') continue;
      if (into.graph.before.get(node)) {
        if (!into.shown.get(node) && holderIn(into, link, node)) keepHidden(node, into);
        continue;
      }
      const from = records.find((each) => each !== into && holderIn(each, link, node) && isOwnedBy(node, each));
      const holder = from && holderIn(from, link, node);
      if (!from || !holder) continue;
      if (from.graph.before.get(node)?.first(LAYOUT) && from.mapping.name !== into.mapping.name) {
        const reason = `the unit is in ${from.mapping.title} and this record in ${into.mapping.title}; migrate one of the two first`;
        throw refusal(statement, reason);
      }
      take(statement, holder, from, into);
      if (!units.has(link)) givers.set(holder, { from, subject });
    }
    for (const [holder, { from, subject }] of givers) merge(holder, subject, from, into);
  }
}

/** `holder` has given nodes to `subject`. Its texts keep their marks and, if it is gone, its address leads there. */
function merge(holder: string, subject: string, from: Mover, into: Mover): void {
  const { own, ruled } = nodeLinks(from.mapping);
  const [whole, shown] = [from.graph.before.get(holder) as Resource, from.shown.get(holder)];
  const isGone = !from.graph.get(holder)?.predicates.length;
  if (isGone) into.redirects.push([holder, subject]);
  if (isGone && !from.graph.get(from.iri)) into.redirects.push([from.iri, into.iri]);
  const heir = into.graph.resource(subject);
  const isNew = (property: string, term: Term): boolean =>
    heir.has(property, term) && !into.graph.before.get(subject)?.has(property, term);
  const takeOnce = (link: string, node: string): void => {
    if (!into.taken.has(node)) take([subject, link, node], holder, from, into);
  };
  // An update that sees only the public view cannot ask for internal content to come along.
  const takesUnseen = isGone && !into.seesAll;
  for (const [property, term] of whole.statements()) {
    const isHidden = !shown?.has(property, term);
    if (!ruled.has(property)) continue;
    if (typeof term === 'string') {
      if (takesUnseen && isHidden && own.has(property) && from.graph.before.get(term)) takeOnce(property, term);
      continue;
    }
    if (takesUnseen && isHidden) {
      const parts = shown?.all(property).filter((each) => !whole.has(property, each) && isNew(property, each)) ?? [];
      replaceValue(heir, property, parts[likeliestSuccessor(term, parts) ?? 0], term);
    }
    if (!isNew(property, term)) continue;
    if (isHidden) into.secrets.push([subject, property, term]);
    for (const iri of whole.links(ANNOTATION.link)) {
      const annotation = from.graph.before.get(iri);
      if (annotation?.has(ANNOTATED_VALUE, term)) takeOnce(ANNOTATION.link, iri);
    }
  }
}

function take(statement: Statement, holder: string, from: Mover, into: Mover): void {
  const [, link, node] = statement as [string, string, string];
  into.taken.add(node);
  const names = adopt(statement, holder, from, into);
  const isLeft = from.graph.get(holder)?.has(link, node) !== true;
  for (const [old, now] of names) {
    if (isLeft && old !== now) into.redirects.push([old, now]);
    if (!from.shown.get(old)) into.hidden.push(now);
  }
  if (!from.shown.get(node)) keepHidden(names.get(node) as string, into);
}

/** What was internal because of where it stood stays so in its new place. */
function keepHidden(iri: string, { graph, mapping, hidden }: Mover): void {
  const { mark } = nodeLinks(mapping);
  const [word] = mapping.internal?.values ?? [];
  const isUnmarked =
    mark !== undefined &&
    graph.before
      .get(iri)
      ?.all(mark)
      .some((term) => mayMark(term, mapping) && !graph.get(iri)?.has(mark, term));
  if (!mark || !word || isUnmarked) return;
  hidden.push(iri);
  if (
    graph
      .get(iri)
      ?.all(mark)
      .some((term) => mayMark(term, mapping))
  )
    return;
  graph.resource(iri).remove(mark);
  graph.add(iri, mark, literal(word));
}

/** By link and node, the node that it hung from before the update. */
function holdersOf({ graph, mapping }: Mover): Map<string, string> {
  const { own } = nodeLinks(mapping);
  const holders = new Map<string, string>();
  for (const resource of graph.before.resources())
    for (const [predicate, object] of resource.statements())
      if (typeof object === 'string' && own.has(predicate)) holders.set(`${predicate} ${object}`, resource.iri);
  return holders;
}

/** What a record describes stays its own, and so does a heading that many records share. */
function isOwnedBy(node: string, { iri, graph }: Mover): boolean {
  const homes = [iri, ...(graph.before.get(iri)?.links(DESCRIBES) ?? [])];
  return (
    homes.some((home) => node.startsWith(`${home}#`) || node.startsWith(`${home}/`)) ||
    !node.startsWith(baseOf(iri)) ||
    node.includes('/.well-known/')
  );
}
