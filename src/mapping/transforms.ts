import { lexical, literal, type Term } from '../rdf/graph.js';
import { authorityIri } from '../values/authority.js';
import { type CalendarDate, compareDates, readDate } from '../values/date.js';
import { decodeId, linkIri } from '../values/iri.js';
import { languageTag } from '../values/language.js';
import { dateLiteral } from './codecs.js';
import { plainText } from './html.js';

type Transform = (terms: Term[]) => Term[];

const each =
  (map: (term: Term) => Term | undefined): Transform =>
  (terms) =>
    terms.map(map).filter((term) => term !== undefined);

/** The dates in a text that begin or end it. A single date does both. */
function bounds(term: Term, side: 'begin' | 'end'): CalendarDate[] {
  const reading = readDate(lexical(term).replace(/(?<=\d)T\d.*$/, ''));
  if (reading.kind === 'date') return [reading.date];
  return reading.kind === 'spans' ? reading.spans.flatMap((span) => span[side] ?? []) : [];
}

function extreme(side: 'begin' | 'end', rangesOnly = false): Transform {
  return (terms) => {
    const texts = rangesOnly ? terms.filter((term) => readDate(lexical(term)).kind === 'spans') : terms;
    const dates = texts.flatMap((term) => bounds(term, side)).sort((a, b) => compareDates(a.value, b.value));
    const date = side === 'begin' ? dates[0] : dates.at(-1);
    return date ? [dateLiteral(date)] : [];
  };
}

/** The ways in which a derived statement can differ from the values that it comes from. */
export const TRANSFORMS: ReadonlyMap<string, Transform> = new Map<string, Transform>([
  ['plain', each((term) => (typeof term === 'string' ? undefined : plainText(term)))],
  ['string', each((term) => literal(lexical(term)))],
  ['iri', each((term) => (typeof term === 'string' && !term.startsWith('_:') ? term : undefined))],
  [
    'authority',
    each((term) =>
      /^https?:/i.test(lexical(term)) ? (authorityIri(lexical(term)) ?? linkIri(lexical(term))) : undefined,
    ),
  ],
  [
    'lastSegment',
    each((term) =>
      typeof term === 'string' && !term.startsWith('_:')
        ? literal(decodeId(term.replace(/[/#]+$/, '').replace(/^.*[/#]/, '')))
        : undefined,
    ),
  ],
  ['knownAuthority', each((term) => authorityIri(lexical(term)))],
  [
    'languageTag',
    each((term) => {
      const tag = languageTag(lexical(term));
      return tag === undefined ? undefined : literal(tag);
    }),
  ],
  [
    'qualifier',
    each((term) => {
      const reading = readDate(lexical(term));
      return reading.kind === 'date' && reading.date.qualifier ? literal(reading.date.qualifier) : undefined;
    }),
  ],
  ['earliest', extreme('begin')],
  ['latest', extreme('end')],
  ['rangeBeginning', extreme('begin', true)],
  ['rangeEnd', extreme('end', true)],
]);
