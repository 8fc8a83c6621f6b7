import { judged } from '../../model/decisions.js';
import type { DescribedAgent } from '../../model/described-agents.js';
import { including } from '../../rdf/graph.js';
import { AUTHORITY_FILE, readEvidence, reasons, sortEvidence } from '../evidence.js';
import { type Heading, wordsIri } from '../heading.js';
import type { Holdings } from '../holdings.js';
import { itemId } from '../item-id.js';
import type { AuthorityFile } from '../link/authority-file.js';
import { RecordFinder } from '../link/record-finder.js';
import { iriOfItem, type SheetKind } from '../review.js';
import type { Choice, Dossier, Proposal, Standing } from './pile.js';

/** The keys 1 to 9 choose among them. */
const MOST_CHOICES = 9;

/** A store's agents, headings and decisions between two changes. */
export class Snapshot {
  readonly finder: RecordFinder;
  private readonly agents: Map<string, DescribedAgent>;
  /** The headings that have a link, by the IRI of their words. */
  private readonly linked = new Map<string | undefined, Heading[]>();

  /** `file` gives the index of the authority records, which outlasts changes to finding aids. */
  constructor(
    private readonly holdings: Holdings,
    file: () => AuthorityFile,
  ) {
    this.finder = new RecordFinder(holdings, file);
    this.agents = new Map(holdings.agents().map((agent) => [agent.iri, agent]));
    for (const heading of this.finder.headings.values()) {
      const words = wordsIri(heading.iri);
      if (heading.link) this.linked.set(words, including(this.linked.get(words), heading));
    }
  }

  /** The headings for which there is a candidate that they do not lead to yet. */
  proposals(): Proposal[] {
    const findings = [...this.finder.headings.values()].map((heading) => this.finder.finding(heading));
    return findings.filter((row) => row.item && this.standing(row) === 'open');
  }

  standing(row: Proposal): Standing {
    const { decisions } = this.holdings;
    const [agent, heading] = [this.agents.get(row.agent), this.finder.headings.get(row.agent)];
    const item = row.item && iriOfItem(row.item);
    const isRejected = item !== undefined && judged(decisions, row.agent, 'different').includes(item);
    if (agent) {
      // With the proposal rejected, any item that the agent has is the one that was chosen instead.
      const isLinked = agent.sameAs.some((iri) => iri === item || ((isRejected || !item) && itemId(iri)));
      return isLinked ? 'accepted' : isRejected ? 'rejected' : 'open';
    }
    if (!heading) return wordsIri(row.agent) && this.linked.has(wordsIri(row.agent)) ? 'accepted' : 'absent';
    const { link, code } = heading;
    const record = item === undefined ? undefined : this.agents.get(item);
    const leadsThere = link ? link === item || record?.sameAs.includes(link) : code && record?.codes.includes(code);
    if (leadsThere || judged(decisions, row.agent, 'same').length > 0) return 'accepted';
    return isRejected ? 'rejected' : 'open';
  }

  dossier(row: Proposal, kind: SheetKind): Dossier {
    const successors = this.linked.get(wordsIri(row.agent)) ?? [];
    const heading =
      this.finder.headings.get(row.agent) ?? successors.find(({ link }) => link === row.item) ?? successors[0];
    const found = kind === 'records' && heading ? this.recordsFor(heading, row) : itemsFor(row);
    return { row, standing: this.standing(row), agent: this.agents.get(row.agent), heading, ...found };
  }

  /** The records in which an agent or a heading stands. */
  recordsOf(iri: string): string[] {
    const places = this.finder.headings.get(iri)?.places ?? [];
    return [this.agents.get(iri)?.record ?? [], places.map(({ aid }) => aid.record)].flat();
  }

  hasAgent(iri: string): boolean {
    return this.agents.has(iri);
  }

  /** Records are weighed anew, so that each rival has its own evidence. */
  private recordsFor(heading: Heading, row: Proposal): Pick<Dossier, 'choices' | 'notes'> {
    const { finder } = this;
    const query = finder.queryOf(heading);
    const { best, others, doubt } = finder.verdict(query);
    const ids = [heading.link, row.item, ...(best ? [best, ...others] : []).map(({ item }) => item.id)];
    const entries = [...new Set(ids)].flatMap((id) => finder.file.get(id) ?? []).slice(0, MOST_CHOICES);
    const choices = entries.map((entry): Choice => {
      const candidate = finder.weigh(query, entry);
      const doubts = entry.id === best?.item.id && doubt && doubt !== candidate.objection ? [doubt] : [];
      const { pro, contra } = sortEvidence([...reasons(query, candidate, AUTHORITY_FILE), ...doubts]);
      return { item: entry.id, label: entry.label, agent: entry.agent, pro, contra };
    });
    const isMissing = row.item !== undefined && !finder.file.get(row.item);
    return { choices, notes: isMissing ? [`The sheet proposes ${row.item}, which the store does not describe`] : [] };
  }
}

/** Wikidata is not asked again, so its items are known from the sheet alone. */
function itemsFor({ item, label, evidence }: Proposal): Pick<Dossier, 'choices' | 'notes'> {
  const { pro, contra, description, rivals } = readEvidence(evidence);
  if (!item) return { choices: [], notes: [...pro, ...contra] };
  const others = rivals.map(({ id, sketch }) => ({ item: id, label: sketch, pro: [], contra: [] }));
  return { choices: [{ item, label: label || item, description, pro, contra }, ...others], notes: [] };
}
