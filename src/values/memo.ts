import { narrowed } from './strings.js';

const MOST_ENTRIES = 20_000;
const LONGEST_KEY = 200;

/** Remembers a function's answers, in bounded memory. Callers share the answers, so they must not change them. */
export function memoise<T>(compute: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as T;
    if (text.length > LONGEST_KEY) return compute(text);
    if (answers.size >= MOST_ENTRIES) answers.clear();
    const copy = narrowed(text);
    const answer = compute(copy);
    answers.set(copy, answer);
    return answer;
  };
}
