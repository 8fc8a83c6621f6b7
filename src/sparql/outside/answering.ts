import { InputError } from '../../problem.js';
import { formatOfMediaType } from '../../rdf/format.js';
import { writeGraph } from '../../rdf/write-rdf.js';
import { MAX_RESULT_BYTES, type QueryLimits } from '../limits.js';
import type { CheckedQuery, Plan } from '../plan.js';
import type { Answer } from '../request.js';
import type { Results } from '../results.js';
import { isOwnVariable } from '../rewriting/own-variables.js';
import { tooLarge } from '../rows.js';
import { writeResults } from '../write-results.js';
import type { Endpoint, Scope } from './outside-endpoint.js';

/** Has an outside engine run a plan, and gives the answer in our formats and within our limits. */
export async function answerAt(
  endpoint: Endpoint,
  { form, mediaType }: CheckedQuery,
  { text, probe }: Plan,
  { timeout, maxRows }: QueryLimits,
  given: Omit<Scope, 'timeout'> = {},
): Promise<Answer> {
  const scope = { ...given, timeout, maxBytes: maxRows < Infinity ? MAX_RESULT_BYTES : Infinity };
  const answer = (body: string) => ({ form, mediaType, body: Buffer.from(body) });
  try {
    if (form === 'ASK') return answer(writeResults(await endpoint.ask(text, scope), mediaType));
    if (form === 'SELECT') {
      const results = await endpoint.select(text, scope);
      if (results.rows.length > maxRows) throw tooLarge(`${maxRows} rows`);
      return answer(writeResults(withoutOwnVariables(results), mediaType));
    }
    if (probe && (await endpoint.select(probe, scope)).rows.length > 0) throw tooLarge(`${maxRows} solutions`);
    return answer(writeGraph(await endpoint.construct(text, scope), formatOfMediaType(mediaType) ?? 'nt'));
  } catch (error) {
    if (!(error instanceof InputError) || error.problem.code !== 'timeout') throw error;
    throw new InputError({ code: 'timeout', message: `the query was stopped after ${timeout} s` });
  }
}

/** `SELECT *` also gives the variables that rewriting has added. */
function withoutOwnVariables({ variables, rows }: Results): Results {
  const own = variables.filter(isOwnVariable);
  for (const name of own) for (const row of rows) delete row[name];
  return { variables: variables.filter((name) => !own.includes(name)), rows };
}
