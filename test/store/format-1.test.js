import assert from 'node:assert/strict';
import { appendFileSync, chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStore } from '../../dist/index.js';
import { loadModel } from '../../dist/mapping/content-models/content-model.js';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { folderWith, run } from '../support/cli.js';
import { closeAll, closeLater } from '../support/store.js';

/**
 * A store that the first release wrote, beside the XML that it holds. Every later release must open it, so it is never
 * made again. It has a record of each dialect, one with internal content, one that was edited and one that was removed.
 */
const FIXTURE = new URL('fixtures/format-1/', import.meta.url);

describe('a store of format version 1', () => {
  afterEach(closeAll);
  const copy = () => {
    const folder = folderWith();
    cpSync(new URL('store', FIXTURE), folder, { recursive: true });
    return folder;
  };
  const open = async (options, folder = copy()) => closeLater(await openStore({ folder, ...options }));
  const formatOf = (folder) => JSON.parse(readFileSync(join(folder, 'store.json'), 'utf8')).format;
  const COUNT = 'SELECT (COUNT(*) AS ?n) { ?record rico:describesOrDescribed ?entity }';

  it('gives back the XML of each record', async () => {
    const store = await open({ includeInternal: true });
    const names = readdirSync(new URL('xml', FIXTURE));
    assert.equal(names.length, 4);
    for (const name of names) {
      const { xml, dialect } = await store.exportRecord(name.replace('.xml', ''));
      const expected = readFileSync(new URL(join('xml', name), FIXTURE), 'utf8');
      assert.deepEqual(compareRecords(parseXml(expected), parseXml(xml), loadModel(dialect)), [], name);
    }
    assert.equal(await store.exportRecord('nora-verrill'), undefined);
  });

  it('answers queries under its own base, withholds what is internal, and takes updates', async () => {
    const store = await open();
    assert.equal(await store.ask('ASK { <https://archive.example.org/agent/ada-verrill> a rico:Person }'), true);
    assert.equal(await store.ask('ASK { ?s ?p ?o FILTER(CONTAINS(STR(?o), "strongroom key")) }'), false);
    await store.update('INSERT DATA { <agent/ada-verrill> owl:sameAs <https://people.example.org/verrill> }');
    assert.match((await store.exportRecord('ada-verrill')).xml, /people\.example\.org\/verrill/);
  });

  it('is migrated once, which is said, and what a cut-off migration left does no harm', async () => {
    const folder = copy();
    writeFileSync(join(folder, 'store.sqlite'), 'half a database');
    const first = await run(['query', COUNT, '--store', folder, '--format', 'csv']);
    assert.match(first.stderr, /Migrated the store .* from format 1 to format 2/);
    assert.deepEqual([first.stdout, formatOf(folder)], ['n\r\n4\r\n', 2]);
    assert.ok(!readdirSync(folder).includes('records'));
    const notes = [];
    await open({ onNote: (note) => notes.push(note) }, folder);
    assert.deepEqual(notes, []);
  });

  it('is read, and left as it is, when it cannot be written to', async () => {
    const folder = copy();
    const names = readdirSync(folder);
    chmodSync(folder, 0o555);
    try {
      const store = await open({ readOnly: true, includeInternal: true }, folder);
      assert.match((await store.exportRecord('ada-verrill-papers')).xml, /strongroom key/);
      await assert.rejects(open({}, folder), /cannot be written to/);
      assert.deepEqual([readdirSync(folder), formatOf(folder)], [names, 1]);
    } finally {
      chmodSync(folder, 0o755);
    }
  });

  it('names a damaged record, migrates the others, and keeps the old files', async () => {
    const folder = copy();
    appendFileSync(join(folder, 'records', readdirSync(join(folder, 'records')).at(-1)), 'x');
    const problems = [];
    const store = await open({ onProblem: (problem) => problems.push(problem.message) }, folder);
    assert.match(problems.join(), /harbour-records is left out/);
    assert.equal((await store.select(COUNT))[0].n.value, '3');
    assert.equal(readdirSync(join(folder, 'records')).length, 4);
  });

  it('is not migrated from a damaged journal', async () => {
    const folder = copy();
    writeFileSync(join(folder, 'journal.jsonl'), 'not json\n');
    await assert.rejects(open({}, folder), /journal.jsonl:1: .*damaged/);
    assert.deepEqual([formatOf(folder), readdirSync(join(folder, 'records')).length], [1, 4]);
  });

  it('knows which record was edited', async () => {
    const xml = readFileSync(new URL('xml/harbour-board.xml', FIXTURE), 'utf8').replace('Harbour', 'Harbor');
    await assert.rejects((await open()).load({ xml }), /harbour-board was edited/);
  });
});
