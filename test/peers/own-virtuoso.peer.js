import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { loadInto } from '../../dist/library/open-archive.js';
import { Archive } from '../../dist/sparql/archive.js';
import { ENDPOINT_LIMITS } from '../../dist/sparql/limits.js';
import { RESULT_TYPES } from '../../dist/sparql/request.js';
import { ServerProcess } from '../../dist/sparql/virtuoso/server-process.js';
import { VirtuosoEngine } from '../../dist/sparql/virtuoso/virtuoso-engine.js';
import { ARITHMETIC, BIRTHS, DATES, shown } from '../support/answers.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { startServe, valuesAt } from '../support/serving.js';
import { BASE, closeAll, closeLater, column, ENDLESS, storeOf, TWO_RECORDS } from '../support/store.js';

const EXAMPLES = new URL('../../examples', import.meta.url).pathname;

const isListening = (folder) => fetch(`${ServerProcess.urlIn(folder)}sparql?query=ASK{}`).then(Boolean, () => false);
const processIn = (folder) => Number(/\d+/.exec(readFileSync(join(folder, 'virtuoso.lck'), 'utf8'))[0]);

describe('the Virtuoso of --engine virtuoso', () => {
  describe('as an engine', () => {
    let [archive, embedded, engine] = [];
    before(async () => {
      embedded = await storeOf(BIRTHS + TWO_RECORDS);
      engine = closeLater(new VirtuosoEngine(embedded.store, { folder: folderWith() }));
      archive = new Archive(embedded.store, engine);
      await engine.ready();
    });
    after(closeAll);
    const limited = (text, limits) =>
      engine.query({ text, resultType: RESULT_TYPES.json }, { ...ENDPOINT_LIMITS, ...limits });

    for (const [query, expected] of Object.entries({ ...ARITHMETIC, ...DATES })) {
      it(`gives ${expected} for ${query}`, async () => assert.equal(shown(await engine.select(query)), expected));
    }

    for (const query of [
      'SELECT (COUNT(*) AS ?n) { ?s ?p ?o }',
      'SELECT * { ?s rico:hasSuccessor ?o }',
      'SELECT DISTINCT ?d (DATATYPE(?d) AS ?type) { ?s rico:birthDate ?d }',
      'SELECT * { ?s rico:birthDate "1801"^^xsd:gYear }',
      'SELECT * { ?s rico:birthDate ?d FILTER(DATATYPE(?d) = xsd:gYearMonth) }',
      'SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }',
      'SELECT * { GRAPH <record/a> { ?s rico:hasSuccessor ?o } ?o rdfs:label ?l }',
      'SELECT * { GRAPH <record/a> { ?s rico:hasSuccessor ?o } GRAPH ?g { ?o rdfs:label ?l } }',
      'SELECT * { GRAPH <urn:eac-rdf:all> { ?s ?p ?o } }',
      'SELECT * FROM <record/a> FROM <record/b> { ?s rico:hasSuccessor ?o }',
      'SELECT ?s (BOUND(?e) AS ?dead) (?b < "1810"^^xsd:gYear AS ?early) { ?s rico:birthDate ?b OPTIONAL { ?s rico:deathDate ?e } }',
      'SELECT (YEAR(?b) AS ?y) (MONTH(?b) AS ?m) (DAY(?b) AS ?d) { ?s rico:birthDate ?b }',
      'SELECT ?x { VALUES ?x { "a\\u0022 # b" "é林" } SERVICE SILENT <urn:x:elsewhere> { ?x ?p ?o } }',
    ]) {
      it(`answers as the embedded engine does: ${query}`, async () => {
        const rows = async (each) =>
          (await each.select(query)).map((row) => JSON.stringify(Object.entries(row).sort())).sort();
        assert.deepEqual(await rows(engine), await rows(embedded));
      });
    }

    it('answers the example queries as the embedded engine does', async () => {
      const own = await storeOf('');
      await loadInto(own.store, [join(EXAMPLES, 'agents'), join(EXAMPLES, 'finding-aids')], { jobs: 1 });
      const virtuoso = closeLater(new VirtuosoEngine(own.store, { folder: folderWith() }));
      for (const name of readdirSync(join(EXAMPLES, 'queries'))) {
        const query = readFileSync(join(EXAMPLES, 'queries', name), 'utf8');
        const expected = await own.select(query);
        assert.ok(expected.length > 0, name);
        assert.deepEqual(await virtuoso.select(query), expected, name);
      }
    });

    it('describes, constructs and asks as the embedded engine does', async () => {
      for (const query of ['DESCRIBE <agent/a>', 'CONSTRUCT WHERE { ?s rico:birthDate ?o }']) {
        assert.equal((await engine.construct(query)).size, (await embedded.construct(query)).size, query);
      }
      assert.deepEqual(
        [await engine.ask('ASK { ?s rdfs:label "One" }'), await engine.ask('ASK { ?s a 1 }')],
        [true, false],
      );
    });

    it('keeps to our limits, and to standard SPARQL', async () => {
      await assert.rejects(limited('SELECT * { ?s ?p ?o } ORDER BY ?s', { maxRows: 5 }), /more than 5 rows/);
      assert.ok(await limited('SELECT * { ?s ?p ?o } ORDER BY ?s'));
      await assert.rejects(limited(ENDLESS, { timeout: 0.5 }), /stopped after 0.5 s/);
      await assert.rejects(limited('SELECT (<bif:length>("a") AS ?n) {}'), /<bif:length> is not supported/);
      await assert.rejects(limited('ASK { SERVICE <urn:x:elsewhere> {} }'), /SERVICE is not supported/);
    });

    it('matches an update whose second operation needs the first, and forgets one that fails', async () => {
      const both =
        'INSERT DATA { <agent/a> rdfs:comment "first" } ; INSERT { ?s rdfs:comment "second" } WHERE { ?s rdfs:comment "first" }';
      await assert.rejects(archive.update(`${both} ; LOAD <urn:x:elsewhere>`), /LOAD is not supported/);
      assert.deepEqual(await column(engine, 'SELECT ?c { ?s rdfs:comment ?c }'), []);
      await archive.update(both);
      assert.deepEqual(await column(engine, 'SELECT ?c { ?s rdfs:comment ?c }'), ['first', 'second']);
    });

    it('keeps a shared statement until its last record goes, and starts again if it ends', async () => {
      const successors = 'SELECT ?o { ?s rico:hasSuccessor ?o }';
      await embedded.remove([`${BASE}record/a`]);
      assert.deepEqual(await column(engine, successors), ['agent/b']);
      process.kill(processIn(engine.folder), 'SIGKILL');
      while (engine.status().state === 'ready') await setTimeout(20);
      await embedded.remove([`${BASE}record/b`]);
      assert.deepEqual(await column(engine, successors), []);
    });
  });

  describe('at the command line', () => {
    afterEach(closeAll);
    const NAMES = 'SELECT ?v { ?n rico:textualValue ?v } ORDER BY ?v';

    it('is filled, kept in step, shared, stopped and used again', async () => {
      const identity = '<nameEntry audience="internal"><part>SECRET</part></nameEntry>';
      const input = folderWith({ 'a.xml': authorityRecord('A', { name: 'Ada', identity }) });
      const store = join(folderWith(), 'store');
      const [folder, flags] = [`${store}.virtuoso`, ['--store', store, '--engine', 'virtuoso']];
      const names = async () => (await run(['query', NAMES, ...flags, '--format', 'csv'])).stdout;

      const server = closeLater(await startServe([input, ...flags], { env: { EAC_RDF_TOKEN: 'key' } }));
      assert.deepEqual(await valuesAt(server.url, NAMES), ['Ada']);
      const { sparql } = await (await fetch(`${server.url}health`)).json();
      assert.deepEqual(sparql, { engine: 'virtuoso', state: 'ready', progress: 1 });
      const headers = { authorization: 'Bearer key', 'content-type': 'application/xml' };
      await fetch(`${server.url}record/B`, { method: 'PUT', headers, body: authorityRecord('B', { name: 'Bea' }) });
      assert.equal(await names(), 'v\r\nAda\r\nBea\r\n');
      assert.equal(await server.stop('SIGTERM'), 0);
      assert.equal(await isListening(folder), false);

      const password = readFileSync(join(folder, 'password'), 'utf8');
      assert.equal(statSync(folder).mode & 0o077, 0);
      assert.equal(readFileSync(join(folder, 'virtuoso.db')).includes('SECRET'), false);
      await run(['load', '--remove', 'B', '--store', store]);
      const killed = await startServe(flags);
      assert.deepEqual(await valuesAt(killed.url, NAMES), ['Ada']);
      assert.equal(readFileSync(join(folder, 'password'), 'utf8'), password);
      await killed.stop('SIGKILL');
      while (await isListening(folder)) await setTimeout(20);
      assert.equal(await names(), 'v\r\nAda\r\n');
    });

    it('says how to install it, and is not given internal content', async () => {
      const store = join(folderWith(), 'store');
      const args = ['serve', folderWith(), '--store', store, '--engine', 'virtuoso'];
      const missing = await run(args, { env: { PATH: folderWith() } });
      assert.equal(missing.status, 1);
      assert.match(missing.stderr, /apt install virtuoso-opensource-7-bin/);
      assert.equal((await run([...args, '--include-internal'])).status, 2);
      assert.equal(existsSync(store), false);
    });
  });
});
