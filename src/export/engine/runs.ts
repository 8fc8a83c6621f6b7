import { digest } from '../../model/digest.js';
import type { Item, Run } from './claimed.js';

/** The measured runs among some items, in the order of the text. An element with slots has a text of its own. */
export function runsIn(items: Item[], runs: Run[] = []): Run[] {
  for (const item of items) {
    if (typeof item !== 'object') continue;
    if (item.kind === 'run' || item.kind === 'held') runs.push(item);
    else if (item.kind === 'element' && item.claims.length === 0) runsIn(item.items, runs);
  }
  return runs;
}

/** Cuts a text into its runs. Those at either end that are unchanged keep their text; the first between takes the rest. */
export function cutIntoRuns(text: string, runs: Run[]): string[] {
  const texts = runs.map(() => '');
  const fits = (index: number, start: number): boolean => {
    const run = runs[index] as Run;
    texts[index] = start < 0 ? '' : text.slice(start, start + run.length);
    return digest(texts[index] as string) === run.digest;
  };
  let [first, start] = [0, 0];
  for (; first < runs.length - 1; first++) {
    const from = text[start] === ' ' ? start + 1 : start;
    if (!fits(first, from)) break;
    start = from + (runs[first] as Run).length;
  }
  let [last, end] = [runs.length - 1, text.length];
  for (; last > first; last--) {
    const from = (text[end - 1] === ' ' ? end - 1 : end) - (runs[last] as Run).length;
    if (from < start || !fits(last, from)) break;
    end = from;
  }
  texts.fill('', first, last + 1);
  texts[first] = text.slice(start, end).replace(/^ | $/g, '');
  return texts;
}
