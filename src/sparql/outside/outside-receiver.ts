import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Store } from '../../store/store.js';
import { Ledger } from '../feeding/engine-ledger.js';
import type { Batch, Receiver } from '../feeding/feed.js';
import { aFewAtOnce, GraphStore, type GraphStoreOptions } from './graph-store.js';
import { endpointUrl } from './protocol-client.js';

/** Someone else's engine, as a store feeds it. Its ledger is kept in the store's folder. */
export class OutsideReceiver implements Receiver {
  readonly batchSize = 100_000;
  /** How many graphs it has been sent or told to remove. */
  sent = 0;
  private readonly graphs: GraphStore;
  private readonly ledger: Ledger;
  private isChecked = false;

  constructor(
    private readonly store: Store,
    address: string,
    options: GraphStoreOptions,
  ) {
    this.graphs = new GraphStore(address, options);
    const name = createHash('sha256').update(endpointUrl(address).href).digest('hex').slice(0, 16);
    this.ledger = new Ledger(join(store.folder.path, `endpoint-${name}.json`), store);
  }

  /** An engine may have been emptied since it was fed, or while it could not be reached. One graph shows that. */
  async open(): Promise<Ledger> {
    const { ledger, store } = this;
    if (this.isChecked) return ledger;
    ledger.look();
    for (const iri of store.graphIris()) {
      if (ledger.owed.has(iri)) continue;
      if (await this.graphs.lacks(iri)) ledger.oweEverything();
      break;
    }
    this.isChecked = true;
    return ledger;
  }

  async take(batch: Batch, onOutcome: (iri: string, refusal?: string) => void): Promise<void> {
    try {
      await aFewAtOnce(batch, async ([iri, packed]) => {
        const refusal = await this.graphs.put(iri, packed);
        if (!refusal) this.sent++;
        onOutcome(iri, refusal);
      });
    } catch (error) {
      this.isChecked = false;
      await this.settle();
      throw error;
    }
  }

  /** Where the folder cannot be written, the next start sends again what this one has sent. */
  async settle(): Promise<void> {
    try {
      this.ledger.save();
    } catch (error) {
      if (!/^(EACCES|EPERM|EROFS)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }

  close(): void {
    this.graphs.close();
  }
}
