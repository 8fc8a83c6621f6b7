import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { assertAccessible, launchChromium, windowOn } from '../support/browser.js';
import { startServe } from '../support/serving.js';

const EXAMPLES = fileURLToPath(new URL('../../examples/', import.meta.url));

describe('the site in a browser', () => {
  let server;
  let browser;
  let page;
  let faults;

  async function open(path, options) {
    page = await windowOn(browser, server.url, faults, options);
    await page.goto(server.url + path);
  }

  const heading = () => page.getByRole('heading', { level: 1 }).innerText();

  async function follow(name, within = 'main') {
    await page.locator(within).getByRole('link', { name }).first().click();
    await page.waitForLoadState();
  }

  before(async () => {
    server = await startServe([EXAMPLES, '--quiet', '--workers', '1']);
    browser = await launchChromium();
  });
  beforeEach(() => {
    faults = [];
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  after(async () => {
    await browser?.close();
    await server?.close();
  });

  it('leads from a search to an agent, its relation, its archives and their XML, without scripts', async () => {
    await open('', { javaScriptEnabled: false });
    await page.getByRole('searchbox').fill('eloise kervadek');
    await page.keyboard.press('Enter');
    await follow('Kervadec', '.results');
    assert.equal(await heading(), 'Kervadec, Éloïse (1860-1941)');
    await follow('Verrill, Ada', '#relations');
    await follow('Ada Verrill papers', '#archives');
    await follow('Notebooks', '#contents');
    assert.equal(await heading(), 'Notebooks');
    await follow('Ada Verrill papers', '.breadcrumb');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download XML' }).click(),
    ]);
    assert.match(readFileSync(await download.path(), 'utf8'), /<recordid>ada-verrill-papers<\/recordid>/);
  });

  it('lays out Arabic from the right', async () => {
    await open('agent/samira-al-bahri');
    const direction = await page
      .locator('#biography [lang|=ar] p')
      .first()
      .evaluate((p) => getComputedStyle(p).direction);
    assert.equal(direction, 'rtl');
  });

  it('lets the keyboard skip the masthead', async () => {
    await open('agent/ada-verrill');
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    assert.equal(await page.locator('main :focus').innerText(), 'Biography');
  });

  it('runs an example in the editor', async () => {
    await open('');
    await follow('Who succeeded whom?');
    await page.locator('.yasr td', { hasText: 'Port of Saltmere Authority' }).waitFor();
    await assertAccessible(page);
  });

  it('runs a typed query, and declares our prefixes as they are used', async () => {
    await open('sparql');
    await page.locator('.yasqe .CodeMirror').click();
    await page.keyboard.press('Control+A');
    await page.keyboard.type('SELECT ?name { ?family a rico:Family ; rdfs:label ?name }', { delay: 20 });
    await page.getByRole('button', { name: /Run query/i }).click();
    await page.locator('.yasr td', { hasText: 'Verrill family' }).waitFor();
    assert.match(await page.locator('.yasqe .CodeMirror').innerText(), /PREFIX rico: <https:\/\/www.ica.org/);
  });

  it('says why an answer is empty when a term is misspelt', async () => {
    await open('sparql');
    await page
      .locator('.yasqe .CodeMirror')
      .evaluate(({ CodeMirror }) => CodeMirror.setValue('SELECT * { ?s a rico:Famly }'));
    await page.getByRole('button', { name: /Run query/i }).click();
    await page.locator('#query-hint', { hasText: 'rico:Family' }).waitFor();
  });

  it('asks a question by its form, and shows its SPARQL', async () => {
    await open('sparql?example=bodies-active-in-a-year');
    await page.getByRole('spinbutton', { name: 'Year' }).fill('1990');
    await page.getByRole('button', { name: 'Ask' }).click();
    await page.locator('.yasr td', { hasText: 'Port of Saltmere Authority' }).waitFor();
    assert.match(await page.locator('.yasqe .CodeMirror').innerText(), /<= 1990/);
  });

  for (const path of [
    '',
    'search?q=saltmere',
    'browse',
    'browse?type=subject',
    'agent/ada-verrill',
    'agent/samira-al-bahri',
    'resource/harbour-records',
    'agent/harbour-board',
    'resource/harbour-records?view=print',
    'resource/ada-verrill-papers/surge-notebook',
    'record/harbour-board',
  ]) {
    it(`/${path} has no accessibility fault, and fits a phone`, async () => {
      await open(path);
      await assertAccessible(page);
    });
  }
});
