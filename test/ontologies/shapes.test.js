import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { convertXml, eac2010, Records } from '../support/engine.js';
import { violations } from '../support/shapes.js';

describe('the SHACL shapes', () => {
  it('hold for the examples', async () => {
    const texts = ['agents', 'finding-aids'].flatMap((folder) => {
      const url = new URL(`../../examples/${folder}/`, import.meta.url);
      return readdirSync(url).map((file) =>
        writeGraph(convertXml(readFileSync(new URL(file, url), 'utf8')).graph, 'nt'),
      );
    });
    assert.ok(texts.length > 10);
    assert.deepEqual(await violations(texts.join('')), []);
  });

  const relations = '<cpfRelation cpfRelationType="temporal-later" xlink:href="R2"/>';
  for (const [fault, update] of [
    ['a date in words', 'INSERT DATA { agent:R1 rico:beginningDate "about 1900" }'],
    ['an empty text', 'INSERT DATA { agent:R1 rico:history " " }'],
    ['a second label', 'INSERT DATA { agent:R1 rdfs:label "Ida" }'],
    ['a link as a literal', 'INSERT DATA { agent:R1 owl:sameAs "http://viaf.org/viaf/1" }'],
    ['a record with no identifier', 'DELETE WHERE { record:R1 rico:identifier ?o }'],
    ['a relation with one end', 'DELETE WHERE { ?s rico:relationHasTarget ?o }'],
    ['a direct property with no inverse', 'DELETE WHERE { ?s rico:isSuccessorOf ?o }'],
  ]) {
    it(`refuse ${fault}`, async () => {
      const records = new Records(eac2010({ relations }));
      assert.deepEqual(await violations(writeGraph(records.graph, 'nt')), []);
      assert.notDeepEqual(await violations(writeGraph(records.update(update).graph, 'nt')), []);
    });
  }
});
