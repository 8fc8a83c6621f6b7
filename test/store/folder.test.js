import assert from 'node:assert/strict';
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Parser } from 'n3';
import { RecordStore } from '../../dist/store/store.js';
import { folderWith } from '../support/cli.js';
import { BASE, closeAll, closeLater, column, recordsOf, TWO_RECORDS } from '../support/store.js';

const LABELS = 'SELECT ?label { ?s rdfs:label ?label }';
const open = async (folder, access, settings) => closeLater(await RecordStore.open(folder, access, settings));

async function filled() {
  const folder = folderWith();
  const store = await open(folder, 'create');
  await store.put(recordsOf(TWO_RECORDS));
  await store.close();
  return folder;
}

describe('a store on disk', () => {
  afterEach(closeAll);

  it('opens with what was written, as files that another parser reads', async () => {
    const folder = await filled();
    assert.deepEqual(await column(await open(folder, 'read'), LABELS), ['Bridge Trust', 'Ferry Trust']);
    const files = readdirSync(join(folder, 'records')).map((name) => readFileSync(join(folder, 'records', name)));
    const quads = new Parser().parse(gunzipSync(Buffer.concat(files)).toString());
    assert.deepEqual([...new Set(quads.map(({ graph }) => graph.value))], [`${BASE}record/a`, `${BASE}record/b`]);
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

  it('reclaims the space of what is replaced', async () => {
    const folder = await filled();
    const store = await open(folder, 'write');
    for (let i = 0; i < 100; i++) await store.put(recordsOf(TWO_RECORDS.replace('Ferry', `Ferry ${i}`)));
    assert.equal(readdirSync(join(folder, 'records')).length, 2);
    assert.ok(readFileSync(join(folder, 'journal.jsonl'), 'utf8').split('\n').length < 25);
    assert.deepEqual(await column(await open(folder, 'read'), LABELS), ['Bridge Trust', 'Ferry 99 Trust']);
  });

  it('passes over a write that was cut off at any byte, and takes new ones after it', async () => {
    const folder = await filled();
    const journal = join(folder, 'journal.jsonl');
    const sound = readFileSync(journal);
    const line = `${JSON.stringify({ put: [], remove: [`${BASE}record/a`] })}\n`;
    for (const rest of [...Array.from(line, (_, length) => line.slice(0, length)), `\0\0\0${line.slice(3)}`]) {
      writeFileSync(journal, sound + rest);
      assert.equal((await (await open(folder, 'read')).recordIris()).length, 2);
    }
    writeFileSync(join(folder, 'records', 'c.0123456789abcdef.trig.gz'), 'half a file');
    await (await open(folder, 'write')).remove([`${BASE}record/b`]);
    assert.deepEqual(await (await open(folder, 'read')).recordIris(), [`${BASE}record/a`]);
    assert.equal(readdirSync(join(folder, 'records')).length, 1);
  });

  it('names a damaged record, gives the others, and is mended by loading it again', async () => {
    const folder = await filled();
    const file = join(folder, 'records', readdirSync(join(folder, 'records'))[0]);
    appendFileSync(file, 'x');
    const store = await open(folder, 'write');
    assert.deepEqual(
      store.problems.map((problem) => problem.file),
      [file],
    );
    assert.deepEqual(await store.recordIris(), [`${BASE}record/b`]);
    await store.put(recordsOf(TWO_RECORDS));
    assert.equal((await (await open(folder, 'read')).recordIris()).length, 2);
  });

  it('refuses a damaged or missing journal, and deletes nothing', async () => {
    const folder = await filled();
    writeFileSync(join(folder, 'journal.jsonl'), 'not json\n');
    await assert.rejects(open(folder, 'write'), /journal.jsonl:1: .*damaged/);
    rmSync(join(folder, 'journal.jsonl'));
    await assert.rejects(open(folder, 'write'), /missing or damaged/);
    assert.equal(readdirSync(join(folder, 'records')).length, 2);
  });

  it('refuses a later format, another base, and a folder of other things', async () => {
    const folder = await filled();
    await assert.rejects(open(folder, 'write', { base: 'https://example.org/' }), /has the base http:\/\/localhost/);
    writeFileSync(join(folder, 'store.json'), '{"format": 2}');
    await assert.rejects(open(folder, 'read'), /format version 2.*upgrade/);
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

  it('lets a reader follow a writer', async () => {
    const folder = await filled();
    const reader = await open(folder, 'read');
    await reader.ready();
    reader.follow(assert.fail);
    const changed = new Promise((resolve) => reader.onChange(resolve));
    await (await open(folder, 'write')).remove([`${BASE}record/a`]);
    const awake = setInterval(() => {}, 100);
    assert.deepEqual(await changed.finally(() => clearInterval(awake)), [`${BASE}record/a`]);
    assert.deepEqual(await column(reader, LABELS), ['Bridge Trust']);
  });

  it('refuses, with advice, to grow past what Oxigraph holds or to query more than that', async () => {
    const folder = await filled();
    const size = statSync(join(folder, 'journal.jsonl')).size;
    const store = await open(folder, 'write', { capacity: 12 });
    await assert.rejects(store.put(recordsOf('<record/c> { <record/c> a rico:Record }')), /at most 12 .* --endpoint/);
    assert.equal(statSync(join(folder, 'journal.jsonl')).size, size);
    await assert.rejects(store.select(LABELS), /at most 12/);
    await store.remove([`${BASE}record/a`]);
    assert.deepEqual(await column(store, LABELS), ['Bridge Trust']);
  });
});
