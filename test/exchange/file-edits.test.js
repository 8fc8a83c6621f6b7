import assert from 'node:assert/strict';
import { assertSameXml, eac2010, Records, replaceText } from '../support/engine.js';
import { ead2002 } from '../support/finding-aids.js';

const BORN =
  '<existDates><dateRange><fromDate standardDate="1650-06-01">1 June 1650</fromDate></dateRange></existDates>';
const successor = (id) =>
  `<cpfRelation cpfRelationType="temporal-later" xlink:href="${id}"><relationEntry>Body ${id}</relationEntry></cpfRelation>`;
const BODY = eac2010({ type: 'corporateBody', relations: successor('K2') });
const edited = (xml, update) => Object.values(new Records(xml).update(update).export().xml)[0];
const set = (property, value) =>
  `DELETE { ?s ${property} ?old } INSERT { ?s ${property} ${value} } WHERE { VALUES ?s { agent:R1 resource:F1 } ?s ${property} ?old }`;

describe('An edit of a derived statement in an RDF file', () => {
  for (const property of ['rdfs:label', 'schema:name']) {
    it(`carries ${property} to the name or the title`, () => {
      assertSameXml(edited(eac2010(), set(property, '"Quill, Ada"')), eac2010().replace('Ida', 'Ada'));
      assertSameXml(edited(ead2002(), set(property, '"Dock records"')), ead2002().replace('Port', 'Dock'));
    });
  }

  it('changes or adds a date of birth', () => {
    const changed = edited(eac2010({ description: BORN }), set('rico:birthDate', '"1651"^^xsd:gYear'));
    const added = edited(eac2010(), 'INSERT DATA { agent:R1 rico:birthDate "1651"^^xsd:gYear }');
    for (const xml of [changed, added]) assert.match(xml, /<fromDate standardDate="1651">1651</);
  });

  it('takes a relation out with its direct property, or gives it another end', () => {
    assert.doesNotMatch(edited(BODY, 'DELETE DATA { agent:R1 rico:hasSuccessor agent:K2 }'), /K2/);
    assert.deepEqual(edited(BODY, set('rico:hasSuccessor', 'agent:K3')).match(/K\d/g), ['K3']);
  });

  it('is refused where it has no one reading, or contradicts an edit of the primary statement', () => {
    assert.throws(() => edited(eac2010(), 'INSERT DATA { agent:R1 rdfs:label "Ida" }'), /edit .*rico:textualValue/);
    const both = `${replaceText('rico:textualValue', 'Ida', 'Ada')}; ${set('rdfs:label', '"Quill, Eda"')}`;
    assert.throws(() => edited(eac2010(), both), /changed too, to "Quill, Ada"/);
  });

  it('is refused when the value is no date', () => {
    assert.throws(
      () => edited(eac2010({ description: BORN }), set('rico:birthDate', '"1999-14-40"^^xsd:date')),
      /no date/,
    );
  });

  it('is refused when a label becomes another of the names, or a box gets another number', () => {
    const names = '<nameEntry><part>Quill, Ida</part></nameEntry><nameEntry><part>Pen, Ada</part></nameEntry>';
    assert.throws(
      () => edited(eac2010({ names }), set('rdfs:label', '"Pen, Ada"')),
      /edit .*#name-1> rico:textualValue/,
    );
    const renumber = 'DELETE { ?s ?p "Box 3" } INSERT { ?s ?p "Box 4" } WHERE { ?s ?p "Box 3" }';
    const boxed = ead2002({ did: '<container type="box">3</container>' });
    assert.throws(() => edited(boxed, renumber), /edit the number of <.*#container-1>/);
  });

  it('gives a relation the end that its close match has', () => {
    const relations = successor('K2').replace('cpfRelationType="temporal-later"', 'xlink:arcrole="urn:x:mayBeSameAs"');
    assert.match(edited(eac2010({ relations }), set('skos:closeMatch', 'agent:K3')), /xlink:href="K3"/);
  });

  it("carries a shared language's label, and a relation's note, to this record's words", () => {
    const replace = (property, old, value) =>
      `DELETE { ?s ${property} ?o } INSERT { ?s ${property} "${value}" }
       WHERE { ?s ${property} ?o FILTER(STR(?o) = "${old}" && !CONTAINS(STR(?s), "#")) }`;
    const language = ead2002({ did: '<langmaterial><language langcode="dut">Dutch</language></langmaterial>' });
    assert.match(edited(language, replace('rdfs:label', 'Dutch', 'Flemish')), /langcode="dut">Flemish</);
    const noted = BODY.replace('</cpfRelation>', '<descriptiveNote><p>Merged.</p></descriptiveNote>$&');
    assert.match(edited(noted, replace('rico:note', 'Merged.', 'Sold.')), /<p>Sold\.</);
  });

  for (const [deleted, source] of [
    ['agent:R1 rdfs:label ?o', /edit <.*#name-1> rico:textualValue "Quill, Ida"/],
    ['?name rico:isOrWasAgentNameOf ?o', /edit <.*R1> rico:hasOrHadAgentName/],
    ['agent:K2 rico:isSuccessorOf ?o', /edit <.*#relation-1> or its link/],
    ['agent:R1 rico:thingIsSourceOfRelation ?o', /edit <.*#relation-1> or its link/],
  ]) {
    it(`takes nothing away when ${deleted} is deleted, and names the statement to edit`, () => {
      const { xml, notes } = new Records(BODY).update(`DELETE WHERE { ${deleted} }`).export();
      assertSameXml(xml.R1, BODY);
      assert.equal(notes.length, 1);
      assert.match(notes[0].message, source);
    });
  }

  it('is carried with no layout where schema.org shows which is new, and is otherwise told of', () => {
    const exported = (update) => new Records(eac2010(), { layout: false }).update(update).export();
    assert.match(exported(set('rdfs:label', '"Quill, Ada"')).xml.R1, /<part>Quill, Ada</);
    const { xml, notes } = exported(set('schema:name', '"Quill, Ada"'));
    assert.match(xml.R1, /<part>Quill, Ida</);
    assert.match(notes[0].message, /schema:name "Quill, Ada" disagrees with <.*> rico:textualValue "Quill, Ida"/);
    assert.match(exported(replaceText('rico:textualValue', 'Ida', 'Eda')).xml.R1, /<part>Quill, Eda</);
  });

  it('is not seen in a file that a tool has stripped of all that is derived', () => {
    const derived =
      'rdfs:label rico:hasSuccessor rico:isSuccessorOf rico:thingIsSourceOfRelation rico:thingIsTargetOfRelation';
    const strip = `DELETE { ?s ?p ?o } WHERE { ?s ?p ?o FILTER(STRSTARTS(STR(?p), STR(schema:)) || ?p IN (${derived.split(' ')})) }`;
    assertSameXml(edited(BODY, strip), BODY);
  });
});
