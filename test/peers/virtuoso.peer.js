import assert from 'node:assert/strict';
import { join } from 'node:path';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { assertSameXml, SHARED } from '../support/same-xml.js';
import { startServe, valuesAt } from '../support/serving.js';
import { closeAll, closeLater } from '../support/store.js';
import { startVirtuoso } from '../support/virtuoso.js';

const EXAMPLES = new URL('../../examples/agents', import.meta.url).pathname;

describe('Virtuoso as the store', () => {
  let virtuoso;
  const cache = folderWith();
  const call = (args, options = {}) =>
    run([...args, '--endpoint', virtuoso.url], {
      ...options,
      env: { XDG_CACHE_HOME: cache, ...virtuoso.env, ...options.env },
    });
  afterEach(closeAll);
  const start = async (settings) => {
    virtuoso = closeLater(await startVirtuoso(settings));
  };

  // The second limit is below the size of one record, which then has to be read in pages.
  for (const [dialect, maxRows] of Object.entries({ eac2010: 100_000, eac2: 2000 })) {
    it(`gives back all of ${dialect}, with results cut off at ${maxRows} rows`, async () => {
      await start({ maxRows });
      const [source, output] = [join(SHARED, 'corpus', dialect), folderWith()];
      const loaded = await call(['load', source, '--include-internal']);
      assert.doesNotMatch(loaded.stderr, /external store/);
      const exported = await call(['export', '-o', output]);
      assert.equal(exported.status, 0, exported.stderr);
      await assertSameXml(source, output);
    });
  }

  it('is kept in step with a store, and filled again when it has lost a record', async () => {
    await start();
    const store = ['--store', join(folderWith(), 'store')];
    assert.match((await call(['load', EXAMPLES, ...store])).stderr, /in step with the store; 14 records had/);
    assert.match((await call(['load', '--remove', 'ada-verrill', ...store])).stderr, /; 1 record had/);
    assert.equal((await call(['query', 'ASK { <record/ada-verrill> ?p ?o }'])).stdout, 'false\n');
    const { stdout } = await call([
      'query',
      'SELECT ?r { ?r rico:describesOrDescribed ?a } ORDER BY ?r LIMIT 1',
      '--format',
      'csv',
    ]);
    await call(['load', '--remove', stdout.split('\r\n')[1]]);
    assert.match((await call(['load', ...store])).stderr, /; 14 records had/);
  });

  it('takes, replaces, removes, answers for and serves records', async () => {
    await start({ maxRows: 500 });
    const refused = await call(['load', EXAMPLES], { env: { EAC_RDF_ENDPOINT_PASSWORD: 'wrong' } });
    assert.match(refused.stderr, /refused the credentials of "dba"/);
    const loaded = await call(['load', EXAMPLES]);
    assert.equal(loaded.status, 0, loaded.stderr);

    const hidden = '<nameEntry audience="internal"><part>SECRET</part></nameEntry>';
    for (const name of ['First', 'Second'])
      await call(['load', '-'], { input: authorityRecord('MS 1/é', { name, identity: hidden }) });
    const names =
      'SELECT ?v { ?r rico:identifier "MS 1/é" ; rico:describesOrDescribed/rico:hasOrHadAgentName/rico:textualValue ?v }';
    assert.equal((await call(['query', names, '--format', 'tsv'])).stdout, '?v\n"Second"\n');
    const removed = await call(['load', '--remove', 'MS 1/é']);
    assert.equal(removed.status, 0, removed.stderr);
    assert.equal((await call(['query', 'ASK { ?r rico:identifier "MS 1/é" }'])).stdout, 'false\n');
    assert.equal((await call(['query', 'ASK { <agent/ada-verrill> a rico:Person }'])).stdout, 'true\n');
    for (const form of ['SELECT *', 'CONSTRUCT']) {
      assert.match((await call(['query', `${form} WHERE { ?s ?p ?o }`])).stderr, /cut the result off at 500 rows/);
    }

    const { url } = closeLater(await startServe(['--endpoint', virtuoso.url]));
    assert.deepEqual(await valuesAt(url, 'SELECT ?l { <agent/lin-haiyun> rdfs:label ?l }'), ['林海雲']);
    const pages = {
      'browse?type=family': /Verrill/,
      'agent/ada-verrill': /Hydrographer/,
      'search?q=verill': /Josiah/,
      'record/ada-verrill.xml': /<recordId>/,
    };
    for (const [path, part] of Object.entries(pages)) assert.match(await (await fetch(url + path)).text(), part, path);
  });
});
