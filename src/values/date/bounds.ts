import type { DateReading } from '../date.js';
import { type CalendarDate, compareDates } from './calendar.js';

/** The dates of a reading that begin, or end, a span. A single date does both. */
export function boundsOf(reading: DateReading, side: 'begin' | 'end'): CalendarDate[] {
  if (reading.kind === 'date') return [reading.date];
  return reading.kind === 'spans' ? reading.spans.flatMap((span) => span[side] ?? []) : [];
}

/** The earliest of some beginnings, or the latest of some ends. */
export function outermost(dates: CalendarDate[], side: 'begin' | 'end'): CalendarDate | undefined {
  return dates.toSorted((a, b) => compareDates(a.value, b.value)).at(side === 'begin' ? 0 : -1);
}

/** An ISO 8601 interval, or one date where the ends are the same or one is missing. */
export function writeInterval(begin: string | undefined, end: string | undefined): string {
  return begin && end && begin !== end ? `${begin}/${end}` : begin || end || '';
}
