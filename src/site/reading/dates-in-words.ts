import { datingsOf, type StatedDate } from '../../model/periods.js';
import type { Resource } from '../../rdf/graph.js';
import type { Words } from '../translations.js';
import type { Subject } from './subject.js';

/** A date that is in doubt keeps the words that say so; any other is written in one style. */
function oneDate(words: Words, date: StatedDate | undefined): string | undefined {
  if (!date?.value) return date?.written;
  const { value, written, qualifiers } = date;
  // Some archives pad a year to a whole date for the machine's sake.
  if (!qualifiers.length) return written === value.slice(0, 4) ? written : words.date(value);
  return written && /[^\d\s/-]/.test(written) ? written : `${words.date(value)} (${qualifiers.join(', ')})`;
}

/** All the dates of something as one line. */
export function datesInWords({ site: { words }, description }: Subject, resource: Resource): string {
  return datingsOf(description, resource)
    .map((dating) =>
      'on' in dating
        ? oneDate(words, dating.on)
        : words.period({ begin: oneDate(words, dating.from), end: oneDate(words, dating.to) }, 'as written'),
    )
    .filter(Boolean)
    .join(', ');
}
