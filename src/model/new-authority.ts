import { Graph, type Literal, literal, type Resource } from '../rdf/graph.js';
import { eac, expand, owl, rdfs, rico, TYPE, xsd } from '../rdf/vocabulary.js';
import { encodeId } from '../values/iri.js';
import type { Lifetime } from '../values/lifetime.js';
import type { AgentKind } from '../values/written-names.js';
import { AGENT_CLASSES } from './agent-kinds.js';
import { lifeStory } from './life-story.js';

/** What finding aids can tell of a creator. */
export interface NewAuthority extends Lifetime {
  id: string;
  /** The archive that maintains the record. */
  agency?: string;
  kind: AgentKind;
  /** The preferred name first. */
  names: string[];
  sameAs: string[];
  histories: Literal[];
  /** The units that it created. */
  units: { iri: string; title: string }[];
}

const EDGES = {
  begin: { plain: rico('beginningDate'), node: rico('hasBeginningDate') },
  end: { plain: rico('endDate'), node: rico('hasEndDate') },
};

/** The statements of a new authority record, with the IRIs of the record and of its agent. */
export function newAuthority(base: string, facts: NewAuthority): { graph: Graph; record: string; agent: string } {
  const graph = new Graph();
  const record = graph.resource(`${base}record/${encodeId(facts.id)}`);
  const agent = graph.resource(`${base}agent/${encodeId(facts.id)}`);
  record.add(TYPE, rico('Record'));
  record.add(rico('hasDocumentaryFormType'), expand('ricform:AuthorityRecord') as string);
  record.add(rico('identifier'), literal(facts.id));
  record.add(expand('eac:maintenanceStatus') as string, literal('derived'));
  record.add(rico('describesOrDescribed'), agent.iri);
  if (facts.agency) {
    const agency = graph.resource(`${record.iri}#agency-1`);
    record.add(rico('hasCreator'), agency.iri);
    agency.add(TYPE, eac('MaintenanceAgency'));
    agency.add(rico('name'), literal(facts.agency));
  }
  agent.add(TYPE, AGENT_CLASSES.agent);
  agent.add(TYPE, AGENT_CLASSES[facts.kind]);
  for (const [index, text] of facts.names.entries()) {
    const name = graph.resource(`${agent.iri}#name-${index + 1}`);
    agent.add(rico('hasOrHadAgentName'), name.iri);
    name.add(TYPE, rico('AgentName'));
    name.add(rico('textualValue'), literal(text));
    name.add(eac('status'), literal(index === 0 ? 'authorized' : 'alternative'));
  }
  for (const edge of ['begin', 'end'] as const) {
    const [date] = facts[edge];
    if (!date) continue;
    const year = literal(date.value, '', xsd('gYear'));
    agent.add(EDGES[edge].plain, year);
    if (!date.margin) continue;
    addDate(graph, agent, EDGES[edge].node, literal(`ca. ${Number(date.value)}`)).add(
      rico('normalizedDateValue'),
      year,
    );
  }
  for (const iri of facts.sameAs) agent.add(owl('sameAs'), iri);
  const stories = facts.histories.map(lifeStory);
  for (const { prose } of stories) if (prose) agent.add(rico('history'), prose);
  for (const [index, { date, text }] of stories.flatMap(({ events }) => events).entries()) {
    const event = graph.resource(`${agent.iri}#event-${index + 1}`);
    agent.add(rico('isOrWasParticipantIn'), event.iri);
    event.add(TYPE, rico('Event'));
    event.add(eac('position'), literal(String(index + 1), '', xsd('integer')));
    if (date.text) addDate(graph, event, rico('isAssociatedWithDate'), date);
    if (text.text) event.add(rico('generalDescription'), text);
  }
  for (const { iri, title } of facts.units) {
    agent.add(rico('isOrganicProvenanceOf'), iri);
    graph.add(iri, TYPE, rico('RecordResource'));
    if (title) graph.add(iri, rdfs('label'), literal(title));
  }
  return { graph, record: record.iri, agent: agent.iri };
}

/** A date in words, as a node of its own. */
function addDate(graph: Graph, subject: Resource, property: string, words: Literal): Resource {
  const date = graph.resource(
    `${subject.iri}${subject.iri.includes('#') ? '.' : '#'}date-${subject.predicates.length}`,
  );
  subject.add(property, date.iri);
  date.add(TYPE, rico('Date'));
  date.add(rico('expressedDate'), words);
  return date;
}
