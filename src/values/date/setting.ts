import { type DateReading, readDate, readStandardDate } from '../date.js';
import { boundsOf } from './bounds.js';
import type { CalendarDate } from './calendar.js';

/** All that a record says of one date. What it does not say is empty. */
export interface DateSetting {
  standard: string;
  words: string;
  era: string;
  calendar: string;
}

const BEFORE_COMMON_ERA = /^(?:b\.? ?c|av|v\.? ?chr)/i;
/** The calendars that count years in another way than ours. */
const OTHER_YEARS =
  /islam|hij|h[eé]gir|muslim|musulman|hebr|h[eé]bra|jewish|jui[fv]|persian|jalali|r[eé]publi|r[eé]volution|buddh|thai|ethiop|copt|japan|minguo|\broc\b|byzant|saka|rumi/i;

/** Reads the standard form of a date, or its words, in the light of all else that is said of it. */
export function readInSetting(
  text: string,
  isWords: boolean,
  { standard, words, era, calendar }: DateSetting,
): DateReading {
  // A standard form is Gregorian by definition, unless it only repeats the year of the words.
  if (
    calendar &&
    OTHER_YEARS.test(calendar) &&
    /\d/.test(text) &&
    (isWords || words.includes(/[1-9]\d*/.exec(text)?.[0] ?? text))
  )
    return { kind: 'invalid', reason: `it is of the ${calendar} calendar, which is not converted` };
  if (era && BEFORE_COMMON_ERA.test(era) && /^(?!-).*\d$/.test(text)) return readDate(`${text} BC`);
  if (!isWords) return words ? atPrecisionOf(readStandardDate(text), words) : readStandardDate(text);
  const reading = readDate(text);
  // One date in the words does not close a range that the standard form leaves open.
  return reading.kind === 'date' && standard && readStandardDate(standard).kind === 'spans'
    ? { kind: 'open' }
    : reading;
}

/** The first or last day of a year or month is often typed only because a system asked for a whole date. */
function atPrecisionOf(reading: DateReading, words: string): DateReading {
  const coarser = (date: CalendarDate | undefined, side: 'begin' | 'end'): CalendarDate | undefined => {
    if (!date || date.datatype === 'gYear') return date;
    const [said, another] = boundsOf(readDate(words), side);
    const rest = said && !another && date.value.startsWith(said.value) ? date.value.slice(said.value.length) : '';
    const filler = said?.datatype === 'gYear' ? /^-(?:01|12|01-01|12-31)$/ : /^-(?:01|2[89]|3[01])$/;
    return filler.test(rest) ? said : date;
  };
  if (reading.kind === 'date') {
    const isOneDate = reading.date.datatype !== 'gYear' && readDate(words).kind === 'date';
    return isOneDate ? { kind: 'date', date: coarser(reading.date, 'begin') ?? reading.date } : reading;
  }
  const [span, another] = reading.kind === 'spans' ? reading.spans : [];
  if (!span || another) return reading;
  return { kind: 'spans', spans: [{ begin: coarser(span.begin, 'begin'), end: coarser(span.end, 'end') }] };
}
