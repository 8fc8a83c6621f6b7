import assert from 'node:assert/strict';
import fc from 'fast-check';
import { NO_LIMITS } from '../../dist/sparql/limits.js';
import { Overlay } from '../../dist/sparql/pending-changes.js';
import { parseQuery } from '../../dist/sparql/syntax.js';
import { footprintOf } from '../../dist/sparql/update/footprint.js';
import { solve } from '../../dist/sparql/update/solve.js';
import { BASE, closeAll, column, storeOf, TWO_RECORDS } from '../support/store.js';

const DATA = `<g/1> { <a> <p> <b>, <c> ; <n> 1 . <b> <q> <a> . <e> <p> <f> ; <n> 1 . }
  <g/2> { <a> <p> <b> . <b> <p> <c> ; <n> 2 . <c> <q> <c>, <d> . <f> <q> <e>, <b> . <d> <n> "x" . }`;

describe('the statements that the pattern of an update needs', () => {
  let archive;
  before(async () => {
    archive = await storeOf(DATA);
  });
  after(closeAll);
  const footprint = (where, most = 1000) =>
    footprintOf(parseQuery(`SELECT * { ${where} }`, BASE, Infinity).tree.where, new Overlay(archive.store), most);

  for (const [where, count] of Object.entries({
    '': 0,
    '<b> ?p ?o': 3,
    '?o <n> ?v . <a> <p> ?o': 4,
    '?s <q> <e> OPTIONAL { ?s <n> ?v }': 1,
    'VALUES ?s { <e> } ?s <n> ?v FILTER NOT EXISTS { ?s <q> [] }': 1,
    '?s <n> ?v FILTER(?s IN (<a>, <e>))': 2,
    'BIND(<e> AS ?s) ?s <p>/<q> ?o': 3,
    'GRAPH <g/1> { ?s <n> 1 }': 2,
    '?s <n> 1': undefined,
    '<a> <n> ?v . ?other <n> ?v': undefined,
    '<a> <p> ?o FILTER EXISTS { ?x <q> ?y }': undefined,
    '{ SELECT * { <a> <p> ?o } }': undefined,
  })) {
    it(`are ${count ?? 'left to the engine'} for { ${where} }`, () => assert.equal(footprint(where)?.length, count));
  }

  it('are left to the engine when they are too many', () => assert.equal(footprint('<a> <p>* ?o', 5), undefined));

  it('give a random pattern the solutions that the whole store gives', async () => {
    const text = (template, ...parts) =>
      fc.tuple(...parts).map((each) => template.replace(/\$(\d)/g, (_, i) => each[i]));
    const node = fc.constantFrom('?x', '?y', '?z', '?x', '?y', '<a>', '<b>', '<c>', '<nowhere>');
    const path = fc.constantFrom(...'<p> <p> <q> <n> ?r <p>* ^<q> <p>/<q> (<p>|^<q>)+ (<q>)? <p>/<n> !<p>'.split(' '));
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        text('$0 $1 $2 .', node, path, node),
        text('$0 $1 ?x .', fc.constantFrom('<a>', '<f>'), path),
        fc.constantFrom('VALUES ?x { <a> <e> }', 'VALUES ?y { <b> UNDEF }', 'FILTER(?y = <b>)', '?x <n> 1 .'),
        ...['$0 $1', '$0 { $1 }', '$0 OPTIONAL { $1 }', '$0 MINUS { $1 }', '{ $0 } UNION { $1 }'].map((template) =>
          text(template, tie('pattern'), tie('pattern')),
        ),
        ...[
          '$0 FILTER NOT EXISTS { $1 }',
          'FILTER EXISTS { $0 } $1',
          '$0 GRAPH ?g { $1 }',
          '$0 GRAPH <g/2> { $1 }',
        ].map((template) => text(template, tie('pattern'), tie('pattern'))),
      ),
    }));
    const sorted = (rows) => rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();
    const property = fc.asyncProperty(pattern, async (where) => {
      fc.pre(footprint(where, 10_000) !== undefined);
      const query = `SELECT * { ${where} }`;
      const found = await solve(query, undefined, new Overlay(archive.store), archive.engine, NO_LIMITS);
      assert.deepEqual(sorted(found), sorted(await archive.select(query)));
    });
    await fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 200) });
  }).timeout(600_000);

  it('include what the earlier operations have done, and the engine is not filled', async () => {
    const edited = await storeOf(TWO_RECORDS);
    await edited.update(`INSERT DATA { <agent/a> rdfs:comment "one" } ; DROP GRAPH <record/b> ;
      INSERT { ?s rdfs:comment ?more } WHERE { VALUES ?s { <agent/a> <agent/b> } ?s rdfs:comment|rdfs:label ?text
        BIND(CONCAT(?text, "!") AS ?more) }`);
    assert.equal(edited.engine.status().state, 'idle');
    assert.deepEqual(await column(edited, 'SELECT ?c { ?s rdfs:comment ?c }'), ['Ferry Trust!', 'one', 'one!']);
  });
});
