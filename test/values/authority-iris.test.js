import assert from 'node:assert/strict';
import fc from 'fast-check';
import { AUTHORITIES } from '../../dist/values/authorities.js';
import { authorityIri, authorityOf } from '../../dist/values/authority-iris.js';
import { linkIri } from '../../dist/values/iri.js';

/** A canonical IRI, its identifier, and other ways to name it. A pair is a bare identifier and a hint. */
const ENTRIES = [
  [
    'http://www.wikidata.org/entity/Q1234',
    'Q1234',
    'https://www.wikidata.org/wiki/Q1234',
    'https://m.wikidata.org/wiki/Q1234#P31',
    'https://www.wikidata.org/wiki/Special:EntityData/Q1234.json',
    'wd:Q1234',
    ['q1234', 'wikidata'],
    ['Q1234', 'Wikidata ID'],
  ],
  [
    'http://viaf.org/viaf/5678',
    '5678',
    ' https://viaf.org/viaf/5678/ ',
    'https://viaf.org/en/viaf/5678',
    'www.viaf.org/viaf/5678/#Doe,_J',
    'VIAF ID: 5678',
    '(VIAF)5678',
    ['5678', 'viafID'],
    ['5678', 'https://viaf.org/'],
  ],
  [
    'https://isni.org/isni/000000012345678X',
    '000000012345678X',
    'ISNI 0000 0001 2345 678X',
    'ISNI : 0000\u00a00001 2345 678x',
    'http://www.isni.org/000000012345678X',
    'http://isni.org/isni/0000%200001%202345%20678X',
    ['0000 0001 2345 678X', 'ISNI'],
  ],
  [
    'https://orcid.org/0000-0002-1825-0097',
    '0000-0002-1825-0097',
    'orcid.org/0000000218250097',
    ['0000-0002-1825-0097', 'ORCID'],
  ],
  [
    'https://d-nb.info/gnd/11850391X',
    '11850391X',
    '(DE-588)11850391X',
    'http://d-nb.info/gnd/11850391x/about/lds',
    'http://kalliope-verbund.info/gnd/11850391X',
    ['11850391X', 'GND'],
  ],
  ['https://d-nb.info/gnd/4016397-0', '4016397-0', 'https://lobid.org/gnd/4016397-0'],
  [
    'https://data.bnf.fr/ark:/12148/cb123456789#about',
    '123456789',
    'http://ark.bnf.fr/ark:/12148/cb123456789',
    'https://catalogue.bnf.fr/ark:/12148/cb123456789.public',
    'ark:/12148/cb123456789',
    ['cb123456789', 'BnF'],
    'https://catalogue.bnf.fr/ark:/12148/cb123456789/PUBLIC',
  ],
  [
    'https://data.bnf.fr/ark:/12148/cb11907966z#about',
    '11907966z',
    'FRBNF11907966',
    'frbnf 119079661',
    'BnF : FRBNF11907966',
    ['FRBNF11907966', 'local'],
  ],
  [
    'http://id.loc.gov/authorities/names/n79021164',
    'n79021164',
    'https://id.loc.gov/authorities/names/n79021164.html',
    'https://lccn.loc.gov/n79021164',
    'https://lccn.loc.gov/n79-21164',
    'http://id.loc.gov/rwo/agents/n79021164',
    '(DLC)n  79021164',
    ['n 79021164', 'lcnaf'],
    ['n79021164', 'lcsh'],
  ],
  ['http://id.loc.gov/authorities/subjects/sh85006913', 'sh85006913', ['sh 85006913', 'lcsh']],
  ['http://id.loc.gov/authorities/genreForms/gf2014026085', 'gf2014026085'],
  ['http://id.loc.gov/authorities/demographicTerms/dg2015060010', 'dg2015060010'],
  ['http://id.loc.gov/vocabulary/relators/cre', 'cre', 'https://id.loc.gov/vocabulary/relators/cre.html'],
  ['http://www.idref.fr/02971513X/id', '02971513X', 'https://www.idref.fr/02971513X'],
  ['http://n2t.net/ark:/99166/w6b30kpz', 'w6b30kpz', 'https://snaccooperative.org/ark:/99166/w6b30kpz'],
  [
    'http://vocab.getty.edu/ulan/500115493',
    '500115493',
    'http://vocab.getty.edu/page/ulan/500115493',
    'https://www.getty.edu/vow/ULANFullDisplay?find=x&subjectid=500115493',
  ],
  ['http://vocab.getty.edu/tgn/7011781', '7011781', 'http://vocab.getty.edu/tgn/7011781-place'],
  ['http://vocab.getty.edu/aat/300026877', '300026877', ['300026877', 'aat']],
  ['https://nla.gov.au/nla.party-123456', '123456', 'https://trove.nla.gov.au/people/123456', 'nla.party-123456'],
  ['https://ror.org/05wvpxv85', '05wvpxv85', 'ror.org/05wvpxv85'],
  ['https://francearchives.gouv.fr/agent/18000001', '18000001', 'https://francearchives.fr/fr/agent/18000001'],
  ['https://www.siv.archives-nationales.culture.gouv.fr/siv/NP/FRAN_NP_000001', 'FRAN_NP_000001'],
  [
    'https://sws.geonames.org/2988507/',
    '2988507',
    'https://www.geonames.org/2988507/paris.html',
    ['2988507', 'geonames'],
  ],
  ['http://id.worldcat.org/fast/1204155', '1204155', '(OCoLC)fst01204155', ['fst01204155', 'fast']],
  ['http://id.ndl.go.jp/auth/entity/00054222', '00054222', 'https://id.ndl.go.jp/auth/ndlna/00054222'],
  ['https://datos.bne.es/resource/XX1718747', 'XX1718747', 'http://datos.bne.es/persona/XX1718747.html'],
  ['http://data.bibliotheken.nl/id/thes/p068350112', '068350112'],
];

describe('an entry in an authority file', () => {
  for (const [iri, id, ...forms] of ENTRIES) {
    it(`is ${iri}, however it is named`, () => {
      for (const form of [iri, ...forms]) assert.equal(authorityIri(...[form].flat()), iri, String(form));
      assert.equal(authorityOf(iri).id, id);
      assert.equal(linkIri(iri), iri);
    });
  }

  it('has an example above for each authority', () => {
    assert.deepEqual(
      new Set(ENTRIES.map(([iri]) => authorityOf(iri).name)),
      new Set(AUTHORITIES.map(({ name }) => name)),
    );
  });

  it('names its property in Wikidata', () => {
    assert.deepEqual(authorityOf('https://viaf.org/viaf/5678/'), {
      name: 'VIAF',
      id: '5678',
      wikidataProperty: 'P214',
    });
    assert.deepEqual(authorityOf('http://www.wikidata.org/entity/Q5'), { name: 'Wikidata', id: 'Q5' });
  });

  it('is never guessed', () => {
    const others = [
      'Q1234',
      '5678',
      'FRAN_NP_000001',
      ['5678', 'local'],
      ['5678', 'wikidata'],
      ['5678', 'viaf-like-$z'],
      ['(DE-588)187121575', 'GNDinvalidId'],
      '(DE-101)004854659',
      'https://viaf.org/',
      'https://viaf.org.example.com/viaf/5678',
      'https://example.com/?u=viaf.org/viaf/5678',
      'https://www.wikidata.org/wiki/Property:P31',
      'https://lccn.loc.gov/2006560770',
      'ISNI 0000 0001',
    ];
    for (const other of others) assert.equal(authorityIri(...[other].flat()), undefined, String(other));
  });

  it('has a canonical IRI or none, whatever follows its address', () => {
    const property = fc.property(fc.constantFrom(...ENTRIES), fc.string(), fc.string(), ([start], end, hint) => {
      const iri = authorityIri(start + end, hint);
      if (iri !== undefined) assert.deepEqual([authorityIri(iri), linkIri(iri)], [iri, iri]);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
