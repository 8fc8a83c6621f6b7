import assert from 'node:assert/strict';
import { openStore } from '../../dist/index.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { BASE, closeAll, closeLater } from '../support/store.js';

const NOTED = '<biogHist><p>Ran the ferry.</p><p audience="internal">Owes debts.</p></biogHist>';
const LINK = 'INSERT DATA { <agent/a> owl:sameAs <https://people.example.org/7> }';

describe("a store's history", () => {
  let folder;
  let input;
  let store;
  const state = () => Promise.all(['a', 'b'].map(async (id) => (await store.exportRecord(id))?.xml));
  beforeEach(async () => {
    folder = folderWith();
    input = folderWith({ 'a.xml': authorityRecord('a', { description: NOTED }), 'b.xml': authorityRecord('b') });
    store = closeLater(await openStore({ folder, includeInternal: true }));
    await store.load(input);
    await store.update(LINK);
  });
  afterEach(closeAll);

  it('lists each change with its time, its text and its records', async () => {
    const changes = await store.history();
    assert.deepEqual(
      changes.map(({ number, kind, text, records }) => [number, kind, text, records.map((iri) => iri.at(-1))]),
      [
        [2, 'update', LINK, ['a']],
        [1, 'load', input, ['a', 'b']],
      ],
    );
    assert.ok(changes[0].time >= changes[1].time && Date.parse(changes[1].time) > 0);
    assert.deepEqual(
      (await store.history({ record: 'b' })).map(({ number }) => number),
      [1],
    );
  });

  const ACTS = {
    'CLEAR DEFAULT': () => store.update('CLEAR DEFAULT'),
    'DROP GRAPH': () => store.update('DROP GRAPH <record/a>'),
    'a removal': () => store.remove('a'),
    'a forced load': () => store.load(folderWith({ 'a.xml': authorityRecord('a') }), { force: true }),
  };
  for (const [name, act] of Object.entries(ACTS)) {
    it(`undoes ${name}, with earlier edits and internal content`, async () => {
      const before = await state();
      await act();
      assert.equal(await store.ask('ASK { <agent/a> owl:sameAs ?o }'), false);
      assert.equal((await store.undo()).number, 3);
      assert.deepEqual(await state(), before);
      assert.match(before[0], /example\.org\/7.*audience="internal">Owes debts/s);
      assert.equal(await store.ask('ASK { <agent/a> owl:sameAs ?o }'), true);
      await assert.rejects(store.load(input), /was edited/);
    });
  }

  it('goes back one change at a time, and shows which were undone', async () => {
    await store.undo();
    assert.doesNotMatch((await state())[0], /example\.org\/7/);
    await store.undo();
    assert.deepEqual([await state(), await store.undo()], [[undefined, undefined], undefined]);
    assert.ok((await store.history()).every(({ undone }) => undone));
    assert.equal((await store.load(input)).added, 2);
  });

  it('is trimmed by number or by time, and the records stay', async () => {
    const before = await state();
    assert.equal(await store.trimHistory({ before: new Date(0) }), 0);
    assert.equal(await store.trimHistory({ keep: 1 }), 1);
    assert.equal(await store.trimHistory({ before: new Date(Date.now() + 1000) }), 1);
    assert.deepEqual([await store.undo(), await state()], [undefined, before]);
  });

  it('is shown and undone by the commands, and a dry run adds nothing to it', async () => {
    const dry = await run(['update', LINK.replace('/7', '/8'), '--store', folder, '--dry-run']);
    assert.match(dry.stdout, /^--- a\.xml\n\+\+\+ a\.xml\n@@.*^\+ +<.*example\.org\/8/ms);
    assert.doesNotMatch(dry.stdout, /^- |debts/m);
    assert.match(dry.stderr, /Would change 1 record/);
    await store.close();
    const { stdout } = await run(['history', '--store', folder, '--limit', '1']);
    assert.match(stdout, /^2 {2}\d{4}-\S+Z {2}update, 1 record\n/);
    assert.ok(stdout.endsWith(`    ${LINK}\n    - ${BASE}record/a\n`));
    assert.match((await run(['undo', '--store', folder])).stderr, /Took back change 2/);
    assert.match((await run(['history', '--store', folder, '--keep', '0'])).stderr, /Forgot 2 changes/);
    assert.equal((await run(['undo', '--store', folder])).status, 1);
  });
});
