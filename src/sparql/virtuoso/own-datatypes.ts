/**
 * Virtuoso takes the year 1801, the month 1801-01 and the day 1801-01-01 for one term: it keeps only one of them, and
 * merges them in DISTINCT and in joins. So in it, the datatypes of years and months have names that it does not know.
 */
import { literal, type Term } from '../../rdf/graph.js';
import { PREFIXES } from '../../rdf/vocabulary.js';
import { write } from '../text/groups.js';
import { tokenize } from '../text/sparql-tokens.js';
import { respell } from '../text/spelling.js';

const OWN = 'urn:eac-rdf:xsd#';
const RENAMED = new Map(['gYear', 'gYearMonth'].map((name) => [PREFIXES.xsd + name, OWN + name]));
const RESTORED = new Map(Array.from(RENAMED, ([standard, own]) => [own, standard]));
/** A literal holds no line break, so this finds only the end of an object. */
const ENDING_A_LINE = new RegExp(`<${PREFIXES.xsd}(gYear(?:Month)?> \\.\\n)`, 'g');

export function isRenamed(iri: string): boolean {
  return RENAMED.has(iri);
}

export function renameInTriples(triples: Buffer): Buffer {
  if (!triples.includes('#gYear')) return triples;
  return Buffer.from(triples.toString('latin1').replace(ENDING_A_LINE, `<${OWN}$1`), 'latin1');
}

export function renameInQuery(text: string, base: string): string {
  const tokens = respell(tokenize(text), base);
  return write(
    tokens.map((token) =>
      isRenamed(token.iri ?? '') ? { ...token, text: `<${RENAMED.get(token.iri ?? '')}>` } : token,
    ),
  );
}

/** A term of an answer, which may also be what DATATYPE gave, or the text of that. */
export function restoreTerm(term: Term): Term {
  const restore = (iri: string) => RESTORED.get(iri) ?? iri;
  return typeof term === 'string' ? restore(term) : literal(restore(term.text), term.language, restore(term.datatype));
}
