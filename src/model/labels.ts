/** What the nodes of the graph are called, and in which order they stand. */
import { type Literal, lexical, literal, type Resource, type Term } from '../rdf/graph.js';
import { dcterms, eac, PREFIXES, rdf, rdfs, rico, schema } from '../rdf/vocabulary.js';
import { isUnit } from './node-kinds.js';

/** Wherever resources can be had by their IRI: a graph, or a store that is read as it is asked. */
export interface Nodes {
  get(iri: string): Resource | undefined;
}

/** The properties that may name something, the best first. */
export const LABEL_PROPERTIES = [
  rdfs('label'),
  rico('title'),
  rico('name'),
  rico('textualValue'),
  `${PREFIXES.skos}prefLabel`,
  schema('name'),
  dcterms('title'),
  rdf('value'),
];
export const IDENTIFIER = rico('identifier');

const RANKS = [rico('rankInSequence'), eac('position')];
const COLLATOR = new Intl.Collator('en', { numeric: true });

/** The literals of some properties, in the order of the properties. */
export function texts(resource: Resource, ...predicates: string[]): Literal[] {
  return predicates.flatMap((predicate) => resource.all(predicate)).filter((term) => typeof term !== 'string');
}

/** The nodes that some properties lead to, each once, in the order of their source. */
export function linked(nodes: Nodes, resource: Resource, ...predicates: string[]): Resource[] {
  const iris = new Set(predicates.flatMap((predicate) => resource.links(predicate)));
  return inOrder([...iris].flatMap((iri) => nodes.get(iri) ?? []));
}

export function nameOf(resource: Resource): Literal | undefined {
  for (const property of LABEL_PROPERTIES) {
    const name = resource.first(property);
    if (name && typeof name !== 'string') return name;
  }
  return undefined;
}

/** Its name or, failing that, whatever tells it from others. */
export function labelOf(resource: Resource): Literal {
  const standIn = () => (isUnit(resource) ? texts(resource, IDENTIFIER, rico('date'))[0] : undefined);
  return nameOf(resource) ?? standIn() ?? literal(resource.iri);
}

/** The text that best says what something is, for a list or a search engine. */
export function summaryOf(resource: Resource): Literal | undefined {
  return texts(resource, eac('abstract'), ...['scopeAndContent', 'history', 'generalDescription'].map(rico))[0];
}

export function compareTexts(a: Term, b: Term): number {
  return COLLATOR.compare(lexical(a), lexical(b));
}

/** Nodes in the order of their source, which a store does not keep: by stated position, then by the number in the IRI. */
export function inOrder(resources: Resource[]): Resource[] {
  const rank = (resource: Resource) => Number(texts(resource, ...RANKS)[0]?.text ?? Number.MAX_SAFE_INTEGER);
  return resources.toSorted((a, b) => rank(a) - rank(b) || compareTexts(a.iri, b.iri));
}
