import { lexical, literal, type Term } from '../../rdf/graph.js';
import { rdf, xsd } from '../../rdf/vocabulary.js';
import { authorityIri, isPlaceholder, namesAuthority } from '../../values/authority-iris.js';
import { boundsOf, outermost } from '../../values/date/bounds.js';
import { type DateReading, readDate, readDateTime, readStandardDate } from '../../values/date.js';
import { decodeId, encodeId, linkIri, localId } from '../../values/iri.js';
import { languageTag } from '../../values/language.js';

/** What a codec may know of the record that a value stands in. */
export interface ValueContext {
  /** The base of the record's IRIs. */
  base: string;
  /** The record's IRI. */
  record: string;
  /** What relative links resolve against, if anything. */
  linkBase?: string | undefined;
  /** The addresses of the files that the record's DOCTYPE names. */
  entities?: ReadonlyMap<string, string> | undefined;
  /** On the way back: the identifier of the record that describes an entity. */
  identifierOf?(iri: string): string | undefined;
}

/** One kind of value, read from XML and written back. */
export interface Codec {
  name: string;
  /** Whether the value is the element's markup, as prose or as XML, rather than its bare text. */
  content?: 'prose' | 'xml';
  /** Whether the literal takes the language in force, or only one that an element states. */
  language?: 'any' | 'stated';
  /** Whether an attribute holds several values, with spaces between them. */
  list?: boolean;
  /** Which end of a span of time it is, where one text holds both. */
  bound?: 'begin' | 'end';
  /** Whether what it writes may be broader than the term. */
  inexact?: boolean;
  /** Gives undefined for a text that is no such value. `hint` is a neighbouring value that says how to read it. */
  read(text: string, context: ValueContext, hint?: string): Term | undefined;
  /** For the text of an element, where people write more freely than in an attribute. */
  readWords?(text: string): Term | undefined;
  /** For a date: the value in a text that has been read with its era and calendar. */
  ofDate?(reading: DateReading): Term | undefined;
  /** Gives undefined for a term that is no such value. */
  write(term: Term, context: ValueContext): string | undefined;
  /** Why a text that could not be read deserves a warning, if it does. */
  complain?(text: string, reading?: DateReading): string | undefined;
}

export const HTML = rdf('HTML');
export const XML_LITERAL = rdf('XMLLiteral');
const DECIMAL = xsd('decimal');
const CANONICAL_NUMBER = /^(?:0|[1-9]\d{0,14})(?:\.\d{0,9}[1-9])?$/;
const DATATYPES = { gYear: xsd('gYear'), gYearMonth: xsd('gYearMonth'), date: xsd('date'), dateTime: xsd('dateTime') };

export function dateLiteral(date: { value: string; datatype: keyof typeof DATATYPES }): Term {
  return literal(date.value, '', DATATYPES[date.datatype]);
}

const textOfLiteral = (term: Term): string | undefined => (typeof term === 'string' ? undefined : term.text);
const named = (term: Term): string | undefined =>
  typeof term === 'string' && term.startsWith('_:') ? undefined : lexical(term);

function words(name: string, options: Partial<Codec> = {}): Codec {
  return { name, read: (text) => literal(text), write: textOfLiteral, ...options };
}

function singleDate(reading: DateReading): Term | undefined {
  return reading.kind === 'date' ? dateLiteral(reading.date) : undefined;
}

function complainOfDate(text: string, reading = readDate(text)): string | undefined {
  if (reading.kind === 'invalid') return `"${text}" is not a usable date (${reading.reason})`;
  return reading.kind === 'words' ? `no date could be read from "${text}"` : undefined;
}

/** The first or last date in a date, a range or a list of them. */
function boundOfSpan(name: string, bound: 'begin' | 'end', options: Partial<Codec> = {}): Codec {
  const ofDate = (reading: DateReading): Term | undefined => {
    const date = outermost(boundsOf(reading, bound), bound);
    return date && dateLiteral(date);
  };
  return words(name, { bound, ofDate, read: (text) => ofDate(readStandardDate(text)), ...options });
}

/** A bare identifier is another file's when its source is a known one, or when it is a number from any but our own. */
function isForeign(id: string, source: string | undefined): boolean {
  return source !== undefined && (namesAuthority(source) || (/^\d+$/.test(id) && !/local/i.test(source)));
}

/** A link to a thing that another record of the same collection may describe. `F1#c2` may name a part of it. */
function linkInto(folder: string, hasParts = false): Codec {
  return {
    name: folder,
    read(text, { base, linkBase }, hint) {
      if (isPlaceholder(text)) return undefined;
      const iri = linkIri(text, linkBase);
      const authority = authorityIri(iri ?? text, hint);
      const id = (authority ?? iri) === undefined && !isForeign(text, hint) ? localId(text) : undefined;
      if (id === undefined) return authority ?? iri;
      const part = hasParts ? /^\s*[^\s#][^#]*#(\S+)\s*$/.exec(text)?.[1] : undefined;
      return `${base}${folder}/${encodeId(id)}${part ? `/${encodeId(part)}` : ''}`;
    },
    write(term, { base, identifierOf }) {
      if (typeof term !== 'string') return term.text;
      const prefix = `${base}${folder}/`;
      const segment = term.startsWith(prefix) ? term.slice(prefix.length) : '';
      if (hasParts && /^[^/#]+\/[^/#]+$/.test(segment)) return segment.split('/').map(decodeId).join('#');
      return /^[^/#]+$/.test(segment) ? decodeId(segment) : (identifierOf?.(term) ?? named(term));
    },
  };
}

const ALL: Codec[] = [
  words('text', { language: 'any' }),
  words('name', { language: 'stated' }),
  words('token', { write: named }),
  words('prose', { language: 'any', content: 'prose' }),
  words('xml', { content: 'xml' }),
  words('date', {
    read: (text) => singleDate(readStandardDate(text)),
    readWords: (text) => singleDate(readDate(text)),
    ofDate: singleDate,
    complain: complainOfDate,
  }),
  boundOfSpan('beginning', 'begin', { complain: complainOfDate }),
  boundOfSpan('end', 'end'),
  // Only the form that a store gives back is a number, so that no stay in one changes it.
  words('number', { read: (text) => (CANONICAL_NUMBER.test(text) ? literal(text, '', DECIMAL) : undefined) }),
  words('dateTime', {
    read(text) {
      const reading = readDateTime(text);
      return reading && dateLiteral(reading);
    },
  }),
  { name: 'link', read: (text, { linkBase }) => linkIri(text, linkBase) ?? literal(text), write: named },
  {
    name: 'authority',
    read(text, _context, hint) {
      if (isPlaceholder(text)) return undefined;
      return authorityIri(text, hint) ?? (/^https?:\S+$/i.test(text) ? linkIri(text) : undefined);
    },
    write: named,
  },
  {
    name: 'entity',
    read(text, { entities, linkBase }) {
      const address = entities?.get(text);
      return address ? (linkIri(address, linkBase) ?? literal(address)) : undefined;
    },
    write: named,
  },
  words('languageCode', { read: (text) => (languageTag(text) ? literal(text) : undefined), write: named }),
  {
    name: 'reference',
    list: true,
    read: (text, { record }) => `${record}#${encodeId(text)}`,
    write: (term, { record }) =>
      typeof term === 'string' && term.startsWith(`${record}#`) ? decodeId(term.slice(record.length + 1)) : undefined,
  },
  linkInto('agent'),
  linkInto('resource', true),
  linkInto('activity'),
];

/** The codecs that a rule can name under `as`, beside the mapping's own tables. */
export const CODECS: ReadonlyMap<string, Codec> = new Map(ALL.map((codec) => [codec.name, codec]));
