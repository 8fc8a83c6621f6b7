import type { Term } from '../../rdf/graph.js';
import { PREFIXES } from '../../rdf/vocabulary.js';
import { plain } from '../../site/markup/text.js';
import { isQueryable } from '../../store/search/entries.js';
import type { SparqlSource } from '../../store/source.js';
import { AUTHORITIES } from '../../values/authorities.js';
import { authorityOf } from '../../values/authority.js';
import { localName, type Named } from './types.js';

/** Something that can be asked about an agent, or given to help find one. */
export interface Property extends Named {
  /** A graph pattern from the agent `?s` to the value `?o`. */
  pattern: string;
  /** What its values are. An `authority` is an identifier in the authority file that the property is named for. */
  holds: 'begin' | 'end' | 'link' | 'authority' | 'name' | 'text' | 'agent';
  /** The only type that it is proposed for. */
  of?: string;
}

/** The agent's identifiers in authority files, as IRIs. */
export const SAME_AS: Property = {
  id: 'sameAs',
  name: 'Identifiers elsewhere (same as)',
  holds: 'link',
  pattern: '?s owl:sameAs ?o',
};

/** The agent's life or history in prose. */
export const HISTORY = direct('history', 'Biography or history', 'text');

/** Authority files of subjects and places name no agents. */
const OF_AGENTS = AUTHORITIES.filter(({ name }) => !/^(?:LC[^N]|MARC|TGN|AAT|GeoNames)/.test(name));

function direct(id: string, name: string, holds: Property['holds'], of?: string): Property {
  return { id, name, holds, of, pattern: `?s rico:${id} ?o` };
}

function authorityId(name: string): string {
  return name.toLowerCase().replaceAll(' ', '');
}

function labelled(id: string, name: string, of?: string): Property {
  return { id, name, holds: 'text', of, pattern: `?s rico:${id} ?node . ?node rdfs:label ?o` };
}

/** The properties on offer. */
export const PROPERTIES: Property[] = [
  direct('beginningDate', 'Start date (birth or founding)', 'begin'),
  direct('endDate', 'End date (death or dissolution)', 'end'),
  direct('birthDate', 'Birth date', 'begin', 'Person'),
  direct('deathDate', 'Death date', 'end', 'Person'),
  { id: 'label', name: 'Preferred name', holds: 'name', pattern: '?s rdfs:label ?o' },
  { id: 'name', name: 'All names', holds: 'name', pattern: '?s rico:hasOrHadAgentName ?n . ?n rico:textualValue ?o' },
  {
    id: 'identifier',
    name: 'Record identifier',
    holds: 'text',
    pattern: '?r rico:describesOrDescribed ?s ; rico:identifier ?o',
  },
  { id: 'iri', name: 'IRI', holds: 'link', pattern: 'BIND(?s AS ?o)' },
  HISTORY,
  labelled('hasOrHadOccupationOfType', 'Occupation', 'Person'),
  direct('isSuccessorOf', 'Predecessor', 'agent', 'CorporateBody'),
  direct('hasSuccessor', 'Successor', 'agent', 'CorporateBody'),
  SAME_AS,
  ...OF_AGENTS.map(
    ({ name }): Property => ({
      id: authorityId(name),
      name: `${name} identifier`,
      holds: 'authority',
      pattern: SAME_AS.pattern,
    }),
  ),
];

/** The property with this id, prefixed name or IRI. */
export function propertyNamed(id: string): Property | undefined {
  return PROPERTIES.find((property) => localName(property.id) === localName(id));
}

/** What every query of the service begins with. */
export const PROLOGUE = (['rico', 'rdfs', 'owl'] as const)
  .map((name) => `PREFIX ${name}: <${PREFIXES[name]}>`)
  .join(' ');

/** A `VALUES` clause. What is not an IRI is left out, so that no request can write part of a query. */
export function valuesClause(variable: string, iris: string[]): string {
  return `VALUES ?${variable} { ${iris
    .filter(isQueryable)
    .map((iri) => `<${iri}>`)
    .join(' ')} }`;
}

/** A property's values for each of these agents, as plain text or IRIs, in a fixed order. */
export async function valuesOf(
  source: SparqlSource,
  property: Property,
  iris: string[],
): Promise<Map<string, string[]>> {
  const values = new Map(iris.map((iri): [string, string[]] => [iri, []]));
  if (iris.length === 0) return values;
  const query = `${PROLOGUE} SELECT DISTINCT ?s ?o { ${valuesClause('s', iris)} ${property.pattern} }`;
  for (const { s, o } of await source.select(query)) {
    const text = o === undefined ? undefined : textOf(o, property);
    const list = typeof s === 'string' ? values.get(s) : undefined;
    if (text && !list?.includes(text)) list?.push(text);
  }
  for (const list of values.values()) list.sort();
  return values;
}

function textOf(term: Term, property: Property): string | undefined {
  if (typeof term !== 'string') return plain(term);
  if (property.holds !== 'authority') return term;
  const entry = authorityOf(term);
  return entry && authorityId(entry.name) === property.id ? entry.id : undefined;
}
