import { type Graph, lexical, type Resource } from '../rdf/graph.js';
import { eac, PREFIXES, rdfs, rico, TYPE } from '../rdf/vocabulary.js';

/** A record, and the graph that holds it. */
interface Described {
  iri: string;
  graph: Graph;
}

/**
 * Whether two records that share an identifier are about different things. A correction may change the name, the class
 * or the agency, so it takes another name together with one of the other two.
 */
export function areNamesakes(one: Described, other: Described): boolean {
  const [a, b] = [traitsOf(one), traitsOf(other)];
  const differ = (x: string[], y: string[]): boolean =>
    x.length > 0 && y.length > 0 && !x.some((each) => y.includes(each));
  return differ(a.names, b.names) && (a.classes !== b.classes || differ(a.agencies, b.agencies));
}

function traitsOf({ iri, graph }: Described): { names: string[]; classes: string; agencies: string[] } {
  const record = graph.resource(iri);
  const linked = (property: string): Resource[] => record.links(property).flatMap((each) => graph.get(each) ?? []);
  const entities = linked(rico('describesOrDescribed'));
  const agencies = linked(rico('hasCreator')).flatMap((each) => [
    ...each.all(rico('identifier')),
    ...each.all(rico('name')),
  ]);
  const classes = entities.flatMap((entity) => entity.links(TYPE)).filter((type) => type.startsWith(PREFIXES.rico));
  return {
    names: entities.flatMap((entity) => entity.all(rdfs('label'))).map(lexical),
    classes: classes.sort().join(),
    agencies: [...agencies, ...record.all(eac('publisher'))].map(lexical),
  };
}
