import { type Graph, lexical, type Resource } from '../rdf/graph.js';

/** Compares texts with the numbers in them by their size, so that `name-2` comes before `name-10`. */
export function compareNaturally(a: string, b: string): number {
  const [x, y] = [a, b].map((text) => text.replace(/\d+/g, (digits) => digits.padStart(12, '0'))) as [string, string];
  return x < y ? -1 : x > y ? 1 : 0;
}

/** A node's number under an order property; infinite when it has none, which puts it last. */
export function rankOf(node: Resource, order: string | undefined): number {
  const rank = order === undefined ? undefined : node.first(order);
  const number = rank === undefined ? Number.NaN : Number(lexical(rank));
  return Number.isNaN(number) ? Number.POSITIVE_INFINITY : number;
}

/** The nodes that have statements, by their rank and then their IRI, whichever order the RDF gave them in. */
export function inOrder(graph: Graph, iris: string[], order: string | undefined): Resource[] {
  const nodes = graph.each(iris);
  return nodes.sort((a, b) => rankOf(a, order) - rankOf(b, order) || compareNaturally(a.iri, b.iri));
}
