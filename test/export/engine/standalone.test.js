import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { assertSameXml, assertValid, eac2, eac2010, Records } from '../../support/engine.js';

const FOLDER = new URL('../../../examples/agents/', import.meta.url);
const EXAMPLES = readdirSync(FOLDER).map((file) => readFileSync(new URL(file, FOLDER), 'utf8'));
const withoutLayout = (xml) => new Records(xml, { layout: false });

/** The exported record with no white space between its tags. */
const compact = (xml) => xml.replace(/>\s+</g, '><');

describe('Export with no layout', () => {
  const KEPT = [
    '?a rico:hasOrHadAgentName/rico:textualValue ?x',
    '?r rico:describesOrDescribed ?a. ?a rico:beginningDate|rico:endDate|rico:history|rdfs:label|owl:sameAs|a ?x',
    '?x a rico:AgentTemporalRelation',
    '?x a rico:ChildRelation',
    '?x a rico:AgentHierarchicalRelation',
    '?a rico:hasOrHadOccupationOfType|rico:hasOrHadLocation ?n. ?n rdfs:label ?x',
  ];
  for (const to of ['eac2010', 'eac2']) {
    it(`writes the examples as valid ${to} with their names, dates and relations`, () => {
      const records = withoutLayout(EXAMPLES);
      const written = Object.values(records.export({ to }).xml);
      assert.equal(written.length, EXAMPLES.length);
      written.forEach(assertValid);
      const again = withoutLayout(written);
      const words = (values) => values.map((value) => value.replace(/<[^>]*>|@[a-z-]+$|\^\^rdf:HTML$|\s/g, '')).sort();
      for (const pattern of KEPT) {
        const [before, after] = [records, again].map((each) => words(each.values(pattern)));
        assert.ok(before.length > 0, pattern);
        if (pattern.includes('history'))
          for (const value of before)
            assert.ok(
              after.some((each) => each.startsWith(value.slice(0, 60))),
              value,
            );
        else assert.deepEqual(after, before, pattern);
      }
    });
  }

  it('keeps the order of names and of their parts', () => {
    const names = Array.from(
      { length: 12 },
      (_, n) => `<nameEntry><part>Z${n}</part><part>A${n}</part></nameEntry>`,
    ).join('');
    assert.ok(compact(withoutLayout(eac2010({ names })).export().xml.R1).includes(names));
  });

  it('puts what qualifies a value back on its element', () => {
    const relations =
      '<cpfRelation xlink:href="R2" cpfRelationType="associative"><relationEntry localType="short">B</relationEntry></cpfRelation>';
    assert.match(withoutLayout(eac2010({ relations })).export().xml.R1, /<relationEntry localType="short">B</);
  });

  it('gives the same bytes whichever order the statements come in', () => {
    const [first, second] = [EXAMPLES, EXAMPLES.toReversed()].map(
      (xml) => withoutLayout(xml).export({ to: 'eac2' }).xml,
    );
    assert.deepEqual(first, second);
  });
});

describe('Migration', () => {
  const migrate = (xml, to) => new Records(xml).export({ to });

  it('turns the forms of a name into its status, and keeps whose they are', () => {
    const { xml, notes } = migrate(
      eac2010({ names: '<nameEntry><part>A</part><authorizedForm>AACR2</authorizedForm></nameEntry>' }),
      'eac2',
    );
    assert.match(xml.R1, /<nameEntry status="authorized"/);
    assert.match(xml.R1, /<shortCode>AACR2<.*conventionDeclarationReference="convention-AACR2"/s);
    assert.deepEqual(notes, []);
  });

  it('makes a name refer to the convention that it is authorised under, and back', () => {
    const control = ['DACS', 'AACR2']
      .map(
        (code) =>
          `<conventionDeclaration><abbreviation>${code}</abbreviation><citation>Rules</citation></conventionDeclaration>`,
      )
      .join('');
    const names = '<nameEntry><part>A</part><authorizedForm>AACR2</authorizedForm></nameEntry>';
    const there = migrate(eac2010({ control, names }), 'eac2');
    assertValid(there.xml.R1);
    assert.deepEqual(there.notes, []);
    assert.deepEqual(
      new Records(there.xml.R1).values('[] eac:status "authorized" ; rico:isOrWasRegulatedBy/rico:identifier ?x'),
      ['AACR2'],
    );
    const back = migrate(there.xml.R1, 'eac2010');
    assert.ok(compact(back.xml.R1).includes(names), back.xml.R1);
    assert.deepEqual(back.notes, []);
  });

  it('keeps relations to agents before those to resources', () => {
    const relations = '<cpfRelation xlink:href="R2"/><resourceRelation xlink:href="F1"/>';
    assert.match(migrate(eac2010({ relations }), 'eac2').xml.R1, /valueURI="R2".*valueURI="F1"/s);
  });

  it('turns a role into the type and arcrole of a relation, and back', () => {
    const relations =
      '<relation><targetEntity targetType="person" valueURI="R2"><part>B</part></targetEntity><relationType>family</relationType><targetRole>child</targetRole></relation>';
    const there = migrate(eac2({ relations }), 'eac2010');
    assert.match(there.xml.R1, /cpfRelationType="family"/);
    assert.deepEqual(there.notes, []);
    assert.ok(
      new Records(migrate(there.xml.R1, 'eac2').xml.R1).ask('agent:R1 rico:hasChild agent:R2. agent:R2 a rico:Person'),
    );
  });

  it('turns an outline into nested lists', () => {
    const description =
      '<biogHist><outline><level><item>A</item><level><item>B</item></level></level></outline></biogHist>';
    const { xml } = migrate(eac2010({ description }), 'eac2');
    assert.match(compact(xml.R1), /<list><item>A<\/item><list><item>B<\/item><\/list><\/list>/);
  });

  it('keeps the address of a link where 2010 has no place for one', () => {
    const description = '<biogHist><p>See <reference href="http://example.org/a">this</reference>.</p></biogHist>';
    assert.match(migrate(eac2({ description }), 'eac2010').xml.R1, /<p>See this \(http:\/\/example.org\/a\)\.<\/p>/);
  });

  it('to the dialect that a record is in changes nothing', () => assertSameXml(migrate(eac2(), 'eac2').xml.R1, eac2()));
});

describe("Export of other people's RiC-O", () => {
  const TURTLE = `@prefix : <https://other.example/id#> .
    :mill a rico:CorporateBody; rdfs:label "Mill"; rico:hasBeginningDate [ rico:normalizedDateValue "1850"; rico:expressedDate "about 1850" ];
      rico:history "<p>Ground <i>corn</i>.</p>"^^rdf:HTML; rico:hasSuccessor :bakery; rico:hasOrHadLocation :leith; :capital 5000 .
    :bakery a rico:CorporateBody; rdfs:label "Bakery" .
    :leith a rico:Place; rdfs:label "Leith" .
    :note a rico:Record; rico:identifier "N/7"; rico:describesOrDescribed :ida .
    :ida a rico:Person; rico:hasOrHadAgentName [ rdfs:label "Ida"@en ]; rico:birthDate "1871-02-03"^^xsd:date; rico:hasOrHadLocation :leith .
    [] a rico:LeadershipRelation; rico:relationHasSource :ida; rico:relationHasTarget :mill; rico:beginningDate "1900"^^xsd:gYear .
    :alone a rico:Family; rdfs:label "Quill family" .`;
  const { xml, notes, unplaced } = Records.fromTurtle(TURTLE).export({ supply: { agency: 'Town archive' } });
  const again = new Records(Object.values(xml));

  it('writes a valid record for each described agent, and none for one that is only mentioned', () => {
    assert.deepEqual(Object.keys(xml).sort(), ['N/7', 'alone', 'mill']);
    Object.values(xml).forEach(assertValid);
  });

  it('reads names, dates, prose and places from the forms that others use', () => {
    assert.ok(
      again.ask(`agent:mill rdfs:label "Mill"; rico:beginningDate "1850"^^xsd:gYear; rico:hasBeginningDate/rico:expressedDate "about 1850";
      schema:description "Ground corn."; rico:hasOrHadLocation/rdfs:label "Leith".
      ?ida rdfs:label "Ida"@en; rico:birthDate "1871-02-03"^^xsd:date; rico:hasOrHadLocation/rdfs:label "Leith"`),
    );
  });

  it('states a relation at each described end, linked by the identifier of the other', () => {
    assert.equal(
      again.values('?x a rico:LeadershipRelation; rico:beginningDate "1900"^^xsd:gYear. ?s eac:states ?x').length,
      2,
    );
    assert.equal(again.values('?x a rico:LeadershipRelation').length, 1);
    assert.deepEqual(again.values('agent:mill rico:hasSuccessor/rico:name ?x'), ['Bakery']);
  });

  it('takes the name that is the label for the authorised one', () => {
    const turtle =
      '<urn:a> a rico:Person; rdfs:label "B"; rico:hasOrHadAgentName [ rico:textualValue "A" ], [ rico:textualValue "B" ] .';
    assert.deepEqual(new Records(Records.fromTurtle(turtle).export().xml.a).values('agent:a rdfs:label ?x'), ['B']);
  });

  it('keeps the IRI of a term that nothing describes', () => {
    const turtle = '<urn:a> a rico:Person; rdfs:label "A"; rico:hasOrHadOccupationOfType <http://example.org/pilot> .';
    assert.match(Records.fromTurtle(turtle).export().xml.a, /<occupation valueURI="http:\/\/example.org\/pilot">/);
  });

  it("names the maker of a record, and leaves the rest of it to the maker's own", () => {
    const turtle = `<urn:r> a rico:Record; rico:describesOrDescribed <urn:a>; rico:hasCreator <urn:b>. <urn:a> a rico:Person; rdfs:label "A".
      <urn:b> a rico:CorporateBody; rdfs:label "Archive"; rico:history "Founded early." .`;
    const { r, b } = Records.fromTurtle(turtle).export().xml;
    assert.match(r, /<agencyName>Archive</);
    assert.deepEqual(
      [r, b].map((text) => text.includes('Founded early')),
      [false, true],
    );
  });

  it('says what it supplied, and what had no place', () => {
    assert.ok(notes.some(({ code, message }) => code === 'supplied' && message.includes('Town archive')));
    assert.deepEqual(unplaced, { 'https://other.example/id#capital': 1 });
  });

  it('ends on a graph that runs in circles', () => {
    const circle =
      '<urn:a> a rico:Person; rdfs:label "A"; rico:history "H"; eac:hasDateSet <urn:d>. <urn:d> rico:hasOrHadPart <urn:d>; eac:hasAnnotation <urn:d>; rico:date "1900" .';
    assertValid(Records.fromTurtle(circle).export().xml.a);
  });
});
