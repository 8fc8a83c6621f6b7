import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startServe } from '../support/serving.js';

const EXAMPLES = fileURLToPath(new URL('../../examples/', import.meta.url));
const [ADA, EDMUND, NORA] = ['Verrill, Ada, 1852-1934', 'Verrill, Edmund, 1855-1917', 'Verrill, Nora, 1888-1975'];
const [JOSIAH, MARGIT] = ['Verrill, Josiah, 1818-1889', 'Verrill, Margit, 1826-1901'];
const [COMMISSIONERS, BOARD] = ['Saltmere Harbour Commissioners', 'Saltmere Harbour Board'];
const HARBOUR_RECORDS = 'Records of the harbour of Saltmere';

/** The first columns of each query's rows. */
const ANSWERS = {
  'who-succeeded-whom.rq': [
    [COMMISSIONERS, BOARD, '1868'],
    [BOARD, 'Port of Saltmere Authority', '1968'],
  ],
  'family-tree.rq': [
    [ADA, JOSIAH],
    [ADA, MARGIT],
    [EDMUND, JOSIAH],
    [EDMUND, MARGIT],
    [NORA, EDMUND],
  ],
  'bodies-active-in-a-year.rq': [
    [BOARD, '1868-10-01'],
    ['Saltmere Tidal Observatory', '1879'],
  ],
  'who-created-a-collection.rq': [
    ['Ada Verrill papers', ADA],
    [HARBOUR_RECORDS, BOARD],
    [HARBOUR_RECORDS, COMMISSIONERS],
  ],
  'units-about-a-place.rq': [['Ada Verrill papers']],
  'what-is-in-a-box.rq': [['Box 1, Folder 1'], ['Box 1, Folder 2']],
  'source-of-a-name.rq': [
    [ADA, 'Obituary in the Saltmere Packet, 9 November 1934'],
    ['Verrill, Adelheid Margit', 'Saltmere parish register of baptisms, 1840-1861'],
  ],
  'created-by-a-body-or-its-predecessors.rq': [
    [BOARD, 'Records of the Harbour Board'],
    [BOARD, HARBOUR_RECORDS],
    [COMMISSIONERS, 'Records of the Harbour Commissioners'],
    [COMMISSIONERS, HARBOUR_RECORDS],
  ],
};

describe('the examples, served', () => {
  let server;
  const page = async (path) => (await fetch(new URL(path, server.url))).text();
  const rows = async (file) => {
    const query = readFileSync(`${EXAMPLES}queries/${file}`, 'utf8');
    const { head, results } = JSON.parse(await page(`sparql?${new URLSearchParams({ query })}`));
    return results.bindings.map((row) => head.vars.map((name) => row[name]?.value));
  };

  before(async () => {
    server = await startServe([
      EXAMPLES,
      '--quiet',
      '--workers',
      '1',
      '--title',
      'Saltmere',
      '--publisher',
      'The Record Office',
      '--licence',
      'Open terms',
    ]);
  });
  after(() => server.close());

  for (const file of readdirSync(`${EXAMPLES}queries`)) {
    it(`${file} gives the right rows`, async () => {
      const [{ length }] = ANSWERS[file];
      assert.deepEqual(
        (await rows(file)).map((row) => row.slice(0, length)),
        ANSWERS[file],
      );
    });
  }

  it('family-tree.rq names the grandparents', async () => {
    assert.deepEqual((await rows('family-tree.rq')).at(-1)[2].split(' and ').sort(), [JOSIAH, MARGIT]);
  });

  it('take the title, publisher and licence from the flags', async () => {
    assert.match(await page(''), /<title>Saltmere<.*The Record Office.*Open terms/s);
  });

  it("show an agent's history, dates, relations, archives and sources", async () => {
    const text = (await page('agent/ada-verrill'))
      .replace(/<head>.*<\/head>/s, '')
      .replace(/<[^>]+>/g, ' ')
      .replace(/\s+/g, ' ');
    for (const words of [
      '14 March 1852 – 2 November 1934',
      'Principal works Tides of the Saltmere Estuary (1891)',
      'Occupations Hydrographer 1879–1921',
      '維若蘭 Traditional Chinese',
      '1893 Appointed Superintendent',
      `Parents ${JOSIAH} ${MARGIT}`,
      'Member of Verrill family',
      '林海雲 1904–1934 Her pupil',
      'Creator of Ada Verrill papers',
      'Revised by Saltmere Record Office 6 February 2024',
    ]) {
      assert.ok(text.includes(words), words);
    }
  });

  it('show where a part of a collection is kept, and what it takes from the levels above', async () => {
    const body = await page('resource/ada-verrill-papers/surge-notebook');
    assert.match(body, /class="shelf">Box 2, Folder 2<.*Scan of the notebook</s);
    assert.match(body, /From the levels above.*Verrill, Ada.*May be copied/s);
  });

  it('have no dead link, and the internal note on no page and in no download', async () => {
    const paths = new Set(['/', '/search?q=strongroom&format=json', '/sitemap.xml']);
    for (const path of paths) {
      const response = await fetch(new URL(path, server.url));
      const body = await response.text();
      assert.equal(response.status, 200, path);
      assert.doesNotMatch(body, /insurance/, path);
      for (const [, link] of body.matchAll(/href="(\/[^"#]*)/g)) {
        // One format of each description is enough.
        if (!/\.(nt|jsonld|rdf)$|letter=/.test(link)) paths.add(link.replaceAll('&amp;', '&'));
      }
    }
    for (const path of ['/dump.ttl', '/record/ada-verrill-papers.xml', '/resource/harbour-records/entrance-plan'])
      assert.ok(paths.has(path), path);
  });
});
