import assert from 'node:assert/strict';
import { join } from 'node:path';
import { formatTable } from '../../dist/cli/table.js';
import { literal } from '../../dist/rdf/graph.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { startServe, valuesAt } from '../support/serving.js';
import { closeAll, closeLater, ENDLESS, storeIn } from '../support/store.js';

const NAMES = 'SELECT ?name { ?a a rico:CorporateBody ; rdfs:label ?name } ORDER BY ?name';
const input = () =>
  folderWith({ 'a.xml': authorityRecord('a', { name: 'Ferry, "Old"' }), 'b.xml': authorityRecord('b') });

describe('the commands of a store', () => {
  afterEach(closeAll);

  it("load, update, export and remove records, under the store's own base", async () => {
    const [records, store, output] = [input(), join(folderWith(), 'new/store'), folderWith()];
    const call = (...args) => run([...args, '--store', store]);
    assert.match(
      (await call('load', records, '--base', 'https://example.org/data')).stderr,
      /Loaded 2 records .*\(2 new\)/,
    );
    assert.match(
      (await call('update', 'INSERT DATA { <agent/b> rico:history "Founded." }')).stderr,
      /Changed 1 record\./,
    );
    const again = await call('load', records);
    assert.equal(again.status, 1);
    assert.match(again.stderr, /example.org\/data\/record\/b was edited.*--force.*1 unchanged and skipped/s);
    assert.equal((await call('load', '--remove', 'a')).status, 0);
    assert.match((await call('export', '-o', output)).stderr, /Exported 1 record/);
    assert.match((await run(['convert', join(output, 'b.xml')])).stdout, /rico:history "Founded\."/);
  });

  it('say that a record with no layout is not upgraded, and what to do', async () => {
    const store = folderWith();
    await run(['load', input(), '--no-layout', '--store', store]);
    const { stderr } = await run(['upgrade', '--store', store]);
    assert.match(stderr, /Upgraded 0 records.*\nLeft 2 records with no layout; .* load it again/);
  });

  it('load each record in exactly one shard', async () => {
    const records = folderWith(Object.fromEntries([...'abcdefgh'].map((id) => [`${id}.xml`, authorityRecord(id)])));
    const shards = await Promise.all(
      ['1/2', '2/2'].map(async (shard) => {
        const store = folderWith();
        await run(['load', records, '--store', store, '--shard', shard]);
        return (await storeIn(store, 'read')).recordIris().map((iri) => iri.at(-1));
      }),
    );
    assert.ok(shards.every((ids) => ids.length > 0));
    assert.equal(shards.flat().sort().join(''), 'abcdefgh');
  });

  it('query files, and print standard CSV, a table, a graph or a truth', async () => {
    const records = input();
    const [csv, table, graph, truth] = await Promise.all([
      run(['query', `@${join(folderWith({ 'q.rq': `\ufeff${NAMES}` }), 'q.rq')}`, records, '--format', 'csv']),
      run(['query', 'SELECT * { ?who rdfs:label "Body b" ; rico:isOrWasDescribedBy ?record }', records]),
      run(['query', 'CONSTRUCT WHERE { <agent/b> rdfs:label ?l }', records]),
      run(['query', 'ASK { ?s a rico:Family }', records]),
    ]);
    assert.equal(csv.stdout, 'name\r\nBody b\r\n"Ferry, ""Old"""\r\n');
    assert.match(table.stdout, /^who +record\n─+ {2}─+\n\S+agent\/b {2}\S+record\/b\n$/);
    assert.match(graph.stdout, /agent\/b>\s+rdfs:label "Body b" \./);
    assert.deepEqual([truth.stdout, truth.status], ['false\n', 0]);
  });

  it('say why a query found nothing, or cannot be answered', async () => {
    const misspelt = await run(['query', 'SELECT * { ?a a rico:Corporatebody }', input()]);
    assert.match(misspelt.stderr, /rico:Corporatebody is not a term of RiC-O 1.1; did you mean rico:CorporateBody\?/);
    const { status, stdout, stderr } = await run(['query', NAMES, input(), '--max-statements', '5']);
    assert.deepEqual([misspelt.status, status, stdout], [0, 1, '']);
    assert.match(stderr, /--engine virtuoso/);
  });

  it('call a wrong call wrong before they read anything', async () => {
    const calls = [
      [['query', 'SELECT *\n{ ?s ?p }', 'missing.xml'], /line 2, column 9.*\n {2}\{ \?s \?p \}\n {10}\^\n$/],
      [['query', 'names.rq', 'missing.xml'], /write @names.rq/],
      [['query', 'ASK {}'], /give an INPUT/],
      [['update', 'CLEAR ALL', '--store', join(folderWith(), 'none')], /there is no store at/],
      [['load', 'records'], /--store DIR or --endpoint URL/],
    ];
    await Promise.all(
      calls.map(async ([args, message]) => {
        const { status, stderr } = await run(args);
        assert.match(stderr, message);
        assert.equal(status, 2);
      }),
    );
  });

  it('serve a store with a query to try, keep other writers out, and stop cleanly during a slow query', async () => {
    const store = folderWith();
    const server = closeLater(await startServe([input(), '--store', store], { env: { EAC_RDF_TOKEN: 'secret' } }));
    assert.match(server.url, /^http:\/\/127\.0\.0\.1:/);
    const slow = fetch(`${server.url}sparql?query=${encodeURIComponent(ENDLESS)}`);
    assert.ok((await valuesAt(server.url, /'query=(.*)'/.exec(server.output.stdout)[1])).length > 0);
    const [second, samePort] = await Promise.all([
      run(['update', 'CLEAR ALL', '--store', store]),
      run(['serve', '--store', store, '--port', new URL(server.url).port]),
    ]);
    assert.match(second.stderr, new RegExp(`another writer \\(process ${server.child.pid}\\)`));
    assert.match(samePort.stderr, /the port is in use/);
    assert.equal(await server.stop('SIGTERM'), 0);
    assert.equal((await slow).status, 503);
    assert.match(server.output.stderr, /POST \/sparql 200/);
  });
});

describe('a table of results', () => {
  const results = {
    variables: ['name', 'note'],
    rows: [{ name: literal('林海雲'), note: literal(`\x1b[2J\n${'long '.repeat(20)}`) }],
  };

  it('aligns wide characters, keeps a row on one line, and fits a terminal', () => {
    assert.equal(formatTable(results, 28), `name    note\n──────  ${'─'.repeat(20)}\n林海雲  \\x1b[2J long long l…\n`);
  });

  it('shortens nothing in a pipe', () => {
    assert.equal(formatTable(results).match(/long/g).length, 20);
  });
});
