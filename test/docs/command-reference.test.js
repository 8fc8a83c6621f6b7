import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { authorityRecord } from '../support/authority-record.js';
import { Desk } from '../support/manual.js';
import { zipOf } from '../support/reading.js';

/** The files and folders that the examples in the help take for granted, by the example that each is a copy of. */
const COPIES = {
  agents: 'examples/agents',
  'finding-aids': 'examples/finding-aids',
  masters: 'examples/agents',
  old: 'examples/agents',
  'record.xml': 'examples/agents/ada-verrill.xml',
  'successors.rq': 'examples/queries/who-succeeded-whom.rq',
};
const FILES = {
  'records/R7.xml': authorityRecord('R7'),
  'records/R9.xml': authorityRecord('R9'),
  'harvest.zip': zipOf({ 'R7.xml': authorityRecord('R7') }),
  'their-rico/pilots.ttl': `<https://example.org/pilots> a <https://www.ica.org/standards/RiC/ontology#CorporateBody> ;
    <http://www.w3.org/2000/01/rdf-schema#label> "Pilots' Guild" .`,
  'ours.yaml': 'format: 2\n',
  'site.yaml': 'name: Saltmere Record Office\n',
  'corrections.ru': 'INSERT DATA { <agent/R7> rico:history "Founded." }',
};

describe('The examples in docs/commands.md, which are those of --help', () => {
  it('run one after another', async function () {
    this.timeout(300000);
    const desk = await Desk.open(readFileSync('docs/commands.md', 'utf8'));
    try {
      mkdirSync(join(desk.folder, 'their-rico'));
      for (const [name, source] of Object.entries(COPIES)) cpSync(source, join(desk.folder, name), { recursive: true });
      for (const [name, content] of Object.entries(FILES)) writeFileSync(join(desk.folder, name), content);
      await desk.follow('docs/commands.md');
      assert.match(desk.read('xml/pilots.xml'), /Port Archive/);
      assert.match(desk.read('public/index.html'), /Saltmere Record Office/);
    } finally {
      await desk.close();
    }
  });
});
