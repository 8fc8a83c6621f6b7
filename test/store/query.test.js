import assert from 'node:assert/strict';
import { ENDPOINT_LIMITS } from '../../dist/sparql/limits.js';
import { RESULT_TYPES } from '../../dist/sparql/request.js';
import { BASE, closeAll, column, ENDLESS, storeOf, TWO_RECORDS } from '../support/store.js';

const withCode = (code) => (error) => error.problem?.code === code || assert.fail(error);

describe('querying a store', () => {
  let store;
  before(async () => {
    store = await storeOf(TWO_RECORDS, { workers: 2 });
  });
  after(closeAll);
  const limited = (text, limits = {}, resultType = RESULT_TYPES.json) =>
    store.query({ text, resultType, graphType: 'text/turtle' }, { ...ENDPOINT_LIMITS, ...limits });

  it('gives one row for a statement that two records share', async () => {
    assert.deepEqual(await column(store, 'SELECT ?r { ?r a rico:AgentTemporalRelation }'), ['relation/1']);
    assert.deepEqual(await column(store, 'SELECT (COUNT(*) AS ?n) { ?a rico:hasSuccessor ?b }'), ['1']);
    assert.deepEqual(await column(store, 'SELECT ?a { <agent/a> rico:hasSuccessor/rico:isSuccessorOf ?a }'), [
      'agent/a',
    ]);
  });

  it('shows a shared statement in the graph of each record', async () => {
    assert.deepEqual(await column(store, 'SELECT ?s { GRAPH <record/b> { ?s rico:hasSuccessor ?o } }'), ['agent/a']);
    assert.deepEqual(await column(store, 'SELECT ?g { GRAPH ?g { ?s rico:hasSuccessor ?o } }'), [
      'record/a',
      'record/b',
    ]);
  });

  it('merges the graphs of FROM clauses', async () => {
    assert.deepEqual(await column(store, 'SELECT ?l FROM <record/a> { ?s rdfs:label ?l }'), ['Ferry Trust']);
    const both = 'SELECT ?o FROM <record/a> FROM <record/b> { ?s rico:hasSuccessor ?o }';
    assert.deepEqual(await column(store, both), ['agent/b']);
    assert.deepEqual(await column(store, 'SELECT DISTINCT ?g FROM NAMED <record/b> { GRAPH ?g { ?s ?p ?o } }'), [
      'record/b',
    ]);
  });

  it('lets a query give one of the predeclared prefixes another meaning', async () => {
    assert.deepEqual(await column(store, 'PREFIX rico: <http://example.org/> SELECT ?s { ?s a rico:Record }'), []);
  });

  it('names the place of a syntax error', async () => {
    await assert.rejects(store.select('SELECT *\nWHERE { ?s ?p  }'), /line 2, column 16: "}" cannot stand here/);
    await assert.rejects(store.select('SELECT * {\n  ?s foaf:name ?o }'), /line 2, column 6: the prefix "foaf:"/);
    await assert.rejects(store.select('SELECT * { ?s ?p ?o'), /ends too early/);
  });

  it('refuses a result with too many rows in every format, and gives one that just fits', async () => {
    const text = 'SELECT * { ?s rdfs:label ?o BIND("},{\\r\\n},{\\r\\n" AS ?trap) } # a comment';
    for (const type of Object.values(RESULT_TYPES)) {
      await assert.rejects(limited(text, { maxRows: 1 }, type), withCode('result-too-large'));
      assert.match(Buffer.from((await limited(text, { maxRows: 2 }, type)).body).toString(), /Ferry/);
    }
  });

  it('refuses an endless result without waiting for the time-out', async () => {
    const where = ENDLESS.slice(ENDLESS.indexOf('{'));
    const queries = [`SELECT * ${where}`, `SELECT * ${where} LIMIT 999999999999`, `SELECT * ${where} VALUES ?x { 1 }`];
    for (const text of [...queries, `CONSTRUCT { ?s0 ?p0 ?o0 } WHERE ${where}`]) {
      await assert.rejects(limited(text, { maxRows: 100 }), withCode('result-too-large'));
    }
  });

  it('refuses a query that is too long, too deep or too long a chain', async () => {
    await assert.rejects(limited(`ASK {} #${'x'.repeat(100_000)}`), withCode('query-too-large'));
    const longIris = `PREFIX p: <${'x'.repeat(50_000)}> ASK { VALUES ?x { ${'p:a.b '.repeat(8000)} } }`;
    await assert.rejects(limited(longIris), withCode('query-too-large'));
    const deep = [
      `ASK ${'{'.repeat(5000)}${'}'.repeat(5000)}`,
      `ASK { FILTER(${'1 + '.repeat(5000)}1) }`,
      `ASK { ${'{} UNION '.repeat(5000)}{} }`,
      `ASK { FILTER(1 IN (${'2, '.repeat(5000)}1)) }`,
      `ASK { ?s ${'a/'.repeat(5000)}a ?o }`,
    ];
    for (const text of deep) await assert.rejects(limited(text), withCode('query-too-deep'));
  });

  it('answers queries that come near those limits', async () => {
    const many = (count, make, glue = ' ') => Array.from({ length: count }, (_, i) => make(i)).join(glue);
    const queries = [
      `ASK ${'{'.repeat(60)}${'}'.repeat(60)}`,
      `ASK { FILTER(${'1 + '.repeat(150)}1) }`,
      `ASK { ${'{} UNION '.repeat(150)}{} }`,
      `ASK { FILTER("${'('.repeat(500)}" != '''${'{'.repeat(500)}''') }`,
      `ASK { VALUES ?n { ${many(3000, String)} } FILTER(?n IN (${many(1000, String, ',')})) }`,
    ];
    for (const text of queries) assert.match(Buffer.from((await limited(text)).body).toString(), /true/);
  });

  it('answers a small query while a slow one runs, stops the slow one, and is whole afterwards', async () => {
    let stopped = false;
    const slow = assert.rejects(limited(ENDLESS, { timeout: 2 }), withCode('timeout')).then(() => {
      stopped = true;
    });
    assert.deepEqual(await column(store, 'SELECT ?l { <agent/a> rdfs:label ?l }'), ['Ferry Trust']);
    await store.update('INSERT DATA { <agent/a> rdfs:comment "written meanwhile" }');
    assert.equal(stopped, false);
    await slow;
    const answers = await Promise.all(
      Array.from({ length: 8 }, () => column(store, 'SELECT ?c { ?s rdfs:comment ?c }')),
    );
    assert.deepEqual(answers, Array(8).fill(['written meanwhile']));
  });

  it('turns a query away when the queue is full', async () => {
    const outcomes = await Promise.allSettled(Array.from({ length: 20 }, () => limited('ASK {}', { maxQueue: 2 })));
    const refused = outcomes.filter(({ status }) => status === 'rejected');
    assert.ok(refused.length >= 10 && refused.length <= 17);
    assert.ok(refused.every(({ reason }) => reason.problem.code === 'busy'));
  });

  it('lists its records and gives the graph of each', async () => {
    assert.deepEqual(await store.recordIris(), [`${BASE}record/a`, `${BASE}record/b`]);
    assert.equal((await store.record(`${BASE}record/b`)).size, 9);
    assert.equal(await store.record(`${BASE}record/c`), undefined);
  });
});
