import { LOOKUP_DEFAULTS } from '../lookup-options.js';
import type { Finding } from '../sheet-findings.js';
import type { Agent } from '../wanted-agent.js';
import type { Wikidata } from './api.js';
import { LookupError } from './exchange.js';
import { Inquiry } from './inquiry.js';

/** The ids of the items that each inquiry has yet to look at. */
type Leads = Map<Inquiry, string[]>;

interface SearchOptions {
  language?: string;
  /** The items that were rejected for an agent. */
  rejectedFor?: (agent: string) => string[];
  /** Hears how many agents are done, by estimate within a group. */
  onProgress?: (done: number) => void;
}

/** So many agents are looked up together, so that they can share requests. */
const GROUP = 50;
const SEARCH_PREFIX = 'haswbstatement:';
const LONGEST_SEARCH = 300;
/** Anything else would be read as search syntax. */
const SEARCHABLE = /^[\w./:-]{1,200}$/;

/**
 * Looks for each agent's item: by its existing link and its identifiers and, where those do not settle it, by its names.
 * Findings come in the order of the agents.
 */
export async function* findItems(
  agents: Agent[],
  wikidata: Wikidata,
  { language = LOOKUP_DEFAULTS.language, rejectedFor, onProgress }: SearchOptions = {},
): AsyncGenerator<Finding> {
  for (let start = 0; start < agents.length; start += GROUP) {
    const group = agents
      .slice(start, start + GROUP)
      .map((agent) => new Inquiry(agent, language, rejectedFor?.(agent.iri)));
    onProgress?.(start);
    await follow(await byIdentifier(group, wikidata), wikidata);
    const searched = new Set<Inquiry>();
    for (let open = group; open.length > 0; ) {
      const leads: Leads = new Map();
      await Promise.all(
        open.map(async (inquiry) => {
          const ids = await byName(inquiry, wikidata);
          if (ids) leads.set(inquiry, ids);
          onProgress?.(start + searched.add(inquiry).size);
        }),
      );
      open = open.filter((inquiry) => leads.has(inquiry));
      await follow(new Map(open.map((inquiry) => [inquiry, leads.get(inquiry) ?? []])), wikidata);
    }
    for (const inquiry of group) yield inquiry.finding();
  }
}

async function follow(leads: Leads, wikidata: Wikidata): Promise<void> {
  const items = await wikidata.items([...leads.values()].flat());
  for (const [inquiry, ids] of leads) for (const id of new Set(ids)) inquiry.consider(id, items.get(id));
}

/** One search asks for many identifiers and does not say which it found, so each asker looks at all of its items. */
async function byIdentifier(group: Inquiry[], wikidata: Wikidata): Promise<Leads> {
  const searches: { terms: string[]; askers: Set<Inquiry> }[] = [];
  for (const inquiry of group) {
    for (const { property, value } of inquiry.agent.identifiers.filter(({ value }) => SEARCHABLE.test(value))) {
      const term = `${property}=${value}`;
      let search = searches.at(-1);
      if (!search || searchText([...search.terms, term]).length > LONGEST_SEARCH) {
        search = { terms: [], askers: new Set() };
        searches.push(search);
      }
      search.terms.push(term);
      search.askers.add(inquiry);
    }
  }
  const leads: Leads = new Map(group.map((inquiry) => [inquiry, [...inquiry.agent.items]]));
  await Promise.all(
    searches.map(async ({ terms, askers }) => {
      const ids = await orFail(askers, wikidata.withStatement(searchText(terms)));
      for (const asker of askers) leads.get(asker)?.push(...(ids ?? []));
    }),
  );
  return leads;
}

function searchText(terms: string[]): string {
  return SEARCH_PREFIX + terms.join('|');
}

/** The items that the inquiry's next searches find, or undefined when it has none to make. */
async function byName(inquiry: Inquiry, wikidata: Wikidata): Promise<string[] | undefined> {
  const searches = inquiry.nextSearches();
  if (searches.length === 0) return undefined;
  const ids: string[] = [];
  for (const { text, language } of searches) {
    const search = wikidata.named(text, language, (hit) => inquiry.answersTo(hit.names));
    const found = await orFail([inquiry], search);
    if (!found) return undefined;
    ids.push(...found.ids);
    inquiry.allSeen &&= found.complete;
  }
  return ids;
}

async function orFail<T>(askers: Iterable<Inquiry>, lookup: Promise<T>): Promise<T | undefined> {
  try {
    return await lookup;
  } catch (error) {
    if (!(error instanceof LookupError)) throw error;
    for (const asker of askers) asker.failure ??= error.message;
    return undefined;
  }
}
