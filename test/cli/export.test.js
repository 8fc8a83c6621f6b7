import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folderWith, run } from '../support/cli.js';
import { agentRecord, internalRecord, manyRecords } from '../support/records.js';

const BASE = 'http://localhost:7878/';
const RICO = 'https://www.ica.org/standards/RiC/ontology#';
const SAME_AS = '<http://www.w3.org/2002/07/owl#sameAs>';

/** Exports the files, and gives what was written, by name. */
async function exportOf(files, ...args) {
  const cwd = folderWith(files);
  const result = await run(['export', ...Object.keys(files), '-o', 'out', ...args], { cwd });
  const names = existsSync(join(cwd, 'out')) ? readdirSync(join(cwd, 'out')) : [];
  const written = Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, 'out', name), 'utf8')]));
  return { ...result, cwd, written };
}

const rdfOf = async (xml, format = 'nq') => (await run(['convert', '-', '--format', format], { input: xml })).stdout;

describe('export of N-Quads that convert wrote', () => {
  const records = ['R1', 'R2', 'R3'].map((id) => agentRecord({ id, history: 'Café.', relatedTo: id === 'R1' && 'R2' }));
  let quads;
  let plain;
  before(async () => {
    quads = await rdfOf(`<list>${records.join('')}</list>`);
    plain = (await exportOf({ 'a.nq': quads })).written;
    assert.deepEqual(Object.keys(plain), ['R1.xml', 'R2.xml', 'R3.xml']);
  });

  const lines = () => quads.trimEnd().split('\n');
  const variants = {
    sorted: () => ({ 'a.nq': lines().sort().join('\n') }),
    'saved on Windows': () => ({ 'a.nq': `\ufeff# ours\r\n${lines().join('\r\n')}\r\n` }),
    gzipped: () => ({ 'a.nq.gz': gzipSync(quads) }),
    'split in the middle of a record': () => ({
      'a.nq': lines().slice(0, 9).join('\n'),
      'b.nq': lines().slice(9).join('\n'),
    }),
  };
  for (const [name, files] of Object.entries(variants)) {
    it(`gives the same files when they are ${name}`, async () => {
      const { status, written } = await exportOf(files());
      assert.deepEqual([status, written], [0, plain]);
    });
  }

  it('gives the same files from TriG, packed or not, with an edit outside its graphs', async () => {
    const trig = await rdfOf(`<list>${records.join('')}</list>`, 'trig');
    const edit = `<${BASE}agent/R2> <${RICO}hasOrHadAgentName> [ <${RICO}textualValue> "Second" ] .`;
    const [packed, edited] = await Promise.all([
      exportOf({ 'a.trig.gz': gzipSync(trig) }),
      exportOf({ 'a.trig': trig + edit }),
    ]);
    assert.deepEqual([packed.status, packed.written], [0, plain]);
    assert.match(edited.written['R2.xml'], /<part>Second</);
    assert.deepEqual({ ...edited.written, 'R2.xml': plain['R2.xml'] }, plain);
  });

  const link = `<${BASE}agent/R1> ${SAME_AS} <http://www.wikidata.org/entity/Q42>`;
  const edits = {
    "in the record's graph": () => ({ 'a.nq': `${quads}${link} <${BASE}record/R1> .\n` }),
    'in the default graph': () => ({ 'a.nq': `${quads}${link} .` }),
    'in another file': () => ({ 'a.nq': quads, 'b.ttl': `${link} .` }),
  };
  for (const [where, files] of Object.entries(edits)) {
    it(`shows an edit ${where}, and no other change`, async () => {
      const { written } = await exportOf(files());
      assert.match(written['R1.xml'], /<entityId.*Q42/);
      assert.deepEqual({ ...written, 'R1.xml': written['R1.xml'].replace(/ *<entityId.*\n/, '') }, plain);
    });
  }

  it('treats an edit that joins two records as it does in one merged graph', async () => {
    const edit = `<${BASE}agent/R3> <${RICO}hasSuccessor> <${BASE}agent/R1> .
      <${BASE}agent/R2> <${RICO}hasOrHadAgentName> _:n .
      _:n <${RICO}textualValue> "Second" .\n`;
    const triples = quads.replace(/ <[^>]*> \.$/gm, ' .');
    const [indexed, merged] = await Promise.all([
      exportOf({ 'a.nq': quads + edit }),
      exportOf({ 'a.nt': triples + edit }),
    ]);
    assert.match(indexed.written['R3.xml'], /temporal-later.*Agent R1/s);
    assert.match(indexed.written['R2.xml'], /<part>Second</);
    assert.deepEqual(indexed.written, merged.written);
  });

  it('names a faulty line, which costs only its record', async () => {
    const index = lines().findIndex((line) => line.endsWith('record/R2> .') && line.includes('"'));
    const { status, stderr, written } = await exportOf({
      'a.nq': lines().with(index, lines()[index].replace('"', '')).join('\n'),
    });
    assert.deepEqual([status, Object.keys(written)], [1, ['R1.xml', 'R3.xml']]);
    assert.match(stderr, new RegExp(`^a.nq:${index + 1}: error: cannot be read as N-Quads`));
  });

  it('writes nothing of a record that is cut short', async () => {
    const { status, written } = await exportOf({ 'a.nq': quads.slice(0, -60) });
    assert.deepEqual([status, Object.keys(written)], [1, ['R1.xml', 'R2.xml']]);
  });

  it('warns when two conversions of one record are mixed', async () => {
    const { stderr } = await exportOf({ 'a.nq': quads, 'b.nq': await rdfOf(agentRecord({ name: 'Other' })) });
    assert.match(stderr, /R1\.xml: warning: the input holds several versions of/);
  });

  it('writes from the statements alone with --no-layout', async () => {
    const files = { 'a.nq': await rdfOf(agentRecord().replace('<identity>', '<identity><!-- checked -->')) };
    const [laidOut, alone] = await Promise.all([exportOf(files), exportOf(files, '--no-layout')]);
    assert.match(laidOut.written['R1.xml'], /checked/);
    assert.match(alone.written['R1.xml'], /<identity>\s*<entityType>/);
  });

  it('writes the same files on any number of threads', async () => {
    const files = { 'a.nq': await rdfOf(manyRecords(60)) };
    const [one, two] = await Promise.all(['1', '2'].map((jobs) => exportOf(files, '--jobs', jobs)));
    assert.equal(Object.keys(one.written).length, 60);
    assert.deepEqual(two.written, one.written);
  });
});

describe("export of other people's RDF", () => {
  const person = `@prefix rico: <${RICO}> .
    <urn:x:ada> a rico:Person ; rico:hasOrHadAgentName [ rico:textualValue "Verrill, Ada" ] ; <urn:x:shoeSize> 5, 6 .`;

  it('supplies what the flags give, and counts what had no place', async () => {
    const { status, stderr, written } = await exportOf({ 'a.ttl': person }, '--to', 'eac2', '--agency', 'Port Archive');
    assert.equal(status, 0);
    assert.match(Object.values(written)[0], /<agencyName>Port Archive<.*Verrill, Ada/s);
    assert.match(stderr, /2 statements had no place in the XML:\n +2 {2}urn:x:shoeSize/);
  });

  it('names the line of RDF that does not parse, and does the other files', async () => {
    const { status, stderr, written } = await exportOf({ 'a.ttl': person, 'b.ttl': '\n<urn:x:b> a .' });
    assert.deepEqual([status, Object.keys(written).length], [1, 1]);
    assert.match(stderr, /^b\.ttl:2: error/);
  });

  it('reads RDF under any name that convert writes it to', async () => {
    const files = {
      'a.xml': await rdfOf(agentRecord(), 'rdfxml'),
      'b.json': await rdfOf(agentRecord({ id: 'R2' }), 'jsonld'),
      'c.rdfxml': await rdfOf(agentRecord({ id: 'R3' }), 'rdfxml'),
    };
    const { status, written } = await exportOf(files);
    assert.deepEqual([status, Object.keys(written)], [0, ['R1.xml', 'R2.xml', 'R3.xml']]);
  });

  it('fails when there is no record in it', async () => {
    const { status, stderr } = await exportOf({ 'a.ttl': '<urn:x:a> <urn:x:b> 1 .' });
    assert.equal(status, 1);
    assert.match(stderr, /no record to export/);
  });

  for (const args of [
    ['--to', 'marc'],
    ['--supply', 'colour=red'],
    ['--date', 'soon'],
  ]) {
    it(`takes "${args.join(' ')}" for a wrong call`, async () => {
      const { status, written } = await exportOf({ 'a.ttl': person }, ...args);
      assert.deepEqual([status, written], [2, {}]);
    });
  }
});

describe('export of XML', () => {
  it('migrates it, and says so in the last maintenance event', async () => {
    const { status, written } = await exportOf({ 'a.xml': agentRecord() }, '--to', 'eac2', '--date', '2026-03-04');
    assert.equal(status, 0);
    assert.match(
      written['R1.xml'],
      /<eac .*A\. Clerk.*"updated".*2026-03-04.*Migrated from EAC-CPF 2010 to EAC-CPF 2\.0/s,
    );
  });

  it('keeps internal content when asked to, and reports for each record what was supplied', async () => {
    const files = { 'a.xml': internalRecord({ secret: 'marker' }) };
    const { cwd, stderr, written } = await exportOf(
      files,
      '--to',
      'eac2010',
      '--include-internal',
      '--report',
      'report.json',
    );
    assert.match(written['R1.xml'], /marker/);
    assert.match(stderr, /cannot mark content as internal/);
    assert.match(stderr, /^a\.xml → out.R1\.xml: .*\d supplied/);
    const [entry] = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8')).files;
    assert.deepEqual([entry.source, entry.dialect], ['a.xml', 'eac2010']);
    assert.match(entry.supplied.join(), /agency/);
  });

  it('adds no event to a record that is in the dialect already', async () => {
    const { written } = await exportOf({ 'a.xml': agentRecord() }, '--to', 'eac2010');
    assert.equal(written['R1.xml'].match(/<maintenanceEvent>/g).length, 1);
  });

  it('keeps every file inside the folder', async () => {
    const { cwd, written } = await exportOf({
      'a.xml': agentRecord({ id: '../x' }),
      'b.xml': agentRecord({ id: '../X' }),
    });
    assert.deepEqual(Object.keys(written).sort(), ['__X~2.xml', '__x.xml']);
    assert.deepEqual(readdirSync(cwd), ['a.xml', 'b.xml', 'out']);
  });

  it('refuses to write over its input, and passes over its own earlier output', async () => {
    const cwd = folderWith({ 'old/R1.xml': agentRecord(), 'old/new/R9.xml': agentRecord({ id: 'R9' }) });
    assert.equal((await run(['export', 'old', '--to', 'eac2', '-o', 'old'], { cwd })).status, 2);
    assert.equal(readFileSync(join(cwd, 'old/R1.xml'), 'utf8'), agentRecord());
    assert.match((await run(['export', 'old', '--to', 'eac2', '-o', 'old/new'], { cwd })).stderr, /Exported 1 record/);
  });
});
