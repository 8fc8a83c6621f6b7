import assert from 'node:assert/strict';
import { readHoldings } from '../../dist/library/read-holdings.js';
import { forWikidata } from '../../dist/reconcile/wanted-agent.js';

async function agentOf({ id = 'a', control = '', identity = '', name = 'Aubrac, Zoé', dates = '' }) {
  const xml = `<eac-cpf><control><recordId>${id}</recordId>${control}</control><cpfDescription>
    <identity>${identity}<entityType>person</entityType><nameEntry><part>${name}</part></nameEntry></identity>
    <description><existDates><dateRange>${dates}</dateRange></existDates></description></cpfDescription></eac-cpf>`;
  return forWikidata((await readHoldings({ xml }, {}, {})).agents()[0]);
}

describe('what reconciliation knows of an agent', () => {
  it("gives a name its record's language", async () => {
    const { names } = await agentOf({
      control: '<languageDeclaration><language languageCode="fre"/></languageDeclaration>',
    });
    assert.equal(names[0].language, 'fr');
  });

  it("has the record's identifiers as Wikidata writes them, its own included", async () => {
    const identity = '<entityId>ISNI 0000 0001 2345 6789</entityId><entityId localType="wikidata">Q7</entityId>';
    const { identifiers, items } = await agentOf({ id: 'FRAN_NP_999999', identity });
    assert.deepEqual(
      identifiers.map(({ property, value }) => `${property}=${value}`),
      ['P213=0000000123456789', 'P3599=FRAN_NP_999999'],
    );
    assert.deepEqual(items, ['Q7']);
  });

  it('does not take an approximate date for an exact one', async () => {
    const { begin, end } = await agentOf({ dates: '<fromDate>ca. 1900</fromDate><toDate>1980</toDate>' });
    assert.deepEqual([begin[0].margin, end[0].margin], [5, undefined]);
  });

  it('does not take years of activity for years of life', async () => {
    const { begin } = await agentOf({ dates: '<fromDate localType="active" standardDate="1920">1920</fromDate>' });
    assert.deepEqual(begin, [{ value: '1920', margin: 70 }]);
  });

  it('falls back on the years in the heading', async () => {
    const { begin, end } = await agentOf({ name: 'Aubrac, Zoé, 1900-1980' });
    assert.deepEqual([begin, end], [[{ value: '1900' }], [{ value: '1980' }]]);
  });
});
