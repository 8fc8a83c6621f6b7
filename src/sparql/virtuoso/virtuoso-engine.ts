import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../problem.js';
import { lockStore } from '../../store/folder/writer-lock.js';
import type { Store } from '../../store/store.js';
import { PartEngine } from '../embedded/part-engine.js';
import { Engine, type EngineStatus, patienceOf } from '../engine.js';
import type { Ledger } from '../feeding/engine-ledger.js';
import { Feed } from '../feeding/feed.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import { Overlay } from '../pending-changes.js';
import { checkQuery } from '../plan.js';
import type { Answer, QueryRequest } from '../request.js';
import { askVirtuoso } from './ask-virtuoso.js';
import { inUse, whenFedByAnother } from './borrowed.js';
import { findVirtuoso } from './programs.js';
import { ServerProcess } from './server-process.js';
import { refuseExtensions } from './virtuoso-dialect.js';
import { VirtuosoReceiver } from './virtuoso-receiver.js';

export interface VirtuosoSettings {
  /** Where its database is kept. Default: beside the store, with `.virtuoso` added to the name. */
  folder?: string;
  onFailure?(error: Error): void;
}

/** An installed Virtuoso, run on the loopback interface and kept in step with a store. */
export class VirtuosoEngine extends Engine {
  readonly base: string;
  readonly folder: string;
  private readonly receiver: VirtuosoReceiver;
  private readonly feed: Feed;
  readonly parts: PartEngine;
  private unlock: (() => void) | undefined;
  private running = 0;
  private isClosed = false;

  constructor(
    private readonly store: Store,
    { folder = `${resolve(store.folder.path)}.virtuoso`, onFailure }: VirtuosoSettings = {},
  ) {
    super();
    this.base = store.base;
    this.folder = folder;
    this.receiver = new VirtuosoReceiver(store, findVirtuoso(), folder, () => this.feed.forget());
    this.feed = new Feed(store, this.receiver, onFailure);
    this.parts = new PartEngine(store.base);
  }

  async query(
    request: QueryRequest,
    limits: QueryLimits = NO_LIMITS,
    overlay = new Overlay(this.store),
  ): Promise<Answer> {
    const query = checkQuery(request, this.base, limits.maxQuerySize);
    // Virtuoso would repeat a statement for each default graph that holds it.
    if (query.dataset) return this.parts.queryDataset(request, limits, query.dataset, overlay);
    refuseExtensions(query);
    if (this.running >= limits.maxQueue) {
      throw new InputError({ code: 'busy', message: `the store is busy: ${this.running} queries are under way` });
    }
    this.running++;
    try {
      return await this.run(overlay, patienceOf(limits), ({ dated }) =>
        askVirtuoso(ServerProcess.urlIn(this.folder), query, dated, limits),
      );
    } finally {
      this.running--;
    }
  }

  async ready(): Promise<void> {
    if (!this.tryToOwn()) return;
    this.feed.follow();
    await this.feed.catchUp();
  }

  status(): EngineStatus {
    return { engine: 'virtuoso', ...this.feed.status() };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.feed.close();
    await Promise.all([this.receiver.close(), this.parts.close()]);
    this.unlock?.();
    this.unlock = undefined;
  }

  private async run(overlay: Overlay, patience: number, ask: (ledger: Ledger) => Promise<Answer>): Promise<Answer> {
    const { changed } = overlay;
    if (!this.tryToOwn()) {
      if (changed.size > 0) throw inUse(this.folder, 'the operations of this update must be sent one at a time');
      const end = performance.now() + patience * 1000;
      const isLeft = () => this.isClosed || performance.now() > end || this.tryToOwn();
      const answer = await whenFedByAnother(this.store, this.folder, isLeft, ask);
      if (answer) return answer;
      if (!this.unlock) throw inUse(this.folder, 'it is not in step with the store');
    }
    this.feed.follow();
    return changed.size > 0 ? this.feed.withGraphs([...changed], ask) : this.feed.inStep(patience, ask);
  }

  /** Takes the folder for this process, unless another has it. */
  private tryToOwn(): boolean {
    if (this.unlock || this.isClosed) return true;
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      this.unlock = lockStore(this.folder);
      return true;
    } catch (error) {
      if (error instanceof InputError && error.problem.code === 'store-locked') return false;
      if (error instanceof InputError) throw error;
      const message = `the folder for Virtuoso cannot be made (${(error as NodeJS.ErrnoException).code}); make it, for this user`;
      throw new InputError({ code: 'engine-failed', file: this.folder, message });
    }
  }
}
