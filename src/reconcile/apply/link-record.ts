import { addSameAs, type DescribedAgent, describedAgents } from '../../model/described-agents.js';
import { type HeadingUse, headingUses, linkHeadings, topUnitOf } from '../../model/headings.js';
import { addMaintenanceEvent } from '../../model/maintenance-event.js';
import type { Problem } from '../../problem.js';
import type { Graph } from '../../rdf/graph.js';
import { DEFAULT_BASE } from '../../rdf/vocabulary.js';
import { namesAuthority } from '../../values/authority-iris.js';
import { counted } from '../../values/counts.js';
import { nameWords } from '../../values/name-matching.js';
import { headingIri, wordsIri } from '../heading.js';
import { iriOfItem, type Link } from '../review.js';
import { forWikidata } from '../wanted-agent.js';

/** The links to make, and how. */
export interface Plan {
  base: string;
  links: Link[];
  /** Whom the maintenance events name. A finding aid gets one only when there is someone to name. */
  reviewer?: string;
  /** Whether a heading gives up an identifier that it has. */
  force?: boolean;
}

/** What became of the links that were meant for one record. Each is named by its `agent`. */
export interface Linking {
  /** The agents that the record describes, each with all that identifies it. */
  agents: { iri: string; identifiers: string[] }[];
  added: string[];
  present: string[];
  /** The headings that were left with the identifier that they have. */
  kept: { agent: string; identifier: string }[];
  /** Whether a heading got an IRI under the default base, which nobody else can follow. */
  hasLocalIri?: boolean;
  problems: Problem[];
}

/** Puts accepted links into records: as `owl:sameAs` of an agent, and as the identifier of a heading. */
export class Linker {
  private readonly byAgent: Map<string, Link>;
  /** For headings, by the words and the target: a heading that has the link no longer has the IRI of its row. */
  private readonly byOutcome = new Map<string, string[]>();

  constructor(private readonly plan: Plan) {
    this.byAgent = new Map(plan.links.map((link) => [link.agent, link]));
    for (const { agent, item } of plan.links) {
      const key = wordsIri(agent) && `${wordsIri(agent)} ${iriOfItem(item)}`;
      if (key) this.byOutcome.set(key, [...(this.byOutcome.get(key) ?? []), agent]);
    }
  }

  /** The graph is not changed. A `revised` one, whose derived statements are still the old ones, comes only with a new link. */
  link(graph: Graph, record: string): Linking & { revised?: Graph } {
    const linking: Linking = { agents: [], added: [], present: [], kept: [], problems: [] };
    const isFindingAid = this.byOutcome.size > 0 && topUnitOf(graph, record);
    const revised = isFindingAid ? this.linkHeadings(graph, record, linking) : this.linkAgents(graph, record, linking);
    return { ...linking, revised };
  }

  private linkAgents(graph: Graph, record: string, linking: Linking): Graph | undefined {
    const added: Link[] = [];
    for (const agent of describedAgents(graph)) {
      linking.agents.push({ iri: agent.iri, identifiers: [...agent.sameAs, ...agent.codes] });
      const link = this.byAgent.get(agent.iri);
      if (!link) continue;
      const { items } = forWikidata(agent);
      linking[items.includes(link.item) ? 'present' : 'added'].push(link.agent);
      if (items.includes(link.item)) continue;
      added.push(link);
      linking.problems.push(...warningsOn(link, agent, items));
    }
    if (added.length === 0) return undefined;
    const revised = graph.copy();
    for (const { agent, item } of added) addSameAs(revised, agent, iriOfItem(item));
    const description = `Linked to Wikidata item ${added.map(({ item }) => item).join(', ')}.`;
    addMaintenanceEvent(revised, record, { description, agent: this.plan.reviewer });
    return revised;
  }

  private linkHeadings(graph: Graph, record: string, linking: Linking): Graph | undefined {
    const { base, reviewer, force } = this.plan;
    const changes: [HeadingUse, string][] = [];
    for (const use of headingUses(graph)) {
      const agent = headingIri(base, use);
      linking.present.push(...(this.byOutcome.get(`${wordsIri(agent)} ${use.link}`) ?? []));
      const link = this.byAgent.get(agent);
      if (!link || use.link === iriOfItem(link.item)) continue;
      const identifier = use.link ?? use.code;
      if (identifier && !force) linking.kept.push({ agent, identifier });
      else {
        changes.push([use, iriOfItem(link.item)]);
        linking.added.push(agent);
        linking.hasLocalIri ||= !identifier && namesAuthority(use.source ?? '') && link.item.startsWith(DEFAULT_BASE);
      }
    }
    if (changes.length === 0) return undefined;
    const revised = graph.copy();
    linkHeadings(revised, base, changes);
    const description = `Linked ${counted(new Set(linking.added).size, 'heading')} to authority records.`;
    if (reviewer) addMaintenanceEvent(revised, record, { description, agent: reviewer });
    return revised;
  }
}

function warningsOn({ name, item, file, line }: Link, agent: DescribedAgent, items: string[]): Problem[] {
  const warnings: Problem[] = [];
  const warn = (code: string, message: string) => warnings.push({ severity: 'warning', code, message, file, line });
  if (items.length > 0) {
    warn(
      'second-item',
      `${agent.label} now links to ${item} as well as ${items.join(', ')}; remove the old link by hand`,
    );
  }
  // A spreadsheet that saves as Windows-1252 writes ? for what that lacks.
  const own = new Set(agent.names.flatMap(({ text }) => nameWords(text)));
  if (name && !name.includes('?') && !nameWords(name).some((word) => own.has(word))) {
    warn('other-name', `the row names "${name}", but ${agent.iri} is "${agent.label}"; check that ${item} is right`);
  }
  return warnings;
}
