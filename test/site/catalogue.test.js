import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from '../../dist/index.js';
import { createServer } from '../../dist/server/server.js';
import { readSiteFile } from '../../dist/site/site-settings.js';
import { folderWith } from '../support/cli.js';
import { component, ead3, ead2002 } from '../support/finding-aids.js';
import { closeAll, closeLater, storeOf } from '../support/store.js';

const AGENTS = fileURLToPath(new URL('../../examples/agents', import.meta.url));
const unit = (id, title, did, rest = '') => `<c id="${id}"><did><unittitle>${title}</unittitle>${did}</did>${rest}</c>`;
const FEN = ead2002({
  id: 'fen',
  title: '<unittitle>Fen papers</unittitle>',
  did: '<unitid>MS 12</unitid><origination><persname>Marl, Ivo, 1790-1862</persname></origination><repository><corpname>Fen Library</corpname></repository>',
  notes: `<accessrestrict><p>Open to all.</p></accessrestrict><userestrict><p>No copies.</p></userestrict>
    <controlaccess><subject source="lcsh">Peat</subject><geogname source="lcsh">Ely</geogname><genreform source="aat">Maps</genreform></controlaccess>`,
  components: unit(
    'letters',
    'Letters',
    '<container type="box">3</container>',
    `<accessrestrict><p>Closed until 2040.</p></accessrestrict>
    ${unit('a', 'To the Duke', '<container type="folder">6</container>')}
    ${unit('b', 'To &amp; from the Dean', '<unitdate>1841</unitdate><container type="folder">7</container><dao xlink:type="simple" xlink:href="https://pictures.example.org/b.jpg" xlink:title="Scan"/>')}
    ${unit('c', 'To the King', '<dao xlink:type="simple" xlink:href="javascript:x()"/>')}`,
  ),
});
const EXTENT = ead3({
  id: 'extent',
  did: `<physdescset><physdescstructured coverage="whole" physdescstructuredtype="spaceoccupied"><quantity>7.5</quantity><unittype>linear feet</unittype></physdescstructured>
    <physdescstructured coverage="whole" physdescstructuredtype="carrier"><quantity>3</quantity><unittype>boxes</unittype></physdescstructured></physdescset>`,
});
const SITE = {
  'site.yaml': `name: Fen Office\nhome: Open daily.\nlogo: logo.svg\ncolours: { band: "#ffe", link: "#ffff00" }\ncontact: { email: fen@example.org }
request: https://example.org/order?what={title}&where={container}\ntranslations: { nl: nl.yaml, fr: fr.yaml }\n`,
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'nl.yaml': 'Browse: Bladeren\n',
  'fr.yaml': 'Open daily.: Ouvert tous les jours.\n',
};
const wordsOf = (markup) =>
  markup
    .replace(/<head>.*<\/head>/s, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

describe('the catalogue', () => {
  let server;
  const get = (path, headers) => fetch(new URL(path, server.url), { headers: { accept: 'text/html', ...headers } });
  const page = async (path, headers) => (await get(path, headers)).text();
  const linkTo = (markup, text) =>
    markup.match(new RegExp(`href="([^"]+)"[^>]*><bdi[^>]*>${text}`))[1].replaceAll('&amp;', '&');

  before(async () => {
    const records = folderWith({ 'fen.xml': FEN, 'extent.xml': EXTENT, 'cut.xml': '<ead>' });
    const site = join(folderWith(SITE), 'site.yaml');
    server = closeLater(await serve([records, AGENTS], { port: 0, jobs: 1, site, token: 'key', onProblem() {} }));
  });
  after(closeAll);

  it("shows a collection's contents level by level, with boxes and folders", async () => {
    assert.match(
      wordsOf(await page('resource/fen')),
      /Letters Box 3 3 parts To the Duke Box 3, Folder 6 To &amp; from the Dean 1841 · Online Box 3, Folder 7 /,
    );
  });

  it('shows a part with its neighbours, the nearest terms above it, and a citation', async () => {
    const words = wordsOf(await page('resource/fen/b'));
    assert.match(
      words,
      /Conditions of access Closed until 2040. From Letters Conditions of use No copies. From Fen papers/,
    );
    assert.match(words, /Previous To the Duke Next To the King/);
    assert.ok(
      words.includes(
        `To &amp; from the Dean, 1841. Box 3, Folder 7. Fen papers. MS 12. Fen Library. ${server.url}resource/fen/b`,
      ),
    );
  });

  it('shows a picture as a thumbnail, and makes no link of what is no address', async () => {
    assert.match(
      await page('resource/fen/b'),
      /<a href="https:\/\/pictures.example.org\/b.jpg" rel="external"><img src="https:[^>]+><bdi>Scan/,
    );
    assert.doesNotMatch(await page('resource/fen/c'), /="javascript/);
  });

  it('prints the whole finding aid, with nothing folded away', async () => {
    const markup = await page('resource/fen?view=print');
    assert.match(
      wordsOf(markup),
      /Open to all.* Letters Box 3 Conditions of access Closed until 2040. To the Duke.*To the King/,
    );
    assert.doesNotMatch(markup, /<details>/);
  });

  it('says an extent once', async () => {
    assert.deepEqual(wordsOf(await page('resource/extent')).match(/7\.5|linear feet|boxes/g), [
      '7.5',
      'linear feet',
      'boxes',
    ]);
  });

  for (const [type, name] of Object.entries({
    subject: 'Peat',
    place: 'Ely',
    genre: 'Maps',
    repository: 'Fen Library',
    creator: 'Marl, Ivo',
  })) {
    it(`leads from the index of each ${type} to what names it`, async () => {
      const heading = await page(linkTo(await page(`browse?type=${type}&letter=${name[0]}`), name));
      assert.match(heading, new RegExp(`<h1><bdi>${name}.*href="/resource/fen"`, 's'));
      assert.doesNotMatch(heading, /To the Duke/);
    });
  }

  it("draws an agent's chain of predecessors", async () => {
    const [chain] = (await page('agent/port-authority')).match(/<ol class="succession.*?<\/ol>/s);
    assert.deepEqual(chain.match(/agent\/[\w-]+|aria-current/g), [
      'agent/harbour-commissioners',
      'agent/harbour-board',
      'aria-current',
    ]);
    assert.equal(chain.match(/<path/g).length, 2);
  });

  it('offers only questions that have an answer', async () => {
    const names = [...(await page('sparql')).matchAll(/example=([\w-]+)/g)].map(([, name]) => name);
    assert.equal(names.length, 7);
    for (const name of names) {
      const { example } = JSON.parse(
        (await page(`sparql?example=${name}`)).match(/editor-settings">(.*?)<\/script>/s)[1],
      );
      const answer = await get(`sparql?${new URLSearchParams({ query: example.text })}`, {
        accept: 'application/sparql-results+json',
      });
      assert.ok((await answer.json()).results.bindings.length > 0, name);
    }
    const bare = closeLater(
      await createServer(await storeOf('<record/a> { <record/a> rico:describesOrDescribed <agent/a> . }')),
    );
    assert.doesNotMatch((await bare.inject('/')).body, /example=/);
  });

  it('links to the port at which it was found, where no base was given', async () => {
    for (const path of ['', 'resource/fen/b', 'agent/ada-verrill', 'sitemap.xml', 'robots.txt'])
      assert.doesNotMatch((await page(path)).replace(/name="in" value="[^"]+"/, ''), /localhost:7878/, path);
  });

  it("has the archive's name, logo, colours, contact and link for requests", async () => {
    assert.match(
      await page(''),
      /theme.css.*<img src="\/assets\/logo.svg[^>]+>Fen Office.*Open daily.*mailto:fen@example.org/s,
    );
    assert.equal(await page('assets/logo.svg'), SITE['logo.svg']);
    assert.match(await page('assets/theme.css'), /--on-band: #000; --link: rgb\(1[01]\d 1[01]\d 0\)/);
    assert.match(
      await page('resource/fen/b'),
      /order\?what=To%20%26%20from%20the%20Dean%2C%201841&amp;where=Box%203%2C%20Folder%207"/,
    );
  });

  for (const [wanted, expected] of [
    ['fr-CA,en;q=0.5', /lang="fr".*Parcourir.*Ouvert tous les jours/s],
    ['it,de;q=0.8', /lang="de".*Stöbern/s],
    ['es', /lang="es".*Explorar/s],
    ['nl-BE', /lang="nl".*Bladeren.*Search/s],
    ['it', /lang="en".*Browse/s],
  ]) {
    it(`answers a browser that asks for ${wanted}`, async () => {
      const response = await get('', { 'accept-language': wanted });
      assert.match(response.headers.get('vary'), /Accept-Language/i);
      assert.match(await response.text(), expected);
    });
  }

  it('counts the problems of the files for the holder of the token, and for nobody else', async () => {
    assert.equal((await get('problems')).status, 401);
    assert.match(wordsOf(await page('problems', { authorization: 'Bearer key' })), /1 error in 1 file \S+cut.xml:1/);
  });

  it('names the line of a mistake in a site file', () => {
    for (const [text, message] of [
      ['name: A\ncolors: {}', /site.yaml:2: "colors" is not a key here; did you mean "colours"/],
      ['colours:\n  band: #123456', /site.yaml:2: "band" must be a colour in quotes/],
      ['request: javascript:x()', /site.yaml:1: "request" must be an address that begins/],
    ]) {
      assert.throws(() => readSiteFile(join(folderWith({ 'site.yaml': text }), 'site.yaml')), message);
    }
  });
});

describe("an agent's page", () => {
  after(closeAll);

  it('orders its timeline by the day, and leaves out marks that are for programs', async () => {
    const event = (n, name, date) =>
      `<agent/a> rico:isOrWasParticipantIn <agent/a#event-${n}> . <agent/a#event-${n}> a rico:Event ; rico:name "${name}" ; ${date} .`;
    const archive = await storeOf(`<record/a> { <record/a> rico:describesOrDescribed <agent/a> .
      <agent/a> a rico:Person ; rdfs:label "A" ; rico:history "@isPartOf@ Write to a@bC@d." ; rico:note " @isPartOf@ " .
      ${event(1, 'Last', 'rico:date "1900-11-02"^^xsd:date')} ${event(2, 'Second', 'rico:date "1900-03"^^xsd:gYearMonth')} ${event(3, 'First', 'rico:date "in about 1890"')} }`);
    const words = wordsOf((await closeLater(await createServer(archive)).inject('/agent/a')).body);
    assert.match(words, /Biography Write to a@bC@d\..* First .* Second .* Last/);
    assert.doesNotMatch(words, /isPartOf|Notes/);
  });
});

describe('an agent that a finding aid names by another address', () => {
  after(closeAll);

  for (const infer of [false, true]) {
    it(`is one creator on pages and in the search${infer ? ', also with inferred statements' : ''}`, async () => {
      const by = (id, address) =>
        ead2002({
          id,
          did: `<origination><persname authfilenumber="${address}">Verrill, A.</persname></origination>`,
          components: component('Letters'),
        });
      const records = folderWith({
        'a.xml': by('a', 'http://example.org/authorities/ada-verrill/'),
        'b.xml': by('b', 'ada-verrill'),
      });
      const { url } = closeLater(await serve([records, join(AGENTS, 'ada-verrill.xml')], { port: 0, jobs: 1, infer }));
      const page = async (path) => (await fetch(url + path, { headers: { accept: 'text/html' } })).text();
      const { total, facets } = JSON.parse(
        await page('search?format=json&type=collection&creator=http://localhost:7878/agent/ada-verrill'),
      );
      assert.deepEqual(
        [total, facets.creator.map(({ label, count }) => [label, count])],
        [2, [['Verrill, Ada, 1852-1934', 2]]],
      );
      assert.match(await page('agent/ada-verrill'), /Creator of.*href="\/resource\/a"/s);
      const [glance] = (await page('resource/a')).match(/id="at-a-glance".*?<\/section>/s);
      assert.deepEqual(glance.match(/<dt>[^<]+|href="[^"]+/g), ['<dt>Created by', 'href="/agent/ada-verrill']);
    });
  }
});

describe('a server that watches its files', () => {
  after(closeAll);

  it('follows a file that changes, comes, breaks and goes', async () => {
    const titled = (id, title) => ead2002({ id, components: component(title) });
    const folder = folderWith({ 'a.xml': titled('a', 'Anchors'), 'b.xml': titled('b', 'Buoys') });
    const problems = [];
    let reloaded;
    const options = {
      port: 0,
      jobs: 1,
      watch: true,
      onReload: () => reloaded(),
      onProblem: (each) => problems.push(each),
    };
    const { url } = closeLater(await serve(folder, options));
    const titlesAfter = async (change) => {
      await new Promise((resolve) => {
        reloaded = resolve;
        change();
      });
      return (await (await fetch(`${url}search?type=component&sort=title&format=json`)).json()).results.map(
        ({ label }) => label,
      );
    };
    const changed = await titlesAfter(() => {
      writeFileSync(join(folder, 'a.xml'), titled('a', 'Anchorages'));
      writeFileSync(join(folder, 'c.xml'), titled('c', 'Cranes'));
      rmSync(join(folder, 'b.xml'));
    });
    assert.deepEqual(changed, ['Anchorages', 'Cranes']);
    assert.deepEqual(await titlesAfter(() => writeFileSync(join(folder, 'c.xml'), '<ead>')), ['Anchorages', 'Cranes']);
    assert.match(problems.at(-1).file, /c.xml$/);
  });
});
