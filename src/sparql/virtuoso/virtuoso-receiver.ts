import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Store } from '../../store/store.js';
import { closing } from '../engine.js';
import { Ledger } from '../feeding/engine-ledger.js';
import type { Batch, Receiver } from '../feeding/feed.js';
import { BulkLoader } from './bulk-loader.js';
import type { Programs } from './programs.js';
import { ServerProcess } from './server-process.js';

export const LEDGER = 'ledger.json';

/** A Virtuoso that this process runs and feeds. It is started when first wanted, and again if it ends. */
export class VirtuosoReceiver implements Receiver {
  readonly batchSize = 500_000;
  private server: ServerProcess | undefined;
  private running: { ledger: Ledger; loader: BulkLoader } | undefined;
  private isClosed = false;

  constructor(
    private readonly store: Store,
    private readonly programs: Programs,
    private readonly folder: string,
    private readonly onExit: () => void,
  ) {}

  async open(): Promise<Ledger> {
    if (this.running) return this.running.ledger;
    await this.server?.stop();
    if (this.isClosed) throw closing();
    const { store, folder } = this;
    const file = join(folder, LEDGER);
    if (!ServerProcess.hasDatabase(folder) || !new Ledger(file, store).isContinued) {
      rmSync(file, { force: true });
      ServerProcess.removeDatabase(folder);
    }
    const server = new ServerProcess(this.programs, folder, () => {
      if (this.server !== server) return;
      this.running = undefined;
      this.onExit();
    });
    this.server = server;
    await server.start(store.totals().statements);
    const ledger = new Ledger(file, store);
    ledger.save();
    this.running = { ledger, loader: new BulkLoader(server, folder) };
    return ledger;
  }

  async take(batch: Batch, onOutcome: (iri: string) => void): Promise<void> {
    await this.use(({ loader, ledger }) => loader.replace(batch, ledger.dated));
    for (const [iri] of batch) onOutcome(iri);
  }

  async settle(ledger: Ledger): Promise<void> {
    await this.use(({ loader }) => loader.checkpoint());
    ledger.save();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.running?.loader.close();
    await this.server?.stop();
  }

  /** Work that failed may be half done, so Virtuoso starts again from its last checkpoint. */
  private async use(work: (running: { ledger: Ledger; loader: BulkLoader }) => Promise<void>): Promise<void> {
    try {
      if (!this.running) throw closing();
      await work(this.running);
    } catch (error) {
      this.running = undefined;
      throw error;
    }
  }
}
