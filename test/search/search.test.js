import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createServer } from '../../dist/server/server.js';
import { BASE, closeAll, closeLater, recordsOf, storeOf } from '../support/store.js';

const years = (from, to) => `rico:beginningDate "${from}"^^xsd:gYear ; rico:endDate "${to}"^^xsd:gYear`;
const part = (parent, id, rest) =>
  `<resource/${parent}> rico:directlyIncludes <resource/${id}> . <resource/${id}> a rico:RecordSet ; ${rest} .`;
const aid = (id, rest) =>
  `<record/${id}> { <record/${id}> rico:describesOrDescribed <resource/${id}> . <resource/${id}> a rico:RecordSet ; ${rest} }`;

const FEN = `rico:title "Fen drainage papers" ; eac:level "collection" ; ${years(1800, 1900)} ; rico:identifier "MS012/3" ;
    rico:hasOrganicProvenance <agent/marl> ; rico:hasOrHadHolder <heading/library> ; rico:hasOrHadSubject <heading/peat>, <heading/ely> ;
    rico:hasOrHadSomeMembersWithLanguage <heading/fr> ;
    rico:scopeAndContent "<p>${'Much about pumps. '.repeat(20)}The <em>great flood</em> of 1852 &amp; its repair, at Saint-Émilion.</p>"^^rdf:HTML .
  <heading/library> a rico:CorporateBody ; rdfs:label "Fen Library" . <heading/peat> rdfs:label "Peat" .
  <heading/ely> a rico:Place ; rdfs:label "Ely" . <heading/fr> a rico:Language ; rico:identifier "fr" .
  ${part('fen', 'fen/letters', `rico:title "Letters" ; eac:level "series" ; ${years(1800, 1850)}`)}
  ${part('fen/letters', 'fen/flood', `rico:title "Flood reports" ; eac:level "file" ; ${years(1840, 1841)} ; rico:hasOrHadDigitalInstantiation <resource/fen/flood#o>`)}
  ${part('fen', 'fen/maps', `rico:title "Maps" ; eac:level "series" ; rico:note "A flood, and a great one." ; ${years(1880, 1900)}`)}`;
const DATA = `${aid('fen', FEN)}
  ${aid('flood', `rico:title "Flood Committee records" ; ${years(1950, 1960)} ; rico:hasOrHadSubject <heading/peat> . <heading/peat> rdfs:label "Peat" .`)}
  ${aid('tea', 'rico:title "Tea" ; eac:creatorHistory "東京の茶商であり、臺北にも店を構えた。" .')}
  <record/marl> { <record/marl> rico:describesOrDescribed <agent/marl> . <agent/marl> a rico:Person ; rdfs:label "Marl, Ivo" ; rico:history "Engineer." }`;

describe('search', () => {
  let archive;
  let app;
  const json = async (parameters) =>
    (await app.inject(`/search?format=json&${new URLSearchParams(parameters)}`)).json();
  const found = async (parameters) =>
    (await json(parameters)).results.map(({ iri }) => iri.split('/').slice(4).join('/'));
  const counts = (facet) => facet.map(({ label, count }) => `${label} ${count}`);

  before(async () => {
    archive = await storeOf(DATA);
    app = closeLater(await createServer(archive));
  });
  after(closeAll);

  for (const [q, expected] of [
    ['flood', ['flood', 'fen/flood', 'fen', 'fen/maps']],
    ['"great flood"', ['fen']],
    ['« great flood »', ['fen']],
    ['"flood great"', []],
    ['flood -great', ['flood', 'fen/flood']],
    ['flood -"great flood" -committee', ['fen/flood', 'fen/maps']],
    ['drain*', ['fen']],
    ['SAINT-EMILION', ['fen']],
    ['engineer', ['marl']],
    ['peat committee', ['flood']],
    ['MS012/3', ['fen']],
    ['ms 12/3', ['fen']],
    ['ms12.3', ['fen']],
    ['茶商', ['tea']],
    ['台北', ['tea']],
    ['商茶', []],
    ['?!', []],
  ]) {
    it(`finds ${q}, titles and collections first`, async () => {
      assert.deepEqual(await found({ q }), expected);
      assert.equal((await json({ q })).partial, false);
    });
  }

  for (const [filter, expected] of [
    [{ in: `${BASE}resource/fen` }, ['fen/flood', 'fen', 'fen/maps']],
    [{ in: `${BASE}resource/fen/letters` }, ['fen/flood']],
    [{ in: `${BASE}resource/nothing` }, []],
    [{ creator: `${BASE}agent/marl` }, ['fen/flood', 'fen', 'fen/maps']],
    [{ repository: `${BASE}heading/library`, level: 'Series' }, ['fen/maps']],
    [{ subject: `${BASE}heading/peat` }, ['flood', 'fen']],
    [{ subject: `${BASE}heading/peat`, from: 1901 }, ['flood']],
    [{ place: `${BASE}heading/ely` }, ['fen']],
    [{ language: 'fre', type: 'component' }, ['fen/flood', 'fen/maps']],
    [{ online: 1 }, ['fen/flood']],
    [{ from: 1841, to: 1860 }, ['fen/flood', 'fen']],
    [{ sort: 'title' }, ['fen', 'flood', 'fen/flood', 'fen/maps']],
    [{ sort: 'date' }, ['fen', 'fen/flood', 'fen/maps', 'flood']],
    [{ sort: '-date', limit: 2, page: 2 }, ['fen', 'fen/flood']],
  ]) {
    it(`narrows by ${JSON.stringify(filter)}`, async () =>
      assert.deepEqual(await found({ q: 'flood', ...filter }), expected));
  }

  it('counts each facet over all the matches, and each count is what its filter finds', async () => {
    const { facets } = await json({ q: 'flood', limit: 1 });
    assert.deepEqual(counts(facets.creator), ['Marl, Ivo 3']);
    assert.deepEqual(counts(facets.in), ['Fen drainage papers 3', 'Flood Committee records 1']);
    assert.deepEqual(counts(facets.language), ['French 3']);
    for (const [name, values] of Object.entries(facets))
      for (const { value, count } of values)
        assert.equal((await json({ q: 'flood', [name]: value })).total, count, name);
  });

  it('shows where a hit stands, and the words around the match', async () => {
    const { results } = await json({ q: '"great flood"' });
    assert.match(results[0].snippet, /^… .{40,80}The great flood of 1852 & its repair/);
    assert.match((await app.inject('/search?q=emilion')).body, /&amp; its repair, at Saint-<mark>Émilion<\/mark>/);
    const [{ path }] = (await json({ q: 'reports' })).results;
    assert.deepEqual(
      path.map(({ label }) => label),
      ['Fen drainage papers', 'Letters'],
    );
  });

  for (const [q, suggestion] of [
    ['drianage', 'drainage'],
    ['fen drain', 'fen drainage'],
    ['brainage pumps', 'drainage pumps'],
    ['drainage zeppelin', undefined],
  ]) {
    it(`offers a near miss for ${q}, and marks it so`, async () => {
      const reply = await json({ q });
      assert.deepEqual(
        [reply.partial, reply.suggestion, reply.results[0].label],
        [true, suggestion, 'Fen drainage papers'],
      );
    });
  }

  it('offers no near miss for a word that only the filters keep out', async () => {
    assert.equal((await json({ q: 'maps', to: 1810 })).total, 0);
  });

  it('takes any text as a query', async () => {
    const piece = fc.oneof(
      fc.constantFrom(...'"*-():^{}+\\\'\0 ', 'AND', 'NOT ', 'NEAR(', 'names:', 'flood'),
      fc.string({ unit: 'binary' }),
    );
    const answers = async (pieces) => {
      const q = pieces.join('');
      const reply = await app.inject(
        `/search?${new URLSearchParams({ q, in: pieces.length > 9 ? q : '', language: pieces.length > 8 ? q : '' })}`,
      );
      assert.equal(reply.statusCode, 200);
    };
    await fc.assert(fc.asyncProperty(fc.array(piece), answers), { numRuns: 150 });
    await answers(Array(2000).fill('flood a* '));
  });

  it('neither finds, counts nor suggests what is internal, and follows a change', async () => {
    const [open] = recordsOf(aid('x', 'rico:title "Minutes" .'));
    const [whole] = recordsOf(
      aid(
        'x',
        'rico:title "Minutes" ; rico:note "Embezzlement" ; rico:hasOrHadSubject <heading/s> . <heading/s> rdfs:label "Scandal" .',
      ),
    );
    archive.put([{ ...whole, public: open.whole }]);
    const everything = [
      'search?q=embezlement',
      'search?q=embez*',
      'search?q=minutes',
      'browse?type=subject',
      `search?subject=${BASE}heading/s`,
      'sparql?example=about-a-subject',
    ];
    for (const path of everything)
      assert.doesNotMatch(
        (await app.inject({ url: `/${path}`, headers: { accept: 'text/html' } })).body,
        /embezzlement|scandal/i,
        path,
      );
    archive.put([whole]);
    assert.deepEqual(counts((await json({ q: 'embezzlement' })).facets.subject), ['Scandal 1']);
    await archive.remove([whole.iri]);
    assert.equal((await json({ q: 'minutes' })).total, 0);
    assert.deepEqual(archive.store.entries.db.column("SELECT label FROM terms WHERE label = 'Scandal'"), []);
  });
});
