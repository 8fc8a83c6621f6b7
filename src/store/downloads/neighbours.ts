import { LABEL_PROPERTIES } from '../../model/labels.js';
import { CONFORMS_TO } from '../../model/record-terms.js';
import type { Graph, Statement } from '../../rdf/graph.js';
import { rdfs, TYPE } from '../../rdf/vocabulary.js';
import type { Store } from '../store.js';

const LABEL = rdfs('label');

/** A link that an update added, or that came from someone else's RDF, has its target's name only in the target's record. */
export function unnamedLinks(graph: Graph, record: string, edited: boolean): string[] {
  if (!edited && graph.get(record)?.first(CONFORMS_TO)) return [];
  const objects = new Set([...graph.resources()].flatMap((resource) => resource.objects));
  const links = [...objects].filter((object) => typeof object === 'string');
  return links.filter((link) => !LABEL_PROPERTIES.some((name) => graph.get(link)?.first(name)));
}

/** The classes and labels of things, from the records that describe them. */
export function namesOf(store: Store, links: string[], view = store.view): Statement[] {
  return links.flatMap((subject) => {
    const graph = store.ownerOf(subject);
    const quads =
      graph === undefined || graph === subject
        ? []
        : store.nodes.match({ subject, graph, view, predicates: [TYPE, LABEL] });
    return quads.map(({ predicate, object }): Statement => [subject, predicate, object]);
  });
}
