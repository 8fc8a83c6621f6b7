import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { convert, harvest } from '../../dist/index.js';
import { folderWith, run } from '../support/cli.js';
import { ArchivesSpace } from '../support/oai-pmh.js';

const draft = (root, path) =>
  `<${root} xmlns="https://standards.openpreservation.org/${path}"><control maintenanceStatus="new"><recordId>D</recordId></control></${root}>`;
const DRAFTS = {
  'EAD 4': draft('ead', 'ead/v4'),
  'EAC-CPF 3': draft('eac', 'eac/v3'),
  'EAC-F': draft('eaf', 'eaf/v1'),
};
const NAMES = Object.keys(DRAFTS);
const namesIn = (text) => [...text.matchAll(/draft of ([^,]+),/g)].map(([, name]) => name).sort();

describe('A record in a draft standard', () => {
  for (const args of [
    ['convert'],
    ['export', '-o', 'out'],
    ['roundtrip'],
    ['validate'],
    ['explain'],
    ['load', '--store', 'store'],
    ['query', 'ASK {}'],
    ['link', '-o', 'sheet.csv'],
  ]) {
    it(`is refused by ${args[0]}, with the standard's name`, async () => {
      const cwd = folderWith({ 'drafts.xml': `<list>${Object.values(DRAFTS).join('')}</list>` });
      const { status, stdout, stderr } = await run([...args, 'drafts.xml'], { cwd });
      assert.deepEqual([status, namesIn(stdout + stderr)], [1, NAMES.toSorted()]);
    });
  }

  for (const name of NAMES) {
    it(`is refused as a whole file of ${name}`, () =>
      assert.rejects(convert({ xml: DRAFTS[name] }).toArray(), new RegExp(name)));
  }

  it('is refused by a harvest', async () => {
    const system = await new ArchivesSpace().start();
    system.save(1, '', { xml: DRAFTS['EAD 4'] });
    const folder = join(folderWith(), 'harvested');
    await assert.rejects(harvest(system.url, { folder }), /draft of EAD 4/).finally(() => system.close());
    assert.deepEqual(readdirSync(folder), ['.eac-rdf-harvest']);
  });
});
