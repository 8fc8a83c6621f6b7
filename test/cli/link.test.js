import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { folderWith, run } from '../support/cli.js';
import { agentRecord, findingAid, heading } from '../support/headings.js';

const FILES = {
  'aids/M.xml': findingAid('M', {
    creators: heading('persname', 'Quill, Bo, 1900-1980'),
    did: '<repository>Fen Library</repository>',
    subjects: heading('persname', 'Marl, Ivo, 1790-1862') + heading('persname', '=1+1'),
  }),
  'agents/ivo.xml': agentRecord('ivo', 'Marl, Ivo, 1790-1862'),
  'agents/orme.xml': agentRecord('orme', 'Orme, Tom', { from: '1800' }),
  'agents/tom.xml': agentRecord('tom', 'Tom Orme', { from: '1800' }),
  'wikidata.csv': 'agent,item,status\nhttp://localhost:7878/agent/ivo,Q1,match\n',
};

describe('eac-rdf link', () => {
  it('goes from names to a sheet and new records, and on to linked XML', async () => {
    const cwd = folderWith(FILES);
    const read = (path) => readFileSync(join(cwd, path), 'utf8');
    const found = await run(['link', 'aids', 'agents', '--create', 'new', '-o', 'names.csv'], { cwd });
    assert.equal(found.status, 0, found.stderr);
    assert.match(
      found.stderr,
      /agent\/tom .* duplicate of .*agent\/orme.*4 headings: 2 matches, 0 to review, 2 not found/s,
    );
    const [header, ...rows] = parse(read('names.csv'), { bom: true });
    assert.equal(header.join(), 'agent,name,item,label,score,status,evidence,uses');
    assert.ok(rows.some(([, name]) => name === "'=1+1"));
    assert.deepEqual(readdirSync(join(cwd, 'new')), ['quill-bo-1900-1980.xml']);

    const applied = await run(['link', 'aids', '--apply', 'names.csv', '-o', 'out'], { cwd });
    assert.equal(applied.status, 0, applied.stderr);
    assert.deepEqual(read('out/M.xml').match(/(?<=authfilenumber=")[^"]*/g), ['quill-bo-1900-1980', 'ivo']);
  });

  for (const [call, advice] of [
    ['aids --agency X', /go with --create/],
    ['aids -o wikidata.csv', /a sheet of reconcile/],
  ]) {
    it(`refuses the call "${call}"`, async () => {
      const { status, stderr } = await run(['link', ...call.split(' ')], { cwd: folderWith(FILES) });
      assert.equal(status, 2);
      assert.match(stderr, advice);
    });
  }
});
