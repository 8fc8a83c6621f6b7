import type { Store } from '../../store/store.js';
import { EmbeddedEngine } from '../embedded/embedded-engine.js';
import type { PartEngine } from '../embedded/part-engine.js';
import { Engine, type EngineStatus, patienceOf } from '../engine.js';
import { Feed } from '../feeding/feed.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import type { Overlay } from '../pending-changes.js';
import type { Answer, QueryRequest } from '../request.js';
import type { GraphStoreOptions } from './graph-store.js';
import { OutsideEngine } from './outside-engine.js';
import { OutsideReceiver } from './outside-receiver.js';

/** An engine that someone else runs, kept in step with a store. */
export class FedEngine extends Engine {
  readonly base: string;
  readonly parts: PartEngine;
  private readonly outside: OutsideEngine;
  private readonly receiver: OutsideReceiver;
  private readonly feed: Feed;
  private readonly embedded: EmbeddedEngine;

  constructor(store: Store, address: string, options: GraphStoreOptions & { onFailure?(error: Error): void } = {}) {
    super();
    this.base = store.base;
    this.outside = new OutsideEngine(address, store.base, options, async () => [...store.graphIris()]);
    // The feed tries again by itself, and a query should hear of a failure soon.
    this.receiver = new OutsideReceiver(store, address, { retries: 1, ...options });
    this.feed = new Feed(store, this.receiver, options.onFailure);
    this.embedded = new EmbeddedEngine(store);
    this.parts = this.embedded.parts;
  }

  query(request: QueryRequest, limits: QueryLimits = NO_LIMITS, overlay?: Overlay): Promise<Answer> {
    // Others read that engine too, so it is never shown an update that may yet fail.
    if (overlay?.changed.size) return this.embedded.query(request, limits, overlay);
    return this.feed.inStep(patienceOf(limits), () => this.outside.query(request, limits));
  }

  async ready(): Promise<void> {
    this.feed.follow();
    await this.feed.catchUp();
    await this.outside.ready();
  }

  status(): EngineStatus {
    const fed = this.feed.status();
    const hasFailed = fed.state === 'ready' && this.outside.status().state === 'failed';
    return { engine: 'outside', ...fed, state: hasFailed ? 'failed' : fed.state };
  }

  override async check(): Promise<EngineStatus> {
    await this.outside.check();
    return this.status();
  }

  async close(): Promise<void> {
    this.feed.close();
    this.receiver.close();
    await Promise.all([this.outside.close(), this.embedded.close()]);
  }
}
