/** The one module that knows sparqljs. */
import sparqljs from 'sparqljs';
import { InputError, type Position } from '../problem.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import { checkText, checkTree } from './guards.js';

export type { Pattern, Quads, Query, SelectQuery, Triple, UpdateOperation } from 'sparqljs';

/** What the generated parser attaches to its errors. `loc` is the place of the last token that was right. */
interface ParserError extends Error {
  hash?: { text: string; token: string; expected?: string[]; loc?: { last_line: number; last_column: number } };
}

/** With more alternatives than this, naming them does not help. */
const MOST_ALTERNATIVES = 6;

/** Reads a query. Throws an {@link InputError} with the place of a mistake. */
export function parseQuery(text: string, base: string, maxSize: number): sparqljs.Query {
  const tree = parse(text, base, maxSize);
  if (tree.type === 'query') {
    checkTree(tree);
    return tree;
  }
  throw syntaxError(tree.type === 'update' ? 'this is an update, and a query was expected' : 'the query is empty');
}

/** Reads the operations of an update. Throws an {@link InputError} with the place of a mistake. */
export function parseUpdate(text: string, base: string): sparqljs.UpdateOperation[] {
  const tree = parse(text, base, Infinity);
  if (tree.type === 'query') throw syntaxError('this is a query, and an update was expected');
  return tree.updates ?? [];
}

/** The text of a query, with every IRI in full. */
export function writeQuery(query: sparqljs.Query): string {
  return new sparqljs.Generator().stringify({ ...query, prefixes: {} });
}

/** A query for every variable of the patterns. */
export function selectAll(where: sparqljs.Pattern[]): sparqljs.SelectQuery {
  return { type: 'query', queryType: 'SELECT', variables: [new sparqljs.Wildcard()], where, prefixes: {} };
}

/** A mistake in a query or update, with its place where that is known. */
export function syntaxError(cause: string, place: Position = {}): InputError {
  const where = place.line ? ` at line ${place.line}, column ${place.column}` : '';
  return new InputError({ code: 'sparql-syntax', message: `syntax error${where}: ${cause}`, ...place });
}

function parse(text: string, base: string, maxSize: number): sparqljs.SparqlQuery {
  checkText(text, maxSize);
  try {
    return new sparqljs.Parser({ prefixes: { ...PREFIXES }, baseIRI: base }).parse(text);
  } catch (error) {
    throw explain(error as ParserError, text);
  }
}

function explain({ message, hash }: ParserError, text: string): InputError {
  const prefix = /^Unknown prefix: (.*)/.exec(message)?.[1];
  if (prefix !== undefined) {
    const use = text.search(new RegExp(`(?<![\\w<:/#-])${prefix.replaceAll('.', '\\.')}:`));
    return syntaxError(`the prefix "${prefix}:" is not declared`, placeOf(text, Math.max(use, 0)));
  }
  if (!hash?.loc) return syntaxError(message);
  const linesBefore = text.split(/(?<=\n)/).slice(0, hash.loc.last_line - 1);
  const lastRight = linesBefore.join('').length + hash.loc.last_column;
  const gap = /^(?:\s|#.*)*/.exec(text.slice(lastRight))?.[0].length ?? 0;
  const word = /^\S{1,30}/.exec(text.slice(lastRight + gap))?.[0];
  const found = hash.token === 'EOF' ? 'the text ends too early' : `"${word ?? hash.text}" cannot stand here`;
  const { expected = [] } = hash;
  const advice = expected.length > 0 && expected.length <= MOST_ALTERNATIVES ? `; expected ${expected.join(', ')}` : '';
  return syntaxError(found + advice, placeOf(text, lastRight + gap));
}

function placeOf(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
