import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { BIN, folderWith, run } from '../support/cli.js';
import { agentRecord, internalRecord, manyRecords } from '../support/records.js';

async function convert(files, ...args) {
  const cwd = folderWith(Object.fromEntries(Object.entries(files).map(([name, xml]) => [`in/${name}`, xml])));
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return { cwd, read, ...(await run(['convert', 'in', ...args], { cwd })) };
}

const graphsIn = (quads) => [...new Set(quads.match(/(?<=\/record\/)[^/>]+(?=> \.$)/gm))];

describe('convert', () => {
  it('writes Turtle to standard output and its summary to standard error', async () => {
    const { status, stdout, stderr } = await run(['convert', '-'], { input: agentRecord() });
    assert.equal(status, 0);
    assert.match(stdout, /^@prefix rico:.*rico:Person/s);
    assert.match(stderr, /^Converted 1 record to \d+ statements\.\n$/);
  });

  it('takes the format from the extension, and gzips', async () => {
    const files = { 'a.xml': agentRecord(), 'b.xml': agentRecord({ id: 'R2' }) };
    const [json, packed] = await Promise.all(['new/a.jsonld', 'a.nq.gz'].map((name) => convert(files, '-o', name)));
    assert.equal(JSON.parse(json.read('new/a.jsonld'))['@graph'].length, 2);
    assert.deepEqual(graphsIn(gunzipSync(readFileSync(join(packed.cwd, 'a.nq.gz'))).toString()), ['R1', 'R2']);
  });

  it('gives the base its closing slash', async () => {
    const { stdout } = await convert({ 'a.xml': agentRecord() }, '--base', 'https://example.org/id');
    assert.ok(stdout.includes('<https://example.org/id/agent/R1>'));
  });

  it('names a broken file, converts the others, and ends with status 1', async () => {
    const files = { 'a.xml': agentRecord().slice(0, 300), 'b.xml': agentRecord({ id: 'R2' }) };
    const { status, stdout, stderr } = await convert(files, '--format', 'nq');
    assert.equal(status, 1);
    assert.deepEqual(graphsIn(stdout), ['R2']);
    assert.match(stderr, /^in.a\.xml:\d+:\d+: error: .*\nConverted 1 record .*; 1 error\.\n$/);
  });

  it('keeps the last output when nothing could be read', async () => {
    const cwd = folderWith({ 'a.xml': 'not XML', 'out.ttl': 'last' });
    assert.equal((await run(['convert', 'a.xml', '-o', 'out.ttl'], { cwd })).status, 1);
    assert.equal(readFileSync(join(cwd, 'out.ttl'), 'utf8'), 'last');
    assert.deepEqual(readdirSync(cwd), ['a.xml', 'out.ttl']);
  });

  const wrongCalls = [
    ['a.xml', '--base', 'example.org'],
    ['a.xml', '--shard', '0/2'],
    ['a.xml', '--profile', 'nobody'],
    ['a.xml', '-o', 'a.xml'],
    ['missing.xml'],
  ];
  for (const args of wrongCalls) {
    it(`takes "${args.join(' ')}" for a wrong call`, async () => {
      const { status, stdout, stderr } = await run(['convert', ...args], {
        cwd: folderWith({ 'a.xml': agentRecord() }),
      });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^error: /);
    });
  }

  it('skips a repeated record, and numbers a different one with the same identifier', async () => {
    const files = {
      'a.xml': agentRecord(),
      'b.xml': agentRecord().replaceAll('\n', '\r\n'),
      'c.xml': agentRecord({ name: 'Other' }),
    };
    const { status, stdout, stderr } = await convert(files, '--format', 'nq');
    assert.equal(status, 0);
    assert.deepEqual(graphsIn(stdout), ['R1', 'R1~2']);
    assert.match(stderr, /b\.xml.*the same as the one in in.a\.xml, and is skipped/);
    assert.match(stderr, /c\.xml.*a different record in in.a\.xml .* kept as "R1~2"/);
  });

  it("uses the file's stem for a record with no identifier, which --strict counts as a failure", async () => {
    const { status, stdout, stderr } = await convert(
      { 'smith.xml': agentRecord({ id: null }) },
      '--format',
      'nq',
      '--strict',
    );
    assert.deepEqual([status, graphsIn(stdout)], [1, ['smith']]);
    assert.match(stderr, /smith\.xml:1:1: warning: the record has no identifier/);
  });

  it('obeys a limit flag', async () => {
    const { status, stderr } = await convert({ 'a.xml': agentRecord() }, '--max-depth', '3');
    assert.equal(status, 1);
    assert.match(stderr, /more than 3 deep.*--max-depth/);
  });

  it('groups warnings of one kind, and lists them all in the report', async () => {
    const files = { 'a.xml': `<list>${agentRecord().repeat(41)}</list>` };
    const { stderr, read } = await convert(files, '--report', 'report.json');
    assert.equal(stderr.match(/warning: /g).length, 5);
    assert.match(stderr, /35 more warnings of the kind repeated-record/);
    assert.equal(JSON.parse(read('report.json')).problems.length, 40);
  });

  it('reports the text that only the layout holds', async () => {
    const xml = agentRecord({ history: 'Salt &amp; <span>tar</span>.' }).replace(
      '</control>',
      '<shelf>Bay 9</shelf></control>',
    );
    const { read } = await convert({ 'a.xml': xml }, '--report', 'report.json');
    const { values, inStatements, share, onlyInLayout } = JSON.parse(read('report.json')).coverage;
    const texts = onlyInLayout.map(({ path, text }) => `${path} ${text}`);
    assert.ok(texts.includes('/eac-cpf/control/shelf Bay 9'));
    assert.doesNotMatch(texts.join(), /Salt|tar\b|Agent R1/);
    assert.deepEqual([inStatements, share], [values - texts.length, inStatements / values]);
  });

  it('says how much it withheld, and shows it in no output', async () => {
    const files = {
      'a.xml': internalRecord({ secret: 'marker' }),
      'b.xml': internalRecord({ id: 'R2', secret: 'marker', whole: true }),
    };
    const { stdout, stderr, read } = await convert(
      files,
      '--format',
      'jsonld',
      '--no-layout',
      '--report',
      'report.json',
    );
    assert.match(stderr, /Withheld 2 internal elements in 2 records \(1 whole record\)/);
    assert.equal(JSON.parse(stdout)['@graph'].length, 1);
    assert.doesNotMatch(stdout + stderr + read('report.json'), /marker|R2/);
  });
});

describe('convert, with enough records for workers', () => {
  const cwd = folderWith({ 'all.xml': manyRecords(120, (i) => (i % 40 === 7 ? { id: 'twin' } : {})) });
  const quads = (...args) => run(['convert', 'all.xml', '--format', 'nq', ...args], { cwd });
  let alone;
  before(async () => {
    alone = await quads('--jobs', '1');
  });

  it('gives the same bytes and messages for any --jobs', async () => {
    assert.equal(graphsIn(alone.stdout).length, 120);
    const { stdout, stderr } = await quads('--jobs', '3');
    assert.ok(stdout === alone.stdout);
    assert.equal(stderr, alone.stderr);
  });

  it('gives in shards what one run gives', async () => {
    const shards = await Promise.all(['1/2', '2/2'].map((shard) => quads('--shard', shard, '--jobs', '1')));
    const sorted = (lines) => lines.split('\n').sort().join('\n');
    for (const { stdout } of shards) assert.ok(graphsIn(stdout).length > 30);
    assert.ok(sorted(shards.map(({ stdout }) => stdout).join('')) === sorted(alone.stdout));
  });

  it('ends quietly when its reader leaves', async () => {
    const child = spawn(process.execPath, [BIN, 'convert', '-']);
    child.stdin.on('error', () => {}).end(manyRecords());
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('leaves no file at Ctrl-C', async () => {
    const folder = folderWith();
    const child = spawn(process.execPath, [BIN, 'convert', '-', '-o', 'a.nq', '--report', 'r.json'], { cwd: folder });
    // The list is never closed, so the command is still at work.
    await new Promise((resolve) => child.stdin.write(manyRecords().replace('</list>', ''), resolve));
    assert.equal(readdirSync(folder).length, 2);
    child.kill('SIGINT');
    const [status] = await once(child, 'close');
    assert.deepEqual([status, readdirSync(folder)], [130, []]);
  });
});
