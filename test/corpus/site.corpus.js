import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { startServe } from '../support/serving.js';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus/', import.meta.url));
const FOLDERS = [
  'eac2010/anf',
  'eac2010/snac',
  'eac2/ts-eas',
  'ead2002/kitchen-sink',
  'ead2002/us-tufts',
  'ead3/ts-eas',
  'rico/anf-finding-aids',
];

describe('the site, on real records', () => {
  let server;
  const get = (path) => fetch(new URL(path, server.url));
  const page = async (path) => (await get(path)).text();

  before(async () => {
    server = await startServe([...FOLDERS.map((folder) => CORPUS + folder), '--quiet', '--workers', '1']);
  });
  after(() => server.close());

  it('has a whole page for a sample from all over its sitemap', async () => {
    const links = [...(await page('sitemap.xml')).matchAll(/<loc>([^<]+)/g)].map(([, link]) => link);
    assert.ok(links.length > 400);
    const step = Math.floor(links.length / 150);
    for (const link of links.filter((_, i) => i % step === 0)) {
      const response = await get(link.replaceAll('&amp;', '&').replaceAll('&#39;', "'"));
      assert.equal(response.status, 200, link);
      assert.doesNotMatch(await response.text(), /\[object |>undefined<|"NaN|<h1><bdi><\/bdi>/, link);
    }
  });

  it('lists every relation of the largest record', async () => {
    const [, list] = (await page('agent/DLC.rs006002.r001')).split('</figure>');
    const [, count] = list.match(/Associates \(([\d,]+)\)/);
    assert.ok(Number(count.replace(',', '')) > 1400);
    assert.equal(list.split('</section>')[0].match(/<li>/g).length, Number(count.replace(',', '')));
  });

  for (const [query, label] of [
    ['labrouste henry', /^Labrouste, Henri/],
    ['ゲーテ', /^Goethe/],
    ['buckminster fuler', /^Fuller/],
  ]) {
    it(`finds "${query}"`, async () => {
      const { results } = JSON.parse(await page(`search?format=json&type=person&q=${query}`));
      assert.match(results[0].label, label);
    });
  }
});
