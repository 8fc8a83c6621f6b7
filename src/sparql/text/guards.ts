import { InputError } from '../../problem.js';
import { MAX_CHAIN, MAX_LIST, MAX_NESTING } from '../limits.js';
import { is } from './groups.js';
import type { Token } from './sparql-tokens.js';

/** Parts of a syntax tree that Oxigraph keeps flat, however long they are. */
const FLAT_PARTS = new Set(['values', 'template', 'from', 'prefixes']);

/** Refuses a text that is too long to be read. */
export function checkLength(text: string, maxSize: number): void {
  if (text.length > maxSize) {
    throw new InputError({ code: 'query-too-large', message: `the query is longer than ${maxSize} characters` });
  }
}

/** Refuses brackets that are nested too deeply to be given to a parser. */
export function checkNesting(tokens: Token[]): void {
  let depth = 0;
  for (const token of tokens) {
    if (is(token, '}', ')', ']')) depth--;
    else if (is(token, '{', '(', '[') && ++depth > MAX_NESTING) {
      throw new InputError({ code: 'query-too-deep', message: `brackets are nested more than ${MAX_NESTING} deep` });
    }
  }
}

/** Refuses a syntax tree with a chain of operators or patterns that would overflow Oxigraph's stack. */
export function checkTree(node: unknown, depth = 0): void {
  if (depth > MAX_CHAIN) {
    const message = `more than ${MAX_CHAIN} patterns or operators stand in a chain; put long lists in VALUES or IN`;
    throw new InputError({ code: 'query-too-deep', message });
  }
  if (typeof node !== 'object' || node === null || 'termType' in node) return;
  if (Array.isArray(node) && node.length > MAX_LIST) {
    throw new InputError({
      code: 'query-too-deep',
      message: `a list has more than ${MAX_LIST} items; put it in VALUES`,
    });
  }
  for (const [key, value] of Object.entries(node)) {
    if (FLAT_PARTS.has(key)) continue;
    const children: unknown[] = Array.isArray(value) ? value : [value];
    const step = Array.isArray(node) ? 0 : Math.max(1, children.length - 1);
    for (const child of children) checkTree(child, depth + step);
  }
}
