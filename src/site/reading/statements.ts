import { IDENTIFIER, LABEL_PROPERTIES } from '../../model/labels.js';
import { isDetail } from '../../model/node-kinds.js';
import { IN_BULK, TERMS, TO_ARCHIVES } from '../../model/page-terms.js';
import { DATE_PROPERTIES } from '../../model/periods.js';
import { Graph } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { NodeReader } from '../../store/node-reader.js';
import type { Subject } from './subject.js';

/** Enough to show a link to something: what it is, its name and its dates. */
const OUTLINE = new Set([TYPE, IDENTIFIER, ...LABEL_PROPERTIES, ...DATE_PROPERTIES]);
const NOT_FOLLOWED = new Set([TYPE, TERMS.sameAs, ...IN_BULK, ...Object.values(TO_ARCHIVES).flat()]);
const MOST_MENTIONS = 1000;
const MOST_BLOCKS = 2000;

/** What a program is sent about a subject: all of it, its details and relations, and an outline of what they link to. */
export function statementsAbout({ site: { store }, description, resource, entry, ties }: Subject): Graph {
  const nodes = new NodeReader(store, description.home);
  const graph = new Graph();
  const { iri } = resource;
  const reached = new Set([iri, ...ties.flatMap(({ node, ours }) => [node, ...ours].map((each) => each.iri))]);
  const pattern = { subject: iri, except: [TERMS.layout] };
  const own = description.home ? store.nodes.match({ ...pattern, graph: description.home }) : [];
  const mentions = entry ? [] : store.nodes.match({ object: iri, limit: MOST_MENTIONS });
  graph.resource(iri);
  for (const { subject, predicate, object } of [
    ...own,
    ...store.nodes.match({ ...pattern, effort: MOST_BLOCKS }),
    ...mentions,
  ]) {
    graph.add(subject, predicate, object);
    reached.add(subject);
  }
  const mentioning = new Set(mentions.map(({ subject }) => subject));
  for (const each of reached) {
    const node = each === iri ? graph.resource(iri) : nodes.of(each);
    const isWhole =
      each === iri || (isDetail(node) && !mentioning.has(each)) || ties.some((tie) => tie.node.iri === each);
    for (const [predicate, object] of [...node.statements()]) {
      if (isWhole || OUTLINE.has(predicate)) graph.add(each, predicate, object);
      if (isWhole && typeof object === 'string' && !NOT_FOLLOWED.has(predicate)) reached.add(object);
    }
  }
  return graph;
}
