import { type Graph, type Literal, lexical, literal, type Resource } from '../rdf/graph.js';
import { eac, owl, rdfs, rico } from '../rdf/vocabulary.js';
import { authorityIri } from '../values/authority-iris.js';
import { type LifeDate, type Lifetime, lifetimeInHeading, marginOf } from '../values/lifetime.js';
import type { AgentKind } from '../values/written-names.js';
import { kindOfAgent } from './agent-kinds.js';
import { type Mention, mentionsBy } from './mentions.js';
import { DESCRIBES } from './record-terms.js';

/** An agent as its authority record describes it. */
export interface DescribedAgent extends Lifetime {
  iri: string;
  record: string;
  label: string;
  kind: AgentKind;
  /** The preferred name first. One that states no language has that of its record. */
  names: Literal[];
  /** The same entity elsewhere. */
  sameAs: string[];
  /** The identifiers of the record and of the entity, as they were typed. */
  codes: string[];
  /** The agents and the archives that its record relates it to. */
  relations: Pick<Mention, 'name' | 'link'>[];
}

const DATE_PROPERTIES = {
  begin: { general: rico('beginningDate'), personal: rico('birthDate'), detail: rico('hasBeginningDate') },
  end: { general: rico('endDate'), personal: rico('deathDate'), detail: rico('hasEndDate') },
};

/** The agents that the records in a graph describe, not those that they merely mention. */
export function describedAgents(graph: Graph): DescribedAgent[] {
  const agents = new Map<string, DescribedAgent>();
  for (const record of graph.resources()) {
    for (const iri of record.links(DESCRIBES)) {
      const resource = graph.get(iri);
      const kind = kindOfAgent(resource);
      if (resource && kind) agents.set(iri, readAgent(graph, record, resource, kind));
    }
  }
  return [...agents.values()];
}

/** The abstract and the history of an agent. */
export function accountsOf(graph: Graph, agent: string): Literal[] {
  const properties = [eac('abstract'), rico('history')];
  return properties.flatMap((each) => graph.get(agent)?.all(each) ?? []).filter((term) => typeof term !== 'string');
}

/** States that an agent is the same as one that is described elsewhere. */
export function addSameAs(graph: Graph, agent: string, other: string): void {
  graph.add(agent, owl('sameAs'), other);
}

function readAgent(graph: Graph, record: Resource, agent: Resource, kind: AgentKind): DescribedAgent {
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
  const ids = record.all(rico('identifier')).map(lexical);
  // A record from an authority file may have that file's identifier as its own.
  const own = ids.flatMap((id) => authorityIri(id, 'Archives nationales') ?? []);
  const stated = { begin: datesOf(graph, agent, 'begin'), end: datesOf(graph, agent, 'end') };
  const isUndated = stated.begin.length + stated.end.length === 0;
  return {
    iri: agent.iri,
    record: record.iri,
    label,
    kind,
    names,
    ...(isUndated ? lifetimeInHeading(label) : stated),
    sameAs: [...new Set([...agent.links(owl('sameAs')), ...own])],
    codes: [...ids, ...agent.all(rico('identifier')).map(lexical)],
    relations: mentionsBy(graph, agent).map(({ name, link }) => ({ name, link })),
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
