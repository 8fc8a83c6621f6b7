import assert from 'node:assert/strict';
import { refreshRecord } from '../../dist/convert/engine/refresh.js';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { assertSameXml, assertValid, convertXml, eac2, eac2010, MAPPINGS, Records } from '../support/engine.js';

const RCR = 'http://dca.lib.tufts.edu/ontology/rcr#';
const SNAC = 'http://socialarchive.iath.virginia.edu/';
const PROFILES = Object.fromEntries(
  ['anf', 'atom', 'snac', 'tufts'].map((profile) => [profile, loadMappings({ profile })]),
);

const lines = (graph) => writeGraph(graph, 'nt').split('\n').sort();

/** Converts with a profile. Each record must also come back whole without it, and survive a refresh unchanged. */
function converted(profile, xml, options) {
  const mappings = PROFILES[profile];
  const records = new Records(xml, { mappings, ...options });
  if (options) return records;
  const exported = records.export({ mappings: MAPPINGS });
  assert.deepEqual(exported.unplaced, {});
  for (const each of [xml].flat()) {
    const { graph } = convertXml(each, { mappings });
    assertSameXml(exported.xml[/<recordId>(.*?)</.exec(each)[1]], each);
    assert.deepEqual(lines(refreshRecord(graph, graph, MAPPINGS)), lines(graph));
  }
  return records;
}

const note = (text) => (text ? `<descriptiveNote><p>${text}</p></descriptiveNote>` : '');

describe('the profile tufts', () => {
  const relation = (type, arcrole, role, more = '') =>
    `<cpfRelation cpfRelationType="${type}" xlink:role="${RCR}${role}" xlink:arcrole="${RCR}${arcrole}"><relationEntry xml:id="RCR2">Other</relationEntry>${more}</cpfRelation>`;

  for (const [entity, type, arcrole, role, property] of [
    ['corporateBody', 'hierarchical-child', 'hasMember', 'Person', 'hasOrHadMember'],
    ['person', 'hierarchical', 'isMemberOf', 'CorporateBody', 'isOrWasMemberOf'],
    ['person', 'hierarchical-parent', 'isMemberOf', 'CorporateBody', 'isOrWasMemberOf'],
    ['corporateBody', 'hierarchical', 'hasPart', 'CorporateBody', 'hasOrHadSubdivision'],
    ['corporateBody', 'hierarchical-parent', 'isPartof', 'corporateBody', 'isOrWasSubdivisionOf'],
    ['corporateBody', 'hierarchical', 'hasReport', 'CorporateBody', 'hasOrHadSubordinate'],
    ['corporateBody', 'hierarchical', 'reportsTo', 'CorporateBody', 'isOrWasSubordinateTo'],
    ['person', 'associative', 'isAssociatedWith', 'Family', 'isAgentAssociatedWithAgent'],
    ['corporateBody', 'temporal', 'isFollowedBy', 'CorporateBody', 'hasSuccessor'],
    ['corporateBody', 'temporal', 'isPrecededBy', 'CorporateBody', 'isSuccessorOf'],
    ['corporateBody', 'temporal-earlier', 'precededBy', 'CorporateBody', 'isSuccessorOf'],
    ['person', 'family', 'isChildOf', 'Person', 'isChildOf'],
    ['person', 'family', 'isParentof', 'Person', 'hasChild'],
    ['person', 'family', 'isCousinOf', 'Person', 'hasFamilyAssociationWith'],
    ['person', 'family', 'isGrandchildOf', 'Person', 'hasAncestor'],
    ['person', 'family', 'isGrandparentOf', 'Person', 'hasDescendant'],
    ['person', 'family', 'isSiblingOf', 'Person', 'hasSibling'],
    ['person', 'family', 'isSpouseOf', 'Person', 'hasOrHadSpouse'],
  ]) {
    it(`reads ${type} with ${arcrole} as rico:${property}, to the record that the entry's xml:id names`, () => {
      const records = converted('tufts', eac2010({ type: entity, relations: relation(type, arcrole, role) }));
      assert.deepEqual(records.values(`agent:R1 rico:${property} ?x`), ['agent/RCR2']);
      const alone = records.update('DELETE WHERE { ?s eac:layout ?o }').export().xml.R1;
      assert.match(alone, new RegExp(`cpfRelationType="${type.replace(/-.*/, '')}`));
    });
  }

  it('makes the entity the provenance of the collection that an xml:id, or else the wrapped EAD, names', () => {
    const ead = '<ead xmlns="urn:isbn:1-931666-22-9"><archdesc><did><unitid>UA2</unitid></did></archdesc></ead>';
    const relations = `<resourceRelation resourceRelationType="creatorOf" xml:id="UA1"><relationEntry>Maps</relationEntry></resourceRelation>
      <resourceRelation resourceRelationType="creatorOf"><objectXMLWrap>${ead}</objectXMLWrap></resourceRelation>`;
    const found = converted('tufts', eac2010({ relations })).values('agent:R1 rico:isOrganicProvenanceOf ?x');
    assert.deepEqual(found, ['resource/UA1', 'resource/UA2']);
  });

  it('reads dateFrom and dateTo, and "present" as no end', () => {
    const range = (to) => `<dateRange><dateFrom>2004</dateFrom><dateTo>${to}</dateTo></dateRange>`;
    const description = `<occupations><occupation><term>Pilot</term>${range('present')}</occupation><occupation><term>Clerk</term>${range('2009')}</occupation></occupations>`;
    const records = converted('tufts', eac2010({ description }));
    assert.deepEqual(records.values('?job rico:beginningDate ?x'), ['2004^^xsd:gYear', '2004^^xsd:gYear']);
    assert.deepEqual(records.values('?job rico:endDate [] ; rico:name ?x'), ['Clerk']);
    assert.deepEqual(records.warnings, []);
  });

  describe('a note on a relation', () => {
    const description = `<existDates><date>1900</date>${note('Public')}</existDates>`;
    const xml = eac2010({ description, relations: relation('family', 'isSpouseOf', 'Person', note('Ask the dean')) });

    it('is withheld, layout and all, and counted; other notes are not', () => {
      const { graph, withheld } = convertXml(xml, { mappings: PROFILES.tufts, includeInternal: false });
      assert.doesNotMatch(writeGraph(graph, 'nt'), /dean/);
      assert.match(writeGraph(graph, 'nt'), /Public/);
      assert.equal(withheld, 1);
    });

    it('is there with internal content, and is marked internal when the record is migrated', () => {
      const migrated = converted('tufts', xml).export({ to: 'eac2', mappings: MAPPINGS }).xml.R1;
      assertValid(migrated);
      assert.match(migrated, /<descriptiveNote audience="internal">\s*<p>Ask the dean/);
    });
  });

  it('finds the targets of records that were migrated to 2.0', () => {
    const relations = `<relation><targetEntity targetType="agent"><part id="RCR2">Other</part></targetEntity><targetRole valueURI="${RCR}isPrecededBy"/></relation>
      <relation id="UA1"><targetEntity targetType="resource"><part>Maps</part></targetEntity><relationType>creatorOf</relationType></relation>`;
    const records = converted('tufts', eac2({ relations }));
    assert.ok(records.ask('agent:R1 rico:isSuccessorOf agent:RCR2 ; rico:isOrganicProvenanceOf resource:UA1'));
  });

  it('writes a target that was changed as a link', () => {
    const records = converted('tufts', eac2010({ relations: relation('family', 'isChildOf', 'Person') }));
    records.update(
      'DELETE { ?r rico:relationHasSource ?o } INSERT { ?r rico:relationHasSource agent:RCR3 } WHERE { ?r rico:relationHasSource ?o }',
    );
    const again = converted('tufts', records.export().xml.R1, {});
    assert.deepEqual(again.values('agent:R1 rico:isChildOf ?x'), ['agent/RCR3']);
  });
});

describe('the profile anf', () => {
  const control =
    '<languageDeclaration><language languageCode="fre"/><script scriptCode="Latn"/></languageDeclaration>';
  const relation = (type, href, keyword, dates = '') =>
    `<cpfRelation cpfRelationType="${type}" xlink:href="${href}"><relationEntry>Autre</relationEntry>${dates}${note(keyword)}</cpfRelation>`;
  const body = (id, relations, description) => eac2010({ id, type: 'corporateBody', control, relations, description });

  it('gives a keyword its direction from the type, and one node to both ends', () => {
    const until = '<dateRange><toDate>1950</toDate></dateRange>';
    const records = converted('anf', [
      body(
        'A',
        relation('hierarchical-child', 'B', 'Bureau. @isPartOf@', until) +
          relation('hierarchical-child', 'C', '@isControlledBy@'),
      ),
      body('B', relation('hierarchical-parent', 'A', '@isPartOf@', until)),
    ]);
    assert.equal(records.values('?x a rico:GroupSubdivisionRelation').length, 1);
    assert.ok(records.ask('agent:A rico:hadSubdivision agent:B . agent:B rico:wasSubdivisionOf agent:A'));
    assert.ok(records.ask('agent:A rico:isOrWasControllerOf agent:C ; rico:hasDirectSubordinate agent:C'));
    assert.deepEqual(records.values('?x rico:hasDirectSubdivision []'), []);
  });

  it('makes the person the leader, whichever end has the keyword', () => {
    const records = converted('anf', [
      body('A', relation('associative', 'P', '@isDirectorOf@')),
      eac2010({ id: 'P', relations: relation('associative', 'A', '@isDirectedBy@') }),
    ]);
    assert.deepEqual(records.values('[] a rico:LeadershipRelation ; rico:relationHasSource ?x'), ['agent/P']);
  });

  it('takes no plain word for a keyword', () => {
    const records = converted('anf', body('A', relation('associative', 'P', 'président')));
    assert.deepEqual(records.values('?x rico:hasOrHadLeader []'), []);
  });

  it('makes a member whom the note calls président the leader', () => {
    const records = converted('anf', body('A', relation('associative', 'P', 'Membre, puis président. @hasMember@')));
    assert.deepEqual(records.values('agent:A rico:hasOrHadLeader ?x'), ['agent/P']);
  });

  it('links to DBpedia for a Wikipedia article, and keeps the article', () => {
    const xml = body(
      'A',
      relation('identity', 'https://fr.wikipedia.org/wiki/Phare') +
        relation('identity', 'https://en.wikipedia.org/wiki/Pier'),
    );
    const records = converted('anf', xml);
    const links = ['http://dbpedia.org/resource/Pier', 'http://fr.dbpedia.org/resource/Phare'];
    assert.deepEqual(records.values('agent:A owl:sameAs ?x'), links);
    assert.match(
      converted('anf', xml, { layout: false }).export().xml.A,
      /href="https:\/\/fr.wikipedia.org\/wiki\/Phare"/,
    );
  });

  it('tags names with the language of the record, and gives a function a relation node', () => {
    const description = '<function><term>pilotage</term><dateRange><fromDate>1901</fromDate></dateRange></function>';
    const records = converted('anf', body('A', '', description));
    assert.deepEqual(records.values('agent:A rdfs:label ?x'), ['Quill, Ida@fr']);
    const performance = '[] a rico:PerformanceRelation ; rico:relationHasTarget agent:A ; rico:beginningDate ?x';
    assert.deepEqual(records.values(performance), ['1901^^xsd:gYear']);
  });
});

describe('the profile snac', () => {
  it('takes the name with the highest score for the label', () => {
    const name = (score, text) =>
      `<nameEntry xmlns:snac="${SNAC}" snac:preferenceScore="${score}"><part>${text}</part></nameEntry>`;
    const records = converted('snac', eac2010({ names: name('01', 'Quill, I.') + name('99', 'Quill, Ida') }));
    assert.deepEqual(records.values('agent:R1 rdfs:label ?x'), ['Quill, Ida']);
  });

  it('tells a place from the one in a gazetteer that it may be', () => {
    const description = `<place><snac:placeEntry xmlns:snac="${SNAC}"><placeEntry>Averil</placeEntry><snac:placeEntryLikelySame certaintyScore="0.5" latitude="48.39" vocabularySource="http://www.geonames.org/1234">Port Averil</snac:placeEntryLikelySame></snac:placeEntry></place>`;
    const records = converted('snac', eac2010({ description }));
    assert.deepEqual(records.values('agent:R1 rico:hasOrHadLocation/rico:name ?x'), ['Averil']);
    assert.deepEqual(records.values('agent:R1 rico:hasOrHadLocation/skos:closeMatch/owl:sameAs ?x'), [
      'https://sws.geonames.org/1234/',
    ]);
    assert.deepEqual(records.warnings, []);
  });

  it('tells a book that the entity wrote from its papers', () => {
    const term = `${SNAC}control/term#`;
    const relation = (role, href) =>
      `<resourceRelation xlink:arcrole="${term}creatorOf" xlink:role="${term}${role}" xlink:href="${href}"/>`;
    const records = converted(
      'snac',
      eac2010({ relations: relation('ArchivalResource', 'F1') + relation('BibliographicResource', 'B1') }),
    );
    assert.deepEqual(records.values('?x a schema:ArchiveComponent'), ['resource/F1']);
    assert.deepEqual(records.values('agent:R1 rico:isCreatorOf ?x'), ['resource/B1']);
  });

  it('reads its own words for relations', () => {
    const relations = `<cpfRelation xlink:arcrole="${SNAC}control/term#grandchildOf" xlink:href="R2"/>`;
    assert.ok(converted('snac', eac2010({ relations })).ask('agent:R1 rico:hasAncestor agent:R2'));
  });
});

describe('the profile atom', () => {
  it('takes the heading for the label, and not a parallel name', () => {
    const names = `<nameEntryParallel><nameEntry><part>Hafenamt</part><preferredForm>c</preferredForm></nameEntry><authorizedForm>c</authorizedForm></nameEntryParallel>
      <nameEntry><part>Harbour Board</part><authorizedForm>c</authorizedForm></nameEntry>`;
    assert.deepEqual(converted('atom', eac2010({ names })).values('agent:R1 rdfs:label ?x'), ['Harbour Board']);
  });

  it('reads the type of a name', () => {
    const names =
      '<nameEntry type="other"><part>HB</part></nameEntry><nameEntry type="authorized"><part>Harbour Board</part></nameEntry>';
    assert.deepEqual(converted('atom', eac2010({ names })).values('agent:R1 rdfs:label ?x'), ['Harbour Board']);
  });

  it('joins a relation to the record that gives the address that it links to', () => {
    const page = 'https://atom.example.org/index.php/harbour-board;eac';
    const records = converted('atom', [
      eac2010({ ids: `<entityId xlink:href="${page}">381</entityId>` }),
      eac2010({ id: 'R2', relations: `<cpfRelation xlink:href="${page}"/>` }),
    ]);
    assert.deepEqual(records.values('agent:R2 rico:isAgentAssociatedWithAgent/^owl:sameAs ?x'), ['agent/R1']);
  });

  it('reads an accumulation as provenance', () => {
    const relations = '<resourceRelation resourceRelationType="other" xlink:role="Accumulation" xlink:href="F1"/>';
    assert.ok(converted('atom', eac2010({ relations })).ask('resource:F1 rico:hasAccumulator agent:R1'));
  });
});

describe('the suggestion of a profile', () => {
  for (const [profile, parts] of [
    ['anf', { id: 'FRAN_NP_000001' }],
    ['tufts', { relations: `<cpfRelation xlink:arcrole="${RCR}hasPart"/>` }],
    ['snac', { relations: `<cpfRelation xlink:arcrole="${SNAC}control/term#associatedWith"/>` }],
    [
      'atom',
      { control: '<localTypeDeclaration><citation>http://ica-atom.org/doc/RS-2#5.4</citation></localTypeDeclaration>' },
    ],
  ]) {
    it(`names ${profile} for a record with its habits`, () => {
      assert.equal(MAPPINGS.suggestProfile(eac2010(parts)), profile);
    });
  }

  it('names none for a record that only links to those archives', () => {
    const links = [
      'FRAN_NP_000001',
      `${SNAC}ark:/99166/w6000000`,
      'https://dca.lib.tufts.edu/',
      'https://ica-atom.org/',
    ];
    const relations = links.map((href) => `<cpfRelation xlink:href="${href}"/>`).join('');
    assert.equal(MAPPINGS.suggestProfile(eac2010({ relations })), undefined);
  });
});
