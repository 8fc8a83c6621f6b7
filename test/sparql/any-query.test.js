// Random queries, written with as few brackets as the grammar needs for us, and with all of them for bare Oxigraph.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import oxigraph from 'oxigraph';
import { BASE, closeAll, nquads, serve, storeOf } from '../support/store.js';

const DATA = `<a> <p> <b>, <c> ; <n> 1 . <b> <p> <c> ; <q> <a> ; <n> 2, 7 . <c> <q> <c> ; <n> 3.5 ; <t> "x", true .`;
const RUNS = 150;

/** A piece of a query in both spellings. One of a lower rank needs brackets inside one of a higher. */
const piece = (rank, lean, full = lean) => ({ rank, lean, full });
const atLeast = (rank, part) => (part.rank >= rank ? part.lean : `(${part.lean})`);
const atoms = (...texts) => fc.constantFrom(...texts).map((text) => piece(9, text));
const filled = (template, parts, spelling) => template.replace(/\$(\d)/g, (_, i) => parts[i][spelling]);
const form = (template, ...parts) =>
  fc.tuple(...parts).map((each) => piece(9, filled(template, each, 'lean'), filled(template, each, 'full')));

const infix = (operand, rank, operators, leftRank = rank) =>
  fc
    .tuple(operand, fc.constantFrom(...operators), operand)
    .map(([a, operator, b]) =>
      piece(rank, atLeast(leftRank, a) + operator + atLeast(rank + 1, b), `((${a.full}) ${operator} (${b.full}))`),
    );
const affix = (operand, rank, before, after) =>
  operand.map((a) => piece(rank, before + atLeast(rank + 1, a) + after, `(${before}(${a.full})${after})`));
const tree = (maxDepth, ...choices) => fc.oneof({ maxDepth, depthSize: 'large' }, ...choices);

const { number, truth, path, pattern } = fc.letrec((tie) => {
  const [number, truth, path, pattern] = ['number', 'truth', 'path', 'pattern'].map(tie);
  return {
    number: tree(
      4,
      atoms('1', '2', '10', '0.5', '4e0', '?n', '?m'),
      { weight: 4, arbitrary: infix(number, 4, ['-', ' - ', ' -', '+', ' + ']) },
      { weight: 3, arbitrary: infix(number, 5, ['*', '/', ' / ']) },
      affix(number, 6, '-', ''),
      form('ABS($0)', number),
      form('COALESCE($0, $1)', number, number),
    ),
    truth: tree(
      2,
      infix(number, 3, ['=', '!=', ' < ', '>', ' <= ', '>='], 4),
      infix(truth, 1, ['||']),
      infix(truth, 2, [' && ']),
      infix(truth, 3, ['='], 4),
      affix(truth, 6, '!', ''),
      affix(truth, 3, '', ' IN (false)'),
      affix(number, 3, '', ' NOT IN (1, 2)'),
      form('IF($0, $1, BOUND(?m))', truth, truth),
      form('NOT EXISTS { ?s $0 ?o }', path),
    ),
    path: tree(
      3,
      atoms('<p>', '<q>', '<./p>', '!<p>', '!(<q>|^<p>)'),
      infix(path, 1, ['|']),
      infix(path, 2, ['/']),
      affix(path, 3, '^', ''),
      ...['*', '+', '? '].map((mark) => affix(path, 4, '', mark)),
    ),
    pattern: tree(
      2,
      form('?s $0 ?o . ?o <n> ?m .', path),
      atoms('?s <n> ?m .', 'VALUES (?s ?m) { (<a> 1) (UNDEF 2) }'),
      form('$0 FILTER($1)', pattern, truth),
      ...['OPTIONAL', 'MINUS', 'FILTER EXISTS'].map((word) => form(`$0 ${word} { $1 }`, pattern, pattern)),
      form('{ $0 } UNION { $1 }', pattern, pattern),
      form(
        '{ SELECT ?s (MAX($0) AS ?m) { $1 } GROUP BY ?s HAVING (COUNT(*) > 0) (COUNT(*) < 5) }',
        atoms('1', '?n'),
        pattern,
      ),
    ),
  };
});

describe('a random query', () => {
  let url;
  const bare = new oxigraph.Store();
  before(async () => {
    bare.load(nquads(DATA), { format: 'nq' });
    url = `${await serve(await storeOf(`<graph/g> { ${DATA} }`))}sparql`;
  });
  after(closeAll);

  const lines = (table) => table.split('\n').sort();
  const answersAlike = (query) =>
    fc.assert(
      fc.asyncProperty(query, async ({ lean, full }) => {
        const response = await fetch(url, {
          method: 'POST',
          body: new URLSearchParams({ query: lean, format: 'tsv' }),
        });
        const expected = bare.query(full, { base_iri: BASE, results_format: 'tsv' });
        assert.deepEqual(lines(await response.text()), lines(expected));
      }),
      { seed: 17, numRuns: RUNS },
    );

  it('gives the value of its fully bracketed expressions', () =>
    answersAlike(form('SELECT ?s ($0 AS ?x) ($1 AS ?y) { ?s <n> ?n } VALUES ?m { 3 }', number, truth)));

  it('gives the ends of its fully bracketed path', () =>
    answersAlike(form('SELECT ?s ?o { ?s $0 ?o } LIMIT 999999999', path)));

  it('gives the solutions of its fully bracketed pattern', () =>
    answersAlike(form('SELECT * { ?s <n> ?n . $0 } VALUES ?z { 1 }', pattern)));
});
