import { closing } from '../engine.js';
import type { QueryLimits } from '../limits.js';
import type { Overlay } from '../pending-changes.js';
import type { Answer, Dataset, QueryRequest } from '../request.js';
import { machineCapacity, tooMany } from './capacity.js';
import { WorkerPool } from './engine-pool.js';
import type { Part } from './messages.js';

/** A small Oxigraph for one query at a time, which is given just the statements that the query is to see. */
export class PartEngine {
  private pool: WorkerPool | undefined;
  private isClosed = false;

  constructor(
    private readonly base: string,
    private readonly capacity = machineCapacity(),
  ) {}

  async query(request: QueryRequest, limits: QueryLimits, part: Part): Promise<Answer> {
    if (this.isClosed) throw closing();
    const setup = () => ({ base: this.base, graphs: new Map() });
    this.pool ??= new WorkerPool({ setup, statements: () => 0 }, 1).start();
    return this.pool.run({ ...request, limits, part });
  }

  /** Answers from the graphs of a dataset, if they fit, however large the store is. */
  async queryDataset(request: QueryRequest, limits: QueryLimits, dataset: Dataset, source: Overlay): Promise<Answer> {
    const read = (iris: string[]) =>
      [...new Set(iris)].flatMap((iri) => [source.packed(iri)].flatMap((packed) => (packed ? { iri, packed } : [])));
    const part = source.store.read((): Part => {
      const iris = [...new Set(dataset.default), ...new Set(dataset.named)];
      const statements = iris.reduce((sum, iri) => sum + source.sizeOf(iri), 0);
      if (statements > this.capacity) throw tooMany('the records that the query names have', statements, this.capacity);
      const named = new Map(read(dataset.named).map(({ iri, packed }) => [iri, packed]));
      return { default: read(dataset.default).map(({ packed }) => packed), named, statements };
    });
    return this.query(request, limits, part);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.pool?.close();
  }
}
