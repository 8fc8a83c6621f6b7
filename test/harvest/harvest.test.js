import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { harvest, openStore, UsageError } from '../../dist/index.js';
import { BIN, folderWith, run } from '../support/cli.js';
import { ArchivesSpace, AtoM, findingAid } from '../support/oai-pmh.js';

let system;
let folder;
let problems;

const files = () => readdirSync(folder).filter((name) => !name.startsWith('.'));
const read = (name) => readFileSync(join(folder, name), 'utf8');
const titles = () =>
  files()
    .map((name) => /<unittitle>(.*?)</.exec(read(name))?.[1])
    .sort();

function sync(options) {
  problems = [];
  system.requests = [];
  return harvest(system.url, { folder, onProblem: (problem) => problems.push(problem.message), ...options });
}

function standIn(System) {
  beforeEach(async () => {
    system = await new System().start();
    folder = join(folderWith(), 'harvested');
    for (const [index, title] of ['Deeds', 'Letters', 'Maps'].entries()) system.save(index + 1, title);
  });
  afterEach(() => system.close());
}

for (const System of [ArchivesSpace, AtoM]) {
  describe(`A harvest of ${System.name}`, () => {
    standIn(System);

    it('picks EAD, follows the tokens, and writes a file for each record', async () => {
      assert.deepEqual(await sync(), { prefix: 'oai_ead', added: 3, changed: 0, removed: 0, records: 3 });
      assert.equal(read(files()[0]), `<?xml version="1.0" encoding="UTF-8"?>\n${findingAid('F1', 'Deeds')}\n`);
      assert.deepEqual([titles(), problems], [['Deeds', 'Letters', 'Maps'], []]);
    });

    it("asks only for changes on a later run, by the server's clock", async () => {
      await sync();
      const { ino } = statSync(join(folder, files()[0]));
      system.save(2, 'Postcards');
      assert.equal((await sync()).changed, 1);
      assert.deepEqual(system.asked('ListRecords'), [
        { verb: 'ListRecords', metadataPrefix: 'oai_ead', from: '2001-05-01T12:06:00Z' },
      ]);
      assert.deepEqual([titles(), system.asked('GetRecord')], [['Deeds', 'Maps', 'Postcards'], []]);
      assert.equal(statSync(join(folder, files()[0])).ino, ino);
    });

    it('removes what was deleted or unpublished, and fetches what comes back with its old date', async () => {
      await sync();
      system.save(1, '', { deleted: true });
      system.records.get(2).hidden = true;
      assert.equal((await sync()).removed, 2);
      assert.deepEqual(titles(), ['Maps']);
      system.records.get(2).hidden = false;
      await sync();
      assert.deepEqual(titles(), ['Letters', 'Maps']);
    });

    it('removes nothing when the list of identifiers fails', async () => {
      await sync();
      system.intercept = ({ verb, resumptionToken }) =>
        verb === 'ListIdentifiers' && resumptionToken && { status: 404 };
      await assert.rejects(sync(), /answered 404/);
      assert.equal(files().length, 3);
    });

    it('goes on after a kill from the page that it had reached', async () => {
      const child = spawn(process.execPath, [BIN, 'harvest', system.url, '-o', folder]);
      system.intercept = () => void (system.asked('ListRecords').length === 3 && child.kill('SIGKILL'));
      await once(child, 'close');
      assert.deepEqual(titles(), ['Deeds', 'Letters']);
      appendFileSync(join(folder, '.eac-rdf-harvest'), '{"id":"half a li');
      system.intercept = () => undefined;
      await sync();
      assert.deepEqual([titles(), system.asked('ListRecords').length], [['Deeds', 'Letters', 'Maps'], 1]);
    });
  });
}

describe("A harvest, with AtoM's habits,", () => {
  standIn(AtoM);
  const editDuring = (verb) => (query) => {
    if (query.verb === verb && system.asked(verb).length === 2) system.save(1, 'Title deeds');
  };

  it('fetches the record that an edit during the run makes the list skip', async () => {
    system.intercept = editDuring('ListRecords');
    await sync();
    assert.deepEqual([titles(), system.asked('GetRecord').length], [['Letters', 'Maps', 'Title deeds'], 1]);
  });

  it('keeps the record that the list of identifiers skips', async () => {
    await sync();
    system.intercept = editDuring('ListIdentifiers');
    assert.equal((await sync()).removed, 0);
    assert.deepEqual(titles(), ['Letters', 'Maps', 'Title deeds']);
  });

  it('names a record whose EAD is not cached, keeps its file, and fetches it once it is', async () => {
    await sync();
    system.save(1, 'Title deeds', { uncached: true });
    system.save(4, 'Plans');
    await sync();
    assert.match(problems.join('\n'), /^the repository left a record out .*fen_1\.\)$/);
    assert.deepEqual(titles(), ['Deeds', 'Letters', 'Maps', 'Plans']);
    system.records.get(1).uncached = false;
    await sync();
    assert.deepEqual([titles(), problems], [['Letters', 'Maps', 'Plans', 'Title deeds'], []]);
  });

  it('does not take the lower levels of a finding aid for records', async () => {
    system.save(4, 'A deed', { top: 1 });
    assert.equal((await sync()).records, 3);
  });

  it('sends the key, but not where a redirect leads', async () => {
    system.intercept = (_, { headers }) => headers['x-oai-api-key'] !== 'secret' && { status: 403 };
    await assert.rejects(sync(), /403 Forbidden; if it needs a key, set EAC_RDF_HARVEST_KEY/);
    assert.equal((await sync({ key: 'secret' })).added, 3);
    system.intercept = () => ({ status: 302, headers: { location: '/elsewhere' } });
    await assert.rejects(sync({ key: 'secret' }), /if \/elsewhere is the repository/);
    assert.equal(system.requests.length, 1);
  });
});

describe('A harvest', () => {
  standIn(ArchivesSpace);
  const FIRST = 'repositories_2_resources_1.xml';

  it('applies pages of deletions, and passes over those of other sets', async () => {
    system.save(1, 'Deeds', { set: 'fen' });
    system.save(200, 'Plans', { set: 'fen' });
    await sync({ set: 'fen' });
    for (let number = 10; number < 150; number++) system.save(number, '', { deleted: true });
    system.save(200, '', { deleted: true });
    assert.equal((await sync({ set: 'fen' })).removed, 1);
    assert.deepEqual([titles(), problems], [['Deeds'], []]);
  });

  it('removes a record that has left the set', async () => {
    system.save(1, 'Deeds', { set: 'fen' });
    await sync({ set: 'fen' });
    system.save(1, 'Deeds');
    await sync({ set: 'fen' });
    assert.deepEqual(files(), []);
  });

  it('asks by the day where the repository knows no seconds', async () => {
    system.granularity = 'YYYY-MM-DD';
    await sync();
    system.save(2, 'Postcards');
    assert.equal((await sync()).changed, 1);
    assert.equal(system.asked('ListRecords')[0].from, '2001-05-01');
  });

  it('prefers the later version, and says what is on offer when nothing suits', async () => {
    const { oai_dc } = system.formats;
    system.formats = { oai_dc, ead4: 'https://standards.openpreservation.org/ead/v4' };
    await assert.rejects(sync(), /offers oai_dc, ead4, and no EAD or EAC-CPF/);
    system.formats = { oai_dc, ead: 'urn:isbn:1-931666-22-9', new: 'http://ead3.archivists.org/schema/' };
    assert.equal((await sync()).prefix, 'new');
  });

  it("leaves the user's files alone, even one with the name that a record would get", async () => {
    folder = folderWith({ [FIRST]: findingAid('mine', 'Mine'), 'notes.xml': findingAid('notes', 'Notes') });
    await sync();
    for (const number of [1, 2, 3]) system.save(number, '', { deleted: true });
    await sync();
    assert.deepEqual(titles(), ['Mine', 'Notes']);
  });

  it('names a harvested file that was edited, and replaces it only when forced', async () => {
    await sync();
    writeFileSync(join(folder, FIRST), findingAid('F1', 'Corrected'));
    system.save(1, 'Title deeds');
    await sync();
    assert.match(problems.join('\n'), /^the record .* has changed in the repository, but this file was edited here.*$/);
    assert.ok(titles().includes('Corrected'));
    await sync({ force: true });
    assert.deepEqual(titles(), ['Letters', 'Maps', 'Title deeds']);
  });

  it('restores a file that was lost, and makes no doubles when its ledger was', async () => {
    await sync();
    rmSync(join(folder, FIRST));
    assert.equal((await sync()).added, 1);
    rmSync(join(folder, '.eac-rdf-harvest'));
    await sync();
    assert.equal(files().length, 3);
  });

  it('refuses a folder that follows another set', async () => {
    await sync();
    await assert.rejects(sync({ set: 'fen' }), UsageError);
    assert.equal(files().length, 3);
  });

  it('gives every identifier a file of its own inside the folder', async () => {
    const ids = ['../../up', '/tmp/root', 'oai:x:..', 'a/b', 'a:b', 'A_b', '.eac-rdf-harvest', 'x'.repeat(400)];
    for (const [index, id] of ids.entries()) system.save(10 + index, id, { id });
    await sync();
    assert.deepEqual([files().length, readdirSync(join(folder, '..'))], [3 + ids.length, ['harvested']]);
  });

  it('declares the prefixes that a record had from the reply, and unpacks one that was sent as text', async () => {
    system.save(1, '', { xml: '<ead><dao xlink:href="a"/><metadata><record/></metadata></ead>' });
    system.save(2, '', { xml: '<![CDATA[<?xml version="1.0"?><ead/>]]>' });
    await sync();
    assert.match(
      read(FIRST),
      /\n<ead xmlns:xlink="[^"]+"><dao xlink:href="a"\/><metadata><record\/><\/metadata><\/ead>\n$/,
    );
    assert.match(read(files()[1]), /^<\?xml[^>]*>\n<ead\/>\n$/);
  });

  it('keeps the earlier file of a record that arrives broken, and goes on', async () => {
    await sync();
    system.save(1, '<emph>Deeds');
    system.save(2, 'Postcards');
    await sync();
    assert.match(problems.join('\n'), /^the record \S+resources\/1 was not saved: .*emph.*$/);
    assert.deepEqual(titles(), ['Deeds', 'Maps', 'Postcards']);
  });

  it('waits as long as Retry-After says', async () => {
    const times = [];
    system.intercept = () => times.push(performance.now()) === 1 && { status: 503, headers: { 'retry-after': '1' } };
    assert.equal((await sync()).added, 3);
    assert.ok(times[1] - times[0] >= 990);
  });

  it('stops when it is told to wait for hours', async () => {
    system.intercept = () => ({ status: 429, headers: { 'retry-after': '7200' } });
    await assert.rejects(sync(), /asked for a pause of 120 minutes/);
  });

  it('asks again for a reply that was cut short', async () => {
    system.intercept = () => system.requests.length === 3 && { body: '<OAI-PMH xmlns=""><ListRecords><rec' };
    assert.deepEqual([(await sync()).added, system.asked('ListRecords').length], [3, 4]);
  });

  it('starts a list again when its token has expired', async () => {
    system.intercept = () => system.requests.length === 4 && { content: '<error code="badResumptionToken"/>' };
    assert.deepEqual([(await sync()).added, system.asked('GetRecord')], [3, []]);
  });

  for (const [what, token, message] of [
    ['repeats', () => 'again', /token "again" came a second time/],
    ['leads to nothing new, for ever', () => system.requests.length, /500 pages in a row held nothing new/],
  ]) {
    it(`refuses a token that ${what}`, async () => {
      system.intercept = ({ verb }) =>
        verb === 'ListRecords' && { content: `<${verb}><resumptionToken>${token()}</resumptionToken></${verb}>` };
      await assert.rejects(sync(), message);
    });
  }

  it('refuses a reply past the limit, and a page that is not OAI-PMH', async () => {
    system.save(1, 'x'.repeat(2_000_000));
    await assert.rejects(sync({ maxReplySize: 1_000_000 }), /larger than 1 MB.*--max-reply-size/);
    system.intercept = () => ({ body: '<html><body>Welcome</body></html>' });
    await assert.rejects(sync(), /the reply is not OAI-PMH/);
  });

  it("keeps a store in step by the manual's nightly job", async () => {
    const script = /```sh\n#!.*?\ncd .*?\n(.*?)```/s.exec(readFileSync('docs/harvest.md', 'utf8'))[1];
    const cwd = folderWith();
    const night = async () => {
      for (const line of script
        .replace(/https:\S+/, system.url)
        .trim()
        .split('\n')) {
        const { status, stderr } = await run(line.split(' ').slice(1), { cwd });
        assert.equal(status, 0, stderr);
      }
    };
    await night();
    system.records.get(1).hidden = true;
    system.save(2, 'Postcards');
    await night();
    const store = await openStore({ folder: join(cwd, 'store') });
    try {
      const rows = await store.select('SELECT ?title { ?unit a rico:RecordSet; rico:title ?title } ORDER BY ?title');
      assert.deepEqual(
        rows.map(({ title }) => title.value),
        ['Maps', 'Postcards'],
      );
    } finally {
      await store.close();
    }
  });

  it('says on the command line what it did, and why it stopped', async () => {
    const done = await run(['harvest', `${system.url}?verb=Identify`, '-o', folder]);
    assert.equal(done.status, 0);
    assert.match(done.stderr, /^Harvested oai_ead: 3 added, 0 changed, 0 removed\.\n.* holds 3 harvested records\.\n$/);
    system.intercept = () => ({ status: 404 });
    const stopped = await run(['harvest', system.url, '-o', folder]);
    assert.equal(stopped.status, 1);
    assert.match(
      stopped.stderr,
      /error: the server answered 404 Not Found; check the address\nThe harvest is not complete/,
    );
  });
});
