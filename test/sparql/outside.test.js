import assert from 'node:assert/strict';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { load } from '../../dist/library/load.js';
import { serve } from '../../dist/library/serve.js';
import { OutsideEngine } from '../../dist/sparql/outside/outside-engine.js';
import { ARITHMETIC, BIRTHS, DATES, shown } from '../support/answers.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { startOutsideEngine } from '../support/outside-engine.js';
import { valuesAt } from '../support/serving.js';
import { BASE, closeAll, closeLater, nquads } from '../support/store.js';

const SECRET = '<nameEntry audience="internal"><part>SECRET</part></nameEntry>';
const NAMES = 'SELECT ?l { ?r rico:describesOrDescribed/rdfs:label ?l } ORDER BY ?l';

describe('an engine that someone else runs', () => {
  afterEach(closeAll);

  async function setUp(settings) {
    const engine = closeLater(await startOutsideEngine(settings));
    const files = ['A', 'B', 'C'].map((id) => [
      `${id}.xml`,
      authorityRecord(id, { name: `Name ${id}`, identity: SECRET }),
    ]);
    const input = folderWith(Object.fromEntries(files));
    const { endpoint, graphStore } = engine;
    const options = {
      folder: join(folderWith(), 'store'),
      endpoint,
      graphStore,
      bearer: settings?.token,
      retries: 0,
      jobs: 1,
    };
    /** Loads, and gives what was written to the engine. */
    const sync = async (paths = [input], more = {}) => {
      await load(paths, { ...options, ...more }, { added: 0, replaced: 0, unchanged: 0, withheld: 0, removed: 0 });
      return engine.writes.splice(0).sort();
    };
    return { engine, input, options, sync };
  }

  it('is sent what has changed in the store and what is gone, and no internal content', async () => {
    const { engine, input, sync } = await setUp({ token: 'key' });
    assert.deepEqual(await sync(), ['PUT A', 'PUT B', 'PUT C']);
    assert.doesNotMatch(engine.text(), /SECRET/);
    assert.deepEqual(await sync(), []);
    writeFileSync(join(input, 'A.xml'), authorityRecord('A', { name: 'Renamed', identity: SECRET }));
    assert.deepEqual(await sync(), ['PUT A']);
    assert.deepEqual(await sync([], { remove: ['C'] }), ['DELETE C']);
    assert.doesNotMatch(engine.text(), /Name A|Name C/);
    await assert.rejects(sync([], { bearer: 'wrong' }), /refused the token; check EAC_RDF_ENDPOINT_TOKEN/);
  });

  it('is sent the rest after a failure, whether of the engine or of one record', async () => {
    for (const status of [503, 400]) {
      const { engine, sync } = await setUp();
      engine.refuse = (_, graph) => graph.endsWith('/B') && status;
      await assert.rejects(sync(), new RegExp(`answered ${status}`));
      assert.deepEqual(engine.writes.splice(0).sort(), ['PUT A', 'PUT C']);
      engine.refuse = () => {};
      assert.deepEqual(await sync([]), ['PUT B']);
    }
  });

  it('is sent everything again when it was emptied, or the store was put back from a backup', async () => {
    const { engine, options, sync } = await setUp();
    await sync();
    engine.store.update('DROP ALL');
    assert.deepEqual(await sync([]), ['PUT A', 'PUT B', 'PUT C']);
    const [file, backup] = [join(options.folder, 'store.sqlite'), join(folderWith(), 'backup')];
    cpSync(file, backup);
    await sync([], { remove: ['A'] });
    for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
    cpSync(backup, file);
    assert.deepEqual(await sync([]), ['PUT A', 'PUT B', 'PUT C']);
  });

  it('is kept in step by a server, which answers nothing while it is behind', async () => {
    const { engine, input, options } = await setUp({ token: 'key' });
    const { url } = closeLater(await serve(input, { ...options, port: 0, token: 'ours' }));
    const remove = (id) =>
      fetch(`${url}record/${id}?force`, { method: 'DELETE', headers: { authorization: 'Bearer ours' } });
    assert.deepEqual(await valuesAt(url, NAMES), ['Name A', 'Name B', 'Name C']);
    await remove('A');
    while (engine.text().includes('Name A')) await setTimeout(50);
    engine.refuse = () => 503;
    assert.equal((await remove('B')).status, 204);
    await assert.rejects(valuesAt(url, NAMES), /502 .*answered 503/);
    assert.equal((await fetch(`${url}health`)).status, 503);
    engine.refuse = () => {};
    assert.deepEqual(await valuesAt(url, NAMES), ['Name C']);
    assert.equal(engine.tokensOnQueries, 0);
  });

  for (const union of ['when asked', 'list']) {
    it(`shows the records in a default graph that is the union only ${union === 'list' ? 'of listed graphs' : union}`, async () => {
      const { input, options } = await setUp({ union });
      const { url } = closeLater(await serve(input, { ...options, port: 0 }));
      assert.deepEqual(await valuesAt(url, NAMES), ['Name A', 'Name B', 'Name C']);
      assert.deepEqual(
        await valuesAt(url, 'SELECT DISTINCT ?g { <agent/B> rdfs:label ?l GRAPH ?g { ?s rdfs:label ?l } }'),
        [`${BASE}record/B`],
      );
    });
  }

  it('is not asked if its default graph cannot be made the union', async () => {
    const { engine, input, options } = await setUp({ union: 'never', token: 'key' });
    const flags = ['--store', options.folder, '--endpoint', engine.endpoint, '--graph-store', engine.graphStore];
    const loaded = await run(['load', input, ...flags], { env: { EAC_RDF_ENDPOINT_TOKEN: 'key' } });
    assert.match(loaded.stderr, /is in step with the store; 3 records had to be sent/);
    const { status, stdout, stderr } = await run(['query', NAMES, '--endpoint', engine.endpoint]);
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /does not show the records in its default graph.*union of its named graphs/);
  });

  it('computes and compares dates as the embedded one does', async () => {
    const engine = closeLater(await startOutsideEngine());
    engine.store.load(nquads(BIRTHS), { format: 'nq' });
    const outside = closeLater(new OutsideEngine(engine.endpoint, BASE));
    for (const [query, expected] of Object.entries({ ...ARITHMETIC, ...DATES })) {
      assert.equal(shown(await outside.select(query)), expected, query);
    }
  });
});
