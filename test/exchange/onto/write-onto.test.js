import assert from 'node:assert/strict';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportOnto, openStore } from '../../../dist/index.js';
import { folderWith, run } from '../../support/cli.js';
import { Archive } from '../../support/in-place.js';

const BASE = 'http://localhost:7878/';
const RICO = 'https://www.ica.org/standards/RiC/ontology#';

const aid = (id = 'M') => `<ead xmlns='urn:isbn:1-931666-22-9'>
    <eadheader><eadid>${id}</eadid></eadheader>
    <archdesc level='fonds'>
        <did>
            <unittitle>Mill papers</unittitle>
            <physloc audience='internal'>Vault</physloc>
        </did>
        <dsc>
            <c id='a'><did><unittitle>Deeds</unittitle><container type='box'>1</container></did></c>
            <c id='b'><did><unittitle>Letters</unittitle><container type='box'>1</container></did></c>
            <c id='c'><did><unittitle>Maps</unittitle></did></c>
        </dsc>
    </archdesc>
</ead>
`;
const MASTER = aid();
const withoutLine = (text, words) => text.replace(new RegExp(` *.*${words}.*\n`), '');
const codes = ({ errors }) => errors.map(({ code }) => code);

describe('Writing edits in place', () => {
  let archive;
  beforeEach(async () => {
    archive = await Archive.of({ 'fonds/mill.xml': MASTER, 'other.xml': aid('N').replaceAll('Deeds', 'Wills') });
  });
  const master = () => archive.read('fonds/mill.xml');
  const tamper = (text) => archive.write('fonds/mill.xml', text);
  const elsewhere = () => join(folderWith(), 'copy.nq');

  it('touches no file when nothing was edited', async () => {
    const { ino } = statSync(join(archive.folder, 'other.xml'));
    assert.deepEqual(await archive.onto(), { files: [], unchanged: 2, unknown: 0, unplaced: new Map(), errors: [] });
    assert.equal(statSync(join(archive.folder, 'other.xml')).ino, ino);
  });

  it('changes only what was edited, keeps internal content and the mode, and says what it did', async () => {
    const file = join(archive.folder, 'fonds/mill.xml');
    chmodSync(file, 0o666);
    const { files } = await archive.replace('"Deeds"', '"Leases"').onto();
    assert.equal(master(), MASTER.replace('Deeds', 'Leases'));
    assert.deepEqual(files, [{ file, changes: [{ line: 9, action: 'changed', element: '<unittitle>' }] }]);
    assert.deepEqual([statSync(file).mode & 0o777, readdirSync(archive.folder)], [0o666, ['fonds', 'other.xml']]);
  });

  it('adds an element on a line of its own', async () => {
    await archive.add(`<${BASE}resource/M> <${RICO}scopeAndContent> "Flour."`).onto();
    const added = '\n        <scopecontent>\n            <p>Flour.</p>\n        </scopecontent>';
    assert.ok(master().includes(added));
    assert.equal(master().replace(added, ''), MASTER);
  });

  it('removes a component, whether or not its layout went with it', async () => {
    archive.edit((line) => (line.includes('resource/M/b') ? undefined : line));
    assert.deepEqual((await archive.onto({ dryRun: true })).errors, []);
    writeFileSync(archive.rdf, readFileSync(archive.rdf, 'utf8').replace(/^.*resource\/M\/b.*\n/gm, ''));
    await archive.onto();
    assert.equal(master(), withoutLine(MASTER, 'Letters'));
  });

  it('removes internal content that the RDF had and has no more', async () => {
    archive = await Archive.of({ 'fonds/mill.xml': MASTER }, { includeInternal: true });
    await archive.edit((line) => (line.includes('"Vault"') ? undefined : line)).onto();
    assert.equal(master(), withoutLine(MASTER, 'Vault'));
  });

  it('takes a second edit of the same value, and then its undoing, from the same RDF file', async () => {
    for (const [from, to] of [
      ['Deeds', 'Leases'],
      ['Leases', 'Grants'],
      ['Grants', 'Deeds'],
    ]) {
      assert.deepEqual((await archive.replace(`"${from}"`, `"${to}"`).onto()).errors, []);
      assert.equal(master(), MASTER.replace('Deeds', to));
    }
  });

  it('takes a further edit from a copy of the RDF that has the first', async () => {
    await archive.replace('"Deeds"', '"Leases"').onto();
    await archive.replace('"Wills"', '"Probate"', elsewhere()).replace('"Maps"', '"Plans"').onto();
    assert.equal(master(), MASTER.replace('Deeds', 'Leases').replace('Maps', 'Plans'));
  });

  it('does not let a copy of the RDF that lacks the first edit undo it', async () => {
    const original = archive.rdf;
    await archive.replace('"Deeds"', '"Leases"', elsewhere()).onto();
    archive.rdf = original;
    assert.deepEqual(codes(await archive.replace('"Maps"', '"Plans"').onto()), ['changed-since']);
    assert.equal(master(), MASTER.replace('Deeds', 'Leases'));
  });

  for (const [what, changed] of [
    ['changed a value', MASTER.replace('Maps', 'Plans')],
    ['changed the same value', MASTER.replace('Deeds', 'Grants')],
    ['added a comment', MASTER.replace('<dsc>', '<dsc><!-- check -->')],
    ['removed an element', withoutLine(MASTER, 'Maps')],
    ['removed an attribute', MASTER.replace(" type='box'", '')],
    ['changed the order', MASTER.replace(/(.*Letters.*\n)(.*Maps.*\n)/, '$2$1')],
    ['moved a component into another', MASTER.replace(/<\/c>(\n.*Maps.*)/, '$1</c>')],
  ]) {
    it(`leaves a file alone, and names it, when someone else ${what}`, async () => {
      tamper(changed);
      const { errors, files } = await archive.replace('"Deeds"', '"Leases"').replace('"Wills"', '"Probate"').onto();
      assert.deepEqual(
        errors.map(({ code, file }) => [code, file]),
        [['changed-since', join(archive.folder, 'fonds/mill.xml')]],
      );
      assert.deepEqual([master(), files.length], [changed, 1]);
    });
  }

  it('notices a change by someone else after its own, and undoes it only when forced', async () => {
    await archive.replace('"Deeds"', '"Leases"').onto();
    tamper(master().replace('Maps', 'Plans'));
    assert.deepEqual(codes(await archive.replace('"Leases"', '"Grants"').onto()), ['changed-since']);
    await archive.onto({ force: true });
    assert.equal(master(), MASTER.replace('Deeds', 'Grants'));
  });

  it('keeps a change to what the RDF never had', async () => {
    const changed = MASTER.replace('Vault', 'Attic').replaceAll('    ', '\t');
    tamper(changed);
    await archive.replace('"Deeds"', '"Leases"').onto();
    assert.equal(master(), changed.replace('Deeds', 'Leases'));
  });

  it('patches several records inside one wrapper, or none of them', async () => {
    const reply = `<OAI-PMH><ListRecords>${['M', 'N', 'O'].map((id) => `<record><metadata>${aid(id)}</metadata></record>`).join('')}</ListRecords></OAI-PMH>`;
    archive = await Archive.of({ 'all.xml': reply });
    archive.edit((line) => (line.includes('record/N') ? line : line.replace('"Maps"', '"Plans"')));
    archive.write('all.xml', reply.replace('Deeds', 'Grants'));
    assert.deepEqual((await archive.onto()).files, []);
    archive.write('all.xml', reply);
    await archive.onto();
    let count = 0;
    assert.equal(
      archive.read('all.xml'),
      reply.replaceAll('Maps', () => (count++ === 1 ? 'Maps' : 'Plans')),
    );
  });

  it('tells records with one identifier apart by their content, whatever their order', async () => {
    const twin = MASTER.replace('Deeds', 'Wills');
    archive = await Archive.of({ 'a.xml': MASTER, 'b.xml': twin });
    archive.write('a.xml', twin);
    archive.write('b.xml', MASTER);
    await archive.replace('"Deeds"', '"Leases"').replace('"Wills"', '"Probate"').onto();
    assert.deepEqual(
      [archive.read('a.xml'), archive.read('b.xml')],
      ['Probate', 'Leases'].map((title) => MASTER.replace('Deeds', title)),
    );
  });

  it('refuses RDF with no layout, and an edit that has no file to go to', async () => {
    archive.replace('"Deeds"', '"Leases"');
    archive.folder = folderWith({ 'unrelated.xml': aid('Z') });
    assert.deepEqual(codes(await archive.onto()), ['no-master']);
    assert.deepEqual(codes(await (await Archive.of({ 'm.xml': MASTER }, { layout: false })).onto()), ['no-layout']);
  });

  it("patches from release 1's RDF, which read some values in another way, and notices changes there too", async () => {
    const [xml, quads] = ['xml', 'nq'].map((ending) =>
      readFileSync(`test/formats/fixtures/format-1/in-place/ferry.${ending}`, 'utf8'),
    );
    archive = await Archive.of({ 'ferry.xml': xml.replace('>1902<', '>1903<') });
    writeFileSync(archive.rdf, quads);
    archive.edit((line) => (/ferry> \S+#performsOrPerformed> \S+#function-1>/.test(line) ? undefined : line));
    assert.deepEqual(codes(await archive.onto()), ['changed-since']);
    archive.write('ferry.xml', xml);
    assert.deepEqual(codes(await archive.onto()), []);
    assert.equal(archive.read('ferry.xml'), withoutLine(xml, 'passage'));
  });

  it('writes the updates of a store, time after time', async () => {
    const folder = join(folderWith(), 'store');
    const store = await openStore({ folder });
    try {
      await store.load(archive.folder);
      for (const title of ['Leases', 'Grants']) {
        await store.update(
          `DELETE { <resource/M/a> rico:title ?old } INSERT { <resource/M/a> rico:title "${title}" } WHERE { <resource/M/a> rico:title ?old }`,
        );
        assert.equal((await exportOnto({ store: folder }, archive.folder)).unchanged, 1);
        assert.equal(master(), MASTER.replace('Deeds', title));
      }
      tamper(master().replace('Maps', 'Plans'));
      await assert.rejects(
        exportOnto({ store: folder }, archive.folder),
        /mill\.xml:1: error: .* was changed in this file/,
      );
    } finally {
      await store.close();
    }
  });

  it('prints the diff in a dry run, and each change in a real one', async () => {
    const call = ['export', archive.replace('"Deeds"', '"Leases"').rdf, '--onto', '.'];
    const dry = await run([...call, '--dry-run'], { cwd: archive.folder });
    assert.match(
      dry.stdout,
      /^--- fonds\/mill\.xml\n\+\+\+ fonds\/mill\.xml\n@@ -6,7 \+6,7 @@\n( .*\n){3}-.*Deeds.*\n\+.*Leases.*\n/,
    );
    assert.deepEqual(
      [dry.status, dry.stderr, master()],
      [0, 'Would change 1 file in ..\n1 record needed no change.\n', MASTER],
    );
    const real = await run(call, { cwd: archive.folder });
    assert.deepEqual([real.status, real.stdout], [0, 'fonds/mill.xml:9: changed <unittitle>\n']);
  });

  for (const args of [['--to', 'ead3'], ['-o', 'out'], ['--no-layout'], ['other.xml']]) {
    it(`is a wrong call with ${args.join(' ')}`, async () => {
      assert.equal((await run(['export', archive.rdf, '--onto', '.', ...args], { cwd: archive.folder })).status, 2);
    });
  }
});
