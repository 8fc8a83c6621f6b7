import { NO_LIMITS, type QueryLimits } from '../../sparql/limits.js';
import { type Dataset, RESULT_TYPES } from '../../sparql/request.js';
import { readResults } from '../../sparql/results.js';
import { parseUpdate } from '../../sparql/syntax.js';
import type { Contents } from '../contents.js';
import type { Revisions } from '../record.js';
import type { Rules } from '../rules.js';
import { perform, type Solve } from './operations.js';
import { Transaction } from './transaction.js';

/**
 * The records as a SPARQL update would leave them. Oxigraph only finds the solutions of its patterns; the edits are
 * made here, because they must be sorted into records, and be on disk before any query sees them.
 */
export async function evaluateUpdate(
  update: string,
  contents: Contents,
  { dataset, limits = NO_LIMITS, rules }: { dataset?: Dataset; limits?: QueryLimits; rules?: Rules },
): Promise<Revisions> {
  const { records, view, base } = contents;
  const transaction = new Transaction(records, view, base);
  const solve: Solve = async (text, dataset) => {
    const preview = await contents.preview(await transaction.revisions(async (draft) => draft.current()));
    // The text has grown by its IRIs being written in full.
    const task = {
      text,
      dataset,
      preview,
      resultType: RESULT_TYPES.json,
      limits: { ...limits, maxQuerySize: Infinity },
    };
    return readResults((await contents.run(task)).body).rows;
  };
  for (const operation of parseUpdate(update, base)) await perform(operation, transaction, solve, dataset);
  return transaction.revisions((draft) => draft.finished(rules));
}
