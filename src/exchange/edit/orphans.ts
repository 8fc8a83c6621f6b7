import type { Mapping } from '../../mapping/mapping.js';
import { HTML } from '../../mapping/rules/codecs.js';
import { DESCRIBES } from '../../model/record-terms.js';
import { STATES } from '../../model/relation-nodes.js';
import { InputError } from '../../problem.js';
import { describeTerm } from '../../rdf/describe-statement.js';
import { type Graph, lexical, type Term } from '../../rdf/graph.js';
import type { RevisedGraph } from '../../rdf/revised-graph.js';
import { nodeLinks } from './node-links.js';
import type { Parts } from './parts.js';

/** A node of a record goes with the last link to it, and a link with its node. */
export function removeOrphans(graph: RevisedGraph, before: Parts, after: Parts, mapping: Mapping): void {
  if (before.of === after.of) return;
  const gone = new Set([...before.of.keys()].filter((iri) => !after.of.has(iri)));
  if (gone.size === 0) return;
  checkReferences(gone, before, after, mapping);
  for (const iri of gone) graph.delete(iri);
  const { own } = nodeLinks(mapping);
  const dangles = (predicate: string, object: Term): boolean =>
    gone.has(object as string) && own.has(predicate) && predicate !== DESCRIBES && predicate !== STATES;
  for (const iri of after.of.keys()) {
    const { predicates = [], objects = [] } = graph.get(iri) ?? {};
    if (predicates.some((predicate, i) => dangles(predicate, objects[i] as Term)))
      graph.resource(iri).retain((predicate, object) => !dangles(predicate, object));
  }
}

/** A thing that is only mentioned goes with its last mention, whichever release said what of it. */
export function removeUnmentioned(graph: Graph, old: Graph, parts: Parts): void {
  const objectsIn = (each: Graph): Set<Term> => new Set([...each.resources()].flatMap(({ objects }) => objects));
  const [before, after] = [objectsIn(old), objectsIn(graph)];
  for (const { iri } of graph.resources())
    if (!parts.of.has(iri) && before.has(iri) && !after.has(iri)) graph.delete(iri);
}

/** The XML would not be valid with a reference to an element that has gone. */
function checkReferences(gone: Set<string>, before: Parts, after: Parts, mapping: Mapping): void {
  const { ids, references } = nodeLinks(mapping);
  const idsOf = (nodes: Iterable<string>, graph: Graph): string[] =>
    [...nodes].flatMap((iri) => [...ids].flatMap((property) => graph.get(iri)?.all(property) ?? [])).map(lexical);
  const lost = new Set(idsOf(gone, before.graph));
  for (const id of lost.size > 0 ? idsOf(after.of.keys(), after.graph) : []) lost.delete(id);
  const inMarkup = [...references.keys()].map((name) => mapping.markup.htmlAttribute(name)).join('|');
  const properties = new Set([...references.values()].flat());
  for (const iri of lost.size > 0 ? after.of.keys() : []) {
    for (const [property, object] of after.graph.get(iri)?.statements() ?? []) {
      if (typeof object === 'string') continue;
      const marked =
        object.datatype === HTML ? [...object.text.matchAll(new RegExp(` (?:${inMarkup})="([^"]*)"`, 'g'))] : [];
      const texts = properties.has(property) ? [object.text] : marked.map(([, value = '']) => value);
      const id = texts.flatMap((text) => text.split(' ')).find((each) => lost.has(each));
      if (id === undefined) continue;
      const message = `the element with the id "${id}" cannot leave the record while ${describeTerm(iri)} ${describeTerm(property)} refers to it; change that in the same update`;
      throw new InputError({ code: 'refused-edit', message });
    }
  }
}
