import { type Graph, lexical, literal, type Term } from '../../rdf/graph.js';
import { rico } from '../../rdf/vocabulary.js';
import { authorityIri } from '../../values/authority.js';
import { boundsOf, outermost, writeInterval } from '../../values/date/bounds.js';
import { compareDates, type DateReading, readDate } from '../../values/date.js';
import { decodeId, linkIri } from '../../values/iri.js';
import { languageTag } from '../../values/language.js';
import { memoise } from '../../values/memo.js';
import { dateLiteral } from './codecs.js';
import { plainText } from './passage.js';

/** `hints` are the properties that say how to read a node's value. */
type Transform = (terms: Term[], graph: Graph, hints: string[]) => Term[];

const DEGREES = /^([+-]?\d{1,2}\.\d+)[,; ]+([+-]?\d{1,3}\.\d+)$/;

const each =
  (map: (term: Term, graph: Graph, hints: string[]) => Term | undefined): Transform =>
  (terms, graph, hints) =>
    terms.map((term) => map(term, graph, hints)).filter((term) => term !== undefined);

const readDay = memoise((text) => readDate(text.replace(/(?<=\d)T\d.*$/, '')));
const read = (term: Term): DateReading => readDay(lexical(term));

function extreme(side: 'begin' | 'end', rangesOnly = false): Transform {
  return (terms) => {
    const readings = terms.map(read).filter((reading) => !rangesOnly || reading.kind === 'spans');
    const date = outermost(
      readings.flatMap((reading) => boundsOf(reading, side)),
      side,
    );
    return date ? [dateLiteral(date)] : [];
  };
}

const qualifiersIn = memoise((text) => {
  const reading = readDay(text);
  return [...boundsOf(reading, 'begin'), ...boundsOf(reading, 'end')].flatMap((date) => date.qualifier ?? []);
});

function qualifiers(terms: Term[]): Term[] {
  const found: Term[] = [];
  for (const term of terms) for (const qualifier of qualifiersIn(lexical(term))) found.push(literal(qualifier));
  return found;
}

/** The single dates in a list of dates. */
function listedDates(term: Term): Term[] {
  const reading = read(term);
  const spans = reading.kind === 'spans' && reading.spans.length > 1 ? reading.spans : [];
  return spans.flatMap(({ begin, end }) => (begin && begin === end ? dateLiteral(begin) : []));
}

function interval(terms: Term[]): Term[] {
  const dates = terms.map(lexical).sort(compareDates);
  return [literal(writeInterval(dates[0], dates.at(-1)))];
}

/**
 * An IRI as it is, or the IRI in a text that names one entry of a vocabulary. An entry has a number at its end; the
 * address of a whole vocabulary has none, or that of a standard or a version.
 */
export function entryIri(term: Term): string | undefined {
  if (typeof term === 'string') return term.startsWith('_:') ? undefined : term;
  if (!/^https?:/i.test(term.text)) return undefined;
  const numbered = /\/\/.+[/#=](?!iso|rfc|\d{4}\/?$)[\w-]*(?:\d{3}|\d-\d)[\w-]*\/?$/i.test(term.text.slice(0, 500));
  return authorityIri(term.text) ?? (numbered ? linkIri(term.text) : undefined);
}

/** The entry in an authority file that an identifier node names, by its value and its type. */
function identified(term: Term, graph: Graph, hints: string[]): Term | undefined {
  const node = graph.get(term);
  const [value, type] = [node?.first(rico('textualValue')), hints.flatMap((hint) => node?.all(hint) ?? [])[0]];
  return value && authorityIri(lexical(value), type && lexical(type));
}

function degrees(index: 1 | 2): Transform {
  return each((term) => {
    const value = DEGREES.exec(lexical(term))?.[index];
    return value && literal(value);
  });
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
  ['entry', each(entryIri)],
  ['identified', each(identified)],
  ['latitude', degrees(1)],
  ['longitude', degrees(2)],
  ['knownAuthority', each((term) => authorityIri(lexical(term)))],
  [
    'languageTag',
    each((term) => {
      const tag = languageTag(lexical(term));
      return tag === undefined ? undefined : literal(tag);
    }),
  ],
  ['qualifier', qualifiers],
  ['qualified', (terms) => terms.filter((term) => qualifiersIn(lexical(term)).length > 0)],
  ['listedDates', (terms) => terms.flatMap(listedDates)],
  ['interval', interval],
  ['earliest', extreme('begin')],
  ['latest', extreme('end')],
  ['rangeBeginning', extreme('begin', true)],
  ['rangeEnd', extreme('end', true)],
]);
