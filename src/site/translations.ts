/** The site's own words, in one language. This module also runs in the browser. */
import type { Period } from '../model/periods.js';
import type { Content } from './markup/html.js';

/** For each English text its translation, or for a count the forms by CLDR's plural categories. */
export type Translations = Record<string, string | Partial<Record<Intl.LDMLPluralRule, string>>>;

const PLACEHOLDER = /\{(\w+)\}/;
const DATE = /^(-?\d{4})(?:-(\d\d))?(?:-(\d\d))?(?:T.*|Z)?$/;

/** Texts are asked for by their English, which also stands wherever a language has no translation. */
export class Words {
  private readonly plurals: Intl.PluralRules;
  private readonly numbers: Intl.NumberFormat;
  private readonly months: string[];
  private readonly languages: Intl.DisplayNames;

  constructor(
    readonly language: string,
    readonly translations: Translations,
  ) {
    this.plurals = new Intl.PluralRules(language);
    this.numbers = new Intl.NumberFormat(language);
    this.languages = new Intl.DisplayNames(language, { type: 'language', fallback: 'none' });
    const months = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    this.months = Array.from({ length: 12 }, (_, month) => months.format(Date.UTC(2000, month)));
  }

  say(text: string, values: Record<string, string | number> = {}): string {
    return this.fill(text, values).join('');
  }

  /** A text whose placeholders take markup. */
  fill(text: string, values: Record<string, Content>, form: Intl.LDMLPluralRule = 'other'): Content[] {
    const known = Object.hasOwn(this.translations, text) ? this.translations[text] : undefined;
    const wording = (typeof known === 'object' ? (known[form] ?? known.other) : known) ?? text;
    return wording.split(PLACEHOLDER).map((part, i) => (i % 2 ? (values[part] ?? `{${part}}`) : part));
  }

  /** A text in the form that its number `{n}` calls for. */
  count(text: string, count: number): string {
    return this.fill(text, { n: this.number(count) }, this.plurals.select(count)).join('');
  }

  number(count: number): string {
    return this.numbers.format(count);
  }

  /** The name of a language tag, such as `Chinese (Traditional)`. */
  languageName(tag: string): string | undefined {
    try {
      return this.languages.of(tag);
    } catch {
      return undefined;
    }
  }

  /** A year as XML Schema counts them, in which 0 is 1 BCE. */
  year(year: number): string {
    return year > 0 ? String(year) : this.say('{year} BCE', { year: 1 - year });
  }

  /** A lexical date as people write it, at its own precision. Other text is left as it is. */
  date(date: string): string {
    const [, digits, number, day] = date.match(DATE) ?? [];
    if (!digits) return date;
    const [year, month] = [this.year(Number(digits)), this.months[Number(number) - 1]];
    if (!month) return year;
    return day
      ? this.say('{day} {month} {year}', { day: Number(day), month, year })
      : this.say('{month} {year}', { month, year });
  }

  /** A period in years, such as `1852–1934`, or to the day, or with its ends as they are. Empty when nothing is known. */
  period({ begin, end }: Period, form: 'years' | 'days' | 'as written' = 'years'): string {
    const words = (date = '') => {
      const year = yearOf(date);
      if (form === 'as written') return date;
      return form === 'days' || year === undefined ? this.date(date) : this.year(year);
    };
    const [from, to] = [words(begin), words(end)];
    if (from === to) return from;
    if (!from || !to) return from ? this.say('from {date}', { date: from }) : this.say('until {date}', { date: to });
    return `${from}${`${from}${to}`.includes(' ') ? ' – ' : '–'}${to}`;
  }
}

/** The year of a lexical date. */
export function yearOf(date: string | undefined): number | undefined {
  return date && /^-?\d{4}(?!\d)/.test(date) ? Number.parseInt(date, 10) : undefined;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
