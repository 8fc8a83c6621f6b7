/** A date at the precision at which it was given. Years are numbered as in ISO 8601: 1 BCE is 0000, 44 BCE is -0043. */
export interface CalendarDate {
  value: string;
  datatype: 'gYear' | 'gYearMonth' | 'date';
  /** `uncertain`, `approximate`, `inferred`, `before`, `after`, `not before`, `not after` or `active`; several are joined by ", ". */
  qualifier?: string;
}

/** A stretch of time. An end that is open or unknown is absent. */
export interface DateSpan {
  begin?: CalendarDate;
  end?: CalendarDate;
}

/** Ends the reading of a date. It never reaches a caller, so it does without the cost of a stack trace. */
export class UnreadableDate {
  constructor(readonly reason: string) {}
}

/** A later year is a slip, a placeholder, or belongs to another calendar. */
const LAST_YEAR = 2999;
const FIRST_YEAR = -9999;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The length of a month of the Gregorian calendar, or 0 if there is no such month. */
export function daysIn(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && leap ? 29 : (MONTH_LENGTHS[month - 1] ?? 0);
}

function pad(number: number, width: number): string {
  return String(number).padStart(width, '0');
}

/** The date in its XML Schema form. Throws {@link UnreadableDate} when the Gregorian calendar has no such date. */
export function calendarDate(year: number, month?: number, day?: number): CalendarDate {
  if (year > LAST_YEAR || year < FIRST_YEAR) throw new UnreadableDate(`${year} is not a plausible year`);
  const yearText = (year < 0 ? '-' : '') + pad(Math.abs(year), 4);
  if (month === undefined) {
    if (day !== undefined) throw new UnreadableDate('it has a day but no month');
    return { value: yearText, datatype: 'gYear' };
  }
  if (month < 1 || month > 12) throw new UnreadableDate(`there is no month ${month}`);
  const monthText = `${yearText}-${pad(month, 2)}`;
  if (day === undefined) return { value: monthText, datatype: 'gYearMonth' };
  if (day < 1 || day > daysIn(year, month)) throw new UnreadableDate(`${monthText} has no day ${day}`);
  return { value: `${monthText}-${pad(day, 2)}`, datatype: 'date' };
}

const FIELDS = /^(-?\d+)(?:-(\d\d)(?!:)(?:-(\d\d)(?!:))?)?/;

/** Orders two lexical values. They are equal when they agree at the coarser precision, or when one is no date. */
export function compareDates(a: string, b: string): number {
  const left = FIELDS.exec(a);
  const right = FIELDS.exec(b);
  for (let field = 1; field <= 3 && left?.[field] && right?.[field]; field++) {
    const difference = Number(left[field]) - Number(right[field]);
    if (difference) return Math.sign(difference);
  }
  return 0;
}
