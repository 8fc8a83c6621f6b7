import { lexical, literal, type Term } from '../../rdf/graph.js';
import { authorityIri, isPlaceholder } from '../../values/authority-iris.js';
import { boundsOf, outermost, writeInterval } from '../../values/date/bounds.js';
import { compareDates, type DateReading, readDate } from '../../values/date.js';
import { decodeId, linkIri } from '../../values/iri.js';
import { languageTag } from '../../values/language.js';
import { memoise } from '../../values/memo.js';
import type { DerivationSource } from '../files/mapping-source.js';
import { type Codec, dateLiteral } from './codecs.js';
import { plainText } from './passage.js';
import { PathError, replacer } from './path.js';

/** Changes the values of a derived statement. `hintFor` gives what stands beside a value and says how to read it. */
type Transform = (terms: Term[], base: string, hintFor?: (term: Term) => string | undefined) => Term[];

const each =
  (map: (term: Term, base: string, hint: string | undefined) => Term | undefined): Transform =>
  (terms, base, hintFor) =>
    terms.map((term) => map(term, base, hintFor?.(term))).filter((term) => term !== undefined);

const isIri = (term: Term): term is string => typeof term === 'string' && !term.startsWith('_:');
const optionalLiteral = (text: string | undefined): Term | undefined => (text ? literal(text) : undefined);

const readDay = memoise((text) => readDate(text.replace(/(?<=\d)T\d.*$/, '')));
const read = (term: Term): DateReading => readDay(lexical(term));

function extreme(side: 'begin' | 'end'): Transform {
  return (terms) => {
    const date = outermost(
      terms.flatMap((term) => boundsOf(read(term), side)),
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

/** A decade or a century is one vague date: no one is born at its start and dies at its end. */
function isRange(term: Term): boolean {
  const reading = read(term);
  if (reading.kind !== 'spans') return false;
  const [{ begin, end } = {}, another] = reading.spans;
  const numbers = lexical(term).match(/\d+/g) ?? [];
  return another !== undefined || !begin || !end || numbers.length > 1;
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
  if (typeof term === 'string') return isIri(term) ? term : undefined;
  if (!/^https?:/i.test(term.text)) return undefined;
  const numbered = /\/\/.+[/#=](?!iso|rfc|\d{4}\/?$)[\w-]*(?:\d{3}|\d-\d)[\w-]*\/?$/i.test(term.text.slice(0, 500));
  return authorityIri(term.text) ?? (numbered ? linkIri(term.text) : undefined);
}

function webAddress(term: Term): Term | undefined {
  const text = lexical(term);
  return /^https?:/i.test(text) && !isPlaceholder(text) ? (authorityIri(text) ?? linkIri(text)) : undefined;
}

function lastSegment(term: Term): Term | undefined {
  return isIri(term) ? literal(decodeId(term.replace(/[/#]+$/, '').replace(/^.*[/#]/, ''))) : undefined;
}

/** What `as` can name in a derived statement, beside the codecs and tables of rules. */
export const TRANSFORMS: ReadonlyMap<string, Transform> = new Map<string, Transform>([
  ['iri', (terms) => terms.filter(isIri)],
  ['webAddress', each(webAddress)],
  ['entry', each(entryIri)],
  ['knownAuthority', each((term, _base, hint) => authorityIri(lexical(term), hint))],
  ['lastSegment', each(lastSegment)],
  ['languageTag', each((term) => optionalLiteral(languageTag(lexical(term))))],
  ['qualifier', qualifiers],
  ['qualified', (terms) => terms.filter((term) => qualifiersIn(lexical(term)).length > 0)],
  ['unqualified', (terms) => terms.filter((term) => qualifiersIn(lexical(term)).length === 0)],
  ['ranges', (terms) => terms.filter(isRange)],
  ['listedDates', (terms) => terms.flatMap(listedDates)],
  ['interval', interval],
]);

function ofCodec(codec: Codec): Transform {
  if (codec.bound) return extreme(codec.bound);
  if (codec.language) return each((term) => (typeof term === 'string' ? undefined : plainText(term)));
  return each(
    (term, base, hint) => codec.readWords?.(lexical(term)) ?? codec.read(lexical(term), { base, record: '' }, hint),
  );
}

/** The steps of a derived statement's `replace` and `as`, in order. */
export function compileTransforms(source: DerivationSource, codecs: ReadonlyMap<string, Codec>): Transform[] {
  const fits = (codec: Codec | undefined): codec is Codec => codec !== undefined && !codec.content && !codec.list;
  const steps = (source.as ?? []).map((name) => {
    const codec = codecs.get(name);
    const step = TRANSFORMS.get(name) ?? (fits(codec) ? ofCodec(codec) : undefined);
    if (step) return step;
    const names = [...TRANSFORMS.keys(), ...[...codecs.keys()].filter((each) => fits(codecs.get(each)))];
    throw new PathError(`"${name}" is not a way to derive a value; use one of ${names.join(', ')}`);
  });
  const rewrite = source.replace && replacer(source.replace);
  return rewrite ? [each((term) => optionalLiteral(rewrite(lexical(term)))), ...steps] : steps;
}
