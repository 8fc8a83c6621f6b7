import { InputError } from '../../problem.js';
import type { QueryLimits } from '../limits.js';
import { answerAt } from '../outside/answering.js';
import { Endpoint } from '../outside/outside-endpoint.js';
import { type CheckedQuery, planQuery } from '../plan.js';
import type { Answer } from '../request.js';
import { renameInQuery, restoreTerm } from './own-datatypes.js';
import { virtuosoDialect } from './virtuoso-dialect.js';

/** Has a running Virtuoso answer a query. `dated` are the properties that have dates in it. */
export async function askVirtuoso(
  url: string,
  query: CheckedQuery,
  dated: ReadonlySet<string>,
  limits: QueryLimits,
): Promise<Answer> {
  const { text, probe } = planQuery(query, virtuosoDialect(query, dated), limits.maxRows);
  const plan = { text: renameInQuery(text, query.base), probe: probe && renameInQuery(probe, query.base) };
  // It stops the query itself a moment after we have stopped waiting.
  const timeout = limits.timeout < 1e6 ? String(Math.ceil(limits.timeout * 1000) + 1000) : '0';
  try {
    return await answerAt(new Endpoint(`${url}sparql`, {}, restoreTerm), query, plan, limits, {
      parameters: { timeout },
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Its address is nobody's business, and to its user it is not external.
    const { code, message } = error.problem;
    throw new InputError({
      code,
      message: message.replace(/^the external store (answered \d+: Virtuoso )?/, 'Virtuoso '),
    });
  }
}
