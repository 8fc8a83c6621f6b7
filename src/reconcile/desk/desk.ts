import { accountsOf, type DescribedAgent } from '../../model/described-agents.js';
import { InputError } from '../../problem.js';
import type { Literal } from '../../rdf/graph.js';
import { applyToStore } from '../apply/to-store.js';
import { Holdings } from '../holdings.js';
import { AuthorityFile } from '../link/authority-file.js';
import { type Link, readItem } from '../review.js';
import type { Stored } from '../stored.js';
import type { Pile, Proposal } from './pile.js';
import { Snapshot } from './snapshot.js';

const WANTED = { headings: true };

/** Where proposed links are decided, one by one. Each decision is a change of the store. */
export class Desk {
  /** By a name that can stand in an address. */
  readonly piles = new Map<string, Pile>();
  private readonly holdings: Holdings;
  private file: AuthorityFile | undefined;
  private snapshot: Snapshot | undefined;
  /** The records that have changed since they were read. Undefined until all have been read once. */
  private stale: Set<string> | undefined;
  private readonly changes: () => string[];
  /** The changes that were made here, each with the agent or heading that it was about. */
  private readonly decided = new Map<number | undefined, string | undefined>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly store: Stored) {
    this.holdings = new Holdings(store.base);
    this.changes = store.watch();
  }

  /** The store as it is now. The first call reads every record, and later ones only what has changed. */
  now(): Promise<Snapshot> {
    return this.inTurn(() => this.catchUp());
  }

  /** The first thing that a record tells of its agent. */
  async accountOf({ iri, record }: DescribedAgent): Promise<Literal | undefined> {
    for await (const { graph } of this.store.records([record])) return graph && accountsOf(graph, iri)[0];
    return undefined;
  }

  /** Links a proposal to an item, which may have been typed. If that is not the proposed one, the latter is rejected. */
  accept(pile: Pile, row: Proposal, typed: string): Promise<void> {
    return this.decide((snapshot) => {
      const item = readItem(typed.trim(), row.agent, pile.kind);
      if (pile.kind === 'wikidata' && !item) refuse(`"${typed}" is not a Wikidata item; give one such as Q42`);
      if (!item || (pile.kind === 'records' && !snapshot.hasAgent(item)))
        refuse(`no authority record has the identifier "${typed}"`);
      checkUndecided(snapshot, row);
      return {
        links: [{ ...row, item }],
        rejections: row.item && row.item !== item ? [{ ...row, item: row.item }] : [],
      };
    });
  }

  /** Rejects every candidate of a proposal. */
  reject(pile: Pile, row: Proposal): Promise<void> {
    return this.decide((snapshot) => {
      checkUndecided(snapshot, row);
      const items = new Set([row.item ?? [], snapshot.dossier(row, pile.kind).choices.map(({ item }) => item)].flat());
      return { links: [], rejections: [...items].map((item) => ({ ...row, item })) };
    });
  }

  /** Accepts all that {@link openMatches} gives, as one change. */
  acceptMatches(pile: Pile): Promise<void> {
    return this.decide((snapshot) => ({ links: openMatches(pile, snapshot), rejections: [] }));
  }

  /** Whether the store's last change is a decision that was made here. No other work is undone from a desk. */
  get canUndo(): boolean {
    return this.decided.has(this.store.lastChange);
  }

  /** Takes the last decision back, and gives the agent or heading that it was about. */
  undo(): Promise<string | undefined> {
    return this.inTurn(async () => {
      const change = this.store.lastChange;
      if (change === undefined || !this.decided.has(change) || !(await this.store.undo(change))) {
        refuse('the last change of the store is not a decision that was made here');
      }
      return this.decided.get(change);
    });
  }

  private decide(judge: (snapshot: Snapshot) => { links: Link[]; rejections: Link[] }): Promise<void> {
    return this.inTurn(async () => {
      const snapshot = await this.catchUp();
      const { links, rejections } = judge(snapshot);
      const records = [...new Set(links.flatMap(({ agent }) => snapshot.recordsOf(agent)))];
      const { change } = await applyToStore(this.store, { links, rejections, records });
      if (change !== undefined) this.decided.set(change, [...links, ...rejections][0]?.agent);
    });
  }

  private async catchUp(): Promise<Snapshot> {
    const { holdings, stale } = this;
    for (const iri of this.changes()) stale?.add(iri);
    if (this.snapshot && stale?.size === 0) return this.snapshot;
    this.stale = new Set();
    const agents = holdings.agents();
    await this.store.readInto(holdings, WANTED, stale && [...stale]).catch((error) => {
      this.stale = undefined;
      throw error;
    });
    const now = holdings.agents();
    if (now.length !== agents.length || now.some((agent, i) => agent !== agents[i])) this.file = undefined;
    this.snapshot = new Snapshot(holdings, () => {
      this.file ??= new AuthorityFile(holdings.agents(), holdings.base);
      return this.file;
    });
    return this.snapshot;
  }

  private inTurn<T>(action: () => Promise<T>): Promise<T> {
    const result = this.turn.then(action);
    this.turn = result.catch(() => {});
    return result;
  }
}

/** The proposals that were found to be matches, and are still open. */
export function openMatches({ rows, kind }: Pile, snapshot: Snapshot): Link[] {
  return rows.flatMap((row) => {
    const { item, status } = row;
    const isKnown = item && (kind === 'wikidata' || snapshot.hasAgent(item));
    return isKnown && status === 'match' && snapshot.standing(row) === 'open' ? [{ ...row, item }] : [];
  });
}

function checkUndecided(snapshot: Snapshot, row: Proposal): void {
  const standing = snapshot.standing(row);
  if (standing === 'accepted') refuse(`"${row.name}" has been linked already`);
  if (standing === 'absent') refuse(`"${row.name}" is not in the store`);
}

function refuse(message: string): never {
  throw new InputError({ code: 'not-decided', message });
}
