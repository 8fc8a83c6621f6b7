import { addMaintenanceEvent } from '../../export/maintenance-event.js';
import type { Problem } from '../../problem.js';
import type { Graph } from '../../rdf/graph.js';
import { owl } from '../../rdf/vocabulary.js';
import { nameWords } from '../../values/name-matching.js';
import { type Agent, describedAgents } from '../agent.js';
import { itemIri } from '../item-id.js';
import type { Link } from '../review-file.js';

/** What became of the links that were meant for one record. */
export interface Linking {
  /** The agents that the record describes. */
  agents: string[];
  added: Link[];
  problems: Problem[];
}

/** Adds to a record's graph the links, by agent, that it lacks and, if there were any, an event that says so. */
export function linkRecord(graph: Graph, record: string, links: Map<string, Link>, reviewer?: string): Linking {
  const agents = describedAgents(graph);
  const linking: Linking = { agents: agents.map(({ iri }) => iri), added: [], problems: [] };
  for (const agent of agents) {
    const link = links.get(agent.iri);
    if (!link || agent.items.includes(link.item)) continue;
    if (!graph.add(agent.iri, owl('sameAs'), itemIri(link.item))) continue;
    linking.added.push(link);
    linking.problems.push(...warningsOn(link, agent));
  }
  if (linking.added.length > 0) {
    const description = `Linked to Wikidata item ${linking.added.map(({ item }) => item).join(', ')}.`;
    addMaintenanceEvent(graph, record, { description, agent: reviewer });
  }
  return linking;
}

/** An error for each link whose agent was not among those seen. */
export function unusedLinks(links: Link[], seen: Set<string>, where: string): Problem[] {
  return links
    .filter(({ agent }) => !seen.has(agent))
    .map(({ agent, file, line }) => {
      const message = `no record ${where} describes ${agent}, so its link was not applied`;
      return { severity: 'error', code: 'unknown-agent', message, file, line };
    });
}

function warningsOn({ name, item, file, line }: Link, agent: Agent): Problem[] {
  const warnings: Problem[] = [];
  const warn = (code: string, message: string) => warnings.push({ severity: 'warning', code, message, file, line });
  if (agent.items.length > 0) {
    warn(
      'second-item',
      `${agent.label} now links to ${item} as well as ${agent.items.join(', ')}; remove the old link by hand`,
    );
  }
  // A spreadsheet that saves as Windows-1252 writes ? for what that lacks.
  const own = new Set(agent.names.flatMap(({ text }) => nameWords(text)));
  if (name && !name.includes('?') && !nameWords(name).some((word) => own.has(word))) {
    warn('other-name', `the row names "${name}", but ${agent.iri} is "${agent.label}"; check that ${item} is right`);
  }
  return warnings;
}
