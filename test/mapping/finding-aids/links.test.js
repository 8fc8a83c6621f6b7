import assert from 'node:assert/strict';
import { assertSameXml, eac2, eac2010, Records } from '../../support/engine.js';
import { ead3, ead2002 } from '../../support/finding-aids.js';

const creator = (attributes) =>
  ead2002({ did: `<origination><persname ${attributes}>Quill, Ida</persname></origination>` });
const CREATORS = 'resource:F1 rico:hasOrganicProvenance ?x';

/** Puts records in one graph, and makes sure that none takes what another says for an addition of its own. */
function merge(byId) {
  const records = new Records(Object.values(byId));
  const { xml } = records.export();
  assert.deepEqual(Object.keys(xml).sort(), Object.keys(byId).sort());
  for (const [id, source] of Object.entries(byId)) assertSameXml(xml[id], source);
  return records;
}

describe('The links of a finding aid', () => {
  const ADDRESS = '<address><addressline>1 Quay Street</addressline></address>';
  it('name a holder without a line of its address that stands loose', () => {
    const did = '<repository><addressline>1 Quay Street</addressline>Town archive</repository>';
    assert.deepEqual(merge({ F1: ead2002({ did }) }).values('resource:F1 rico:hasOrHadHolder/rico:name ?x'), [
      'Town archive',
    ]);
  });

  for (const holder of [
    '<extref xlink:href="http://example.org/">Town archive</extref>',
    `Town archive${ADDRESS}`,
    `<emph>Town</emph> ${ADDRESS} <extref xlink:href="http://example.org/">archive</extref>`,
  ]) {
    it(`name the holder of ${holder}, and an edit changes only that`, () => {
      const xml = ead2002({ did: `<repository>${holder}</repository>` });
      const NAME = 'resource:F1 rico:hasOrHadHolder/rico:name ?x';
      const LINES = '[] eac:hasLine/rdf:value ?x';
      const records = merge({ F1: xml });
      assert.deepEqual(records.values(NAME), ['Town archive']);
      const rewritten = new Records(new Records(xml, { layout: false }).export().xml.F1);
      assert.deepEqual([rewritten.values(NAME), rewritten.values(LINES)], [['Town archive'], records.values(LINES)]);

      records.update(
        'DELETE { ?s eac:targetName ?o } INSERT { ?s eac:targetName "City records" } WHERE { ?s eac:targetName ?o }',
      );
      const edited = new Records(records.export().xml.F1);
      assert.deepEqual([edited.values(NAME), edited.values(LINES)], [['City records'], records.values(LINES)]);
    });
  }

  for (const [attributes, iri] of [
    ['authfilenumber="R7"', 'agent/R7'],
    ['authfilenumber="R7.xml"', 'agent/R7'],
    ['authfilenumber="77" source="local"', 'agent/77'],
    ['authfilenumber="5678" source="viaf"', 'http://viaf.org/viaf/5678'],
    ['authfilenumber="https://viaf.org/viaf/5678/"', 'http://viaf.org/viaf/5678'],
    ['authfilenumber="Q1234" source="Wikidata"', 'http://www.wikidata.org/entity/Q1234'],
    ['authfilenumber="118540238" source="GND"', 'https://d-nb.info/gnd/118540238'],
  ]) {
    it(`go from ${attributes} to ${iri}`, () => {
      assert.deepEqual(merge({ F1: creator(attributes) }).values(CREATORS), [iri]);
    });
  }

  for (const attributes of ['authfilenumber="77" source="otherfile"', 'authfilenumber="R7" source="viaf"', '']) {
    it(`go from ${attributes || 'a bare name'} to an agent that is named from its words`, () => {
      const records = merge({ F1: creator(attributes) });
      assert.match(records.values(CREATORS)[0], attributes ? /^heading\// : /^resource\/F1\/mentioned\//);
      assert.deepEqual(records.values('resource:F1 rico:hasOrganicProvenance [ a rico:Person ; rdfs:label ?x ]'), [
        'Quill, Ida',
      ]);
    });
  }

  it('name a creator and a holder in plain words', () => {
    const records = merge({
      F1: ead2002({ did: '<origination>Ida Quill</origination><repository>Town archive</repository>' }),
    });
    assert.ok(
      records.ask(
        'resource:F1 schema:creator/rdfs:label "Ida Quill" ; schema:holdingArchive [ a schema:ArchiveOrganization ; schema:name "Town archive" ]',
      ),
    );
  });

  it('do not make a creator of a donor', () => {
    const records = merge({
      F1: ead2002({ did: '<origination label="source"><persname authfilenumber="R7">Quill</persname></origination>' }),
    });
    assert.deepEqual([records.values(CREATORS), records.values('resource:F1 rico:isRelatedTo ?x')], [[], ['agent/R7']]);
  });

  it('reach agents, places, subjects and forms from access points', () => {
    const notes = `<controlaccess><corpname identifier="R8"><part>Board</part></corpname><subject><part>Tides</part></subject>
      <geogname source="wikidata" identifier="Q12193"><part>Brest</part></geogname><genreform><part>Plans</part></genreform></controlaccess>`;
    assert.ok(
      merge({ F1: ead3({ notes }) }).ask(`resource:F1 rico:hasOrHadSubject agent:R8, [ rdfs:label "Tides" ], ?place ;
        rico:hasOrHadSomeMembersWithDocumentaryFormType [ rdfs:label "Plans" ] .
        ?place a rico:Place FILTER(?place = <http://www.wikidata.org/entity/Q12193>)`),
    );
  });

  it('are one relation with what the authority record says', () => {
    const relations =
      '<resourceRelation resourceRelationType="creatorOf" xlink:href="F1"><relationEntry>Her papers</relationEntry></resourceRelation>';
    const records = merge({ F1: creator('authfilenumber="R7"'), R7: eac2010({ id: 'R7', relations }) });
    assert.equal(records.values('?x a rico:OrganicProvenanceRelation').length, 1);
    assert.equal(records.values('?x eac:states [ a rico:OrganicProvenanceRelation ]').length, 2);
  });

  it('add nothing to a record at the other end that does not state them', () => {
    const relations =
      '<relation><targetEntity targetType="resource" valueURI="F2"><part>Deeds</part></targetEntity><relationType>creatorOf</relationType></relation>';
    const did = '<repository><corpname authfilenumber="R7">Quill and Co.</corpname></repository>';
    const byId = { F1: ead2002({ did }), F2: ead3({ id: 'F2' }), R7: eac2({ id: 'R7', relations }) };
    merge(byId);
    const { xml } = new Records(Object.values(byId), { layout: false }).export();
    assert.doesNotMatch(xml.F2, /R7|Deeds/);
    assert.doesNotMatch(xml.R7, /F1|and Co|corporateBody/);
  });

  it('keep the wording of each of two finding aids that share creators and subjects', () => {
    const parts = (name) => ({
      did: `<origination><persname authfilenumber="R7">${name}</persname></origination>`,
      notes: `<controlaccess><subject authfilenumber="https://example.org/tides">${name} tides</subject></controlaccess>`,
    });
    const records = merge({ F1: ead2002(parts('Quill')), F2: ead2002({ id: 'F2', ...parts('Ida') }) });
    assert.deepEqual(records.values('agent:R7 rico:isOrganicProvenanceOf ?x'), ['resource/F1', 'resource/F2']);
  });

  it('keep the address of a link in plain text', () => {
    const did = '<unitid>AB 1 <extptr xlink:href="https://example.org/ab1"/></unitid>';
    assert.deepEqual(merge({ F1: ead2002({ did }) }).values('[] eac:hasLink/rdfs:seeAlso ?x'), [
      'https://example.org/ab1',
    ]);
  });
});
