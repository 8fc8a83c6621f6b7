import type { Answer } from '../sparql/request.js';
import { CAPACITY, CAPACITY_WITH_GRAPHS, checkCapacity } from './engine/capacity.js';
import { describeChange } from './engine/change.js';
import type { Task } from './engine/messages.js';
import { WorkerPool } from './engine/pool.js';
import type { Revisions, StoredRecord, View } from './record.js';

/** The records of an open store, and the workers that mirror them. The workers start when they are first needed. */
export class Contents {
  readonly records = new Map<string, StoredRecord>();
  private readonly totals = { whole: 0, public: 0 };
  private workers: WorkerPool | undefined;

  constructor(
    readonly base: string,
    readonly view: View,
    private readonly settings: { workers?: number; capacity?: number },
  ) {}

  /** The statements that queries see. One that two records share counts twice. */
  get statements(): number {
    return this.totals[this.view];
  }

  get pool(): WorkerPool {
    if (this.workers) return this.workers;
    const { base, view } = this;
    checkCapacity(this.statements, this.settings.capacity ?? CAPACITY);
    const setup = () => {
      const visible = [...this.records.values()].filter((record) => record[view].statements > 0);
      return { base, graphs: new Map(visible.map((record) => [record.iri, record[view].bytes])) };
    };
    this.workers = new WorkerPool({ setup, statements: () => this.statements }, this.settings.workers ?? 1);
    return this.workers;
  }

  run(task: Omit<Task, 'allGraphsFit'>): Promise<Answer> {
    return this.pool.run({ ...task, allGraphsFit: this.statements <= CAPACITY_WITH_GRAPHS });
  }

  /** Refuses revisions that would grow the store past what Oxigraph holds. */
  checkRoom(revisions: Revisions): void {
    const growth = this.growth(revisions, 'whole');
    if (growth > 0) checkCapacity(this.totals.whole + growth, this.settings.capacity ?? CAPACITY);
  }

  /** Every query that starts after this sees all of the revisions, and none sees a part of them. */
  async revise(revisions: Revisions): Promise<void> {
    const { records, view } = this;
    if (this.workers) {
      this.workers.apply(await describeChange((iri) => records.get(iri), revisions, records.values(), view));
    }
    this.totals.whole += this.growth(revisions, 'whole');
    this.totals.public += this.growth(revisions, 'public');
    for (const [iri, record] of revisions) {
      if (record) records.set(iri, record);
      else records.delete(iri);
    }
  }

  /** What makes one query see revisions that have not been made. */
  async preview(revisions: Revisions): Promise<Task['preview']> {
    if (revisions.size === 0) return undefined;
    const { records, view } = this;
    const originals: Revisions = new Map(Array.from(revisions.keys(), (iri) => [iri, records.get(iri)]));
    return {
      apply: await describeChange((iri) => records.get(iri), revisions, records.values(), view),
      undo: await describeChange((iri) => revisions.get(iri), originals, records.values(), view),
    };
  }

  async close(): Promise<void> {
    await this.workers?.close();
  }

  private growth(revisions: Revisions, view: View): number {
    let growth = 0;
    for (const [iri, record] of revisions) {
      growth += (record?.[view].statements ?? 0) - (this.records.get(iri)?.[view].statements ?? 0);
    }
    return growth;
  }
}
