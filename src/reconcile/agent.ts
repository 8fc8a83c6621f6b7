import { type Graph, type Literal, lexical, type Resource } from '../rdf/graph.js';
import { owl, rdfs, rico } from '../rdf/vocabulary.js';
import { authorityIri, authorityOf } from '../values/authority.js';
import { type LifeDate, type Lifetime, lifetimeInHeading } from '../values/lifetime.js';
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
  /** The preferred name first. */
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
  const names = [...agent.all(rdfs('label')), ...forms].filter((name) => typeof name !== 'string');
  const label = names[0]?.text ?? '';
  // A record from an authority file may have that file's identifier as its own.
  const own = record.all(rico('identifier')).flatMap((id) => authorityIri(lexical(id), 'Archives nationales') ?? []);
  const links = [...new Set([...agent.links(owl('sameAs')), ...own])];
  const dates = (...properties: string[]): LifeDate[] =>
    [...new Set(properties.flatMap((property) => agent.all(rico(property))).map(lexical))]
      .filter((value) => /^-?\d{4}/.test(value))
      .map((value) => ({ value }));
  const stated = { begin: dates('beginningDate', 'birthDate'), end: dates('endDate', 'deathDate') };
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

function identifierOf(iri: string): Identifier[] {
  const authority = authorityOf(iri);
  if (!authority?.wikidataProperty) return [];
  return [{ authority: authority.name, property: authority.wikidataProperty, value: authority.id }];
}
