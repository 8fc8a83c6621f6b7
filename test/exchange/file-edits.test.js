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

  it('is not seen in a file that a tool has stripped of all that is derived', () => {
    const derived =
      'rdfs:label rico:hasSuccessor rico:isSuccessorOf rico:thingIsSourceOfRelation rico:thingIsTargetOfRelation';
    const strip = `DELETE { ?s ?p ?o } WHERE { ?s ?p ?o FILTER(STRSTARTS(STR(?p), STR(schema:)) || ?p IN (${derived.split(' ')})) }`;
    assertSameXml(edited(BODY, strip), BODY);
  });
});
