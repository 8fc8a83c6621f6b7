import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ENDPOINT_LIMITS } from '../../dist/sparql/limits.js';
import { RESULT_TYPES } from '../../dist/sparql/request.js';
import { folderWith } from '../support/cli.js';
import { BASE, closeAll, column, recordsOf, serve, storeIn, storeOf, TWO_RECORDS } from '../support/store.js';

const LABELS = 'SELECT ?l { ?s rdfs:label ?l }';
const numbers = (name, count) =>
  `<graph/${name}> { ${Array.from({ length: count }, (_, i) => `<${name}/${i}> <n> ${i} .`).join('')} }`;

describe('the embedded engine', () => {
  afterEach(closeAll);

  it('starts only when it is asked, and tells how far it is', async () => {
    const archive = await storeOf(TWO_RECORDS);
    assert.equal(archive.engine.status().state, 'idle');
    const ready = archive.ready();
    assert.deepEqual(archive.engine.status(), { engine: 'oxigraph', state: 'filling', progress: 0 });
    await ready;
    assert.deepEqual(archive.engine.status(), { engine: 'oxigraph', state: 'ready', progress: 1 });
  });

  it('makes an early query wait, but not past its time-out', async () => {
    const archive = await storeOf(TWO_RECORDS);
    const ask = (timeout) =>
      archive.query({ text: LABELS, resultType: RESULT_TYPES.csv }, { ...ENDPOINT_LIMITS, timeout });
    const patient = ask(60);
    await assert.rejects(ask(0.001), /still reading the store \(0% done\)/);
    assert.match(Buffer.from((await patient).body).toString(), /Ferry Trust/);
  });

  it('follows another writer, and keeps a shared statement until its last record goes', async () => {
    const folder = join(folderWith(), 'store');
    const writer = await storeIn(folder, 'create');
    writer.put(recordsOf(TWO_RECORDS));
    const reader = await storeIn(folder, 'read');
    const successors = 'SELECT ?o { { ?s rico:hasSuccessor ?o } UNION { GRAPH ?o { ?s rico:hasSuccessor [] } } }';
    assert.deepEqual(await column(reader, successors), ['agent/b', 'record/a', 'record/b']);
    await writer.remove([`${BASE}record/a`]);
    assert.deepEqual(await column(reader, successors), ['agent/b', 'record/b']);
    assert.deepEqual(await column(reader, LABELS), ['Bridge Trust']);
    await writer.remove([`${BASE}record/b`]);
    assert.deepEqual(await column(reader, successors), []);
  });

  it('reads the store anew after a change that is too large to follow', async () => {
    const archive = await storeOf(TWO_RECORDS + numbers('many', 110_000));
    const count = 'SELECT (COUNT(*) AS ?n) { ?s <n> ?o }';
    assert.deepEqual(await column(archive, count), ['110000']);
    await archive.remove([`${BASE}graph/many`]);
    const counted = column(archive, count);
    assert.equal(archive.engine.status().state, 'filling');
    assert.deepEqual(await counted, ['0']);
  }).timeout(60_000);

  describe('with a store that is too large for it', () => {
    let archive;
    let send;
    beforeEach(async () => {
      archive = await storeOf(TWO_RECORDS + numbers('big', 30), { capacity: 25 });
      const url = await serve(archive);
      send = async (path) => {
        const response = await fetch(url + path, { headers: { accept: 'text/csv, */*;q=0.1' } });
        return `${response.status} ${await response.text()}`;
      };
    });
    const query = (text, more = '') => send(`sparql?query=${encodeURIComponent(text)}${more}`);

    it('answers a query whose dataset fits, and refuses any other with the way forward', async () => {
      assert.equal(await query('SELECT ?l FROM <record/a> { ?s rdfs:label ?l }'), '200 l\r\nFerry Trust\r\n');
      assert.equal(await query(LABELS, `&default-graph-uri=${BASE}record/b`), '200 l\r\nBridge Trust\r\n');
      assert.match(await query('SELECT * FROM NAMED <record/b> { GRAPH ?g { ?s rdfs:label ?l } }'), /^200 .*Bridge/s);
      assert.match(await query(LABELS), /^503 the store has 48 statements, .* takes 25\..*FROM.*--engine virtuoso/);
      assert.match(await query('ASK FROM <graph/big> {}'), /^503 the records that the query names have 30 statements/);
      assert.match(await query('SELECT * { ?s ?p }'), /^400 syntax error/);
      assert.match(await send('health'), /^200 .*"state":"too-large"/);
    });

    it('takes an update whose pattern the indexes can match, and no other', async () => {
      await archive.update('INSERT { ?b rdfs:comment "next" } WHERE { <agent/a> rico:hasSuccessor ?b }');
      assert.match(await query('ASK FROM <record/b> { <agent/b> rdfs:comment "next" }'), /^200 true/);
      await assert.rejects(archive.update('DELETE WHERE { ?s rdfs:comment "next" }'), /--engine virtuoso/);
    });

    it('answers again when the store has shrunk, and stops when it has grown', async () => {
      await archive.remove([`${BASE}graph/big`]);
      assert.match(await query(LABELS), /^200 .*Ferry/s);
      assert.match(await query('ASK { GRAPH ?g {} }'), /^503 GRAPH with a variable would read 18 statements/);
      archive.put(recordsOf(numbers('big', 30)));
      assert.match(await query(LABELS), /^503 the store has/);
    });
  });
});
