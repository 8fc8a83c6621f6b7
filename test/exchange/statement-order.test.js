import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { authorityRecord } from '../support/authority-record.js';
import { assertSameXml, convertXml, exportGraph, graphOf } from '../support/engine.js';

const EXAMPLES = new URL('../../examples/', import.meta.url);
const TIED_DATES = `<ead><eadheader><eadid>a</eadid></eadheader><archdesc level="fonds"><did>
  <unitdate normal="1997-03-19">19 March 1997</unitdate><unitdate normal="1997/1998">1997-1998</unitdate>
</did></archdesc></ead>`;
const RECORDS = {
  'two dates that could each begin an interval': TIED_DATES,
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

  it('is still taken to be edited when an interval ends at another date', () => {
    const triples = writeGraph(convertXml(TIED_DATES).graph, 'nt');
    for (const interval of ['1997-05/1998', '1997-03-19/1997']) {
      const edited = graphOf(triples.replace('"1997-03-19/1998"', `"${interval}"`));
      assert.throws(() => exportGraph(edited), /temporalCoverage/);
    }
  });
});
