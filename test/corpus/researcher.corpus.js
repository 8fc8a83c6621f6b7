// By default this takes some of the tenth of the archive. With WHOLE_TENTH=1 it takes all of it, which needs minutes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { openStore, serve, writeSite } from '../../dist/index.js';
import { listInputs } from '../../dist/input/list-inputs.js';
import { DEFAULT_LIMITS } from '../../dist/xml/input-limits.js';
import { assertAccessible, launchChromium, windowOn } from '../support/browser.js';
import { folderWith } from '../support/cli.js';
import { crawl, filesIn, hostFiles } from '../support/static-site.js';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus/', import.meta.url));
const FRENCH = ['eac2010/anf', 'ead2002/anf/FRAN_IR_007375.xml', 'ead2002/anf/FRAN_IR_054848.xml'];

const TASKS = [
  {
    locale: 'en-GB',
    phrase: 'repertory dance company',
    collection: 'Ann Arbor Dance Theatre records',
    // Enough must match for there to be something to narrow, and so few that the subject is among the twenty offered.
    words: process.env.WHOLE_TENTH ? 'michigan Dance*' : 'michigan Dan*',
    subject: 'Ailey, Alvin',
    years: [1960, 1965],
    within: 'bylaws',
    shelf: /Box 1/,
    creator: 'Ann Arbor Dance Theatre',
  },
  {
    locale: 'fr-FR',
    phrase: 'compose de 125 affiches',
    collection: "Bibliothèque publique d'information (BPI)",
    words: 'bibliotheque commé*',
    subject: 'commémoration',
    years: [1985, 1990],
    within: '19900025/91',
    shelf: /19900025\/91/,
    creator: "Bibliothèque publique d'information (Paris)",
  },
];

async function someOfTheTenth() {
  const files = {};
  for await (const file of listInputs([`${CORPUS}whole-archive/bentley-tenth.zip`], DEFAULT_LIMITS)) {
    const name = basename(file.name);
    if (process.env.WHOLE_TENTH || /^(aa|cranehh)/.test(name)) files[name] = await buffer(file.chunks());
  }
  return files;
}

describe('a researcher, on real records', function () {
  if (process.env.WHOLE_TENTH) this.timeout(0);
  const sites = {};
  const output = folderWith();
  let browser;
  let files;

  before(async () => {
    files = await someOfTheTenth();
    const folder = join(folderWith(), 'store');
    const store = await openStore({ folder });
    await store.load([folderWith(files), ...FRENCH.map((path) => CORPUS + path)]);
    await store.close();
    await writeSite([], output, { folder });
    // No page needs the engine, so it is given room for nothing.
    sites.served = await serve([], { folder, port: 0, maxStatements: 1 });
    sites.static = await hostFiles(output);
    browser = await launchChromium();
  });
  after(() => Promise.all([browser, ...Object.values(sites)].map((each) => each?.close())));

  for (const kind of ['served', 'static']) {
    for (const task of TASKS) {
      it(`finds a phrase, narrows, searches within, reaches the shelf and follows the creator: ${task.locale}, ${kind}`, async () => {
        const faults = [];
        const page = await windowOn(browser, sites[kind].url, faults, { locale: task.locale });
        const results = page.locator('.results > li');
        const arrive = async (act) => {
          await Promise.all([page.waitForEvent('load'), act()]);
          if (/search\/?\?/.test(page.url())) await page.locator('.findings').waitFor();
        };
        const type = async (box, text) => {
          await page.locator(box).fill(text);
          await arrive(() => page.locator(box).press('Enter'));
        };
        const follow = (within, name) => arrive(() => page.locator(within).getByRole('link', { name }).first().click());
        const heading = () => page.getByRole('heading', { level: 1 }).innerText();

        await page.goto(sites[kind].url);
        assert.equal(await page.getAttribute('html', 'lang'), kind === 'served' ? task.locale.slice(0, 2) : 'en');
        await type('[name=q]', `"${task.phrase}"`);
        assert.ok((await results.first().innerText()).includes(task.collection));
        assert.equal((await page.locator('.snippet mark').first().innerText()).replace('é', 'e'), task.phrase);

        await type('[name=q]', task.words);
        await assertAccessible(page);
        const before = await results.count();
        for (const more of await page.locator('#facet-subject summary').all()) await more.click();
        await follow('#facet-subject', task.subject);
        await page.fill('[name=from]', String(task.years[0]));
        await type('[name=to]', String(task.years[1]));
        assert.ok((await results.count()) < before);
        const narrowed = page.url();
        await page.fill('[name=from]', '1500');
        await type('[name=to]', '1600');
        assert.equal(await results.count(), 0);
        await page.goto(narrowed);

        await follow('.results', task.collection);
        const collection = page.url();
        await assertAccessible(page);
        await type('.within [name=q]', task.within);
        assert.ok((await page.locator('.chips').innerText()).includes(task.collection));
        await arrive(() => page.locator('.results > li:has(.path) > a').first().click());
        assert.match(await page.locator(page.url().includes('#') ? ':target' : 'main').innerText(), task.shelf);

        await page.goto(collection);
        await follow('#at-a-glance', task.creator);
        assert.ok((await heading()).startsWith(task.creator));
        assert.ok((await page.locator('#archives').innerText()).includes(task.collection));
        await assertAccessible(page);
        await page.close();
        assert.deepEqual(faults, []);
      });
    }
  }

  it('meets no broken link in the static site, no internal word and no mark for programs', () => {
    const pages = crawl(output);
    assert.ok(pages.length > 300);
    // Most of these finding aids keep their whole header internal, and only that says who encoded them.
    const INTERNAL_HEADER = /<eadheader[^>]*audience="internal".*?<\/eadheader>/s;
    const texts = Object.values(files).map(String);
    const open = texts.map((xml) => xml.replace(INTERNAL_HEADER, '')).join();
    const encoders = texts.flatMap(
      (xml) => xml.match(INTERNAL_HEADER)?.[0].match(/(?<=<creation>)[^<&\n]{20,}/g) ?? [],
    );
    const secrets = new Set([...new Set(encoders)].filter((words) => !open.includes(words.trim())));
    assert.ok(secrets.size > 0);
    for (const file of filesIn(output)) {
      const text = readFileSync(join(output, file), 'utf8');
      assert.deepEqual(
        [...secrets].filter((words) => text.includes(words.trim())),
        [],
        file,
      );
      if (!file.startsWith('record/')) assert.doesNotMatch(text, /@isPartOf@/, file);
    }
  });
});
