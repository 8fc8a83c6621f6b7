import { refusal } from '../../export/engine/new-values.js';
import { mayMark } from '../../export/internal/marks.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import { baseOf, DESCRIBES } from '../../model/record-terms.js';
import { type Graph, literal, type Statement } from '../../rdf/graph.js';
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
      const isMerged = !from.graph.get(holder)?.predicates.length && !units.has(link);
      // The public does not see the internal nodes of a merged agent, and so cannot ask for them to come along.
      const unseen =
        isMerged && !links.some(([, each, other]) => each === link && !from.shown.get(other))
          ? (from.graph.before.get(holder)?.links(link) ?? [])
          : [];
      for (const each of [
        node,
        ...unseen.filter((iri) => !from.shown.get(iri) && !into.redirects.some(([old]) => old === iri)),
      ])
        take([subject, link, each], holder, from, into);
      if (isMerged && !into.redirects.some(([old]) => old === holder)) into.redirects.push([holder, subject]);
      if (isMerged && !from.graph.get(from.iri) && !into.redirects.some(([old]) => old === from.iri))
        into.redirects.push([from.iri, into.iri]);
    }
  }
}

function take(statement: Statement, holder: string, from: Mover, into: Mover): void {
  const [, link, node] = statement as [string, string, string];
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
