import type { Resource } from '../../rdf/graph.js';
import { eac, rico } from '../../rdf/vocabulary.js';
import type { SparqlSource } from '../../search/source.js';
import type { Description } from './description.js';
import { inOrder, RELATION_ENDS, TO_ARCHIVES } from './terms.js';

/** A relation as one of its ends sees it. */
export interface Tie {
  node: Resource;
  other: Resource;
  /** The property that leads from the node to the other end. */
  end: string;
  /** What this end's own record says of the relation, then what the other end's does. */
  ours: Resource[];
  theirs: Resource[];
}

const MANY_RELATIONS = 200;

/** Fetches the nodes of an IRI's relations, with the notes that their other ends make on them. */
export async function readRelations(source: SparqlSource, description: Description, iri: string): Promise<void> {
  const { graph } = description;
  const nodes = new Set(await description.pointingAt([iri], RELATION_ENDS));
  if (!nodes.size) return;
  const around = async (pattern: string) => {
    const rows = await source.select(`SELECT ?node ?it { ?node ?end <${iri}> . ${pattern} } ORDER BY ?it ?node`);
    return rows.map(({ node, it }) => ({ node: String(node), it: String(it) })).filter(({ node }) => nodes.has(node));
  };
  if (nodes.size > MANY_RELATIONS) {
    // Thousands of units may name one creator. Their direct properties say as much as their relation nodes would.
    const units = new Set(TO_ARCHIVES.flatMap((property) => description.of(iri).links(property)));
    for (const { node, it } of await around(`?node <${rico('relationHasSource')}> ?it`)) {
      if (!units.has(it) || description.isWhole(node)) continue;
      nodes.delete(node);
      graph.delete(node);
    }
  }
  const statements = await around(`?it <${eac('states')}> ?node`);
  for (const { node, it } of statements) graph.add(it, eac('states'), node);
  const unread = statements.map(({ it }) => it).filter((statement) => !description.isWhole(statement));
  await description.read([...nodes]);
  await description.fetch(unread, [rico('note')]);
}

/** The relations of a subject, from a description that has read them. */
export function tiesOf(description: Description, subject: Resource): Tie[] {
  const statements = new Map<string, Resource[]>();
  const nodes: Resource[] = [];
  for (const resource of description.graph.resources()) {
    if (RELATION_ENDS.some((end) => resource.has(end, subject.iri))) nodes.push(resource);
    for (const node of resource.links(eac('states'))) statements.set(node, [...(statements.get(node) ?? []), resource]);
  }
  return inOrder(nodes).flatMap((node) => {
    const said = statements.get(node.iri) ?? [];
    const ours = said.filter(({ iri }) => iri.startsWith(`${subject.iri}#`));
    const theirs = said.filter((statement) => !ours.includes(statement));
    return RELATION_ENDS.flatMap((end) =>
      node
        .links(end)
        .filter((iri) => iri !== subject.iri)
        .map((iri) => ({ node, other: description.of(iri), end, ours, theirs })),
    );
  });
}
