import type { Revisions } from '../../store/packing/pack-record.js';
import type { Store } from '../../store/store.js';
import { Transaction } from '../../store/update/transaction.js';
import type { Engine } from '../engine.js';
import { NO_LIMITS, type QueryLimits } from '../limits.js';
import { type Dataset, RESULT_TYPES } from '../request.js';
import { readResults } from '../results.js';
import { parseUpdate } from '../syntax.js';
import { perform, type Solve } from './operations.js';

export interface UpdateOptions {
  /** The one that the protocol's parameters give. */
  dataset?: Dataset;
  limits?: QueryLimits;
}

/**
 * The records as a SPARQL update would leave them. Oxigraph only finds the solutions of its patterns; the edits are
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
  const solve: Solve = async (text, dataset) => {
    const pending = await transaction.revisions(async (draft) => draft.current());
    // The text has grown by its IRIs being written in full.
    const request = { text, dataset, resultType: RESULT_TYPES.json };
    return readResults((await engine.query(request, { ...limits, maxQuerySize: Infinity }, pending)).body).rows;
  };
  for (const operation of parseUpdate(update, base)) await perform(operation, transaction, solve, dataset);
  return transaction.revisions((draft) => draft.finished(store.settings.rules));
}
