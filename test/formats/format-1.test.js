// What users stored with format 1 opens in every later release. The fixtures are never made anew.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { assertSameXml, convertXml, Records, replaceText } from '../support/engine.js';

const FIXTURES = fileURLToPath(new URL('fixtures/format-1/', import.meta.url));
const read = (path) => readFileSync(FIXTURES + path, 'utf8');

describe('RDF with a layout of version 1', () => {
  it('gives back each record whole, without the mapping file that it was made with', () => {
    const { xml, notes } = Records.fromTurtle(read('records.ttl')).export();
    const files = readdirSync(`${FIXTURES}xml`);
    assert.equal(files.length, 3);
    for (const file of files) assertSameXml(xml[file.replace('.xml', '')], read(`xml/${file}`));
    assert.deepEqual(notes, []);
  });

  it('gives back the records that the rules now read in another way', () => {
    const { xml, notes, unplaced } = Records.fromTurtle(read('readings/records.ttl')).export();
    for (const id of ['F1', 'F2', 'R1']) assertSameXml(xml[id], read(`readings/xml/${id}.xml`));
    assert.deepEqual([notes, unplaced], [[], {}]);
  });

  it('still shows an edit', () => {
    const { xml } = Records.fromTurtle(read('records.ttl'))
      .update(replaceText('rico:history', 'winter', 'spring'))
      .export();
    assertSameXml(xml.pilot, read('xml/pilot.xml').replace('winter', 'spring'));
  });
});

describe('A mapping file of format 1', () => {
  it('gives the statements that it gave', () => {
    const records = new Records(read('xml/pilot.xml'), { mappings: loadMappings({ files: [`${FIXTURES}ours.yaml`] }) });
    const ours = (name) => `<https://archive.example.org/ns#${name}>`;
    assert.ok(
      records.ask(`agent:pilot ${ours('motto')} "Onward"; ${ours('colour')} ${ours('Blue')}; schema:award "Gold medal";
      ${ours('award')} [ a ${ours('Award')}; rico:date "1900"^^xsd:gYear ]`),
    );
  });

  describe('with every key that format 2 has not', () => {
    const mappings = loadMappings({ files: [`${FIXTURES}retired-keys/overlay.yaml`] });
    const record = read('retired-keys/record.xml');

    it('gives the statements in its own terms that it gave', () => {
      const inOwnTerms = (text) =>
        text.split('\n').filter((line) => line.includes('archive.example.org') && !line.includes('#layout>'));
      const found = writeGraph(convertXml(record, { mappings }).graph, 'nt');
      assert.deepEqual(inOwnTerms(found).sort(), inOwnTerms(read('retired-keys/statements.nt')).sort());
    });

    it('loses nothing, and keeps the layouts that it asks for', () => {
      const records = new Records(record, { mappings });
      assertSameXml(records.export().xml.R1, record);
      assert.deepEqual(records.values('?x eac:layout ?l'), ['agent/R1#trip-1', 'agent/R1#trip-2', 'record/R1']);
    });

    it("writes what it wrote of other people's RiC-O", () => {
      const { xml } = Records.fromTurtle(read('retired-keys/foreign.ttl')).export({ mappings, to: 'eac2010' });
      assert.deepEqual(Object.keys(xml).sort(), ['crew', 'ida']);
      const content = (text) => /<cpfDescription.*<\/cpfDescription>/s.exec(text)[0].replace(/>\s+</g, '><');
      for (const id of ['crew', 'ida'])
        assert.equal(content(xml[id]), content(read(`retired-keys/exported/${id}.xml`)));
    });
  });
});
