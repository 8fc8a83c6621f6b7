import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve, UsageError, writeSite } from '../../dist/index.js';
import { searchInFiles } from '../../dist/site/static/browser-search.js';
import { folderWith, run } from '../support/cli.js';
import { component, ead2002 } from '../support/finding-aids.js';
import { crawl, filesIn } from '../support/static-site.js';

const EXAMPLES = ['agents', 'finding-aids'].map((name) =>
  fileURLToPath(new URL(`../../examples/${name}`, import.meta.url)),
);
const base = 'https://archive.example.org/catalogue/';
const logs = (count, name) =>
  Array.from({ length: count }, (_, i) => component(`${name} ${i + 1}`, `id="${name}${i + 1}"`)).join('');
const port = (secret = '') =>
  ead2002({
    id: 'port',
    components:
      component('Logs', 'id="logs" level="series"', logs(60, 'Log')) +
      component(
        'Wrecks',
        `id="wrecks" ${secret}`,
        `<scopecontent><p>The Zeppelin inquiry.</p></scopecontent>${logs(30, 'Wreck')}`,
      ) +
      component('Plans', 'id="plans"', component('Quay', 'id="quay"', '<odd><p>Drawn on linen.</p></odd>')),
  });
const oddlyNamed = ['..', 'a/b', 'index.html', 'port.xml', 'é 100%', 'x'.repeat(300)];

describe('a static site', () => {
  const records = folderWith({
    'port.xml': port(),
    ...Object.fromEntries(
      oddlyNamed.map((id, i) => [`odd-${i}.xml`, ead2002({ id, title: `<unittitle>Odd ${i}</unittitle>` })]),
    ),
  });
  const output = join(folderWith(), 'public');
  const inputs = [...EXAMPLES, records];
  const read = (file) => readFileSync(join(output, file), 'utf8');
  const write = () => writeSite(inputs, output, { base, jobs: 1 });
  const holding = (pattern) => filesIn(output).filter((file) => pattern.test(read(file)));

  before(write);

  it('has no broken link at any path, whatever its identifiers are, and no internal word', () => {
    assert.ok(crawl(output).length > 50);
    assert.deepEqual(holding(/insurance|strongroom/i), []);
  });

  it("has each record's XML and RDF, and a sitemap", () => {
    assert.match(read('record/ada-verrill.xml'), /<recordId>ada-verrill</);
    assert.match(read('record/port.ttl'), /rico:title "Port records"/);
    assert.match(
      read('sitemap.xml'),
      /<loc>https:\/\/archive.example.org\/catalogue\/resource\/port\/logs\/page-2.html</,
    );
  });

  it('tells a small unit in full in a row, and gives a large one a page', () => {
    assert.match(
      read('resource/port/index.html'),
      /href="..\/..\/resource\/port\/logs\/".*Plans.*Quay.*Drawn on linen/s,
    );
    assert.ok(!existsSync(join(output, 'resource/port/plans')));
    assert.match(read('resource/port/print.html'), /Log 60.*Wreck 30.*Drawn on linen/s);
  });

  it('finds and counts what the served search does, in the same markup', async () => {
    const server = await serve(inputs, { base, port: 0, jobs: 1 });
    const facts = (markup) => {
      const [results, facets = ''] = markup
        .slice(markup.indexOf('class="verdict"'))
        .split('<footer')[0]
        .split('<nav id="facets"');
      const items = (text) =>
        text
          .split('<li>')
          .map((item) => item.replace(/<(?!mark)[^>]*>|\s/g, ''))
          .sort();
      return [items(results), items(facets)];
    };
    try {
      for (const query of [
        'q=saltmere&limit=100',
        'q="zeppelin inquiry"',
        'q="inquiry zeppelin"',
        'q=harb* -commissioners&limit=100',
        'q=海雲',
        'q=zepelin',
        'q=kervadek eloise',
        'q=av 2',
        `q=5*&in=${base}resource/port/logs`,
        `in=${base}resource/ada-verrill-papers&from=1890&to=1900`,
        `creator=${base}agent/ada-verrill&online=1`,
        `heading=${base}agent/ada-verrill`,
        'type=person&sort=date&limit=2&page=2',
        'type=collection&sort=title&limit=3',
      ]) {
        const { markup } = await searchInFiles(new URLSearchParams(query), async (name) =>
          JSON.parse(read(`search/${name}`)),
        );
        const served = await (await fetch(`${server.url}search?${query}`, { headers: { accept: 'text/html' } })).text();
        assert.deepEqual(facts(markup), facts(served), query);
      }
    } finally {
      await server.close();
    }
  });

  it('is not written again where nothing changed', async () => {
    const time = statSync(join(output, 'index.html')).mtimeMs;
    const { written, removed } = await write();
    assert.deepEqual([written, removed, statSync(join(output, 'index.html')).mtimeMs], [0, 0, time]);
  });

  it("loses what is gone or has become internal, and keeps other people's files", async () => {
    assert.ok(holding(/zeppelin/i).length > 3);
    const time = statSync(join(output, 'agent/ada-verrill/index.html')).mtimeMs;
    writeFileSync(join(output, 'CNAME'), 'archive.example.org');
    writeFileSync(join(records, 'port.xml'), port('audience="internal"'));
    rmSync(join(records, 'odd-1.xml'));
    await write();
    assert.deepEqual(holding(/zeppelin|wreck \d|Odd 1/i), []);
    assert.ok(!existsSync(join(output, 'resource/port/wrecks')));
    assert.deepEqual(
      [read('CNAME'), statSync(join(output, 'agent/ada-verrill/index.html')).mtimeMs],
      ['archive.example.org', time],
    );
    crawl(output);
  });

  it('overwrites no file that it did not write, and is not emptied by an empty input', async () => {
    const taken = folderWith({ 'index.html': 'Our home page' });
    await assert.rejects(writeSite({ xml: port() }, taken), /index.html is there already/);
    assert.equal(readFileSync(join(taken, 'index.html'), 'utf8'), 'Our home page');
    await assert.rejects(writeSite(folderWith(), output, { onProblem() {} }), /there are no records/);
    await assert.rejects(writeSite(records, join(records, 'public')), UsageError);
  });

  it('is written by the command, in a language and with a page for every unit', async () => {
    const cwd = folderWith({ 'port.xml': port(), 'site.yaml': 'name: Le Port\nlanguage: fr\n' });
    const { status, stderr } = await run(['site', 'port.xml', '-o', 'out', '--site', 'site.yaml', '--all-pages'], {
      cwd,
    });
    assert.equal(status, 0, stderr);
    assert.match(stderr, /^Wrote the site of 1 record to out: \d+ files.*--base/s);
    assert.match(
      readFileSync(join(cwd, 'out/resource/port/quay/index.html'), 'utf8'),
      /lang="fr".*Le Port.*Pour citer/s,
    );
  });
});
