import assert from 'node:assert/strict';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../dist/store/tables/database.js';
import { folderWith } from '../support/cli.js';
import { BASE, closeAll, column, storeIn as open, recordsOf, TWO_RECORDS } from '../support/store.js';

const LABELS = 'SELECT ?label { ?s rdfs:label ?label }';

async function filled() {
  const folder = folderWith();
  const store = await open(folder, 'create');
  store.put(recordsOf(TWO_RECORDS));
  await store.close();
  return folder;
}

describe('a store on disk', () => {
  afterEach(closeAll);

  it('opens with what was written, all of it in the one database file', async () => {
    const folder = await filled();
    assert.equal(statSync(join(folder, 'store.sqlite-wal'), { throwIfNoEntry: false })?.size ?? 0, 0);
    assert.deepEqual(await column(await open(folder, 'read'), LABELS), ['Bridge Trust', 'Ferry Trust']);
  });

  it('keeps a shared statement until the last record that has it is removed', async () => {
    const store = await open(await filled(), 'write');
    const successors = () => column(store, 'SELECT ?b { ?a rico:hasSuccessor ?b }');
    assert.deepEqual(await successors(), ['agent/b']);
    await store.remove([`${BASE}record/a`]);
    assert.deepEqual([await successors(), await column(store, LABELS)], [['agent/b'], ['Bridge Trust']]);
    await store.remove([`${BASE}record/b`]);
    assert.deepEqual(await successors(), []);
  });

  it('reclaims the space of what was replaced when the history is trimmed', async () => {
    const archive = await open(await filled(), 'write');
    const rows = (table) => archive.store.folder.db.column(`SELECT count(*) FROM ${table}`)[0];
    const counts = () => ['blocks', 'versions', 'nodes', 'entries', 'names'].map(rows);
    archive.put(recordsOf(TWO_RECORDS.replace('Ferry', 'Ferry first')));
    await archive.store.trimHistory({ keep: 0 });
    const before = counts();
    for (let i = 0; i < 20; i++) archive.put(recordsOf(TWO_RECORDS.replace('Ferry', `Ferry ${i}`)));
    assert.equal(rows('blocks'), before[0] + 20);
    await archive.store.trimHistory({ keep: 0 });
    assert.deepEqual(counts(), before);
    assert.deepEqual(await column(archive, LABELS), ['Bridge Trust', 'Ferry 19 Trust']);
  });

  it('says when a record is damaged, gives the others, and is mended by loading it again', async () => {
    const folder = await filled();
    const db = new Database(join(folder, 'store.sqlite'), 'rw');
    db.exec('UPDATE blocks SET bytes = substr(bytes, 1, 40) WHERE id = 1');
    db.close();
    const store = await open(folder, 'write');
    assert.throws(() => store.record(`${BASE}record/a`), /damaged.*--force/);
    assert.ok(store.record(`${BASE}record/b`).size > 0);
    store.put(recordsOf(TWO_RECORDS));
    assert.deepEqual(await column(store, LABELS), ['Bridge Trust', 'Ferry Trust']);
  });

  it('refuses a damaged or missing database, and deletes nothing', async () => {
    const [damaged, missing] = [await filled(), await filled()];
    writeFileSync(join(damaged, 'store.sqlite'), 'not a database'.repeat(1000));
    await assert.rejects(open(damaged, 'write'), /store.sqlite: .*damaged/);
    await assert.rejects(open(damaged, 'read'), /store.sqlite: .*damaged/);
    assert.equal(statSync(join(damaged, 'store.sqlite')).size, 14_000);
    rmSync(join(missing, 'store.sqlite'));
    await assert.rejects(open(missing, 'write'), /database is missing/);
  });

  it('refuses a later format, another base, and a folder of other things', async () => {
    const folder = await filled();
    await assert.rejects(open(folder, 'write', { base: 'https://example.org/' }), /has the base http:\/\/localhost/);
    writeFileSync(join(folder, 'store.json'), '{"format": 3}');
    await assert.rejects(open(folder, 'read'), /format version 3.*upgrade/);
    const letters = folderWith({ 'letter.txt': 'Dear Sir' });
    await assert.rejects(open(letters, 'create'), /is not a store/);
    assert.deepEqual(readdirSync(letters), ['letter.txt']);
  });

  it('has one writer at a time, however many come at once, and any number of readers', async () => {
    const folder = await filled();
    const attempts = await Promise.allSettled([1, 2, 3].map(() => open(folder, 'write')));
    const refused = attempts.filter(({ status }) => status === 'rejected');
    assert.equal(refused.length, 2);
    assert.match(refused[0].reason.message, new RegExp(`another writer \\(process ${process.pid}\\)`));
    await assert.rejects((await open(folder, 'read')).remove([`${BASE}record/a`]), /not open for writing/);
  });

  it('lets a reader follow a writer, and a snapshot stay as it was', async () => {
    const folder = await filled();
    const [reader, snapshot] = [await open(folder, 'read'), await open(folder, 'snapshot')];
    await reader.ready();
    await (await open(folder, 'write')).remove([`${BASE}record/a`]);
    assert.deepEqual(await column(reader, LABELS), ['Bridge Trust']);
    assert.deepEqual(await column(snapshot, LABELS), ['Bridge Trust', 'Ferry Trust']);
  });

  it('grows past what the embedded engine holds, and then answers no query from a part', async () => {
    const store = await open(await filled(), 'write', { capacity: 12 });
    store.put(recordsOf('<record/c> { <record/c> a rico:Record }'));
    await assert.rejects(store.select(LABELS), /the embedded engine takes 12/);
    await store.remove([`${BASE}record/a`]);
    assert.deepEqual(await column(store, LABELS), ['Bridge Trust']);
  });
});
