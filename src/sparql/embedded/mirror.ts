import { setImmediate } from 'node:timers/promises';
import type { Store } from '../../store/store.js';
import { Overlay } from '../pending-changes.js';
import { blocksOnlyIn, describeChange } from './change.js';
import { WorkerPool } from './engine-pool.js';
import type { Graphs, Task } from './messages.js';

/** How long the reading of the store may keep pages waiting. */
const SLICE_MS = 10;
/** Taking a block's statements out costs the main thread a look-up for each subject. Past this, workers start afresh. */
const MOST_LOST_BLOCKS = 300;

/** Workers that hold a whole store, and the packed graphs that they hold, from which a change is worked out. */
export class Mirror {
  readonly pool: WorkerPool;
  private readonly graphs: Graphs = new Map();
  /** That of the store which the graphs show. It is undefined while they are first read. */
  private revision: number | undefined;
  private statements = 0;

  constructor(
    private readonly store: Store,
    workers: number,
  ) {
    const setup = () => ({ base: store.base, graphs: this.graphs });
    this.pool = new WorkerPool({ setup, statements: () => this.statements }, workers);
    this.read().catch((error) => this.pool.close(error));
  }

  /** Every query that starts after this sees all that has been written to the store, and none sees a part of a write. */
  catchUp(): void {
    const { store, graphs, revision } = this;
    if (revision === undefined || revision === store.revision) return;
    store.read(() => {
      const iris = store.changesSince(revision);
      const now = new Map(iris.map((iri) => [iri, store.packed(iri)]));
      const lost = iris.reduce((sum, iri) => sum + blocksOnlyIn(graphs.get(iri), now.get(iri)).length, 0);
      const change = lost <= MOST_LOST_BLOCKS && describeChange(iris, (iri) => graphs.get(iri), new Overlay(store));
      for (const [iri, packed] of now) {
        if (packed) graphs.set(iri, packed);
        else graphs.delete(iri);
      }
      this.revision = store.revision;
      this.statements = store.totals().statements;
      if (change) this.pool.apply(change);
      else this.pool.renew();
    });
  }

  /** What makes one query see an overlay. */
  preview(overlay: Overlay): Task['preview'] {
    const iris = [...overlay.changed.keys()];
    if (iris.length === 0) return undefined;
    return {
      apply: describeChange(iris, (iri) => this.store.packed(iri), overlay),
      undo: describeChange(iris, (iri) => overlay.packed(iri), new Overlay(this.store)),
    };
  }

  private async read(): Promise<void> {
    const { store } = this;
    const { revision } = store;
    let pause = 0;
    for (const iri of store.graphIris()) {
      if (performance.now() > pause) {
        await setImmediate();
        pause = performance.now() + SLICE_MS;
      }
      const packed = store.packed(iri);
      if (packed) this.graphs.set(iri, packed);
    }
    this.revision = revision;
    this.statements = store.totals().statements;
    this.catchUp();
    this.pool.start();
  }
}
