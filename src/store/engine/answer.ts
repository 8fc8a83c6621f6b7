import { InputError } from '../../problem.js';
import { MAX_RESULT_BYTES } from '../sparql/limits.js';
import type { Plan } from '../sparql/plan.js';
import { type Answer, RESULT_TYPES } from '../sparql/request.js';
import type { Run } from './replica.js';

/** What stands between two rows in each format, and how many more of them there are than rows. */
const ROW_MARKS: Record<string, [mark: string, extra: number]> = {
  [RESULT_TYPES.json]: ['},{', -1],
  [RESULT_TYPES.xml]: ['<result>', 0],
  [RESULT_TYPES.csv]: ['\r\n', 1],
  [RESULT_TYPES.tsv]: ['\n', 1],
};

/** Runs a plan. A result past the limits is refused whole, since a shortened one would pass for the truth. */
export function answer({ form, mediaType, text, probe }: Plan, run: Run, maxRows: number): Answer {
  const tooLarge = (what: string) =>
    new InputError({
      code: 'result-too-large',
      message: `the result has more than ${what}; ask for a part of it with LIMIT and OFFSET`,
    });
  const hasRows = (query: string, least: number) => countRows(run(query, RESULT_TYPES.tsv), RESULT_TYPES.tsv) >= least;
  if (probe && hasRows(probe, 1)) throw tooLarge(`${maxRows} solutions`);
  const result = run(text, mediaType);
  if (maxRows < Infinity && result.length > MAX_RESULT_BYTES) throw tooLarge(`${MAX_RESULT_BYTES >> 20} MB`);
  if (form === 'SELECT' && result.length > maxRows) {
    // A value can hold what looks like the end of a row, so a count above any that the plan allows proves nothing.
    const count = countRows(result, mediaType);
    if (count > maxRows && (count === maxRows + 1 || hasRows(text, maxRows + 1))) throw tooLarge(`${maxRows} rows`);
  }
  return { form, mediaType, body: new TextEncoder().encode(result) };
}

/** Exact for TSV and XML; never too low for the others. */
function countRows(result: string, mediaType: string): number {
  const [mark, extra] = ROW_MARKS[mediaType] ?? ['\n', 1];
  let count = -extra;
  for (let at = result.indexOf(mark); at >= 0; at = result.indexOf(mark, at + 1)) count++;
  return count;
}
