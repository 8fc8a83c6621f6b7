import type { Literal } from '../../rdf/graph.js';
import { rdf } from '../../rdf/vocabulary.js';
import { type Content, type Html, html, joined } from './html.js';
import { sanitise, withoutTags } from './sanitise.js';

const ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/;
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

export function isMarkup({ datatype }: Literal): boolean {
  return datatype === rdf('HTML') || datatype === rdf('XMLLiteral');
}

/** A literal's words, without any markup. */
export function plain(value: Literal): string {
  return isMarkup(value) ? withoutTags(value.text) : value.text;
}

/** The `lang` attribute for a literal that has a language. */
function langOf({ language }: Literal): Content {
  return language && html` lang="${language}"`;
}

/** A short text in its own language and direction, which does not disturb the text around it. */
export function phrase(value: Literal): Html {
  return html`<bdi${langOf(value)}>${plain(value)}</bdi>`;
}

function withLinks(text: string): Content {
  return text.split(ADDRESS).map((part, i) => (i % 2 ? html`<a href="${part}" rel="nofollow">${part}</a>` : part));
}

/** A literal as paragraphs, lists and links. */
export function prose(value: Literal): Html {
  const paragraph = (text: string) => html`<p dir="auto">${joined(text.split('\n').map(withLinks), html`<br>`)}</p>`;
  const body = isMarkup(value)
    ? sanitise(value.text)
    : value.text
        .trim()
        .split(/\n\s*\n/)
        .map(paragraph);
  return html`<div class="prose"${langOf(value)}>${body}</div>`;
}

/** The start of a text, cut at a word. */
export function excerpt(text: string, length: number): string {
  const flat = text.replace(/\s+/g, ' ');
  return flat.length <= length
    ? flat
    : `${[...flat]
        .slice(0, length)
        .join('')
        .replace(/ \S{0,20}$/, '')}…`;
}

/** The English name of a language tag, such as `Chinese (Traditional)`. */
export function languageName(tag: string): string | undefined {
  try {
    return LANGUAGES.of(tag);
  } catch {
    return undefined;
  }
}

/** A lexical date as people write it, at its own precision. Other text is left as it is. */
export function dateInWords(date: string): string {
  const [, year, month, day] = date.match(/^(-?\d{4})(?:-(\d\d))?(?:-(\d\d))?(?:T.*|Z)?$/) ?? [];
  if (!year) return date;
  return [day && Number(day), month && MONTHS[Number(month) - 1], yearInWords(Number(year))].filter(Boolean).join(' ');
}

/** A year as XML Schema counts them, in which 0 is 1 BCE. */
export function yearInWords(year: number): string {
  return year > 0 ? String(year) : `${1 - year} BCE`;
}

/** The year of a lexical date. */
export function yearOf(date: string | undefined): number | undefined {
  return date && /^-?\d{4}(?!\d)/.test(date) ? Number.parseInt(date, 10) : undefined;
}

/** A beginning and an end, either of which may be unknown. */
export interface Period {
  begin?: string;
  end?: string;
}

/** A period in years, such as `1852–1934`, or to the day, or with its ends as they are. Empty when nothing is known. */
export function periodInWords({ begin, end }: Period, form: 'years' | 'days' | 'as written' = 'years'): string {
  const words = (date = '') => {
    const year = yearOf(date);
    if (form === 'as written') return date;
    return form === 'days' || year === undefined ? dateInWords(date) : yearInWords(year);
  };
  const [from, to] = [words(begin), words(end)];
  if (from === to) return from;
  if (!from || !to) return from ? `from ${from}` : `until ${to}`;
  return `${from}${`${from}${to}`.includes(' ') ? ' – ' : '–'}${to}`;
}
