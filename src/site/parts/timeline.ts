import { compareDates, type Period } from '../../model/periods.js';
import { type Content, html } from '../markup/html.js';
import { type Words, yearOf } from '../translations.js';

/** Something in an agent's existence. */
export interface Moment {
  label: Content;
  period: Period;
  /** The date in words, where its years alone would not do. */
  when?: string;
  tone: string;
}

const ROWS_SHOWN = 20;
const STEPS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 5000];
const MOST_STEPS = 5;

/** The scale for a span of years, with room at its ends, and the round years on it. */
function scaleOver(first: number, last: number): { start: number; end: number; ticks: number[] } {
  const margin = Math.max(1, (last - first) * 0.08);
  const step = STEPS.find((each) => (last - first) / each < MOST_STEPS) ?? 10_000;
  const ticks = [];
  for (let tick = Math.ceil(first / step) * step; tick <= last + margin / 2; tick += step) ticks.push(tick);
  return { start: first - margin, end: last + margin, ticks };
}

/** A life comes first. An event whose date could not be read goes by a year in its words, or stays after the one before. */
function inTimeOrder(moments: Moment[]): Moment[] {
  let last = '';
  const dated = moments.map((moment, i) => {
    const { tone, period, when } = moment;
    const before = moments[i - 1]?.tone === tone ? last : '9999';
    last = period.begin ?? period.end ?? when?.match(/\d{4}/)?.[0] ?? before;
    return { moment, date: tone === 'life' ? '-99999' : last };
  });
  return dated.sort((a, b) => compareDates(a.date, b.date)).map(({ moment }) => moment);
}

/** Moments in the order of time, with a bar beside each, all on one scale. The words say all that the bars show. */
export function timeline(words: Words, moments: Moment[]): Content {
  if (moments.every(({ tone }) => tone === 'life')) return undefined;
  const rows = inTimeOrder(moments);
  const years = rows
    .flatMap(({ period }) => [yearOf(period.begin) ?? [], yearOf(period.end) ?? []].flat())
    .sort((a, b) => a - b);
  const { start, end, ticks } = scaleOver(years[0] ?? Number.NaN, years.at(-1) ?? Number.NaN);
  const x = (year: number) => `${(((year - start) / (end - start)) * 100).toFixed(1)}%`;
  const grid = ticks.map((year) => html`<line class="tick" x1="${x(year)}" x2="${x(year)}" y2="100%"/>`);
  const line = (kind: string, from: number, to: number) =>
    html`<line class="${kind}" x1="${x(from)}" x2="${x(to)}" y1="50%" y2="50%"/>`;
  const bar = (from?: number, to?: number) => {
    const known = from ?? to;
    const isOpen = from === undefined || to === undefined;
    return (
      known !== undefined && [isOpen && line('bar bar-open', from ?? start, to ?? end), line('bar', known, to ?? known)]
    );
  };
  const row = ({ label, period, when, tone }: Moment) => html`<li class="tone-${tone}">
    <span class="when">${when ?? words.period(period)}</span> <div>${label}</div>
    <svg aria-hidden="true">${grid}${bar(yearOf(period.begin), yearOf(period.end))}</svg>
  </li>`;
  const list = (some: Moment[]) => html`<div class="axis" aria-hidden="true">
      <svg>${ticks.map((year) => html`<text x="${x(year)}" y="70%">${words.year(year)}</text>`)}</svg>
    </div>
    <ol class="timeline">${some.map(row)}</ol>`;
  if (rows.length <= ROWS_SHOWN + 4) return list(rows);
  const rest = rows.slice(ROWS_SHOWN);
  return [
    list(rows.slice(0, ROWS_SHOWN)),
    html`<details><summary>${words.count('{n} later dates', rest.length)}</summary>${list(rest)}</details>`,
  ];
}
