import type * as RDF from '@rdfjs/types';
import factory from 'rdf-ext';
import { Graph, type Statement, type Term } from './graph.js';
import { emit } from './readers/reader.js';
import { isBlankNode } from './writers/writer.js';

export { termOf as fromTerm } from './readers/reader.js';

function toNode(node: string): RDF.NamedNode | RDF.BlankNode {
  return isBlankNode(node) ? factory.blankNode(node.slice(2)) : factory.namedNode(node);
}

/** A term as RDF/JS has it. */
export function toTerm(term: Term): RDF.NamedNode | RDF.BlankNode | RDF.Literal {
  if (typeof term === 'string') return toNode(term);
  if (term.language) return factory.literal(term.text, term.language.toLowerCase());
  return factory.literal(term.text, term.datatype ? factory.namedNode(term.datatype) : undefined);
}

/** A statement as an RDF/JS quad of the default graph. */
export function toQuad([subject, predicate, object]: Statement): RDF.Quad {
  return factory.quad(toNode(subject), factory.namedNode(predicate), toTerm(object));
}

/** A graph's statements as RDF/JS quads, in the named graph or the default one. */
export function toQuads(graph: Graph, graphName?: string): RDF.Quad[] {
  const name = graphName ? toNode(graphName) : factory.defaultGraph();
  const quads: RDF.Quad[] = [];
  for (const resource of graph.resources()) {
    const subject = toNode(resource.iri);
    for (const [predicate, object] of resource.statements()) {
      quads.push(factory.quad(subject, factory.namedNode(predicate), toTerm(object), name));
    }
  }
  return quads;
}

/** The triples of RDF/JS quads as one graph, whichever graphs they stand in. */
export function fromQuads(quads: Iterable<RDF.BaseQuad>): Graph {
  const graph = new Graph();
  const add = graph.add.bind(graph);
  for (const quad of quads) emit(quad, add);
  return graph;
}
