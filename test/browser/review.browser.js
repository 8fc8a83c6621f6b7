import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import axe from 'axe-core';
import { link, writeSheet } from '../../dist/index.js';
import { launchChromium } from '../support/browser.js';
import { folderWith, run } from '../support/cli.js';
import { agentRecord, findingAid, heading } from '../support/headings.js';
import { startServe } from '../support/serving.js';

const TOKEN = 'tide-table';
const SURNAMES = 'Arden Birch Cole Dunn Eyre Firth Gale Holt Inch <b>Joy'.split(' ');
const PAPERS = findingAid('M', { subjects: SURNAMES.map((name) => heading('persname', `${name}, Ann`)).join('') });
const FILES = {
  'in/M.xml': PAPERS,
  ...Object.fromEntries(SURNAMES.map((name, i) => [`in/p${i}.xml`, agentRecord(`p${i}`, `${name}, Ann, 1800-1870`)])),
  'in/young.xml': agentRecord('young', 'Cole, Ann, 1840-1910', { history: 'Kept the light at Gannet Point.' }),
};
const ITEMS = [
  ['p0', 'Q10', 'Same name (Ann Arden). Only the name agrees. Wikidata says "a pilot".'],
  [
    'p1',
    'Q11',
    'Same name (Ann Birch). The death dates conflict (1870 here, 1871 in Wikidata). It could also be Q21 (A. Birch, 1800–).',
  ],
  ['p2', 'Q12', 'Same name (Ann Cole). Only the name agrees.'],
];

describe('the review page in a browser', () => {
  const cwd = folderWith(FILES);
  const faults = [];
  let server;
  let browser;
  let page;

  const shown = (selector) => page.locator(selector).allInnerTexts();
  const progress = () => page.locator('.progress').first().innerText();
  const exported = async (id) =>
    (await fetch(`${server.url}record/${id}`, { headers: { accept: 'application/xml' } })).text();

  async function press(...keys) {
    for (const key of keys) await Promise.all([page.waitForEvent('load'), page.keyboard.press(key)]);
  }

  async function assertAccessible() {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.filter(({ impact }) => /serious|critical/.test(impact)).map(({ id }) => id),
      [],
    );
  }

  before(async () => {
    const args = [join(cwd, 'in'), '--store', join(cwd, 'store'), '--quiet', '--workers', '1'];
    [server, browser] = await Promise.all([startServe(args, { env: { EAC_RDF_TOKEN: TOKEN } }), launchChromium()]);
    page = await (await browser.newContext()).newPage();
    page.on('pageerror', (error) => faults.push(error.message));
  });
  after(() => Promise.all([browser?.close(), server?.close()]));
  afterEach(() => assert.deepEqual(faults, []));

  it('asks for the token, and then shows the page that was wanted', async () => {
    await page.goto(`${server.url}review/names`);
    await assertAccessible();
    await page.getByLabel('Token').fill('wrong');
    await press('Enter');
    assert.deepEqual(await shown('[role=alert]'), ['That is not the token.']);
    await page.getByLabel('Token').fill(TOKEN);
    await press('Enter');
    assert.deepEqual(await shown('h1'), ['Names in finding aids']);
  });

  it('lets no page of another site write, even one that knows the whole form', async () => {
    const form = await page.locator('form:has(.accept)').evaluate((element) => element.outerHTML);
    const other = createServer((_, response) =>
      response.setHeader('content-type', 'text/html').end(form.replace('action="/', `action="${server.url}`)),
    );
    await once(other.listen(0, '127.0.0.1'), 'listening');
    const tab = await page.context().newPage();
    await tab.goto(`http://127.0.0.1:${other.address().port}/`);
    const [reply] = await Promise.all([
      tab.waitForResponse(`${server.url}review/names`),
      tab.getByRole('button').click(),
    ]);
    await tab.waitForURL(`${server.url}review/names`);
    await tab.close();
    other.close().closeAllConnections();
    assert.equal(reply.status(), 403);
    assert.doesNotMatch(await exported('M'), /authfilenumber/);
  });

  it('takes ten decisions from the keyboard', async () => {
    await press('r', 'a', 'u', 'u');
    assert.deepEqual(
      [(await shown('.card h3'))[0], await progress()],
      ['Arden, Ann', '0 of 10 decided: 0 accepted, 0 rejected'],
    );
    await press('a', 'r');
    assert.deepEqual(await shown('.card h3'), ['Cole, Ann', 'Cole, Ann, 1800-1870', 'Cole, Ann, 1840-1910']);
    assert.match((await shown('.card')).at(-1), /Gannet Point.*For.*Same name.*Against/s);
    await assertAccessible();
    await press('2', 's', 'a', 'a', 'r', 's', 'a');
    assert.equal((await shown('.card h3'))[0], '<b>Joy, Ann');
    await press('a');
    assert.equal(await progress(), '8 of 10 decided: 6 accepted, 2 rejected');
    await press('s');
    assert.equal((await shown('.card h3'))[0], 'Dunn, Ann');
  });

  it("reviews a sheet of Wikidata's items", async () => {
    const sheet = join(cwd, 'links.csv');
    writeSheet(
      sheet,
      ITEMS.map(([id, item, evidence]) => ({
        agent: `http://localhost:7878/agent/${id}`,
        name: id,
        item,
        status: 'review',
        evidence,
      })),
    );
    await page.goto(`${server.url}review`);
    await assertAccessible();
    await Promise.all([page.waitForURL(/sheet/), page.locator('[type=file]').setInputFiles(sheet)]);
    assert.deepEqual(
      [await shown('.pro li'), await shown('.contra li')],
      [['Same name (Ann Arden)'], ['Only the name agrees']],
    );
    await press('a', '2', 'r');
    assert.equal(await progress(), '3 of 3 decided: 2 accepted, 1 rejected');
    const records = await Promise.all(['p0', 'p1', 'p2'].map(exported));
    assert.deepEqual(
      records.map((xml) => xml.match(/(?<=entity\/)Q\d+/g)),
      [['Q10'], ['Q21'], null],
    );
  });

  it('leaves XML with just the accepted links, and a store that remembers the rejections', async () => {
    await server.stop('SIGTERM');
    await run(['export', '--store', 'store', '-o', 'out'], { cwd });
    const accepted = { 0: 'p0', 2: 'young', 4: 'p4', 5: 'p5', 8: 'p8', 9: 'p9' };
    let n = 0;
    const expected = PAPERS.replace(/<persname/g, (tag) =>
      accepted[n++] ? `${tag} authfilenumber="${accepted[n - 1]}"` : tag,
    );
    const squeezed = (xml) =>
      xml
        .replace(/<\?xml.*\?>/, '')
        .replace(/\s*</g, '<')
        .trim();
    assert.equal(squeezed(readFileSync(join(cwd, 'out/M.xml'), 'utf8')), squeezed(expected));
    assert.match((await run(['history', '--store', 'store'], { cwd })).stdout, /Linked "Cole, Ann" to \S+agent\/young/);
    const { findings } = await link([], { store: join(cwd, 'store') });
    const namesThatAre = (status) =>
      findings
        .filter((each) => each.status === status)
        .map(({ name }) => name)
        .sort();
    assert.deepEqual(
      [namesThatAre('none'), namesThatAre('review')],
      [
        ['Birch, Ann', 'Gale, Ann'],
        ['Dunn, Ann', 'Holt, Ann'],
      ],
    );
  });
});
