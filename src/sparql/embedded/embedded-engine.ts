import type { Revisions } from '../../store/packing/pack-record.js';
import type { Store } from '../../store/store.js';
import { Engine } from '../engine.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import type { Answer, QueryRequest } from '../request.js';
import { CAPACITY, CAPACITY_WITH_GRAPHS, checkCapacity } from './capacity.js';
import { describeChange, type States } from './change.js';
import type { Graphs, Task } from './messages.js';
import { WorkerPool } from './pool.js';

export interface EmbeddedSettings {
  /** How many workers stand ready. Default: 1. */
  workers?: number;
  /** The most statements that it takes. Default: what Oxigraph holds. */
  capacity?: number;
}

/** Oxigraph in workers, each with a copy of a store's statements. They start when they are first needed. */
export class EmbeddedEngine extends Engine {
  readonly base: string;
  private readonly graphs: Graphs = new Map();
  private revision = 0;
  private workers: WorkerPool | undefined;

  constructor(
    private readonly store: Store,
    private readonly settings: EmbeddedSettings = {},
  ) {
    super();
    this.base = store.base;
  }

  async query(request: QueryRequest, limits: QueryLimits = NO_LIMITS, pending?: Revisions): Promise<Answer> {
    const pool = this.currentPool();
    const allGraphsFit = this.store.totals().statements <= CAPACITY_WITH_GRAPHS;
    return pool.run({ ...request, limits, allGraphsFit, preview: pending?.size ? this.preview(pending) : undefined });
  }

  async ready(): Promise<void> {
    await this.currentPool().check();
  }

  async close(): Promise<void> {
    await this.workers?.close();
  }

  /** The workers, told of all that has been written to the store. */
  private currentPool(): WorkerPool {
    const { store, graphs, base } = this;
    store.read(() => {
      checkCapacity(store.totals().statements, this.settings.capacity ?? CAPACITY);
      const changed: States = new Map(store.changesSince(this.revision).map((iri) => [iri, store.packed(iri)]));
      if (changed.size > 0) this.workers?.apply(describeChange((iri) => graphs.get(iri), changed, store));
      for (const [iri, packed] of changed) packed ? graphs.set(iri, packed) : graphs.delete(iri);
      this.revision = store.revision;
    });
    const statements = () => [...graphs.values()].reduce((sum, packed) => sum + packed.statements, 0);
    this.workers ??= new WorkerPool({ setup: () => ({ base, graphs }), statements }, this.settings.workers ?? 1);
    return this.workers;
  }

  /** What makes one query see revisions that have not been made. */
  private preview(revisions: Revisions): Task['preview'] {
    const { store, graphs } = this;
    const revised: States = new Map(Array.from(revisions, ([iri, record]) => [iri, record?.[store.view]]));
    const originals: States = new Map(Array.from(revisions.keys(), (iri) => [iri, graphs.get(iri)]));
    return {
      apply: describeChange((iri) => graphs.get(iri), revised, store),
      undo: describeChange((iri) => revised.get(iri), originals, store),
    };
  }
}
