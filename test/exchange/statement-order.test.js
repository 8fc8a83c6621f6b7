import { readdirSync, readFileSync } from 'node:fs';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { authorityRecord } from '../support/authority-record.js';
import { assertSameXml, convertXml, exportGraph, graphOf } from '../support/engine.js';

const EXAMPLES = new URL('../../examples/', import.meta.url);
const RECORDS = {
  'two names that could each be the label': authorityRecord('a', {
    identity: '<nameEntry status="authorized"><part>Ferry Trust</part></nameEntry>',
  }),
  ...Object.fromEntries(
    readdirSync(EXAMPLES, { recursive: true })
      .filter((name) => name.endsWith('.xml'))
      .map((name) => [name, readFileSync(new URL(name, EXAMPLES), 'utf8')]),
  ),
};

describe('RDF whose statements a tool has put in another order', () => {
  for (const [name, xml] of Object.entries(RECORDS)) {
    it(`is not taken to be edited: ${name}`, () => {
      const lines = writeGraph(convertXml(xml, { includeInternal: true }).graph, 'nt').split('\n');
      const [exported] = Object.values(exportGraph(graphOf(lines.reverse().join('\n'))).xml);
      assertSameXml(exported, xml);
    });
  }
});
