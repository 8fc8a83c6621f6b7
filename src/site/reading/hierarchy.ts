import type { Resource } from '../../rdf/graph.js';
import { eac, rico } from '../../rdf/vocabulary.js';
import type { Description } from './description.js';
import { CHILD_PROPERTIES, inOrder } from './terms.js';

const NEXT = rico('directlyPrecedesInSequence');
const RANKS = [rico('rankInSequence'), eac('position')];

/** The units above a unit, from the top down. */
export async function ancestorsOf(description: Description, iri: string): Promise<Resource[]> {
  const chain = [iri];
  for (;;) {
    const [parent] = await description.pointingAt(chain.slice(0, 1), CHILD_PROPERTIES);
    if (!parent || chain.includes(parent)) break;
    chain.unshift(parent);
  }
  await description.outline(chain);
  return chain.slice(0, -1).map((each) => description.of(each));
}

export function childIris(unit: Resource): string[] {
  return [...new Set(CHILD_PROPERTIES.flatMap((property) => unit.links(property)))];
}

/** The units directly below a unit, in order: by rank or, where there is none, by which follows which. */
export async function childrenOf(description: Description, unit: Resource): Promise<Resource[]> {
  const iris = childIris(unit);
  await description.fetchOfLinked(
    unit.iri,
    CHILD_PROPERTIES.filter((property) => unit.first(property)),
    [...RANKS, NEXT],
  );
  const children = inOrder(iris.map((iri) => description.of(iri)));
  if (children.some((child) => RANKS.some((rank) => child.first(rank)))) return children;
  const followers = new Set(children.flatMap((child) => child.links(NEXT)));
  const unplaced = new Set(children);
  const ordered: Resource[] = [];
  for (const start of [...children.filter(({ iri }) => !followers.has(iri)), ...children]) {
    let child: Resource | undefined = start;
    for (; child && unplaced.delete(child); child = description.graph.get(child.first(NEXT))) ordered.push(child);
  }
  return ordered;
}
