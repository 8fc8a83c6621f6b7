import type { Problem } from '../../problem.js';
import { wordsIri } from '../heading.js';
import type { Link } from '../review.js';
import type { Linking } from './link-record.js';

/** How many of the accepted links were made, and how many were there before. */
export interface LinkTotals {
  added: number;
  present: number;
}

const LOCAL_BASE =
  'headings whose source is another authority file get a whole IRI, which now begins with http://localhost; before you publish them, make the sheet or the store with your own --base';

/** Follows what becomes of each link, over all the records. */
export class LinkTally {
  private readonly identifiers = new Map<string, string[]>();
  private readonly added = new Set<string>();
  private readonly present = new Set<string>();
  private readonly kept = new Map<string, string>();
  private hasLocalIri = false;

  constructor(private readonly links: Link[]) {}

  add({ agents, added, present, kept, hasLocalIri = false }: Linking): void {
    this.hasLocalIri ||= hasLocalIri;
    for (const { iri, identifiers } of agents) this.identifiers.set(iri, identifiers);
    for (const agent of added) this.added.add(agent);
    for (const agent of present) this.present.add(agent);
    for (const { agent, identifier } of kept) this.kept.set(agent, identifier);
  }

  /** The links of headings that keep an identifier which their record does not have. */
  get unwritten(): Link[] {
    return this.links.filter(({ agent, item }) => {
      const identifier = this.kept.get(agent);
      return identifier !== undefined && !this.identifiers.get(item)?.includes(identifier);
    });
  }

  /** `where` says where the records were, as "of the input" does. */
  close(where: string): LinkTotals & { problems: Problem[] } {
    const problems: Problem[] = [];
    const unwritten = new Set(this.unwritten);
    let present = 0;
    for (const link of this.links) {
      const { agent, name, item, file, line } = link;
      const tell = (severity: Problem['severity'], code: string, message: string) =>
        problems.push({ severity, code, message, file, line });
      if (this.added.has(agent)) {
        const isUnknown = item.includes('/') && this.identifiers.size > 0 && !this.identifiers.has(item);
        if (isUnknown)
          tell('warning', 'unknown-record', `"${name}" now links to ${item}, which no record ${where} describes`);
      } else if (unwritten.has(link)) {
        const message = `"${name}" keeps its identifier, ${this.kept.get(agent)}; add --force to put ${item} in its place`;
        tell('warning', 'other-identifier', message);
      } else if (this.present.has(agent) || this.kept.has(agent)) present++;
      else {
        const lack = wordsIri(agent)
          ? `finding aid ${where} has the heading "${name || agent}"`
          : `record ${where} describes ${agent}`;
        tell('error', 'unknown-agent', `no ${lack}, so its link was not applied`);
      }
    }
    if (this.hasLocalIri) problems.push({ severity: 'warning', code: 'local-base', message: LOCAL_BASE });
    return { added: this.added.size, present, problems };
  }
}
