import type { Revisions } from '../../store/packing/pack-record.js';
import type { Store } from '../../store/store.js';
import { Transaction } from '../../store/update/transaction.js';
import type { Engine } from '../engine.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import { Overlay } from '../pending-changes.js';
import type { Dataset } from '../request.js';
import { parseUpdate } from '../syntax.js';
import { perform, type Solve } from './operations.js';
import { solve } from './solve.js';

export interface UpdateOptions {
  /** The one that the protocol's parameters give. */
  dataset?: Dataset;
  limits?: QueryLimits;
}

/**
 * The records as a SPARQL update would leave them. An engine only finds the solutions of its patterns; the edits are
 * made here, because they must be sorted into records, and be on disk before any query sees them.
 */
export async function evaluateUpdate(
  update: string,
  store: Store,
  engine: Engine,
  { dataset, limits = NO_LIMITS }: UpdateOptions,
): Promise<Revisions> {
  const { base } = store;
  const transaction = new Transaction(store);
  const solveNow: Solve = (text, graphs) =>
    solve(text, graphs, new Overlay(store, transaction.pending()), engine, limits);
  for (const operation of parseUpdate(update, base)) await perform(operation, transaction, solveNow, dataset);
  return transaction.finish();
}
