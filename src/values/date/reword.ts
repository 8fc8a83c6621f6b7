import { readDate } from '../date.js';
import { boundsOf, outermost } from './bounds.js';

/** The beginning and end of a span in ISO 8601. A single date is both. */
export type Bounds = [begin: string | undefined, end: string | undefined];

/** The first and last date that some words give. */
export function boundsOfWords(words: string): Bounds {
  const reading = readDate(words);
  return [outermost(boundsOf(reading, 'begin'), 'begin')?.value, outermost(boundsOf(reading, 'end'), 'end')?.value];
}

/**
 * The words of a date once the date has changed from `old` to `now`. Where only a year changes, the rest of the wording
 * stays, so "ca. 1650" becomes "ca. 1651". Words that never said the old date, such as "the plague year", stay as they are.
 */
export function reword(words: string, old: Bounds, now: Bounds): string {
  const said = boundsOfWords(words);
  const stale = ([0, 1] as const).filter((side) => agree(said[side], old[side]) && !covers(said[side], now[side]));
  const saysNow = (text: string): boolean => {
    const bounds = boundsOfWords(text);
    return ([0, 1] as const).every((side) =>
      stale.includes(side) ? covers(bounds[side], now[side]) : bounds[side] === said[side],
    );
  };
  if (stale.length === 0 || stale.some((side) => now[side] === undefined)) return words;
  const years = new Map(stale.map((side) => [yearOf(said[side]), yearOf(now[side])]));
  const patched = words.replace(/(?<!\d)\d{3,4}(?!\d)/g, (year) => years.get(year) ?? year);
  if (saysNow(patched)) return patched;
  const [begin, end] = now;
  if (begin === end || !begin || !end) return begin === end ? (begin as string) : `${begin ?? ''}-${end ?? ''}`;
  return begin.length + end.length > 8 ? `${begin} – ${end}` : `${begin}-${end}`;
}

/** Whether a date is another, or the year or month that the other lies in. */
function covers(wide: string | undefined, narrow: string | undefined): boolean {
  return wide !== undefined && narrow?.startsWith(wide) === true;
}

function agree(a: string | undefined, b: string | undefined): boolean {
  return covers(a, b) || covers(b, a);
}

function yearOf(date = ''): string {
  return String(Math.abs(Number.parseInt(date, 10)));
}
