import assert from 'node:assert/strict';
import { assertSameXml, assertValid, eac2, eac2010, MAPPINGS, Records } from '../../support/engine.js';

/** Converts a record, which must come back the same. */
function converted(xml) {
  const records = new Records(xml);
  assertSameXml(records.export().xml.R1, xml);
  return records;
}

describe('what the rules of EAC-CPF mean', () => {
  it('reads the names that the draft of 2.0 spells in lower case', () => {
    const description =
      '<biogHist><chronList><chronitem><date>1901</date><event>Sailed</event></chronitem></chronList></biogHist>';
    const xml = eac2({ description }).replace(/maintenanceAgency|agencyName/g, (name) => name.toLowerCase());
    const records = converted(xml);
    assert.deepEqual(records.values('record:R1 rico:hasCreator/rico:name ?x'), ['Town archive']);
    assert.deepEqual(records.values('[] a rico:Event ; rico:generalDescription ?x'), ['Sailed']);
    assert.deepEqual(records.warnings, []);
  });

  it('reads the vocabulary that the draft of 2.0 allows on a group of demographic descriptions', () => {
    const description =
      '<demographicDescriptions vocabularySource="local"><demographicDescription><term>Islanders</term></demographicDescription></demographicDescriptions>';
    assert.deepEqual(converted(eac2({ description })).values('[] eac:vocabularySource ?x'), ['local']);
  });

  it('takes no date from the years that stand for an unknown beginning and an open end', () => {
    const existence = (from, to) =>
      converted(eac2010({ description: `<existDates><dateRange>${from}${to}</dateRange></existDates>` }));
    const open = existence(
      '<fromDate standardDate="0001">unknown</fromDate>',
      '<toDate standardDate="2099">open</toDate>',
    );
    assert.deepEqual(open.values('agent:R1 rico:beginningDate|rico:endDate ?x'), []);
    assert.deepEqual(open.warnings, []);
    const worded = existence('', '<toDate standardDate="2099-12-31">1975</toDate>');
    assert.deepEqual(worded.values('agent:R1 rico:endDate ?x'), ['1975^^xsd:gYear']);
  });

  it('does not name a related thing after an entry that holds its identifier or its agency', () => {
    const relation = (title) =>
      `<resourceRelation resourceRelationType="creatorOf"><relationEntry localType="agencyName">Town archive</relationEntry>
      <relationEntry localType="id">7</relationEntry><relationEntry localType="title">${title}</relationEntry></resourceRelation>`;
    const records = converted(eac2010({ relations: relation('Letters') + relation('Maps') }));
    assert.deepEqual(records.values('agent:R1 rico:isOrganicProvenanceOf/rdfs:label ?x'), ['Letters', 'Maps']);
  });

  it('gives a person no birth or death from years of activity, however they are marked', () => {
    const life = (dates) =>
      converted(eac2010({ description: `<existDates>${dates}</existDates>` })).values(
        'agent:R1 rico:birthDate|rico:deathDate ?x',
      );
    const range = (from, to, type = '') => `<dateRange${type}>${from}</fromDate>${to}</toDate></dateRange>`;
    assert.deepEqual(life(range('<fromDate>1900', '<toDate>1910', ' localType="activity"')), []);
    assert.deepEqual(life(range('<fromDate>fl. 1900', '<toDate>1910')), []);
    assert.deepEqual(life('<date>active 1900-1910</date>'), []);
    assert.deepEqual(life(range('<fromDate localType="Active">1900', '<toDate>1910')), ['1910^^xsd:gYear']);
    assert.deepEqual(life('<dateSet><date localType="Geburtsdatum">1900</date></dateSet>'), ['1900^^xsd:gYear']);
  });

  it('passes over a name that is typed as a variant for the label', () => {
    const names = '<nameEntry localType="variant"><part>B</part></nameEntry><nameEntry><part>A</part></nameEntry>';
    assert.deepEqual(converted(eac2010({ names })).values('agent:R1 rdfs:label ?x'), ['A']);
  });

  it('tells which source supports a name', () => {
    const control = '<sources><source id="s1"><reference>Parish register</reference></source></sources>';
    const names = '<nameEntry sourceReference="s1"><part>Quill, Ida</part></nameEntry>';
    const found = converted(eac2({ control, names })).values(
      'agent:R1 rico:hasOrHadAgentName/dcterms:source/rico:title ?x',
    );
    assert.deepEqual(found, ['Parish register']);
  });

  it('keeps each place of a chronology with its own event, and both in 2010', () => {
    const set = (event, place) =>
      `<chronItemSet><event>${event}</event><place><placeName>${place}</placeName></place></chronItemSet>`;
    const description = `<biogHist><chronList><chronItem><date>1901</date>${set('Sailed', 'Brest')}${set('Landed', 'Cork')}</chronItem></chronList></biogHist>`;
    const records = converted(eac2({ description }));
    assert.deepEqual(records.values('[] rico:generalDescription "Landed" ; rico:isAssociatedWithPlace/rico:name ?x'), [
      'Cork',
    ]);
    const migrated = records.export({ to: 'eac2010' }).xml.R1;
    assertValid(migrated);
    assert.match(migrated, /<event>Sailed/);
    for (const word of ['Brest', 'Landed', 'Cork']) assert.ok(migrated.includes(word), migrated);
  });

  it('gives an address, a contact and coordinates in schema.org', () => {
    const description = `<places><place><placeName>Averil</placeName><geographicCoordinates coordinateSystem="WGS84">48.39, -4.49</geographicCoordinates>
      <address><addressLine addressLineType="street">3 Quay Street</addressLine><addressLine addressLineType="postalCode">AV1</addressLine></address>
      <contact><contactLine contactLineType="email">quill@example.org</contactLine></contact></place></places>`;
    const records = converted(eac2({ description }));
    assert.ok(
      records.ask('agent:R1 schema:address [ schema:streetAddress "3 Quay Street" ; schema:postalCode "AV1" ]'),
    );
    assert.ok(records.ask('agent:R1 schema:contactPoint/schema:email "quill@example.org"'));
    assert.ok(records.ask('[] rico:name "Averil" ; schema:latitude "48.39" ; schema:longitude "-4.49"'));
  });

  for (const [source, isEntry] of [
    ['http://vocab.getty.edu/aat/300025000', true],
    ['https://example.org/thesaurus/T1-92', true],
    ['http://vocab.getty.edu/aat/', false],
    ['https://example.org/vocabulary/iso3166-1', false],
    ['https://example.org/trades/2019', false],
    ['lcsh', false],
  ]) {
    it(`takes the vocabularySource ${source} for ${isEntry ? 'the term itself' : 'a whole vocabulary'}`, () => {
      const description = `<occupation><term vocabularySource="${source}">Pilot</term></occupation>`;
      const [type] = converted(eac2010({ description })).values('agent:R1 rico:hasOrHadOccupationOfType ?x');
      assert.equal(type.startsWith('heading/'), !isEntry, type);
    });
  }

  it("takes a record's number in a known authority file for the same entity, unless it was cancelled", () => {
    const ids =
      '<otherRecordId localType="viaf">5678</otherRecordId><otherRecordId localType="GNDinvalidId">(DE-588)118540238</otherRecordId>';
    const records = converted(eac2010().replace('</recordId>', `</recordId>${ids}`));
    assert.deepEqual(records.values('agent:R1 owl:sameAs ?x'), ['http://viaf.org/viaf/5678']);
  });

  it('links to the component of a finding aid that a fragment names', () => {
    const xml = eac2010({ relations: '<resourceRelation resourceRelationType="creatorOf" xlink:href="F1#c2"/>' });
    assert.deepEqual(converted(xml).values('agent:R1 rico:isOrganicProvenanceOf ?x'), ['resource/F1/c2']);
    assert.match(new Records(xml, { layout: false }).export().xml.R1, /href="F1#c2"/);
  });

  it('does not name a work after the entry that gives its author', () => {
    const entries = '<relationEntry localType="creator">Orme, Jo</relationEntry><relationEntry>Tides</relationEntry>';
    const records = converted(
      eac2010({ relations: `<resourceRelation xlink:href="B1">${entries}</resourceRelation>` }),
    );
    assert.deepEqual(records.values('resource:B1 rico:name ?x'), ['Tides']);
  });

  it('takes the class of the other end from the local type of its entry', () => {
    const relations =
      '<cpfRelation xlink:href="R2"><relationEntry localType="Family">Orme</relationEntry></cpfRelation>';
    assert.ok(converted(eac2010({ relations })).ask('agent:R2 a rico:Family'));
  });

  for (const type of ['person', 'corporateBody']) {
    it(`gives back each word for a relation of a ${type}, where nothing else gives its kind`, () => {
      const words = Object.keys(MAPPINGS.dialect('eac2010').source.tables.roles);
      const each = (write) => words.map((word, index) => write(word, `R${index + 2}`)).join('');
      converted(
        eac2010({ type, relations: each((word, id) => `<cpfRelation xlink:arcrole="${word}" xlink:href="${id}"/>`) }),
      );
      const relation = (word, id) =>
        `<relation><targetEntity targetType="person" valueURI="${id}"><part>Orme</part></targetEntity><targetRole>${word}</targetRole></relation>`;
      converted(eac2({ type, relations: each(relation) }));
    });
  }

  it('never says owl:sameAs of an entity that only may be the same', () => {
    const relations =
      '<cpfRelation cpfRelationType="identity" xlink:arcrole="https://example.org/term#mayBeSameAs" xlink:href="R2"/>';
    const records = converted(eac2010({ relations }));
    assert.deepEqual(records.values('agent:R1 owl:sameAs ?x'), []);
    assert.deepEqual(records.values('agent:R1 skos:closeMatch ?x'), ['agent/R2']);
    for (const to of ['eac2010', 'eac2']) {
      const again = new Records(new Records(eac2010({ relations }), { layout: false }).export({ to }).xml.R1);
      assert.deepEqual(again.values('agent:R1 owl:sameAs ?x'), []);
      assert.deepEqual(again.values('agent:R1 skos:closeMatch ?x'), ['agent/R2']);
    }
  });

  for (const [attributes, entry, property] of [
    ['', '<relationEntry localType="Beziehung familiaer">Quill, Max [Vater]</relationEntry>', 'isChildOf'],
    ['', '<relationEntry localType="Beziehung familiaer">Orme, Jo [2. Ehemann]</relationEntry>', 'hasOrHadSpouse'],
    ['', '<relationEntry localType="Nachfolger">Orme, Jo</relationEntry>', 'hasSuccessor'],
    ['', '<relationEntry>Mother</relationEntry>', 'isAgentAssociatedWithAgent'],
    ['xlink:arcrole="https://www.ica.org/standards/RiC/ontology#hasOrHadTeacher"', '', 'hasOrHadTeacher'],
  ]) {
    it(`reads ${attributes || entry} as rico:${property}`, () => {
      const records = converted(
        eac2010({ relations: `<cpfRelation xlink:href="R2" ${attributes}>${entry}</cpfRelation>` }),
      );
      assert.deepEqual(records.values('agent:R1 ?x agent:R2 FILTER(STRSTARTS(STR(?x), STR(rico:)))'), [
        `rico:${property}`,
      ]);
    });
  }
});
