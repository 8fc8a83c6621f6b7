import type { Problem } from '../problem.js';
import { including } from '../rdf/graph.js';
import { decodeId, encodeId } from '../values/iri.js';
import { wordsIri } from './heading.js';
import { itemId, itemIri } from './item-id.js';
import type { Sheet } from './sheet.js';

/** What the items of a sheet are: Wikidata's, or the archive's own authority records. */
export type SheetKind = 'wikidata' | 'records';

/** A link that the archivist accepted or rejected, and where she did. */
export interface Link {
  /** The IRI of an agent or a heading. */
  agent: string;
  name: string;
  /** The id of a Wikidata item, or the IRI of an agent. */
  item: string;
  file?: string;
  line?: number;
}

/** What a reviewed sheet asks for. */
export interface Review {
  links: Link[];
  /** The rows that name an item and say `none`. */
  rejections: Link[];
  /** The number of rows that still say `review`. */
  undecided: number;
  problems: Problem[];
}

const NOT_ACCEPTED = ['review', 'none', 'failed', ''];
const EXAMPLES = {
  wikidata: 'an item; give one such as Q42',
  records: "an agent; give its IRI or its record's identifier",
};

/** Which command a sheet is from, where its rows tell. */
export function kindOfSheet({ rows }: Sheet): SheetKind | undefined {
  if (rows.some((row) => row.get('item').includes('/agent/'))) return 'records';
  const isOfWikidata = rows.some((row) => itemId(row.get('item')) || (row.get('agent') && !wordsIri(row.get('agent'))));
  return isOfWikidata ? 'wikidata' : undefined;
}

/** The base of the IRI of an agent or a heading. */
export function baseIn(iri: string): string | undefined {
  return /^(\w+:\S*[/#])(?:agent|name)\/[^/]+$/.exec(iri)?.[1];
}

/** The IRI that an item stands for. */
export function iriOfItem(item: string): string {
  return item.includes('/') ? item : itemIri(item);
}

/** An item as a reviewer typed it for an agent or a heading, in the form that a {@link Link} has. */
export function readItem(typed: string, agent: string, kind: SheetKind): string | undefined {
  if (kind === 'wikidata') return itemId(typed);
  const base = baseIn(agent);
  const prefix = `${base}agent/`;
  const isOurs = typed.startsWith(prefix);
  if (!base || (!isOurs && typed.includes('://'))) return undefined;
  const id = isOurs ? decodeId(typed.slice(prefix.length)) : typed;
  return id ? prefix + encodeId(id) : undefined;
}

/** The decisions in a sheet. A faulty row is reported and costs no other. */
export function reviewOf({ rows, file }: Sheet, kind: SheetKind): Review {
  const review: Review = { links: [], rejections: [], undecided: 0, problems: [] };
  for (const row of rows) {
    const { status, line } = row;
    const agent = row.get('agent');
    const item = readItem(row.get('item'), agent, kind);
    const isUsable = kind === 'wikidata' ? agent !== '' : wordsIri(agent) !== undefined;
    const link = isUsable && item && { agent, item, name: row.get('name'), file, line };
    if (status === 'review') review.undecided++;
    if (status === 'none' && link) review.rejections.push(link);
    if (status === 'match' && link) review.links.push(link);
    else if (!NOT_ACCEPTED.includes(status)) {
      const message = fault(status, isUsable, row.get('item'), kind);
      review.problems.push({ severity: 'error', code: 'faulty-row', message, file, line });
    }
  }
  return withoutContradictions(review);
}

function fault(status: string, hasAgent: boolean, item: string, kind: SheetKind): string {
  if (status !== 'match') return `the status "${status}" is not known; write match, review or none`;
  if (!hasAgent) return `the row is a match but names no ${kind === 'wikidata' ? 'agent' : 'heading'}`;
  return `the row is a match but ${item ? `"${item}" is not` : 'its item is empty, and must be'} ${EXAMPLES[kind]}`;
}

function withoutContradictions(review: Review): Review {
  const byAgent = new Map<string, Link[]>();
  for (const link of review.links) byAgent.set(link.agent, including(byAgent.get(link.agent), link));
  const links: Link[] = [];
  for (const [first, ...rest] of byAgent.values() as Iterable<[Link, ...Link[]]>) {
    const other = rest.find((link) => link.item !== first.item);
    if (!other) links.push(first);
    else {
      const message = `${first.agent} is matched to ${other.item} here and to ${first.item} on line ${first.line}; keep one`;
      review.problems.push({ severity: 'error', code: 'two-items', message, file: other.file, line: other.line });
    }
  }
  return { ...review, links };
}
