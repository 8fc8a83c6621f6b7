import assert from 'node:assert/strict';
import { assertSameXml, convertXml, eac2, eac2010, Records } from '../../support/engine.js';

/** Each case is a record, a pattern, the values of `?x` in it, and the warning if one is due. Each must also come back. */
function cases(table) {
  for (const [title, [xml, pattern, expected, warning]] of Object.entries(table)) {
    it(title, () => {
      const records = new Records(xml);
      assert.deepEqual(records.values(pattern), expected);
      const messages = records.warnings.map(({ message }) => message);
      if (warning) assert.match(messages.join('\n'), warning);
      else assert.deepEqual(messages, []);
      assertSameXml(Object.values(records.export().xml)[0], xml);
    });
  }
}

describe('Identifiers and links', () => {
  const SAME = 'agent:R1 owl:sameAs ?x';
  const OTHER = 'agent:R1 rico:isAgentAssociatedWithAgent ?x';
  const related = (href, type = 'associative') =>
    eac2010({ relations: `<cpfRelation cpfRelationType="${type}" xlink:href="${href}"/>` });
  const source = (href) =>
    eac2({ control: `<sources><source href="${href}"><reference>S</reference></source></sources>` });
  cases({
    'an identifier with spaces, a slash and a hash': [
      eac2010({ id: 'MS 12/é #4' }),
      '?r rico:describesOrDescribed ?x',
      ['agent/MS%2012%2Fé%20%234'],
    ],
    'an identifier that climbs': [eac2010({ id: '../x' }), '?r rico:describesOrDescribed ?x', ['agent/..%2Fx']],
    'an identifier that is a URL': [
      eac2010({ id: 'http://example.org/a' }),
      '?a a rico:Person; owl:sameAs ?x',
      ['http://example.org/a'],
    ],
    'an ISNI with spaces': [
      eac2010({ ids: '<entityId>ISNI 0000 0001 2345 6789</entityId>' }),
      SAME,
      ['https://isni.org/isni/0000000123456789'],
    ],
    'a bare identifier whose type names the authority': [
      eac2010({ ids: '<entityId localType="wikidata">Q1234</entityId>' }),
      SAME,
      ['http://www.wikidata.org/entity/Q1234'],
    ],
    'a bare identifier of no known authority': [
      eac2010({ ids: '<entityId>717</entityId>' }),
      `{ ${SAME} } UNION { agent:R1 rico:identifier ?x }`,
      ['717'],
    ],
    'an identity relation to a page of Wikidata': [
      related('https://www.wikidata.org/wiki/Q1234', 'identity'),
      SAME,
      ['http://www.wikidata.org/entity/Q1234'],
    ],
    'an identity relation to VIAF with a slash': [
      related('https://viaf.org/viaf/5678/', 'identity'),
      SAME,
      ['http://viaf.org/viaf/5678'],
    ],
    'an identity relation to the BnF': [
      related('http://ark.bnf.fr/ark:/12148/cb123456789', 'identity'),
      SAME,
      ['https://data.bnf.fr/ark:/12148/cb123456789#about'],
    ],
    'an identity relation in 2.0': [
      eac2({
        relations:
          '<relation><targetEntity targetType="person" valueURI="https://viaf.org/viaf/5678/"><part>Ida</part></targetEntity><relationType>Identity</relationType></relation>',
      }),
      SAME,
      ['http://viaf.org/viaf/5678'],
    ],
    ...Object.fromEntries(
      ['R7', '#R7', 'R7.xml'].map((href) => [`a relation to ${href}`, [related(href), OTHER, ['agent/R7']]]),
    ),
    'a link with spaces': [
      source(' http://example.org/a b.pdf '),
      '?s rdfs:seeAlso ?x',
      ['http://example.org/a%20b.pdf'],
    ],
    'a link with backslashes': [
      source('http://example.org\\a\\b.pdf'),
      '?s rdfs:seeAlso ?x FILTER(isIRI(?x))',
      ['http://example.org/a/b.pdf'],
    ],
    'a link that is plain words': [
      source('ask the archivist'),
      '?s rdfs:seeAlso ?x FILTER(isLiteral(?x))',
      ['ask the archivist'],
    ],
    'a relation with a name and no link': [
      eac2010({ relations: '<cpfRelation><relationEntry>Pell, B.</relationEntry></cpfRelation>' }),
      'agent:R1 rico:isAgentAssociatedWithAgent [ a rico:Agent; rdfs:label ?x ]',
      ['Pell, B.'],
    ],
    'a relation with neither': [
      eac2010({ relations: '<cpfRelation cpfRelationType="family"><relationEntry/></cpfRelation>' }),
      'agent:R1 eac:hasRelationStatement|rico:thingIsConnectedToRelation ?x',
      [],
    ],
    'a relation with itself': [related('R1', 'temporal-earlier'), 'agent:R1 rico:isSuccessorOf ?x', ['agent/R1']],
    'a link under xml:base': [
      related('people/7').replace('<relations>', '<relations xml:base="http://example.org/a/">'),
      OTHER,
      ['http://example.org/a/people/7'],
    ],
  });

  it('joins a relation to the record whose entityId it links to', () => {
    const records = new Records([
      related('http://example.org/p/2'),
      eac2010({ id: 'R2', ids: '<entityId>http://example.org/p/2</entityId>' }),
    ]);
    assert.deepEqual(records.values('agent:R1 rico:isAgentAssociatedWithAgent/^owl:sameAs ?x'), ['agent/R2']);
  });
});

describe('Dates of existence', () => {
  const exist = (dates, build = eac2010) => build({ description: `<existDates>${dates}</existDates>` });
  const range = (inside, build) => exist(`<dateRange>${inside}</dateRange>`, build);
  const BEGIN = 'agent:R1 rico:beginningDate ?x';
  const BOTH = 'agent:R1 rico:beginningDate|rico:endDate ?x';
  const WORDS = `{ ${BOTH} } UNION { ?d rico:expressedDate|eac:standardDate ?x }`;
  const QUALIFIED = `{ ${BEGIN} } UNION { agent:R1 rico:hasBeginningDate/rico:dateQualifier ?x }`;
  const spellings = {
    '1785/03/17': '1785-03-17^^xsd:date',
    17850317: '1785-03-17^^xsd:date',
    178503: '1785-03^^xsd:gYearMonth',
    ' 1785 ': '1785^^xsd:gYear',
    950: '0950^^xsd:gYear',
  };
  cases({
    'a year with no standard form': [
      range('<fromDate>1955</fromDate>'),
      'agent:R1 rico:beginningDate ?x; rico:birthDate ?x',
      ['1955^^xsd:gYear'],
    ],
    'a year with an empty standard form': [
      range('<fromDate standardDate="">1955</fromDate>'),
      BEGIN,
      ['1955^^xsd:gYear'],
    ],
    'an end in the present': [range('<toDate>present</toDate>'), BOTH, []],
    'an end that is ongoing': [range('<toDate status="ongoing">still active in 2020</toDate>', eac2), BOTH, []],
    'an end that is unknown': [range('<toDate status="unknown"/>', eac2), BOTH, []],
    ...Object.fromEntries(
      Object.entries(spellings).map(([typed, date]) => [
        `"${typed}"`,
        [range(`<fromDate standardDate="${typed}"/>`), BEGIN, [date]],
      ]),
    ),
    ...Object.fromEntries(
      ['1999-02-30', '03/04/1920', '0000/0000'].map((typed) => [
        `"${typed}"`,
        [range(`<fromDate>${typed}</fromDate>`), WORDS, [typed], new RegExp(typed)],
      ]),
    ),
    'an end before its start': [
      range('<fromDate>1950</fromDate><toDate>1905</toDate>'),
      WORDS,
      ['1905', '1950^^xsd:gYear'],
      /"1905" is before the start/,
    ],
    'an uncertain year': [range('<fromDate standardDate="1920?"/>', eac2), QUALIFIED, ['1920^^xsd:gYear', 'uncertain']],
    'an approximate year': [range('<fromDate>ca. 1920</fromDate>'), QUALIFIED, ['1920^^xsd:gYear', 'approximate']],
    'a year that is only a bound': [
      range('<fromDate notBefore="1920"/>'),
      QUALIFIED,
      ['1920^^xsd:gYear', 'not before'],
    ],
    'a year before the common era': [
      range('<fromDate standardDate="-0043">44 BC</fromDate>'),
      BEGIN,
      ['-0043^^xsd:gYear'],
    ],
    'a dash before a year in words, which is no minus sign': [
      exist('<date>-1950</date>'),
      `{ ${BOTH} } UNION { agent:R1 rico:date ?x }`,
      ['1950^^xsd:gYear'],
    ],
    'a range typed as one date': [exist('<date>1871-1950</date>'), BOTH, ['1871^^xsd:gYear', '1950^^xsd:gYear']],
    'a set of ranges': [
      exist(
        '<dateSet><dateRange><fromDate>1900</fromDate><toDate>1914</toDate></dateRange><dateRange><fromDate>1919</fromDate><toDate>1939</toDate></dateRange></dateSet>',
      ),
      BOTH,
      ['1900^^xsd:gYear', '1939^^xsd:gYear'],
    ],
    'years of activity, which are not years of life': [
      range('<fromDate localType="Active">1900</fromDate>'),
      'agent:R1 rico:birthDate ?x',
      [],
    ],
  });
});

describe('Structure and text', () => {
  const described = (description) => eac2010({ description });
  const PILOT = '<occupation><term>Pilot</term></occupation>';
  const OCCUPATION = 'agent:R1 rico:hasOrHadOccupationOfType/rdfs:label ?x';
  const NAMES = 'agent:R1 rico:hasOrHadAgentName/rico:textualValue ?x';
  const LEITH = '<place><placeEntry>Leith</placeEntry></place>';
  const language = (code) =>
    `<languageUsed><language languageCode="${code}"/><script scriptCode="Latn"/></languageUsed>`;
  const named = (attributes) => `<nameEntry ${attributes}><part>N</part></nameEntry>`;
  cases({
    'an occupation by itself': [described(PILOT), OCCUPATION, ['Pilot']],
    'an occupation in its wrapper': [described(`<occupations>${PILOT}</occupations>`), OCCUPATION, ['Pilot']],
    'empty elements': [
      described(
        '<existDates><dateRange/></existDates><localDescription localType="x"><term/></localDescription><biogHist><p/></biogHist>',
      ),
      '{ ?x ?p "" } UNION { agent:R1 rico:history|rico:hasOrHadType|eac:hasAnnotation ?x }',
      [],
    ],
    'characters that need escaping': [
      eac2010({ names: '<nameEntry><part>Smith &amp; Sons ]]&gt; "\\ 𠮷 <![CDATA[<b>]]></part></nameEntry>' }),
      NAMES,
      ['Smith & Sons ]]> "\\ 𠮷 <b>'],
    ],
    'markup inside a value': [
      eac2010({ names: '<nameEntry><part>Shelf <b>B</b>, room<!-- x --> 2</part></nameEntry>' }),
      NAMES,
      ['Shelf B, room 2'],
    ],
    'plain prose': [
      described('<biogHist><p> One\n two. </p><p>Three.</p></biogHist>'),
      'agent:R1 rico:history ?x',
      ['One two.\n\nThree.'],
    ],
    'prose in one language': [
      described('<biogHist><p xml:lang="fre">Un.</p></biogHist>'),
      'agent:R1 rico:history ?x',
      ['Un.@fr'],
    ],
    'prose with markup': [
      described(
        '<biogHist xml:lang="eng"><p>A <span style="font-style:italic">b &lt; c</span></p><list><item>d</item></list></biogHist>',
      ),
      'agent:R1 rico:history ?x',
      ['<div lang="en"><p>A <em data-style="font-style:italic">b &lt; c</em></p><ul><li>d</li></ul></div>^^rdf:HTML'],
    ],
    'several languages used': [
      described(['eng', 'fre', 'fra', ''].map(language).join('')),
      'agent:R1 schema:knowsLanguage ?x',
      ['en', 'fr'],
    ],
    'the languages of names': [
      eac2010({
        names: ['xml:lang="eng"', 'xml:lang="fra"', 'xml:lang="chi" scriptCode="Hant"', 'xml:lang=""']
          .map(named)
          .join(''),
      }),
      NAMES,
      ['N', 'N@en', 'N@fr', 'N@zh-hant'],
    ],
    'a language given by its name': [eac2010({ names: named('xml:lang="English"') }), NAMES, ['N@en']],
    'a language code that is none': [
      eac2010({ names: named('xml:lang="to do"') }),
      NAMES,
      ['N'],
      /"to do" is no language code/,
    ],
    'Chinese name parts': [
      eac2010({ names: '<nameEntry><part>林</part><part>語堂</part></nameEntry>' }),
      'agent:R1 rdfs:label ?x',
      ['林語堂'],
    ],
    'an authorised name that is not the first': [
      eac2010({
        names:
          '<nameEntry><part>A</part></nameEntry><nameEntry><part>B</part><authorizedForm>local</authorizedForm></nameEntry>',
      }),
      'agent:R1 rdfs:label ?x',
      ['B'],
    ],
    'the same place twice': [described(LEITH + LEITH), 'agent:R1 rico:hasOrHadLocation/rdfs:label ?x', ['Leith']],
    'a type in lower case': [
      eac2010({ type: 'corporatebody' }),
      'agent:R1 a ?x',
      ['rico:Agent', 'rico:CorporateBody', 'schema:Organization'],
    ],
    'a type that the standard lacks': [
      eac2010({ type: 'concept' }),
      'agent:R1 a ?x',
      ['rico:Agent'],
      /"concept" is not person/,
    ],
    'an element that no standard defines': [
      described('<hobby>Chess</hobby>'),
      '?s ?x "Chess"',
      [],
      /no rule reads <hobby> in <description>/,
    ],
    'a record inside wrapped XML': [
      eac2010({
        relations: `<cpfRelation xlink:href="R2"><objectXMLWrap>${eac2010({ id: 'R2' })}</objectXMLWrap></cpfRelation>`,
      }),
      '?x a rico:Record',
      ['record/R1'],
    ],
    'no namespace': [eac2010().replace(' xmlns="urn:isbn:1-931666-33-4"', ''), NAMES, ['Quill, Ida']],
    '2010 content under another root': [
      eac2010().replace('urn:isbn:1-931666-33-4', 'urn:x:ours').replaceAll('eac-cpf', 'authority'),
      'record:R1 dcterms:conformsTo ?x',
      ['urn:isbn:1-931666-33-4'],
    ],
    '2010 content under the root and namespace of 2.0': [
      eac2010().replace('urn:isbn:1-931666-33-4', 'https://archivists.org/ns/eac/v2').replaceAll('eac-cpf', 'eac'),
      'agent:R1 a rico:Person. record:R1 eac:maintenanceStatus ?x',
      ['new'],
    ],
    'two identities': [
      eac2010().replace(/<cpfDescription>.*<\/cpfDescription>/s, '<multipleIdentities>$&$&</multipleIdentities>'),
      'record:R1 rico:describesOrDescribed ?x',
      ['agent/R1', 'agent/R1/2'],
    ],
    'the source of a name': [
      eac2({
        control: '<sources><source id="s1"><reference>Census</reference></source></sources>',
        names: named('sourceReference="s1"'),
      }),
      'agent:R1 rico:hasOrHadAgentName/dcterms:source/rico:title ?x',
      ['Census'],
    ],
  });
});

describe('A relation', () => {
  const relation = (id, type, kind, target, inside = '') =>
    eac2010({
      id,
      type,
      relations: `<cpfRelation cpfRelationType="${kind}" xlink:href="${target}">${inside}</cpfRelation>`,
    });
  const note = (text) => `<descriptiveNote><p>${text}</p></descriptiveNote>`;

  it('that both ends state is one node, and each end keeps its own note', () => {
    const xml = [
      relation('A', 'corporateBody', 'hierarchical-child', 'B', note('Ours')),
      relation('B', 'corporateBody', 'hierarchical-parent', 'A', note('Theirs')),
    ];
    const records = new Records(xml);
    assert.equal(records.values('?x rico:relationHasSource agent:A; rico:relationHasTarget agent:B').length, 1);
    assert.ok(records.ask('agent:A rico:hasOrHadSubordinate agent:B. agent:B rico:isOrWasSubordinateTo agent:A'));
    assertSameXml(records.export().xml.A, xml[0]);
    assertSameXml(records.export().xml.B, xml[1]);
  });

  const role = (type, targetType, kind, word) =>
    eac2({
      type,
      relations: `<relation><targetEntity targetType="${targetType}" valueURI="B"><part>B</part></targetEntity><relationType>${kind}</relationType>${word ? `<targetRole>${word}</targetRole>` : ''}</relation>`,
    });
  const DIRECT = 'agent:R1 ?x agent:B FILTER(STRSTARTS(STR(?x), STR(rico:)))';
  cases({
    'to an earlier body': [relation('R1', 'corporateBody', 'temporal-earlier', 'B'), DIRECT, ['rico:isSuccessorOf']],
    'to a parent': [role('person', 'person', 'family', 'parent'), DIRECT, ['rico:isChildOf']],
    'to a parent body': [
      role('corporateBody', 'corporateBody', 'hierarchical', 'parent'),
      DIRECT,
      ['rico:isOrWasSubordinateTo'],
    ],
    'between two of a family': [role('person', 'person', 'family'), DIRECT, ['rico:hasFamilyAssociationWith']],
    'from a family to a person': [role('family', 'person', 'family'), DIRECT, ['rico:hasOrHadMember']],
    'whose ends do not fit its kind': [
      role('corporateBody', 'corporateBody', 'associative', 'member'),
      DIRECT,
      ['rico:isAgentAssociatedWithAgent'],
    ],
  });
});

describe('The layout', () => {
  const xml = eac2010({ description: '<biogHist><p>Kept bees.</p><list><item>Heather honey</item></list></biogHist>' });

  it('repeats no text that a statement holds', () => {
    const [layout] = new Records(xml).values('record:R1 eac:layout ?x');
    for (const text of ['Quill', 'Kept bees', 'Heather', 'Town archive', '2020-05-04'])
      assert.ok(!layout.includes(text), text);
  });

  it('still fits when the graph has moved to another base', () => {
    const moved = new Records(xml, { base: 'https://archive.example/id/' });
    assert.deepEqual(moved.values('?r eac:layout ?x'), new Records(xml).values('?r eac:layout ?x'));
  });
});

describe('Internal content', () => {
  const names =
    '<nameEntry audience="internal"><part>Secret</part></nameEntry><nameEntry><part>Open</part></nameEntry>';

  it('gives a public node the same IRI whether it is withheld or not', () => {
    const iris = [true, false].map((includeInternal) =>
      new Records(eac2({ names }), { includeInternal }).values('?x rico:textualValue "Open"'),
    );
    assert.deepEqual(iris[0], iris[1]);
  });

  it('is counted', () => assert.equal(convertXml(eac2({ names }), { includeInternal: false }).withheld, 1));
});

describe('One vocabulary alone', () => {
  const predicates = (vocabulary) =>
    new Records(eac2010(), { vocabularies: [vocabulary] }).values(
      '{ ?s ?x ?o FILTER(?x != rdf:type) } UNION { ?s a ?x }',
    );

  it('is only schema.org when that is asked for', () =>
    assert.deepEqual(predicates('schema'), ['schema:Person', 'schema:name']));
  it('has no schema.org when RiC-O is asked for', () =>
    assert.deepEqual(
      predicates('rico').filter((term) => /^schema:|layout/.test(term)),
      ['eac:layout'],
    ));
});
