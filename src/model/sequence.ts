import type { Resource } from '../rdf/graph.js';
import { rico } from '../rdf/vocabulary.js';

export const PRECEDES = rico('directlyPrecedesInSequence');
export const FOLLOWS = rico('directlyFollowsInSequence');

/** Siblings in the order that their links to each other give. Each chain stands where its first member stood. */
export function inSequence(siblings: Resource[]): Resource[] {
  const byIri = new Map(siblings.map((node) => [node.iri, node]));
  const next = new Map<Resource, Resource>();
  for (const node of siblings) {
    for (const later of node.links(PRECEDES).flatMap((iri) => byIri.get(iri) ?? [])) next.set(node, later);
    for (const earlier of node.links(FOLLOWS).flatMap((iri) => byIri.get(iri) ?? [])) next.set(earlier, node);
  }
  const followers = new Set(next.values());
  const ordered = new Set<Resource>();
  // The second round takes in the members of a circle, which has no first.
  for (const first of [...siblings.filter((node) => !followers.has(node)), ...siblings]) {
    for (let node: Resource | undefined = first; node && !ordered.has(node); node = next.get(node)) ordered.add(node);
  }
  return [...ordered];
}
