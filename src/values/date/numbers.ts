import { UnreadableDate } from './calendar.js';
import { romanNumber, WORDS } from './date-vocabulary.js';

/** The fields of a date that a run of digits gives. */
export interface Fields {
  year?: number;
  month?: number;
  day?: number;
  /** How many years it covers: 10 for a decade, 100 for a century. */
  years?: number;
  /** A number of one or two digits: a day, a century or a shortened year, as its neighbours decide. */
  small?: string;
  /** Its last digits are not known, as in `19..`. */
  masked?: boolean;
}

type Form = [pattern: RegExp, read: (match: string[], text: string, end: number) => Fields | undefined];

const DAY_AND_MONTH = /(?<!\d)(\d\d?)([/-])(\d\d?)\2\d{4}/g;

/** `00`, `XX` and `uu` stand for a month or a day that is not known. */
function fields(year = '', month = '', day = ''): Fields {
  return { year: Number(year), month: Number(month) || undefined, day: Number(day) || undefined };
}

function dayFirst(first: number, second: number, text: string): boolean {
  if (first > 12 || first === second || first === 0) return true;
  if (second > 12) return false;
  const others = [...text.matchAll(DAY_AND_MONTH)];
  const settledAsDay = others.some((other) => Number(other[1]) > 12);
  const settledAsMonth = others.some((other) => Number(other[3]) > 12);
  if (settledAsDay === settledAsMonth)
    throw new UnreadableDate('either number could be the month; write it year first');
  return settledAsDay;
}

function yearLast([, first = '', mark, second = '', year]: string[], text: string): Fields {
  // Wherever dates are written with dots, the day comes first.
  const inOrder = mark === '.' ? Number(second) <= 12 : dayFirst(Number(first), Number(second), text);
  return inOrder ? fields(year, second, first) : fields(year, first, second);
}

/** `1920-03` is a month, `2001-21` a season in EDTF, and `1914-18` a range, which is left to the other forms. */
function yearAndNumber([, yearText = '', mark, digits = '']: string[], text: string, end: number): Fields | undefined {
  const [year, number] = [Number(yearText), Number(digits)];
  const nextWord = /^(?:st|nd|rd|th|er)?[. ]*(?:de )?([a-z]+)/.exec(text.slice(end))?.[1] ?? '';
  if (WORDS.get(nextWord)?.kind === 'month') return undefined;
  const yearsLater = number - (Math.abs(year) % 10 ** digits.length);
  if (number > 12) {
    const season =
      mark === '-' && number >= 21 && number <= 24 && (yearsLater <= 0 || (year >= 2000 && yearsLater > 10));
    if (season) return { year };
    if (yearsLater > 0 && mark !== '.') return undefined;
  } else if (mark !== '.' && ((digits.length === 1 && yearsLater > 0) || (mark === '/' && yearsLater === 1))) {
    throw new UnreadableDate(`${digits} could be a month or a second year`);
  }
  return fields(yearText, digits);
}

function maskedYear([whole = '']: string[]): Fields {
  const known = whole.replace(/\D/g, '');
  const years = 10 ** (4 - known.length);
  return { year: Number(known) * years, years, masked: true };
}

/** Beside the name of a month, "197" is far more often a year that lost its last digit than one of the second century. */
function plainYear([, year = '']: string[], text: string): Fields {
  const kinds = /^(?:1\d|20)\d$/.test(year) ? (text.match(/[a-z]+/g) ?? []).map((word) => WORDS.get(word)?.kind) : [];
  if (kinds.includes('month') && kinds.every((kind) => kind && !['bce', 'ce', 'ad'].includes(kind)))
    throw new UnreadableDate('its year is not written in full');
  return fields(year);
}

/** The ways to write a date in digits. The first that fits is taken. */
const FORMS: Form[] = [
  [/(−?\d{3,4})([-/.])(\d\d?|xx|uu)\2(\d\d?|xx|uu)(?![\da-y])z?/y, (m) => fields(m[1], m[3], m[4])],
  [/(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/y, yearLast],
  [/(\d\d?)[-/. ]+([ivx]{1,4})[-/. ]+(\d{4})(?!\d)/y, (m) => fields(m[3], `${romanNumber(m[2] ?? '') || 13}`, m[1])],
  [/(\d\d?)[/.](\d{4})(?!\d)/y, (m) => ({ year: Number(m[2]), month: Number(m[1]) })],
  [/(?<=^|[;,] ?|\d{4} ?[-/] ?)(0?[1-9]|1[0-2])-(\d{4})(?![\d./]|-\d\d?(?![\d-]))/y, (m) => fields(m[2], m[1])],
  [/(−?\d{4})(\d\d)(\d\d)?(?!\d)/y, (m) => fields(m[1], m[2], m[3])],
  [/(−?\d{4})-(?:xx|uu)(?![a-z])/y, (m) => fields(m[1])],
  [/(−?\d{4})([-/.])(\d\d?)(?!\d|[/.]\d\d?[/.]\d{4}|(?<=1[3-9]|20)[xu?_.]{2})/y, yearAndNumber],
  [/(?:1\d|20)(?:\d[xu?_-]|[xu?_.-]{2})(?![\da-z]| ?\d)|(?:1\d|20)\d\.(?=[-?\]])/y, maskedYear],
  [/(\d{3}0)(?:'?s|er)(?![a-z])/y, (m) => ({ year: Number(m[1]), years: 10 })],
  [/(−?\d{3,4})(?!\d)/y, plainYear],
  [/(\d\d?)(?!\d)(?:(?:st|nd|rd|th|er|re|eme|e|ste|de|o)(?![a-z])|°)?/y, (m) => ({ small: m[1] })],
];

/** Reads the digits at a place in a prepared text, in which `−` is the sign of a year and `-` is a dash. */
export function readNumber(text: string, start: number): { fields: Fields; end: number } {
  for (const [pattern, read] of FORMS) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match) continue;
    const end = pattern.lastIndex;
    const signed = match.map((group) => group?.replace('−', '-'));
    const found = read(signed, text, end);
    if (found) return { fields: found, end };
  }
  throw new UnreadableDate('its digits do not form a date');
}
