import { type Graph, type Literal, lexical, literal, type Resource } from '../rdf/graph.js';
import { owl, rdfs, rico } from '../rdf/vocabulary.js';
import { authorityIri, authorityOf } from '../values/authority.js';
import { type LifeDate, type Lifetime, lifetimeInHeading, marginOf } from '../values/lifetime.js';
import type { AgentKind } from '../values/written-names.js';
import { itemId } from './item-id.js';

/** An agent's identifier in an authority file that Wikidata has a property for. */
export interface Identifier {
  authority: string;
  property: string;
  value: string;
}

/** What reconciliation knows of an agent. */
export interface Agent extends Lifetime {
  iri: string;
  label: string;
  kind: AgentKind;
  /** The preferred name first. One that states no language has that of its record. */
  names: Literal[];
  identifiers: Identifier[];
  /** The Wikidata items that it is already linked to. */
  items: string[];
}

const KINDS: [string, AgentKind][] = [
  [rico('Person'), 'person'],
  [rico('CorporateBody'), 'corporateBody'],
  [rico('Family'), 'family'],
  [rico('Agent'), 'agent'],
];

const DATE_PROPERTIES = {
  begin: { general: rico('beginningDate'), personal: rico('birthDate'), detail: rico('hasBeginningDate') },
  end: { general: rico('endDate'), personal: rico('deathDate'), detail: rico('hasEndDate') },
};

/** The agents that the records in a graph describe, not those that they merely mention. */
export function describedAgents(graph: Graph): Agent[] {
  const agents = new Map<string, Agent>();
  for (const record of graph.resources()) {
    for (const iri of record.links(rico('describesOrDescribed'))) {
      const resource = graph.get(iri);
      const kind = KINDS.find(([type]) => resource?.is(type))?.[1];
      if (resource && kind) agents.set(iri, readAgent(graph, record, resource, kind));
    }
  }
  return [...agents.values()];
}

function readAgent(graph: Graph, record: Resource, agent: Resource, kind: AgentKind): Agent {
  const forms = agent
    .links(rico('hasOrHadAgentName'))
    .flatMap((name) => graph.get(name)?.all(rico('textualValue')) ?? []);
  const [declared = ''] = record
    .links(rico('hasOrHadLanguage'))
    .flatMap((iri) => graph.get(iri)?.all(rico('identifier')) ?? []);
  const names = [...agent.all(rdfs('label')), ...forms]
    .filter((name) => typeof name !== 'string')
    .map(({ text, language }) => literal(text, language || lexical(declared)));
  const label = names[0]?.text ?? '';
  // A record from an authority file may have that file's identifier as its own.
  const own = record.all(rico('identifier')).flatMap((id) => authorityIri(lexical(id), 'Archives nationales') ?? []);
  const links = [...new Set([...agent.links(owl('sameAs')), ...own])];
  const stated = { begin: datesOf(graph, agent, 'begin'), end: datesOf(graph, agent, 'end') };
  const isUndated = stated.begin.length + stated.end.length === 0;
  return {
    iri: agent.iri,
    label,
    kind,
    names,
    ...(isUndated ? lifetimeInHeading(label) : stated),
    identifiers: links.flatMap(identifierOf),
    items: links.flatMap((link) => itemId(link) ?? []),
  };
}

/** The dates at one end of an agent's existence, made vague where the record qualifies them. */
function datesOf(graph: Graph, agent: Resource, edge: keyof Lifetime): LifeDate[] {
  const { general, personal, detail } = DATE_PROPERTIES[edge];
  const details = agent.links(detail);
  // A person whose described date gives no birth or death has only years of activity.
  const isActivity = agent.is(rico('Person')) && details.length > 0 && !agent.first(personal);
  const qualifiers = details.flatMap((iri) => graph.get(iri)?.all(rico('dateQualifier')) ?? []).map(lexical);
  const margin = marginOf(isActivity ? 'active' : qualifiers.join(' '));
  const values = new Set([...agent.all(general), ...agent.all(personal)].map(lexical));
  return [...values].filter((value) => /^-?\d{4}/.test(value)).map((value) => ({ value, margin }));
}

function identifierOf(iri: string): Identifier[] {
  const authority = authorityOf(iri);
  if (!authority?.wikidataProperty) return [];
  return [{ authority: authority.name, property: authority.wikidataProperty, value: authority.id }];
}
