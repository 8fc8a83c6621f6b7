import { lexical, type Resource } from '../rdf/graph.js';
import { eac, rico } from '../rdf/vocabulary.js';
import { isPlaceholder } from '../values/authority-iris.js';
import { memoise } from '../values/memo.js';
import { longDigest } from './digest.js';
import { MENTIONED } from './relation-nodes.js';

/** What a record says that tells one thing from another. What it does not say is empty. */
export interface Heading {
  /** The most exact class of the thing. */
  type: string;
  words: string;
  normal: string;
  vocabulary: string;
  identifier: string;
}

export const VOCABULARY = eac('vocabularySource');
export const NORMAL_FORM = eac('normalForm');
export const FORMAL_IDENTIFIER = eac('formalIdentifier');
/** The statements beside its name that a heading is made from. */
export const HEADING_DETAILS = [VOCABULARY, NORMAL_FORM, FORMAL_IDENTIFIER];

const FOLDER = 'heading/';
const HEADING_IRI = new RegExp(`/${FOLDER}[0-9a-v]{16}$`);
const AGENTS = ['Agent', 'Person', 'Family', 'CorporateBody'].map(rico);
const NEVER_SHARED = [rico('RecordResource'), rico('Activity')];
const DATES =
  /\b\d{3,4}\?? ?[-–]|[-–] ?(?:ca?\.? ?)?\d{3,4}\b|(?:[,(:]|\b(?:b|d|fl|ca|born|died|active)\.?) ?(?:1\d|20)\d\d\b/;

/** Whether an IRI is that of a thing which all records share that name it alike. */
export function isHeading(iri: string): boolean {
  return HEADING_IRI.test(iri);
}

/** Whether an IRI was made from a name, and so is no link that a record gave. */
export function isUnlinked(iri: string): boolean {
  return iri.includes(MENTIONED) || isHeading(iri);
}

/** The heading that a node gives to a thing of some class which it names in these words. */
export function headingOf(node: Resource, type: string, words: string): Heading {
  const [vocabulary = '', normal = '', identifier = ''] = HEADING_DETAILS.map((property) => {
    const text = lexical(node.first(property) ?? '');
    // A vocabulary may well be named by its address.
    return isPlaceholder(text) && !(property === VOCABULARY && text.includes('//')) ? '' : text;
  });
  return { type, words, normal, vocabulary, identifier };
}

/** Whether the same heading in two records is surely one thing. Two records' "Smith, John" may be two men. */
export function isShared({ type, words, normal, vocabulary, identifier }: Heading): boolean {
  if (!AGENTS.includes(type)) return !NEVER_SHARED.includes(type);
  return vocabulary !== '' || identifier !== '' || DATES.test(normal) || DATES.test(words);
}

/** The heading of an archive that holds records. Its name is its own, whichever file of names it was checked against. */
export function asRepository(heading: Heading): Heading {
  const type = heading.type === rico('Agent') ? rico('CorporateBody') : heading.type;
  return { ...heading, type, vocabulary: heading.identifier ? heading.vocabulary : '' };
}

/** Words without their letter case, spacing, commas and closing full stop. */
const fold = memoise((words) =>
  words
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s,]+/g, ' ')
    .replace(/ ?([^\p{L}\p{M}\p{N} ]) ?/gu, '$1')
    .replaceAll('—', '--')
    .replaceAll('–', '-')
    .trim()
    .replace(/\.$/, ''),
);

/** The IRI of a shared thing. How it is made is part of the graph's contract, as every IRI is. */
export function headingIri(base: string, { type, words, normal, vocabulary, identifier }: Heading): string {
  const source = fold(vocabulary).replace(/^naf$/, 'lcnaf');
  // A number in a named vocabulary is enough. Every archive has a "local" number 1.
  const numbered = source !== '' && source !== 'local' && /\d/.test(identifier);
  // A normal form stands for the words, unless it is a mere code such as that of a country.
  const name = numbered ? '' : normal.length > 3 ? normal : words;
  const key = [type, source, identifier, fold(name), name === normal ? '' : fold(normal)];
  return [base, FOLDER, longDigest(key.join('\n'))].join('');
}
