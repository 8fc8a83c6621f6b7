import { InputError } from '../problem.js';
import { MAX_RESULT_BYTES } from './limits.js';
import type { CheckedQuery } from './plan.js';
import { RESULT_TYPES } from './request.js';

/** Refuses a result past the limits. It is refused whole, since a shortened one would pass for the truth. */
export function checkRows({ form, mediaType }: CheckedQuery, result: string, maxRows: number): void {
  if (maxRows < Infinity && result.length > MAX_RESULT_BYTES) throw tooLarge(`${MAX_RESULT_BYTES >> 20} MB`);
  if (form === 'SELECT' && result.length > maxRows && countRows(result, mediaType) > maxRows) {
    throw tooLarge(`${maxRows} rows`);
  }
}

export function tooLarge(limit: string): InputError {
  const message = `the result has more than ${limit}; ask for a part of it with LIMIT and OFFSET`;
  return new InputError({ code: 'result-too-large', message });
}

/** The rows of a serialised result, counted without building them. */
export function countRows(result: string, mediaType: string): number {
  if (mediaType === RESULT_TYPES.json) return countJsonRows(result);
  let count = 0;
  let quoted = false;
  const marks = { [RESULT_TYPES.xml]: /<result[>/]/g, [RESULT_TYPES.csv]: /["\n]/g }[mediaType] ?? /\n/g;
  for (const [mark] of result.matchAll(marks)) {
    if (mark === '"') quoted = !quoted;
    else if (!quoted) count++;
  }
  return mediaType === RESULT_TYPES.xml ? count : count - 1;
}

/** A row is an object inside two others. */
function countJsonRows(json: string): number {
  let [count, depth] = [0, 0];
  for (let i = 0; i < json.length; i++) {
    if (json[i] === '{' && ++depth === 3) count++;
    else if (json[i] === '}') depth--;
    else if (json[i] === '"') for (i++; i < json.length && json[i] !== '"'; i++) if (json[i] === '\\') i++;
  }
  return count;
}
