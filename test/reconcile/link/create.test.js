import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { link, UsageError, validate, writeSheet } from '../../../dist/index.js';
import { folderWith } from '../../support/cli.js';
import { agentRecord, findingAid, heading } from '../../support/headings.js';

const person = (name, attributes) => heading('persname', name, attributes);
const PAPERS = findingAid('M', {
  title: 'Marl papers',
  creators: person('Marl, Ivo, ca. 1790-1862.', 'authfilenumber="77" source="viaf"'),
  did: '<repository><corpname>Fen Library</corpname></repository>',
  notes: `<bioghist><p>A <emph render="italic">pilot</emph>.</p><p audience="internal">A smuggler.</p>
    <chronlist><chronitem><date>1820-1830</date><eventgrp><event>At sea</event><event>Wrecked</event></eventgrp></chronitem></chronlist></bioghist>`,
  subjects: person('Quill, Bo') + person('Marl, Ivo, ca. 1790-1862--Portraits', 'authfilenumber="77" source="viaf"'),
});

async function create(records, options = {}) {
  const { create: folder = folderWith() } = options;
  const result = await link(
    records.map((xml) => ({ xml })),
    { jobs: 1, ...options, create: folder },
  );
  const files = Object.fromEntries(result.created.map((path) => [basename(path), readFileSync(path, 'utf8')]));
  return { ...result, folder, files };
}

describe('making authority records for creators', () => {
  for (const to of ['eac2', 'eac2010']) {
    it(`gives a valid ${to} record with the dates, the life and the links`, async () => {
      const { files, folder, findings } = await create([PAPERS], { to });
      const xml = files['marl-ivo-ca-1790-1862.xml'];
      assert.deepEqual(Object.keys(files), ['marl-ivo-ca-1790-1862.xml']);
      for (const part of [
        />Fen Library</,
        /<part>Marl, Ivo, ca\. 1790-1862<\/part>/,
        /standardDate="1790">ca\. 1790<.*standardDate="1862"/s,
        /viaf\.org\/viaf\/77/,
        /<p>A <span[^>]*>pilot<\/span>\.<\/p>/,
        /<date>1820-1830<\/date>.*At sea.*Wrecked/s,
        /="M".*Marl papers/s,
        /creatorOf/,
      ]) {
        assert.match(xml, part);
      }
      assert.doesNotMatch(xml, /smuggler|Portraits|moved/);
      const errors = [];
      for await (const problem of validate(folder)) if (problem.severity === 'error') errors.push(problem.message);
      assert.deepEqual(errors, []);
      assert.match(findings.find(({ name }) => name.endsWith('1862.')).item, /agent\/marl-ivo-ca-1790-1862$/);
    });
  }

  it('makes nothing the second time, and leaves a record alone that was edited since', async () => {
    const aids = [findingAid('N', { creators: person('Quill, Bo') })];
    const { folder, created } = await create(aids);
    const edited = readFileSync(created[0], 'utf8').replace('Made from', 'Checked against');
    writeFileSync(created[0], edited);
    const again = await create(aids, { create: folder });
    assert.deepEqual([again.findings[0].status, readdirSync(folder)], ['match', ['quill-bo.xml']]);
    assert.equal(readFileSync(created[0], 'utf8'), edited);
  });

  it('gives each of several creators the life that tells of them', async () => {
    const notes =
      '<bioghist><p>Ann Marl wrote.</p></bioghist><bioghist><p>Ivo Marl, her father, sailed.</p></bioghist>';
    const { files } = await create([findingAid('N', { creators: person('Marl, Ivo') + person('Marl, Ann'), notes })]);
    assert.deepEqual(
      ['marl-ivo.xml', 'marl-ann.xml'].map((name) => files[name].match(/wrote|sailed/g)),
      [['sailed'], ['wrote']],
    );
  });

  it('waits for the review of a creator who may have a record, and takes a free identifier after a rejection', async () => {
    const records = [
      findingAid('N', { creators: person('Quill, Bo') }),
      agentRecord('quill-bo', 'Quill, Bo, 1900-1980'),
    ];
    const { created, findings } = await create(records);
    assert.deepEqual(created, []);
    const sheet = join(folderWith(), 'names.csv');
    writeSheet(sheet, [{ ...findings[0], status: 'none' }]);
    const second = await create(records, { sheet });
    writeSheet(sheet, second.findings);
    assert.deepEqual(Object.keys(second.files), ['quill-bo-2.xml']);
    assert.match(readFileSync(sheet, 'utf8'), /agent\/quill-bo-2,.*,match,/);
  });

  it('uses the identifier that a heading already links to', async () => {
    const { files } = await create([findingAid('N', { creators: person('Quill, Bo', 'authfilenumber="K4"') })]);
    assert.match(files['K4.xml'], /<recordId>K4</);
  });

  it('never puts internal content into a record', () =>
    assert.rejects(create([PAPERS], { includeInternal: true }), UsageError));
});
