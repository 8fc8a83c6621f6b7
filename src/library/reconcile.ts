import { judged } from '../model/decisions.js';
import { asAgent, isShared, isSubdivided, linksInside } from '../reconcile/heading.js';
import { itemId } from '../reconcile/item-id.js';
import type { LookupOptions } from '../reconcile/lookup-options.js';
import { type Finding, isDecided } from '../reconcile/sheet-findings.js';
import { type Agent, forWikidata } from '../reconcile/wanted-agent.js';
import { connect } from '../reconcile/wikidata/connect.js';
import { findItems } from '../reconcile/wikidata/find-items.js';
import { counted } from '../values/counts.js';
import { type AuthorityOptions, readHoldings, type Sources } from './read-holdings.js';
import { sheetToKeep } from './sheets.js';
import { tell } from './tell-problems.js';

/** Whom to look up in Wikidata, and how. */
export interface ReconcileOptions extends LookupOptions, AuthorityOptions {
  /** Also looks up the headings of finding aids that have an identifier, a vocabulary or dates. */
  headings?: boolean;
  /** The path of an earlier sheet. Its rows are not looked up again, except failed ones and, with `refresh`, open ones. */
  sheet?: string;
  /** Hears how many agents have been looked up. */
  onLookUp?(done: number, total: number): void;
  /** Hears of each pause before a request is tried again. */
  onWait?(reason: string, seconds: number): void;
}

/** Finds the Wikidata item of each agent. A look-up that gets no answer is a finding with the status `failed`. */
export async function* reconcile(inputs: Sources, options: ReconcileOptions): AsyncGenerator<Finding> {
  const { wikidata, client, cache } = connect(options, options.onWait);
  const rows = sheetToKeep(options.sheet, 'wikidata')?.rows ?? [];
  const settled = rows.filter((row) => isDecided(row) || (!options.refresh && /^(review|none)$/.test(row.status)));
  const known = new Set(settled.map((row) => row.get('agent')));
  // Names and identifiers leave the building, so internal content is withheld whatever the options.
  const holdings = await readHoldings(inputs, { ...options, includeInternal: false }, { headings: options.headings });
  if (options.includeInternal) options.onNote?.('Internal content is never sent, even with --include-internal.');
  const headings = holdings
    .headings()
    .filter((each) => isShared(each) && !isSubdivided(each) && !linksInside(each, holdings.base));
  const uses = new Map(headings.map(({ iri, count }) => [iri, count]));
  const all: Agent[] = [...holdings.agents().map(forWikidata), ...headings.map(asAgent)];
  const agents = all.filter(({ iri }) => !known.has(iri));
  if (agents.length < all.length)
    options.onNote?.(`Kept ${counted(all.length - agents.length, 'row')} of ${options.sheet}.`);

  const search = {
    language: options.language,
    rejectedFor: (agent: string) => judged(holdings.decisions, agent, 'different').flatMap((iri) => itemId(iri) ?? []),
    onProgress: (done: number) => options.onLookUp?.(done, agents.length),
  };
  for await (const finding of findItems(agents, wikidata, search)) {
    yield uses.has(finding.agent) ? { ...finding, uses: uses.get(finding.agent) } : finding;
  }
  if (cache.fault) {
    tell(options, [{ severity: 'warning', code: 'no-cache', message: `replies could not be cached (${cache.fault})` }]);
  }
  options.onNote?.(
    `Sent ${counted(client.requests, 'request')}; ${counted(cache.hits, 'answer')} came from the cache.`,
  );
}
