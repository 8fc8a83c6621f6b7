import { type CalendarDate, calendarDate, compareDates, type DateSpan, UnreadableDate } from './calendar.js';
import { isEmpty, type Point } from './points.js';

/** The last years that the schemas allow, which stand for an open end. */
const LAST_YEARS: (number | undefined)[] = [2099, 2999];

/** Decides what a number of one or two digits is: a century, a year, or a day. */
function settleSmall(point: Point, previous: Point | undefined): void {
  const { small } = point;
  if (small === undefined) return;
  const number = Number(small);
  if (point.unit === 'century' && point.year === undefined && number > 0) {
    point.year = point.era === 'bce' ? number * 100 : number * 100 - 99;
    point.years = 100;
  } else if (point.era && point.year === undefined) point.year = number;
  else if (point.year === undefined && point.month === undefined && previous?.year && previous.day === undefined) {
    if (small.length === 1 && previous.month !== undefined) throw new UnreadableDate('its numbers do not form a date');
    point.year = previous.year - (previous.year % 10 ** small.length) + number;
    if (point.year <= previous.year) throw new UnreadableDate(`${small} is not a whole year`);
  } else if (point.day === undefined) point.day = number;
  else throw new UnreadableDate('its year is not written in full');
}

function borrow(point: Point, donor: Point | undefined): void {
  if (point.year !== undefined || donor?.year === undefined || donor.years) return;
  point.year = donor.year;
  point.yearFirst = donor.yearFirst;
  if (point.day !== undefined) point.month ??= donor.month;
}

/** Gives each point what it shares with its neighbours: "April-July 1882", "1961, July 17-31", "100-44 BC". */
function complete(points: Point[]): void {
  points.forEach((point, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    if (next?.link === 'to' && next.era === 'bce') point.era ??= 'bce';
    if (point.year === undefined && point.month === undefined) {
      point.unit ??= next?.unit ?? previous?.unit;
      if (next?.link === 'to' && next.era) point.era ??= next.era;
    }
    if (point.link === 'to' && previous?.qualifiers.includes('active')) point.qualifiers.push('active');
    if (point.link === 'to' && previous?.era === 'ce') point.era ??= 'ce';
    if (point.unit === 'decade' && point.year !== undefined && point.year % 10 === 0) point.years = 10;
    settleSmall(point, previous);
    if (point.link === 'to' || previous?.yearFirst) borrow(point, previous);
    // "May 3-5, 1920"
    if (point.day !== undefined && previous?.day !== undefined) point.month ??= previous.month;
  });
  for (let index = points.length - 2; index >= 0; index--) borrow(points[index] as Point, points[index + 1]);
}

/** 0000 and 9999 fill a field that had to be filled. */
function isPlaceholder(point: Point): boolean {
  return point.year === 0 || point.year === 9999;
}

function dateOf(point: Point, side: 'begin' | 'end'): CalendarDate {
  if (point.year === undefined) throw new UnreadableDate('it has no year written in full');
  if (isPlaceholder(point)) throw new UnreadableDate('it is a placeholder, not a date');
  if (point.years && point.month !== undefined) throw new UnreadableDate('it has a month but no single year');
  const first = point.era === 'bce' ? 1 - point.year : point.year;
  const date = calendarDate(side === 'end' ? first + (point.years ?? 1) - 1 : first, point.month, point.day);
  const qualifiers = new Set(point.years ? [...point.qualifiers, 'approximate'] : point.qualifiers);
  // Brackets add nothing to a doubt that is spelt out.
  if (qualifiers.size > 1) qualifiers.delete('inferred');
  return qualifiers.size > 0 ? { ...date, qualifier: [...qualifiers].sort().join(', ') } : date;
}

function single(point: Point): DateSpan {
  // "1800s" may be a decade or a century, and the century holds both.
  if (point.years === 10 && !point.masked && point.year && point.year % 100 === 0 && point.year < 2000)
    point.years = 100;
  if (point.side === 'until') return { end: dateOf(point, 'end') };
  const begin = dateOf(point, 'begin');
  if (point.side === 'since') return { begin };
  return { begin, end: point.years ? dateOf(point, 'end') : begin };
}

function range(from: Point, to: Point): DateSpan {
  // "1850-19.." says that the end is not known, not that it is 1999.
  const says = (point: Point, other: Point): boolean =>
    !isEmpty(point) && !((isPlaceholder(point) || (point.masked && point.years === 100)) && isExact(other));
  const span: DateSpan = {};
  if (says(from, to)) span.begin = dateOf(from, 'begin');
  if (says(to, from) && !(LAST_YEARS.includes(to.year) && span.begin)) span.end = dateOf(to, 'end');
  if (span.begin && span.end && compareDates(span.begin.value, span.end.value) > 0) {
    throw new UnreadableDate('it ends before it begins');
  }
  return span;
}

function isExact(point: Point): boolean {
  return point.year !== undefined && !point.masked && !isPlaceholder(point);
}

/** Pairs points into ranges, and checks them against the calendar. */
export function readSpans(points: Point[]): DateSpan[] {
  complete(points.filter((point) => !isEmpty(point)));
  const spans: DateSpan[] = [];
  for (let index = 0; index < points.length; index++) {
    const point = points[index] as Point;
    const next = points[index + 1];
    if (point.link === 'to' && !isEmpty(point)) throw new UnreadableDate('a range has more than two ends');
    if (next?.link === 'to') {
      if (!isEmpty(point) || !isEmpty(next)) spans.push(range(point, next));
      index++;
    } else if (!isEmpty(point)) spans.push(single(point));
  }
  return spans;
}
