import type { Store } from '../../store/store.js';
import { closing, Engine, type EngineStatus } from '../engine.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import { Overlay } from '../pending-changes.js';
import { checkQuery, datasetOf } from '../plan.js';
import type { Answer, QueryRequest } from '../request.js';
import { machineCapacity, SHARE_WITH_GRAPHS, tooMany } from './capacity.js';
import { Mirror } from './mirror.js';
import { PartEngine } from './part-engine.js';

export interface EmbeddedSettings {
  /** How many workers stand ready. Default: 1. */
  workers?: number;
  /** The most statements that it takes. Default: what fits in Oxigraph and in the machine. */
  capacity?: number;
}

/** Oxigraph in worker threads, which hold the whole store if it fits. They start when they are first needed. */
export class EmbeddedEngine extends Engine {
  readonly base: string;
  private readonly capacity: number;
  private readonly workers: number;
  private mirror: Mirror | undefined;
  readonly parts: PartEngine;
  private isClosed = false;

  constructor(
    private readonly store: Store,
    { workers = 1, capacity = machineCapacity() }: EmbeddedSettings = {},
  ) {
    super();
    this.base = store.base;
    this.parts = new PartEngine(store.base, capacity);
    this.capacity = capacity;
    this.workers = workers;
  }

  async query(
    request: QueryRequest,
    limits: QueryLimits = NO_LIMITS,
    overlay = new Overlay(this.store),
  ): Promise<Answer> {
    const dataset = datasetOf(request, this.base, limits.maxQuerySize);
    if (dataset) return this.parts.queryDataset(request, limits, dataset, overlay);
    const mirror = this.caughtUp();
    const { statements } = this.store.totals();
    if (!mirror) {
      // A mistake is told first.
      checkQuery(request, this.base, limits.maxQuerySize);
      throw tooMany('the store has', statements, this.capacity);
    }
    const withGraphs = Math.floor(this.capacity * SHARE_WITH_GRAPHS);
    const noRoomForGraphs =
      statements > withGraphs ? tooMany('GRAPH with a variable would read', statements, withGraphs).problem : undefined;
    return mirror.pool.run({ ...request, limits, noRoomForGraphs, preview: mirror.preview(overlay) });
  }

  async ready(): Promise<void> {
    await this.caughtUp()?.pool.ready;
  }

  status(): EngineStatus {
    if (!this.fits()) return { engine: 'oxigraph', state: 'too-large', progress: 0 };
    return { engine: 'oxigraph', ...(this.mirror?.pool.status() ?? { state: 'idle', progress: 0 }) };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.mirror?.pool.close(), this.parts.close()]);
  }

  private fits(): boolean {
    return this.store.totals().statements <= this.capacity;
  }

  /** The workers that hold the whole store as it is now, unless it is too large. It may have grown or shrunk. */
  private caughtUp(): Mirror | undefined {
    if (this.isClosed) throw closing();
    if (this.fits()) {
      this.mirror ??= new Mirror(this.store, this.workers);
      this.mirror.catchUp();
    } else {
      void this.mirror?.pool.close(tooMany('the store has', this.store.totals().statements, this.capacity));
      this.mirror = undefined;
    }
    return this.mirror;
  }
}
