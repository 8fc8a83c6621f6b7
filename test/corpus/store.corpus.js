import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, run } from '../support/cli.js';
import { assertSameXml, SHARED } from '../support/same-xml.js';
import { startServe, valuesAt } from '../support/serving.js';
import { closeAll, closeLater } from '../support/store.js';

const corpus = (folder) => join(SHARED, 'corpus', folder);
const ANF = corpus('eac2010/anf');

describe('the corpus in a store', () => {
  afterEach(closeAll);

  for (const dialect of ['eac2010', 'eac2', 'ead2002', 'ead3']) {
    it(`gives back all of ${dialect}`, async () => {
      const cwd = folderWith();
      const loaded = await run(['load', corpus(dialect), '--store', 'store'], { cwd });
      assert.doesNotMatch(loaded.stderr, /fault of eac-rdf/);
      const exported = await run(['export', '--store', 'store', '--include-internal', '-o', 'xml'], { cwd });
      assert.equal(exported.status, 0, exported.stderr);
      await assertSameXml(corpus(dialect), join(cwd, 'xml'));
    });
  }

  for (const folder of ['eac2010/anf', 'ead2002/anf']) {
    it(`gives back ${folder} from triples, which it has to sort into records`, async () => {
      const cwd = folderWith();
      await run(['convert', corpus(folder), '--include-internal', '-o', 'all.nt'], { cwd });
      await run(['load', 'all.nt', '--store', 'store'], { cwd });
      await run(['export', '--store', 'store', '--include-internal', '-o', 'xml'], { cwd });
      await assertSameXml(corpus(folder), join(cwd, 'xml'));
    });
  }

  it('gives back eac2 from what Oxigraph itself holds', async () => {
    const cwd = folderWith();
    const all = await run([
      'query',
      'CONSTRUCT WHERE { ?s ?p ?o }',
      corpus('eac2'),
      '--include-internal',
      '--format',
      'nt',
    ]);
    await run(['export', '-', '-o', 'xml'], { cwd, input: all.stdout });
    await assertSameXml(corpus('eac2'), join(cwd, 'xml'));
  });

  it("serves the kinds and the names of the Archives nationales' agents", async () => {
    const { url } = closeLater(await startServe([ANF]));
    const sources = readdirSync(ANF).map((name) => readFileSync(join(ANF, name), 'utf8'));
    for (const [type, word] of Object.entries({ Person: 'person', CorporateBody: 'corporateBody', Family: 'family' })) {
      const agents = await valuesAt(url, `SELECT ?a { ?r rico:describesOrDescribed ?a . ?a a rico:${type} }`);
      assert.equal(agents.length, sources.filter((xml) => xml.includes(`<entityType>${word}<`)).length, type);
    }
    const names = 'SELECT ?v { <agent/FRAN_NP_005061> rico:hasOrHadAgentName/rico:textualValue ?v }';
    assert.equal((await valuesAt(url, names)).length, 12);
  });

  it('splits their own RDF into records that have every name and relation of the merged files', async () => {
    const cwd = folderWith();
    await run(['load', corpus('rico/anf-agents'), '--store', 'store'], { cwd });
    await run(['export', '--store', 'store', '-o', 'split'], { cwd });
    await run(['export', corpus('rico/anf-agents'), '-o', 'merged'], { cwd });
    const names = readdirSync(join(cwd, 'merged'));
    assert.equal(names.length, 100);
    const parts = (folder, name) =>
      readFileSync(join(cwd, folder, name), 'utf8')
        .match(/<part\b.*|<targetEntity\b.*/g)
        .sort();
    for (const name of names) assert.deepEqual(parts('split', name), parts('merged', name), name);
  });
});
