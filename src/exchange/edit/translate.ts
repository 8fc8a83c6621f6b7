import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import { InputError } from '../../problem.js';
import type { Graph, Term } from '../../rdf/graph.js';
import { type Edit, RevisedGraph, replaceValue } from '../../rdf/revised-graph.js';
import { shorten } from '../../rdf/vocabulary.js';
import { changesOf } from './carry.js';
import { derivationsOf } from './derivations.js';
import { nodeLinks } from './node-links.js';
import { sameWords } from './same-words.js';

/** Makes the edits of a record's public view in its whole graph. Throws an `InputError` at a text that is partly internal. */
export function inWhole(shown: RevisedGraph, whole: Graph, mapping: Mapping): RevisedGraph {
  const graph = new RevisedGraph(whole);
  const { orders, own } = nodeLinks(mapping);
  for (const edit of shown.edits()) {
    const { subject, property } = edit;
    const node = shown.before.get(subject);
    // To delete all that the public sees of a node is to delete the node.
    if (!shown.get(subject)?.predicates.length && (node?.first(LAYOUT) || isHeld(subject, shown.before, own)))
      graph.delete(subject);
    else if (orders.has(property)) reorder(edit, graph, shown.before, orders.get(property) ?? []);
    else if (property !== LAYOUT) {
      for (const { old, value } of changesOf(edit)) {
        const held = old === undefined ? undefined : counterpart(whole, subject, property, old);
        const isDerived = node && derivationsOf(node, property, mapping).some(({ alsoPrimary }) => !alsoPrimary);
        if (typeof old === 'object' && held === undefined && !isDerived) throw partlyInternal(edit);
        if (held !== undefined || value !== undefined) replaceValue(graph.resource(subject), property, held, value);
      }
    }
  }
  return graph;
}

/** A store of release 1 has some texts in another language in its whole graph. */
function counterpart(whole: Graph, subject: string, property: string, old: Term): Term | undefined {
  const resource = whole.get(subject);
  return resource?.has(property, old) ? old : resource?.all(property).find((each) => sameWords(each, old));
}

function isHeld(iri: string, graph: Graph, links: ReadonlySet<string>): boolean {
  const holder = graph.get(iri.replace(/[#.][^#./]*$/, ''));
  return holder?.predicates.some((link, i) => holder.objects[i] === iri && links.has(link)) ?? false;
}

/** Public ranks count no internal siblings. A node that takes a sibling's rank gets the one that this has among all. */
function reorder({ subject, property, added }: Edit, graph: RevisedGraph, shown: Graph, links: string[]): void {
  const holder = [...shown.resources()].find((each) => links.some((link) => each.has(link, subject)));
  const siblings = links.flatMap((link) => holder?.links(link) ?? []);
  const node = graph.resource(subject);
  node.remove(property);
  for (const rank of added) {
    const sibling = siblings.find((iri) => shown.get(iri)?.has(property, rank));
    node.add(
      property,
      graph.before.get(sibling)?.first(property) ?? beyond(rank, siblings, property, shown, graph.before),
    );
  }
}

/** A rank after all the public ones stays after them. */
function beyond(rank: Term, siblings: string[], property: string, shown: Graph, whole: Graph): Term {
  const last = (graph: Graph): number =>
    siblings.reduce((most, iri) => Math.max(most, Number(Object(graph.get(iri)?.first(property)).text) || 0), 0);
  if (typeof rank === 'string' || !(Number(rank.text) > last(shown))) return rank;
  return { ...rank, text: String(Number(rank.text) - last(shown) + last(whole)) };
}

function partlyInternal({ subject, property }: Edit): InputError {
  const message = `a value of ${shorten(property)} on <${subject}> also holds internal content; make this change with --include-internal`;
  return new InputError({ code: 'internal-content', message });
}
