import assert from 'node:assert/strict';
import { NameIndex } from '../../../dist/store/search/name-index.js';
import { MemorySource } from '../../support/memory-source.js';

function agent(id, type, names, dates = '') {
  const forms = names.map((name) => `rico:hasOrHadAgentName [ rico:textualValue "${name}" ]`).join('; ');
  return `<record/${id}> rico:describesOrDescribed <agent/${id}> .
    <agent/${id}> a rico:Agent, rico:${type}; rdfs:label "${names[0]}"; ${forms}; ${dates} .`;
}

const years = (begin, end) => `rico:beginningDate "${begin}"^^xsd:gYear; rico:endDate "${end}"^^xsd:gYear`;

describe('the name index', () => {
  let source;
  let index;
  const found = async (query, options) =>
    (await index.search(query, options)).hits.map((hit) => hit.entry.iri.split('/').at(-1));

  beforeEach(() => {
    source = new MemorySource({
      eva: agent('eva', 'Person', ['Marchand, Éva (1850-1920)', 'Nightjar'], years(1850, 1920)),
      firm: agent('firm', 'CorporateBody', ['Éva Marchand and Daughters'], years(1930, 1960)),
      library: agent('library', 'CorporateBody', ['國立臺灣大學圖書館']),
      papers: `<record/papers> rico:describesOrDescribed <resource/papers> .
        <resource/papers> rico:title "Marchand papers"; rico:directlyIncludes <resource/papers/c1> .
        <resource/papers/c1> rico:directlyIncludes <resource/papers/c2> . <resource/papers/c2> rico:title "Tide tables" .`,
    });
    index = new NameIndex(source);
  });

  it('is blind to case, accents and word order, and puts the exact name first', async () => {
    const { hits } = await index.search('eva MARCHAND');
    assert.deepEqual(
      hits.map((hit) => [hit.entry.type, hit.exact]),
      [
        ['person', true],
        ['corporateBody', false],
      ],
    );
  });

  it('finds any name form, and says which', async () => {
    assert.equal((await index.search('nightjar')).hits[0].name.text, 'Nightjar');
  });

  for (const query of ['nigthjar', 'nightjer', 'nighjar', 'nightj', 'marchand e 1850']) {
    it(`understands "${query}"`, async () => assert.deepEqual(await found(query), ['eva']));
  }

  it('finds part of a Chinese name, but not its characters in another order', async () => {
    assert.deepEqual(await found('臺灣大學'), ['library']);
    assert.deepEqual(await found('學大'), []);
  });

  it('needs every word unless it is asked to be loose', async () => {
    assert.deepEqual(await found('Dr Nightjar'), []);
    assert.deepEqual(await found('Dr Nightjar', { loose: true }), ['eva']);
  });

  it('filters by type and by years', async () => {
    assert.deepEqual(await found('marchand', { types: ['collection'] }), ['papers']);
    assert.deepEqual(await found('marchand', { from: 1921 }), ['firm']);
    assert.deepEqual(await found('', { from: 1900, to: 1900 }), ['eva']);
  });

  it('pages its hits and counts them all', async () => {
    const { total, hits } = await index.search('marchand', { offset: 2, limit: 2 });
    assert.deepEqual([total, hits.length], [3, 1]);
  });

  it('follows records that are added, changed and removed', async () => {
    assert.deepEqual(await found('tide'), ['c2']);
    source.put('eva', agent('eva', 'Person', ['Lark, Éva']));
    source.put('new', agent('new', 'Family', ['Lark family']));
    source.put('papers');
    assert.deepEqual(await found('lark'), ['eva', 'new']);
    assert.deepEqual([await found('nightjar'), await found('tide')], [[], []]);
  });

  it('reports a source that fails, and recovers when it answers again', async () => {
    source.select = () => Promise.reject(new Error('down'));
    index = new NameIndex(source);
    await assert.rejects(found('nightjar'), /down/);
    delete source.select;
    assert.deepEqual(await found('nightjar'), ['eva']);
  });
});
