import { type CalendarDate, type DateSpan, UnreadableDate } from './date/calendar.js';
import { tokenise } from './date/date-tokens.js';
import { readPoints } from './date/points.js';
import { readSpans } from './date/spans.js';
import { type DateTime, readTimestamp } from './date/timestamp.js';
import { memoise } from './memo.js';

export { type CalendarDate, compareDates, type DateSpan } from './date/calendar.js';

/** What a text says as a date. Readings are shared between callers: do not change one. */
export type DateReading =
  | { kind: 'date'; date: CalendarDate }
  /** A range, or a list. A single date in a list is a span whose `begin` and `end` are one object. */
  | { kind: 'spans'; spans: DateSpan[] }
  /** Empty, or a word such as "present", "unknown" or "n.d.". */
  | { kind: 'open' }
  /** Words with no year among them. */
  | { kind: 'words' }
  /** Meant as a date, but impossible or ambiguous. The reason can follow the value and a colon in a message. */
  | { kind: 'invalid'; reason: string };

const LONGEST_DATE = 2000;
const YEAR = /(?<![\p{L}\d])[12]\d{3}(?!\d)|\d年/u;
const SIGNED_YEAR = /^\s*(-\d{4})\s*$/;

const readAny = memoise((text): DateReading => {
  try {
    const tokens = text.length > LONGEST_DATE ? undefined : tokenise(text);
    if (!tokens)
      return YEAR.test(text) ? { kind: 'invalid', reason: 'its wording is not understood' } : { kind: 'words' };
    const spans = readSpans(readPoints(tokens));
    const [first] = spans;
    if (!first) return { kind: 'open' };
    if (spans.length === 1 && first.begin && first.begin === first.end) return { kind: 'date', date: first.begin };
    return { kind: 'spans', spans };
  } catch (error) {
    if (!(error instanceof UnreadableDate)) throw error;
    return /\d/.test(text) ? { kind: 'invalid', reason: error.reason } : { kind: 'words' };
  }
});

/** Reads a date, a range or a list of them: ISO 8601, EDTF, or as people type them in nine languages. */
export function readDate(text: string): DateReading {
  return readAny(text);
}

/** Like {@link readDate}, for a value that is declared to be ISO 8601: `-1950` is a year BCE, not "until 1950". */
export function readStandardDate(text: string): DateReading {
  const value = text.includes('-') ? SIGNED_YEAR.exec(text)?.[1] : undefined;
  return value && value !== '-0000' ? { kind: 'date', date: { value, datatype: 'gYear' } } : readAny(text);
}

function exactDate(text: string): CalendarDate | undefined {
  const reading = readDate(text);
  return reading.kind === 'date' && !reading.date.qualifier ? reading.date : undefined;
}

/** Reads a timestamp or one exact date, and gives it in the form in which Oxigraph returns it. */
export function readDateTime(text: string): DateTime | undefined {
  return readTimestamp(text, exactDate) ?? exactDate(text);
}
