import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openStore } from '../../dist/index.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { BASE, closeAll, closeLater } from '../support/store.js';

const NOTED = '<biogHist><p>Ran the ferry.</p><p audience="internal">Owes quarrelsome debts.</p></biogHist>';

describe('loading a store', () => {
  let folder;
  let store;
  let problems;
  let input;
  const open = async (options) => {
    await store?.close();
    store = closeLater(await openStore({ folder, onProblem: (problem) => problems.push(problem), ...options }));
  };
  const write = (name, content) => writeFileSync(join(input, name), content);
  const labels = async () =>
    (await store.select('SELECT ?l { ?r rico:describesOrDescribed/rdfs:label ?l }')).map(({ l }) => l.value).sort();
  const errors = () => problems.splice(0).flatMap(({ severity, code }) => (severity === 'error' ? code : []));
  /** Loads, and gives how many records were read from their files. */
  const read = async (...args) => {
    let count = 0;
    await store.load(args[0], { ...args[1], onProgress: () => count++ });
    return count;
  };

  beforeEach(async () => {
    [folder, problems, store] = [folderWith(), [], undefined];
    input = folderWith({ 'a.xml': authorityRecord('a'), 'b.xml': authorityRecord('b') });
    await open();
    await store.load(input);
  });
  afterEach(closeAll);

  describe('a second time', () => {
    it('reads only the files whose content has changed, and counts the others', async () => {
      assert.equal(await read(input), 0);
      write('a.xml', authorityRecord('a', { name: 'Body A' }));
      assert.equal(await read(input), 1);
      assert.deepEqual(await store.load(input), { added: 0, replaced: 0, unchanged: 2, withheld: 0 });
      assert.deepEqual(await labels(), ['Body A', 'Body b']);
      assert.equal((await store.history()).length, 2);
    });

    it('reads them all when an option or a mapping file has changed', async () => {
      const mapping = join(folderWith(), 'ours.yaml');
      for (const withheld of ['place/address', 'occupation/descriptiveNote']) {
        writeFileSync(mapping, `format: 1\nwithhold: [${withheld}]\n`);
        await open({ mappingFiles: [mapping] });
        assert.deepEqual([await read(input), await read(input)], [2, 0]);
      }
      await open({ mappingFiles: [mapping], layout: false });
      assert.equal(await read(input), 2);
    });

    it('brings back a record that was removed, and repeats errors and warnings', async () => {
      write('broken.xml', '<eac');
      write('nameless.xml', authorityRecord(''));
      await store.load(input);
      const first = problems.splice(0).map(({ code }) => code);
      await store.remove('a');
      assert.equal((await store.load(input)).added, 1);
      assert.equal(first.length, 2);
      assert.deepEqual(problems.map(({ code }) => code).sort(), first.sort());
    });

    it('keeps apart two records with one identifier when only the later has changed', async () => {
      for (const name of ['Twin', 'Twin, corrected']) {
        write('c.xml', authorityRecord('a', { name }));
        await store.load(input);
        assert.deepEqual(await labels(), ['Body a', 'Body b', name]);
      }
    });
  });

  describe('with prune', () => {
    it('removes what is gone from these inputs, says so first, and can be undone', async () => {
      const other = folderWith({ 'c.xml': authorityRecord('c') });
      await store.load([other, { xml: authorityRecord('d') }]);
      rmSync(other, { recursive: true });
      rmSync(join(input, 'a.xml'));
      renameSync(join(input, 'b.xml'), join(input, 'renamed.xml'));
      let announced;
      const { removed } = await store.load(input, { prune: true, onPrune: (records) => (announced = records) });
      assert.deepEqual([removed, announced], [1, [`${BASE}record/a`]]);
      assert.deepEqual(await labels(), ['Body b', 'Body c', 'Body d']);
      await store.load([], { prune: true });
      assert.deepEqual(await labels(), ['Body b', 'Body d']);
      await store.undo();
      await store.undo();
      assert.equal((await labels()).length, 4);
    });

    it('removes a record that has left its file, and keeps those of a file that cannot be read', async () => {
      write('a.xml', authorityRecord('renumbered'));
      write('b.xml', '<eac');
      await store.load(input, { prune: true });
      assert.deepEqual(await labels(), ['Body b', 'Body renumbered']);
    });

    it('keeps an edited record, and all of a folder that looks unmounted, unless it is forced', async () => {
      await store.update('INSERT DATA { <agent/a> owl:sameAs <https://people.example.org/7> }');
      rmSync(join(input, 'a.xml'));
      await store.load(input, { prune: true });
      assert.deepEqual(errors(), ['edited-record']);
      rmSync(join(input, 'b.xml'));
      await store.load(input, { prune: true });
      assert.equal((await labels()).length, 2);
      await store.load(input, { prune: true, force: true });
      assert.deepEqual(await labels(), []);
    });
  });

  describe('over a stored record', () => {
    const person = (name) => authorityRecord('88', { name }).replace('corporateBody', 'person');

    it('refuses an unrelated one, and takes a correction from any folder', async () => {
      await store.load(folderWith({ 'pym.xml': person('Pym') }));
      await store.load(folderWith({ 'mill.xml': authorityRecord('88', { name: 'Mill' }) }));
      await store.load(folderWith({ 'roe.xml': person('Roe').replace('Record Office', 'Fen Library') }));
      assert.deepEqual(errors(), ['unrelated-record', 'unrelated-record']);
      await store.load(folderWith({ 'pym.xml': person('Pym, Ivo').replace('Record Office', 'County Archive') }));
      await store.load(folderWith({ '88.xml': person('Pym, Ivor').replace('Record Office', 'County Archive') }));
      assert.deepEqual([errors(), (await labels()).at(-1)], [[], 'Pym, Ivor']);
      await store.load(folderWith({ 'mill.xml': authorityRecord('88', { name: 'Mill' }) }), { force: true });
      assert.equal((await labels()).at(-1), 'Mill');
    });

    it('refuses its public copy, edited or not, and takes XML whose mark was taken off', async () => {
      write('a.xml', authorityRecord('a', { description: NOTED }));
      await store.load(input);
      const { xml } = await store.exportRecord('a');
      for (const copy of [xml, xml.replace('Ran the ferry', 'Ran the ferry and the inn')]) {
        await store.load(folderWith({ 'a.xml': copy }));
        assert.deepEqual(errors(), ['internal-content']);
      }
      write('a.xml', authorityRecord('a', { description: NOTED.replace(' audience="internal"', '') }));
      await store.load(input);
      assert.match((await store.exportRecord('a')).xml, /quarrelsome/);
    });

    it('refuses to publish what a mapping withheld because that mapping was left out', async () => {
      const mapping = join(
        folderWith({ 'ours.yaml': 'format: 1\nwithhold: [occupation/descriptiveNote]\n' }),
        'ours.yaml',
      );
      const note = '<descriptiveNote><p>Dismissed.</p></descriptiveNote>';
      write(
        'a.xml',
        authorityRecord('a', {
          description: `<occupations><occupation><term>Pilot</term>${note}</occupation></occupations>`,
        }),
      );
      await open({ mappingFiles: [mapping] });
      await store.load(input);
      await open();
      await store.load(input);
      assert.match(problems.at(-1).message, /would publish.*--mapping .*ours\.yaml/);
      assert.doesNotMatch((await store.exportRecord('a')).xml, /Dismissed/);
    });

    it('refuses to undo edits, and takes a file that has them', async () => {
      await store.update('INSERT DATA { <agent/a> owl:sameAs <https://people.example.org/7> }');
      await store.load(input);
      assert.deepEqual(errors(), ['edited-record']);
      write('a.xml', (await store.exportRecord('a')).xml);
      await store.load(input);
      assert.deepEqual([errors(), await read(input)], [[], 0]);
    });
  });

  describe('from N-Quads', () => {
    let lines;
    beforeEach(async () => {
      write('a.xml', authorityRecord('a', { description: NOTED }));
      lines = (await run(['convert', input, '--format', 'nq', '--include-internal'])).stdout.split(/(?<=\n)/);
      [folder, input] = [folderWith(), folderWith()];
      await open();
    });

    it('finds each record in lines of any order, over several files, packed or not', async () => {
      write(
        'one.nq',
        lines
          .filter((_, i) => i % 2 === 0)
          .sort()
          .join(''),
      );
      write('two.nq.gz', gzipSync(lines.filter((_, i) => i % 2 === 1).join('')));
      assert.equal((await store.load(input)).added, 2);
      const [{ n }] = await store.select('SELECT (COUNT(*) AS ?n) { GRAPH <record/b> { ?s ?p ?o } }');
      assert.equal(Number(n.value), lines.filter((line) => line.endsWith('record/b> .\n')).length);
      assert.match((await store.exportRecord('a')).xml, /Ran the ferry/);
      assert.doesNotMatch((await store.exportRecord('a')).xml, /quarrelsome/);
      assert.equal(await read(input), 0);
    });

    it('names a faulty line, which costs only its record', async () => {
      write('all.nq', [lines[0].replace('> <', '> "<'), ...lines.slice(1)].join(''));
      await store.load(input);
      assert.deepEqual([problems.map(({ line }) => line), await labels()], [[1], ['Body b']]);
    });
  });

  it('is pruned by the command, which counts before it removes', async () => {
    await store.close();
    const moved = join(folderWith(), 'moved');
    mkdirSync(moved);
    cpSync(folder, moved, { recursive: true });
    rmSync(join(input, 'a.xml'));
    const { status, stderr } = await run(['load', input, '--store', moved, '--prune']);
    assert.equal(status, 0);
    assert.match(stderr, /^Removing 1 record whose file is gone.*\nLoaded 0 .*1 unchanged and skipped, 1 removed/);
    assert.match(readFileSync(join(moved, 'store.json'), 'utf8'), /"format": 2/);
  });
});
