import { type Graph, literal } from '../rdf/graph.js';
import { eac, rico, TYPE, xsd } from '../rdf/vocabulary.js';
import { readDateTime } from '../values/date.js';

const AFFECTED_BY = rico('isOrWasAffectedBy');

/** A change that was made to a record. */
export interface MaintenanceEvent {
  description: string;
  /** Default: `updated`. */
  type?: 'updated' | 'derived';
  /** Default: today. The day alone is stated, so that a second run gives the same bytes. */
  date?: string;
  /** The person who made it. Default: this program. */
  agent?: string;
}

/** States in a graph that the record `iri` was updated, after all its earlier events. */
export function addMaintenanceEvent(graph: Graph, iri: string, change: MaintenanceEvent): void {
  const { description, type = 'updated', date, agent } = change;
  const record = graph.resource(iri);
  let number = 1;
  while (graph.get(`${iri}#update-${number}`)) number++;
  const event = graph.resource(`${iri}#update-${number}`);
  const when = readDateTime(date ?? today());
  record.add(AFFECTED_BY, event.iri);
  event.add(TYPE, rico('Activity'));
  event.add(TYPE, eac('MaintenanceEvent'));
  event.add(eac('maintenanceType'), literal(type));
  event.add(rico('date'), when ? literal(when.value, '', xsd(when.datatype)) : literal(date ?? ''));
  event.add(rico('generalDescription'), literal(description));
  event.add(eac('position'), literal(String(record.all(AFFECTED_BY).length), '', xsd('integer')));
  event.add(eac('agentName'), literal(agent ?? 'eac-rdf'));
  event.add(eac('agentKind'), literal(agent === undefined ? 'machine' : 'human'));
}

/** The date where the user is. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
