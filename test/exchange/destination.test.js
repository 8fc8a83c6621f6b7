import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Destination } from '../../dist/exchange/destination.js';
import { exportGraph } from '../../dist/exchange/graphs.js';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { folderWith, run } from '../support/cli.js';
import { convertXml, eac2010, MAPPINGS } from '../support/engine.js';
import { ead2002 } from '../support/finding-aids.js';

const note = (text, more = '') => `<odd${more}><p>${text}</p></odd>`;
const INTERNAL = ' audience="internal"';
const MASTER = ead2002({ id: 'M', notes: note('Open to all.') + note('Bought from a fence.', INTERNAL) });

/** One run of an export into a folder. Gives the names of the files that it wrote. */
async function exportTo(folder, sources, { force, ...options } = {}) {
  const destination = new Destination(folder, MAPPINGS, force);
  const names = [];
  for (const xml of [sources].flat()) {
    const [record] = exportGraph(convertXml(xml, options).graph, MAPPINGS, options);
    names.push((await destination.write(record)).file.slice(folder.length + 1));
  }
  return names;
}

const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

describe('Export into a folder that has files', () => {
  it('leaves a master whose internal content it was not given, unless forced', async () => {
    const folder = folderWith({ 'M.xml': MASTER });
    await assert.rejects(
      exportTo(folder, MASTER, { includeInternal: false }),
      /M\.xml:2: .*1 internal element.*--force/,
    );
    assert.deepEqual(contents(folder), { 'M.xml': MASTER });
    await exportTo(folder, MASTER, { includeInternal: false, force: true });
    assert.doesNotMatch(contents(folder)['M.xml'], /fence/);
  });

  it('leaves a master that has gained an internal note since it was converted', async () => {
    const folder = folderWith({ 'M.xml': MASTER.replace('</archdesc>', `${note('Open', INTERNAL)}</archdesc>`) });
    await assert.rejects(exportTo(folder, MASTER), /1 internal element/);
  });

  it('leaves a master with a note that only its profile withholds', async () => {
    const relations = `<cpfRelation><relationEntry>Orme</relationEntry><descriptiveNote><p>Rivals.</p></descriptiveNote></cpfRelation>`;
    const xml = eac2010({ relations });
    const mappings = loadMappings({ profile: 'tufts' });
    await assert.rejects(
      exportTo(folderWith({ 'R1.xml': xml }), xml, { mappings, includeInternal: false }),
      /internal/,
    );
  });

  const replaced = {
    'a public edit': MASTER.replace('Port records', 'Dock records'),
    'an edit of the internal note': MASTER.replace('a fence', 'a dealer'),
    'the note made public': MASTER.replace(INTERNAL, ''),
  };
  for (const [what, xml] of Object.entries(replaced)) {
    it(`replaces an earlier export after ${what}`, async () => {
      assert.deepEqual(await exportTo(folderWith({ 'M.xml': MASTER }), xml), ['M.xml']);
    });
  }

  it('replaces an earlier export with its migration, and a file that is no record', async () => {
    assert.deepEqual(await exportTo(folderWith({ 'M.xml': MASTER }), MASTER, { to: 'ead3' }), ['M.xml']);
    assert.deepEqual(await exportTo(folderWith({ 'M.xml': 'stale' }), MASTER), ['M.xml']);
  });

  it('leaves a record that it cannot read', async () => {
    await assert.rejects(exportTo(folderWith({ 'M.xml': MASTER.slice(0, -20) }), MASTER), /cannot be read/);
  });

  for (const [first, second, names] of [
    ['MS:40', '40', ['MS_40.xml', '40.xml']],
    ['MS:40', 'MS 40', ['MS_40.xml', 'MS_40~2.xml']],
    ['ab', 'AB', ['ab.xml', 'AB~2.xml']],
  ]) {
    it(`gives "${first}" and "${second}" a file each, in any later run too`, async () => {
      const folder = folderWith({});
      const [a, b] = [first, second].map((id) => eac2010({ id }));
      assert.deepEqual([...(await exportTo(folder, a)), ...(await exportTo(folder, b))], names);
      const edited = [b, a].map((xml) => xml.replace('Ida', 'Ada'));
      assert.deepEqual(await exportTo(folder, edited), names.toReversed());
      assert.equal(readdirSync(folder).length, 2);
    });
  }

  it('writes beside a record of the same identifier that is about something else', async () => {
    const mill = eac2010({ id: '88', type: 'corporateBody', names: '<nameEntry><part>Fen Mill</part></nameEntry>' });
    const folder = folderWith({ '88.xml': eac2010({ id: '88' }) });
    assert.deepEqual(await exportTo(folder, mill), ['88~2.xml']);
    assert.deepEqual(await exportTo(folder, ead2002({ id: '88' })), ['88~3.xml']);
  });

  it('ends with status 1 for a file that it left, and does the other records', async () => {
    const cwd = folderWith({ 'masters/M.xml': MASTER, 'other.xml': eac2010() });
    await run(['convert', 'masters', 'other.xml', '-o', 'public.nq'], { cwd });
    const { status, stderr } = await run(['export', 'public.nq', '-o', 'masters'], { cwd });
    assert.deepEqual([status, readdirSync(join(cwd, 'masters'))], [1, ['M.xml', 'R1.xml']]);
    assert.match(stderr, /M\.xml:2: error: this file has 1 internal element/);
    assert.equal((await run(['export', 'public.nq', '-o', 'masters', '--force'], { cwd })).status, 0);
  });
});
