/**
 * The one module that knows sparqljs. Its syntax tree tells us about a text, and is never written out again:
 * an engine is given the caller's own tokens.
 */
import sparqljs from 'sparqljs';
import type { InputError } from '../problem.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import { patternsOf } from './text/clauses.js';
import { type Item, is, nest, write } from './text/groups.js';
import { checkLength, checkNesting, checkTree } from './text/guards.js';
import { placeOf, syntaxError } from './text/mistakes.js';
import { type Token, tokenize } from './text/sparql-tokens.js';
import { NOTHING, respell } from './text/spelling.js';

export type { Expression, Pattern, Quads, SelectQuery, Triple, ValuePatternRow } from 'sparqljs';

/** A query's syntax tree, with its tokens. */
export interface Query {
  queryType: sparqljs.Query['queryType'];
  tree: sparqljs.Query;
  items: Item[];
}

/** An operation's syntax tree. If it has a WHERE, `select` is the text of a query for all its variables. */
export type UpdateOperation = sparqljs.UpdateOperation & { select?: string };

/** What the generated parser attaches to its errors. `loc` is the place of the last token that was right. */
interface ParserError extends Error {
  hash?: { token: string; expected?: string[]; loc?: { last_line: number; last_column: number } };
}

/** With more alternatives than this, naming them does not help. */
const MOST_ALTERNATIVES = 6;

/** Reads a query. Throws an {@link InputError} with the place of a mistake. */
export function parseQuery(text: string, base: string, maxSize: number): Query {
  checkLength(text, maxSize);
  const { tree, items } = parse(text, base);
  if (tree.type === 'query') {
    checkTree(tree);
    return { queryType: tree.queryType, tree, items };
  }
  throw syntaxError(items.length > 0 ? 'this is an update, and a query was expected' : 'the query is empty');
}

/** Reads the operations of an update. Throws an {@link InputError} with the place of a mistake. */
export function parseUpdate(text: string, base: string): UpdateOperation[] {
  const { tree, items } = parse(text, base);
  if (tree.type === 'query') throw syntaxError('this is a query, and an update was expected');
  const patterns = patternsOf(items);
  return (tree.updates ?? []).map((operation, index) => {
    for (const template of 'insert' in operation ? operation.insert : []) {
      template.triples = template.triples.filter(
        ({ predicate }) => !('value' in predicate && predicate.value === NOTHING),
      );
    }
    const pattern = patterns[index];
    return { ...operation, select: pattern && `${write(pattern.prologue)} SELECT * ${write([pattern.where])}` };
  });
}

/** Calls back for every node of a syntax tree but its terms, and those below one for which the answer is false. */
export function visit(node: unknown, onNode: (node: object) => unknown): void {
  if (typeof node !== 'object' || node === null || 'termType' in node) return;
  if (!Array.isArray(node) && onNode(node) === false) return;
  for (const child of Object.values(node)) visit(child, onNode);
}

function parse(text: string, base: string): { tree: sparqljs.SparqlQuery; items: Item[] } {
  const tokens = respell(tokenize(text), base);
  checkNesting(tokens);
  const shown = asShownToParser(tokens);
  const read = (skipValidation: boolean): sparqljs.SparqlQuery => {
    try {
      const options = { prefixes: PREFIXES, baseIRI: base, skipValidation };
      return new sparqljs.Parser(options).parse(shown.join(''));
    } catch (error) {
      // It takes a variable that AS has bound for one that is not grouped. The engine checks that too.
      const name = /ungrouped variable.*\(\?(.*)\)/.exec((error as Error).message)?.[1];
      if (tokens.some((token, i) => is(tokens[i - 1], 'AS') && token.text.slice(1) === name)) return read(true);
      throw explain(error as ParserError, text, tokens, shown);
    }
  };
  return { tree: read(false), items: nest(tokens) };
}

/** The text for each token, with its gap. It differs where sparqljs would refuse what is valid. */
function asShownToParser(tokens: Token[]): string[] {
  const opened: number[] = [];
  let inTemplate = false;
  return tokens.map((token, index) => {
    const gap = token.gap && ' ';
    // It counts the variables of a MINUS as bound, and then refuses to BIND them.
    if (is(token, 'MINUS') && is(tokens[index + 1], '{')) return `${gap}FILTER NOT EXISTS`;
    if (is(token, 'CONSTRUCT', 'INSERT')) inTemplate = true;
    if (is(token, '{', '(', '[')) opened.push(index);
    const start = is(token, '}', ')', ']') ? opened.pop() : undefined;
    if (start === undefined) return gap + token.text;
    inTemplate &&= opened.length > 0;
    // It fails on a `[ … ]` or `( … )` that stands alone in a template, so that gets a property to be taken off again.
    const isAlone = is(tokens[start - 1], '{', '}', '.') && is(tokens[index + 1], '}', '.', 'GRAPH');
    const needsProperty = inTemplate && isAlone && !is(token, '}') && index > start + 1;
    return gap + token.text + (needsProperty ? ` <${NOTHING}> "" ` : '');
  });
}

function explain({ message, hash }: ParserError, text: string, tokens: Token[], shown: string[]): InputError {
  const prefix = /^Unknown prefix: (.*)/.exec(message)?.[1];
  if (prefix !== undefined) {
    const use = tokens.find((token) => token.kind === 'name' && token.text.startsWith(`${prefix}:`));
    return syntaxError(`the prefix "${prefix}:" is not declared`, placeOf(text, use?.start ?? 0));
  }
  if (!hash?.loc) return syntaxError(message);
  const linesBefore = shown.join('').split(/(?<=\r\n|\r(?!\n)|\n)/, hash.loc.last_line - 1);
  let right = linesBefore.join('').length + hash.loc.last_column;
  const wrong = tokens.find((_, index) => {
    right -= shown[index]?.length ?? 0;
    return right < 0;
  });
  const offset = wrong && hash.token !== 'EOF' ? wrong.start : text.length;
  const word = /^\S{1,30}/.exec(text.slice(offset))?.[0];
  const found = word === undefined ? 'the text ends too early' : `"${word}" cannot stand here`;
  const { expected = [] } = hash;
  const advice = expected.length > 0 && expected.length <= MOST_ALTERNATIVES ? `; expected ${expected.join(', ')}` : '';
  return syntaxError(found + advice, placeOf(text, offset));
}
