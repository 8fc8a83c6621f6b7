import type { Store } from '../store/store.js';
import type { Preview } from '../store/update/dry-run.js';
import { EmbeddedEngine } from './embedded/embedded-engine.js';
import type { Engine } from './engine.js';
import type { UpdateOptions } from './update/evaluate-update.js';

/** A store with the engine that answers SPARQL about it. */
export class Archive {
  readonly base: string;

  constructor(
    readonly store: Store,
    readonly engine: Engine = new EmbeddedEngine(store),
  ) {
    this.base = store.base;
  }

  /** Applies a SPARQL update, whole or not at all, and gives the names of the graphs that it changed. */
  update(text: string, options: UpdateOptions = {}): Promise<string[]> {
    return this.store.inTurn(async () => {
      const { evaluateUpdate } = await import('./update/evaluate-update.js');
      return this.store.commit(await evaluateUpdate(text, this.store, this.engine, options), { kind: 'update', text });
    });
  }

  /** What an update would change. Nothing is written, so no lock is needed. */
  async preview(text: string): Promise<Preview[]> {
    const { evaluateUpdate } = await import('./update/evaluate-update.js');
    const { previewsOf } = await import('../store/update/dry-run.js');
    return previewsOf(this.store, await evaluateUpdate(text, this.store, this.engine, {}));
  }

  /** Stops the queries, lets the write under way finish, and unlocks the folder. */
  async close(): Promise<void> {
    await this.engine.close();
    await this.store.close();
  }
}
