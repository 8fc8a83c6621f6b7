import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { listInputs } from '../../dist/input/list-inputs.js';
import { listStream } from '../../dist/input/stream.js';
import { DEFAULT_LIMITS } from '../../dist/xml/input-limits.js';
import { folderWith } from '../support/cli.js';
import { fileOf, read, zipOf } from '../support/reading.js';

async function gather(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Each file as `name kind content`, read after the listing has ended, and each problem as `name severity: message`. */
async function describeAll(items, folder = '.') {
  const lines = [];
  for (const item of await gather(items)) {
    const name = relative(folder, item.name ?? item.file) || '.';
    if ('severity' in item) lines.push(`${name} ${item.severity}: ${item.message}`);
    else lines.push(`${name} ${item.kind} ${await buffer(item.chunks()).catch((error) => error.problem.message)}`);
  }
  return lines;
}

function list(files, paths = ['.']) {
  const folder = folderWith(files);
  return describeAll(listInputs(paths.map((path) => join(folder, path))), folder);
}

describe('listInputs', () => {
  it('goes through a folder in order of name, and tells XML from RDF', async () => {
    const files = {
      'b.XML': 'b',
      'a/z.xml': 'z',
      'c.ttl': 'c',
      'd.nq.gz': gzipSync('d'),
      'e.zip': zipOf({ 'e.xml': 'e' }),
    };
    assert.deepEqual(await list(files), [
      'a/z.xml xml z',
      'b.XML xml b',
      'c.ttl rdf c',
      'd.nq.gz rdf d',
      'e.zip/e.xml xml e',
    ]);
  });

  it('passes over what systems leave behind, and names the other files that it skips', async () => {
    const hidden = { '._a.xml': '', '.git/b.xml': '', '__MACOSX/a.xml': '', 'Thumbs.db': '', 'a.xml~': '' };
    assert.deepEqual(await list({ ...hidden, 'a.xml': 'a', 'scan.pdf': '', 'README.md': '' }), [
      'a.xml xml a',
      '. warning: skipped 1 file that is neither .xml nor RDF by name: scan.pdf',
    ]);
  });

  it('takes a named file of any name for XML, and keeps the order of the paths', async () => {
    assert.deepEqual(await list({ 'z.txt': 'z', '.a': 'a' }, ['z.txt', '.a']), ['z.txt xml z', '.a xml a']);
  });

  it('reports a missing path and a folder with nothing to read, and goes on', async () => {
    assert.deepEqual(await list({ 'empty/.keep': '', 'a.xml': 'a' }, ['gone.xml', 'empty', 'a.xml']), [
      'gone.xml error: cannot be read: there is no such file or folder',
      'empty error: there is no .xml or RDF file in it',
      'a.xml xml a',
    ]);
  });

  it('follows links, but not round in a circle, and reports a broken one', async () => {
    const folder = folderWith({ 'a/a.xml': 'a' });
    symlinkSync(folder, join(folder, 'a/up'));
    symlinkSync(folderWith({ 'b.xml': 'b' }), join(folder, 'b'));
    symlinkSync('nowhere', join(folder, 'c.xml'));
    assert.deepEqual(await describeAll(listInputs([folder]), folder), [
      'a/a.xml xml a',
      'b/b.xml xml b',
      'c.xml xml cannot be read: there is no such file or folder',
    ]);
  });

  it('reads a file whose name is not UTF-8', async function () {
    // Other systems do not allow such a name.
    if (process.platform !== 'linux') this.skip();
    const folder = folderWith();
    writeFileSync(Buffer.from(join(folder, 'Société.xml'), 'latin1'), 'a');
    assert.deepEqual(await describeAll(listInputs([folder]), folder), ['Société.xml xml a']);
  });

  it('reads a zip archive in order of name, without what macOS adds', async () => {
    const entries = { 'é/b.xml': 'b', 'é/': '', '__MACOSX/é/._b.xml': '', '.DS_Store': '', 'a.ttl.gz': gzipSync('a') };
    assert.deepEqual(await list({ 'all.ZIP': zipOf(entries) }), ['all.ZIP/a.ttl.gz rdf a', 'all.ZIP/é/b.xml xml b']);
  });

  it('says what is wrong with an archive', async () => {
    const wrongSum = zipOf({ 'a.xml': 'a' });
    wrongSum[wrongSum.indexOf('PK\x01\x02') + 16] ^= 1;
    const lines = await list({
      'a.zip': zipOf({ 'a.xml': 'a' }).subarray(0, 40),
      'b.zip': zipOf({ 'a.xml': 'a' }, 1),
      'c.zip': zipOf({ 'inner.zip': '' }),
      'd.zip': wrongSum,
      'e.xml.gz': gzipSync('<eac/>').subarray(0, 15),
    });
    const expected = [
      /^a.zip error.*damaged/,
      /^b.zip.*password/,
      /^c.zip.inner.zip error.*unpack/,
      /^d.zip.*checksum/,
      /^e.*cut short/,
    ];
    assert.equal(lines.length, expected.length);
    for (const [index, pattern] of expected.entries()) assert.match(lines[index], pattern);
  });

  it('reads a .gz that a browser has already unpacked, and one of several members', async () => {
    const files = { 'a.xml.gz': 'a', 'b.xml.gz': Buffer.concat([gzipSync('b'), gzipSync('c'), Buffer.alloc(40_000)]) };
    assert.deepEqual(await list(files), ['a.xml.gz xml a', 'b.xml.gz xml bc']);
  });

  it('gives the records that come before the cut in a .gz', async () => {
    const packed = gzipSync(`<all>${'<eac>a</eac>'.repeat(100)}</all>`, { level: 0 });
    const [file] = await gather(listInputs([folderWith({ 'a.xml.gz': packed.subarray(0, -28) })]));
    const { texts, problems } = await read(file);
    assert.equal(texts.length, 98);
    assert.match(problems[0].message, /cut short/);
  });

  it('reads a large file in pieces', async () => {
    const [file] = await gather(listInputs([folderWith({ 'a.xml': 'é'.repeat(400_000) })]));
    const chunks = await gather(file.chunks());
    assert.ok(chunks.length > 1);
    assert.equal(Buffer.concat(chunks).toString(), 'é'.repeat(400_000));
  });
});

describe('standard input', () => {
  const piped = (content) => listStream('stdin', fileOf(content, 3).chunks(), DEFAULT_LIMITS);

  it('may be plain, gzip or zip', async () => {
    assert.deepEqual(await describeAll(piped('<eac/>')), ['stdin xml <eac/>']);
    assert.deepEqual(await describeAll(piped(gzipSync('<eac/>'))), ['stdin xml <eac/>']);
    assert.deepEqual(await describeAll(piped(zipOf({ 'a.xml': 'a' }))), ['stdin/a.xml xml a']);
  });

  for (const [content, name] of [
    ['<e:eac><e:control>"a".\n', 'stdin'],
    ['<urn:a> <urn:b> "c" <urn:g> .\n', 'stdin.nq'],
    ['# note\n@prefix a: <urn:a> .', 'stdin.trig'],
    ['{ "@context": {} }', 'stdin.jsonld'],
    ['<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="r"/>', 'stdin.rdf'],
  ]) {
    it(`is known as ${name} by its start`, async () => {
      assert.equal((await gather(piped(content)))[0].contentName, name);
    });
  }
});
