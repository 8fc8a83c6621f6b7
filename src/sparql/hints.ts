import { describeUnknownTerm, isUnknownTerm } from '../rdf/known-terms.js';
import { type Answer, RESULT_TYPES } from './request.js';
import { textOf } from './results.js';
import { countRows } from './rows.js';
import { tokenize } from './text/sparql-tokens.js';
import { respell } from './text/spelling.js';

/** An answer with nothing in it has only its frame, which is smaller than this. */
const LARGEST_FRAME = 8192;
const MOST_HINTS = 5;

/** Why a query may have found nothing: a sentence for each term of RiC-O or of our extension that does not exist. */
export function hintsFor(query: string, base: string, answer: Answer): string[] {
  if (answer.body.length > LARGEST_FRAME || !foundNothing(answer)) return [];
  const tokens = respell(tokenize(query), base);
  const unknown = [...new Set(tokens.flatMap(({ iri }) => iri ?? []))].filter(isUnknownTerm);
  return unknown.slice(0, MOST_HINTS).flatMap((iri) => describeUnknownTerm(iri) ?? []);
}

/** No statement, no row, `false`, or one row of counts that are all 0. */
function foundNothing({ form, mediaType, body }: Answer): boolean {
  const text = textOf(body);
  if (form === 'ASK') return text.includes('false');
  if (form !== 'SELECT') return !/"@id"|rdf:(about|nodeID)|^(?!@|<[?/]|\s*$|<rdf:RDF)[<\w_[].*[.;,]$/m.test(text);
  const rows = countRows(text, mediaType);
  if (rows !== 1) return rows === 0;
  if (mediaType === RESULT_TYPES.json) return !/"value":"(?!0")/.test(text);
  if (mediaType === RESULT_TYPES.xml) return !/(?<!>0)<\/(literal|uri|bnode)>/.test(text);
  return /^[^\n]*\n(?:(?:0|"0"\^\^<[^>]*>)?[,\t\r\n])*$/.test(text);
}
