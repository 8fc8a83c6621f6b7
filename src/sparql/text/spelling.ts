import { InputError } from '../../problem.js';
import { PREFIXES } from '../../rdf/vocabulary.js';
import { is } from './groups.js';
import { resolveIri } from './resolve-iri.js';
import type { Token } from './sparql-tokens.js';

/** An IRI that no statement has. */
export const NOTHING = 'urn:eac-rdf:nothing';

/** Oxigraph counts rows in 32 bits, and adds OFFSET to LIMIT. No store has this many. */
const MOST_ROWS = 2 ** 31 - 1;

/** The characters that IRIs may take when written in full. A long base or prefix is repeated in each. */
const IRI_ROOM = { inAll: 1_000_000, aToken: 200 };

const ESCAPES: Record<string, string> = { 22: '\\"', 27: "\\'", '5c': '\\\\', '0a': '\\n', '0d': '\\r' };

/**
 * Notes the IRI that each name stands for, and respells the few valid tokens that sparqljs or Oxigraph misreads.
 * Each is named with the fault that it works around.
 */
export function respell(tokens: Token[], documentBase: string): Token[] {
  const respelled: Token[] = [];
  let room = IRI_ROOM.inAll + IRI_ROOM.aToken * tokens.length;
  const prefixes = new Map<string, string>(Object.entries(PREFIXES));
  let base = documentBase;
  for (const [index, token] of tokens.entries()) {
    const [beforeLast, last, next] = [tokens[index - 2], tokens[index - 1], tokens[index + 1]];
    const { kind, text } = token;
    respelled.push(token);
    if (last?.kind === 'iri' || last?.kind === 'name') room -= (last.iri ?? last.text).length;
    if (room < 0) throw new InputError({ code: 'query-too-large', message: 'the IRIs of the query are too long' });
    if (kind === 'iri') {
      // sparqljs leaves `.` and `..` in an IRI that it resolves.
      const iri = resolveIri(text.slice(1, -1), base);
      token.text = `<${iri}>`;
      if (is(last, 'BASE')) base = iri;
      else if (last && is(beforeLast, 'PREFIX')) prefixes.set(last.text.slice(0, -1), iri);
      else token.iri = iri;
    } else if (kind === 'name' && !is(last, 'PREFIX')) {
      const colon = text.indexOf(':');
      const namespace = prefixes.get(text.slice(0, colon));
      if (namespace === undefined) continue;
      token.iri = namespace + text.slice(colon + 1).replace(/\\(.)/g, '$1');
      // sparqljs keeps the backslash of `ex:a\-b`, and Oxigraph stops at the second full stop of `ex:a.b.c`.
      if (/[\\.]/.test(text) && !/%(?![\da-f]{2})/i.test(text)) token.text = `<${token.iri}>`;
    } else if (kind === 'string') {
      // An engine may decode `\u0022` before it looks for the end of a string, as the standard tells it to.
      token.text = text.replace(
        /\\(?:u|U0000)00(22|27|5[cC]|0[aAdD])|\\./g,
        (all, code) => (code ? ESCAPES[code.toLowerCase()] : all) ?? all,
      );
    } else if (is(token, 'TRUE', 'FALSE')) {
      // Oxigraph knows them only in lower case.
      token.text = text.toLowerCase();
    } else if (kind === 'number' && is(last, 'LIMIT', 'OFFSET') && /^\d+$/.test(text) && Number(text) > MOST_ROWS) {
      token.text = String(MOST_ROWS);
    } else if (is(token, '(') && is(last, '!') && is(next, ')') && next) {
      // Neither reads the path `!()`, which is any property.
      respelled.push({ kind: 'iri', text: `<${NOTHING}>`, gap: '', start: next.start });
    }
  }
  return respelled;
}
