import { lexical, type Resource } from '../../rdf/graph.js';
import { eac, rico } from '../../rdf/vocabulary.js';
import { dateInWords, periodInWords } from '../markup/text.js';
import type { Description } from './description.js';
import { BEGINNINGS, ENDINGS, inOrder, periodOf, texts } from './terms.js';

/** The properties that {@link datesInWords} speaks for. */
export const DATE_PROPERTIES = [
  ...BEGINNINGS,
  ...ENDINGS,
  ...['date', 'hasBeginningDate', 'hasEndDate', 'isAssociatedWithDate'].map(rico),
  eac('hasDateSet'),
];

/** A date that is in doubt keeps the words that say so; any other is written in one style. */
function oneDate(value: string | undefined, node: Resource | undefined): string | undefined {
  const [written] = node ? texts(node, rico('expressedDate')).map(lexical) : [];
  const qualifiers = node ? texts(node, rico('dateQualifier')).map(lexical) : [];
  if (!value) return written;
  // Some archives pad a year to a whole date for the machine's sake.
  if (!qualifiers.length) return written === value.slice(0, 4) ? written : dateInWords(value);
  return written && /[^\d\s/-]/.test(written) ? written : `${dateInWords(value)} (${qualifiers.join(', ')})`;
}

/** All the dates of something as one line: its range, single dates and sets of dates. */
export function datesInWords(description: Description, resource: Resource, depth = 0): string {
  const nodes = (property: string, of = resource) => inOrder(of.links(property).map((iri) => description.of(iri)));
  const sets = depth ? [] : nodes(eac('hasDateSet')).flatMap((set) => [set, ...nodes(rico('hasOrHadPart'), set)]);
  if (sets.length)
    return sets
      .map((each) => datesInWords(description, each, 1))
      .filter(Boolean)
      .join(', ');

  const { begin, end } = texts(resource, ...BEGINNINGS, ...ENDINGS).length ? periodOf(resource) : {};
  const from = oneDate(begin, nodes(rico('hasBeginningDate'))[0]);
  const to = oneDate(end, nodes(rico('hasEndDate'))[0]);
  const range = periodInWords({ begin: from, end: to }, 'as written');
  if (range) return range;
  const singles = nodes(rico('isAssociatedWithDate'));
  const noted = new Map(singles.map((node) => [texts(node, rico('normalizedDateValue'))[0]?.text, node]));
  const dated = texts(resource, rico('date')).map(({ text }) => oneDate(text, noted.get(text)));
  return (dated.length ? dated : singles.map((node) => oneDate(undefined, node))).filter(Boolean).join(', ');
}
