import assert from 'node:assert/strict';
import { findNames } from '../../dist/search/find-names.js';
import { BASE, closeAll, recordsOf, storeOf } from '../support/store.js';

function agent(id, type, names, dates = '') {
  const forms = names.map((name) => `rico:hasOrHadAgentName [ rico:textualValue "${name}" ]`).join('; ');
  return `<record/${id}> { <record/${id}> rico:describesOrDescribed <agent/${id}> .
    <agent/${id}> a rico:Agent, rico:${type}; rdfs:label "${names[0]}"; ${forms}; ${dates} . }`;
}

const years = (begin, end) => `rico:beginningDate "${begin}"^^xsd:gYear; rico:endDate "${end}"^^xsd:gYear`;

describe('the name index', () => {
  let archive;
  const search = (query, options) => findNames(archive.store, query, options);
  const found = (query, options) => search(query, options).map((hit) => hit.entry.iri.split('/').at(-1));

  afterEach(closeAll);
  beforeEach(async () => {
    archive = await storeOf(`
      ${agent('eva', 'Person', ['Marchand, Éva (1850-1920)', 'Nightjar'], years(1850, 1920))}
      ${agent('firm', 'CorporateBody', ['Éva Marchand and Daughters'], years(1930, 1960))}
      ${agent('library', 'CorporateBody', ['國立臺灣大學圖書館'])}
      <record/papers> { <record/papers> rico:describesOrDescribed <resource/papers> .
        <resource/papers> rico:title "Marchand papers" . }`);
  });

  it('is blind to case, accents and word order, and puts the exact name first', () => {
    const hits = search('eva MARCHAND');
    assert.deepEqual(
      hits.map((hit) => [hit.entry.type, hit.exact]),
      [
        ['person', true],
        ['corporateBody', false],
      ],
    );
  });

  it('finds any name form, and says which', () => {
    assert.equal(search('nightjar')[0].name.text, 'Nightjar');
  });

  for (const query of ['nigthjar', 'nightjer', 'nighjar', 'mightjar', 'nighjtar', 'nightj', 'marchand e 1850']) {
    it(`understands "${query}"`, () => assert.deepEqual(found(query), ['eva']));
  }

  it('finds part of a Chinese name, but not its characters in another order', () => {
    assert.deepEqual(found('臺灣大學'), ['library']);
    assert.deepEqual(found('學大'), []);
  });

  it('needs every word unless it is asked to be loose', () => {
    assert.deepEqual(found('Dr Nightjar'), []);
    assert.deepEqual(found('Dr Nightjar', { loose: true }), ['eva']);
  });

  it('filters by type', () => {
    assert.deepEqual(found('marchand', { types: ['collection'] }), ['papers']);
  });

  it('follows records that are added, changed and removed', async () => {
    archive.put(recordsOf(agent('eva', 'Person', ['Lark, Éva']) + agent('new', 'Family', ['Lark family'])));
    await archive.remove([`${BASE}record/papers`]);
    assert.deepEqual(found('lark').sort(), ['eva', 'new']);
    assert.deepEqual([found('nightjar'), found('papers')], [[], []]);
  });
});
