import assert from 'node:assert/strict';
import { refreshRecord } from '../../../dist/convert/engine/refresh.js';
import { writeGraph } from '../../../dist/rdf/write-rdf.js';
import { means } from '../../support/cases.js';
import { assertSameXml, eac2, eac2010, exportGraph, MAPPINGS, Records, replaceText } from '../../support/engine.js';
import { component, ead3, ead2002 } from '../../support/finding-aids.js';

const access = (headings, id = 'F1', dialect = ead2002) =>
  dialect({ id, notes: `<controlaccess>${headings}</controlaccess>` });
const two = (first, second = first) => [access(first), access(second, 'F2')];
const twoDids = (first, second = first) => [ead2002({ did: first }), ead2002({ id: 'F2', did: second })];
const SUBJECT = '?unit rico:hasOrHadSubject ?x';
const place = (id, entry) => eac2010({ id, description: `<place><placeRole>birth</placeRole>${entry}</place>` });

describe('one thing is one node', () => {
  means('a repository', twoDids('<repository><corpname>Fen Library</corpname></repository>'), {
    '?unit rico:hasOrHadHolder ?x': 1,
    '?x a rico:CorporateBody; rdfs:label "Fen Library"; rico:isOrWasHolderOf resource:F1, resource:F2': 1,
  });
  means(
    'a repository, however it is marked up',
    twoDids(
      '<repository>Fen Library, Ely</repository>',
      '<repository><corpname source="lcnaf">Fen Library Ely</corpname></repository>',
    ),
    { '?unit rico:hasOrHadHolder ?x': 1 },
  );
  means(
    'a subject, whatever its case and full stop',
    two('<subject source="lcsh">Peat.</subject>', '<subject source="LCSH">peat</subject>'),
    {
      [SUBJECT]: 1,
      '?x a rico:Thing; rdfs:label "Peat."': 1,
    },
  );
  means(
    'but not in two vocabularies',
    two('<subject source="lcsh">Peat</subject>', '<subject source="aat">Peat</subject>'),
    { [SUBJECT]: 2 },
  );
  means('a place and a genre', two('<geogname>Ely</geogname><genreform>Diaries</genreform>'), {
    '?x a rico:Place; rdfs:label "Ely"': 1,
    '?x a rico:DocumentaryFormType; rdfs:label "Diaries"': 1,
  });
  means(
    'a place in a finding aid and in authority records',
    [
      access('<geogname>Ely</geogname>'),
      place('R1', '<placeEntry>Ely</placeEntry>'),
      place('R2', '<placeEntry>ELY</placeEntry>'),
    ],
    {
      '?x a rico:Place': 1,
      'resource:F1 rico:hasOrHadSubject ?x . agent:R1 rico:hasBirthPlace ?x . agent:R2 rico:hasBirthPlace ?x': 1,
    },
  );
  means(
    'but not two towns of one name',
    [
      place('R1', '<placeEntry countryCode="GB">Ely</placeEntry>'),
      place('R2', '<placeEntry countryCode="US">Ely</placeEntry>'),
    ],
    {
      '?x a rico:Place; rdfs:label "Ely"': 2,
    },
  );
  means(
    'an occupation',
    [
      access('<occupation source="aat">Pilots</occupation>'),
      eac2010({ description: '<occupation><term vocabularySource="aat">pilots</term></occupation>' }),
    ],
    { '?x a rico:OccupationType': 1 },
  );
  means(
    'a language, by its code or its name',
    [
      ...twoDids(
        '<langmaterial><language langcode="fre"/></langmaterial>',
        '<langmaterial><language>French</language></langmaterial>',
      ),
      eac2010({
        description:
          '<languageUsed><language languageCode="fra">French</language><script scriptCode="Latn">Latin</script></languageUsed>',
      }),
    ],
    {
      '?x a rico:Language': 1,
      '?l a rico:Language; rdfs:label ?x': ['French'],
      '?x rico:hasOrHadSomeMembersWithLanguage|rico:hasOrHadLanguage [ rico:identifier "fr" ]': 3,
    },
  );
  means('a person with dates', two('<persname>Marl, Ivo, 1790-1862</persname>'), { [SUBJECT]: 1 });
  means('a person from a vocabulary', two('<persname source="lcnaf">Marl, Ivo</persname>'), { [SUBJECT]: 1 });
  means('but not a bare name', two('<persname>Marl, Ivo</persname>'), { [SUBJECT]: 2 });
  for (const [what, ...names] of [
    [
      'identifiers',
      '<persname source="house" authfilenumber="11">Marl, Ivo</persname>',
      '<persname source="house" authfilenumber="12">Marl, Ivo</persname>',
    ],
    [
      'normal forms',
      '<persname normal="Marl, Ivo (pilot)">Marl, Ivo</persname>',
      '<persname normal="Marl, Ivo (clerk)">Marl, Ivo</persname>',
    ],
    ['dates', '<persname>Marl, Ivo, 1790-1862</persname>', '<persname>Marl, Ivo, 1821-1899</persname>'],
  ])
    means(`nor namesakes with different ${what}`, access(names.join('')), { [SUBJECT]: 2 });
  for (const nothing of ['0', '', 'n/a', 'http://viaf.org/viaf/', 'https://id.loc.gov/authorities/names.html'])
    means(
      `"${nothing}" identifies no one`,
      [
        ...two(`<persname authfilenumber="${nothing}">Marl, Ivo</persname>`),
        eac2010({ ids: `<entityId>${nothing}</entityId>` }),
      ],
      { [SUBJECT]: 2, '?x owl:sameAs ?y': false },
    );
  means(
    'a thing with an outside IRI has a class and a label',
    access('<persname authfilenumber="http://id.loc.gov/authorities/names/n00000001">Marl, Ivo</persname>'),
    {
      [`${SUBJECT} . ?x a rico:Person; rdfs:label "Marl, Ivo"`]: ['http://id.loc.gov/authorities/names/n00000001'],
    },
  );
  means(
    'a subject in parts and in one piece',
    [
      access('<subject source="lcsh"><part>Fisheries</part><part>History</part></subject>', 'F1', ead3),
      access('<subject source="lcsh">Fisheries -- History</subject>', 'F2'),
    ],
    { [SUBJECT]: 1, 'resource:F1 rico:hasOrHadSubject/rdfs:label ?x FILTER(?x = "Fisheries--History")': 1 },
  );
  means(
    'a level',
    ead2002({ level: 'recordgrp', components: component('Deeds', 'level="otherlevel" otherlevel="Record group"') }),
    {
      '?unit rico:hasRecordSetType ?x': 1,
      '?type a rico:RecordSetType; rdfs:label ?x': ['Record group'],
    },
  );
});

describe('an edit of a shared heading', () => {
  const edit = (xml, update) => {
    const [before, after] = [new Records(xml).graph, new Records(xml).update(update).graph];
    return refreshRecord(before, after, MAPPINGS);
  };
  const sorted = (graph) =>
    writeGraph(graph, 'nt')
      .split('\n')
      .filter((line) => !line.includes('#layout>'))
      .sort();

  for (const [what, xml, property] of [
    ['subject', access('<subject source="lcsh">Ely</subject>'), 'eac:targetName'],
    ['place', place('R1', '<placeEntry>Ely</placeEntry>'), 'rico:name'],
  ])
    it(`points the record at another ${what}, as if the XML had said so`, () => {
      const graph = edit(
        xml,
        replaceText(property, 'Ely', 'March').replace('WHERE {', 'WHERE { ?s eac:states|eac:standsFor ?any .'),
      );
      const changed = xml.replace('Ely', 'March');
      const headings = (lines) => lines.filter((line) => line.includes('/heading/') && !line.includes('#place-'));
      assert.deepEqual(headings(sorted(graph)), headings(sorted(new Records(changed).graph)));
      assertSameXml(Object.values(exportGraph(graph).xml)[0], changed);
    });

  it('writes a link to a heading as its words and vocabulary', () => {
    const records = new Records([
      access('<subject source="lcsh">Peat</subject>'),
      access('<subject>Eels</subject>', 'F2'),
    ]);
    records.update('INSERT { resource:F2 rico:hasOrHadSubject ?x } WHERE { resource:F1 rico:hasOrHadSubject ?x }');
    assertSameXml(
      records.export().xml.F2,
      access('<subject>Eels</subject><subject source="lcsh">Peat</subject>', 'F2'),
    );
  });

  it('takes a language out with its link', () => {
    const languages = (codes) =>
      ead2002({
        did: `<langmaterial>${codes.map((code) => `<language langcode="${code}"/>`).join('')}</langmaterial>`,
      });
    const records = new Records(languages(['fre', 'ger']));
    records.update(
      'DELETE { ?u rico:hasOrHadSomeMembersWithLanguage ?l } WHERE { ?u rico:hasOrHadSomeMembersWithLanguage ?l . ?l rico:identifier "fr" }',
    );
    assertSameXml(records.export().xml.F1, languages(['ger']));
  });
});

describe('links inside a record', () => {
  means(
    'references of EAC-CPF 2.0',
    eac2({
      control: '<sources><source id="s1"><reference>Census</reference></source></sources>',
      names:
        '<nameEntry id="e1" sourceReference="s1" maintenanceEventReference="m1"><part>Quill, Ida</part></nameEntry>',
      relations: '<relation><targetEntity targetType="person" target="e1"><part>Ida</part></targetEntity></relation>',
    }).replace('<maintenanceEvent ', '<maintenanceEvent id="m1" '),
    {
      '?name dcterms:source/rico:title "Census"; rico:isOrWasAffectedBy/eac:agentName "JB"': true,
      '?any eac:refersTo ?x . ?x eac:elementId "e1"': ['agent/R1#name-1'],
    },
  );
  means(
    'a relation to another identity of the record',
    eac2({
      relations: '<relation><targetEntity targetType="person" target="e1"><part>Ida</part></targetEntity></relation>',
    })
      .replace('<cpfDescription>', '<multipleIdentities><cpfDescription>')
      .replace(
        '</eac>',
        '<cpfDescription id="e1"><identity><entityType value="person"/><nameEntry><part>Q</part></nameEntry></identity></cpfDescription></multipleIdentities></eac>',
      ),
    { 'agent:R1 rico:isAgentAssociatedWithAgent ?x': ['agent/R1/2'] },
  );
  means(
    'the entries of an index',
    ead2002({
      notes:
        '<index><indexentry><persname>Marl, Ivo</persname><ref target="c7">Deeds</ref></indexentry><indexentry><subject>Peat</subject></indexentry></index>',
      components: component('Deeds', 'id="c7"'),
    }),
    {
      '?x rico:hasOrHadSubject [ a rico:Person; rdfs:label "Marl, Ivo" ]': ['resource/F1/c7'],
      '?x rico:hasOrHadSubject/rdfs:label "Peat"': ['resource/F1'],
    },
  );
  means(
    'names in prose',
    [
      ead2002({
        notes:
          '<scopecontent><p>Letters to <persname authfilenumber="R7">him</persname> from <geogname normal="Ely, Cambs">Ely</geogname>.</p></scopecontent>',
      }),
      access('<geogname>Ely, Cambs</geogname>', 'F2'),
    ],
    { 'resource:F1 eac:mentions agent:R7, ?x . resource:F2 rico:hasOrHadSubject ?x': 1 },
  );
  for (const did of [
    '<physdesc>12 <genreform>maps</genreform></physdesc>',
    '<physdesc><extent>12</extent> <genreform>maps</genreform></physdesc>',
  ])
    means(`a genre in ${did}`, ead2002({ did }), {
      'resource:F1 rico:hasOrHadSomeMembersWithDocumentaryFormType/rdfs:label ?x': ['maps'],
    });
  means(
    'the life of a creator',
    [
      '<persname>Marl, Ivo, 1790-1862</persname>',
      '<persname authfilenumber="R7">Ida</persname>',
      '<persname>A</persname><persname>B</persname>',
    ].map((names, index) =>
      ead2002({
        id: `F${index}`,
        did: `<origination>${names}</origination>`,
        notes: '<bioghist><p>A pilot.</p></bioghist>',
      }),
    ),
    {
      '?y rico:history "A pilot."; rdfs:label ?x': ['Marl, Ivo, 1790-1862'],
      '?x eac:historyInFindingAid "A pilot."': ['agent/R7'],
    },
  );
  for (const type of ['Concept', 'Place', 'Event'])
    means(
      `a relation to a thing of the class ${type}`,
      eac2010({
        relations: `<cpfRelation cpfRelationType="associative" xlink:role="http://example.org/ns#${type}" xlink:href="http://example.org/7"><relationEntry>Flood</relationEntry></cpfRelation>`,
      }),
      { 'agent:R1 rico:isRelatedTo/a ?x FILTER(CONTAINS(STR(?x), "RiC"))': [`rico:${type}`] },
    );
  means(
    'links to the BnF',
    eac2010({
      ids: '<entityId>FRBNF12345678</entityId><entityId>http://catalogue.bnf.fr/ark:/12148/cb11907966z/PUBLIC</entityId>',
    }),
    {
      'agent:R1 owl:sameAs ?x FILTER(REGEX(STR(?x), "^https://data.bnf.fr/ark:/12148/cb(11907966z|12345678.)#about$"))': 2,
    },
  );
});

describe('boxes and instantiations', () => {
  const stored = (id, containers) => `<c id="${id}"><did><unittitle>${id}</unittitle>${containers}</did></c>`;
  const inBox = (box, folder) =>
    `<container type="box">${box}</container><container type="folder">${folder}</container>`;
  const WHERE = 'rico:hasOrHadInstantiation/rico:isDirectPartOf/rdfs:label ?x';
  means(
    'three folders in one box',
    ead2002({ components: [7, 8, 9].map((n) => stored(`c${n}`, inBox(3, n))).join('') }),
    {
      '?x a eac:StorageUnit; rico:type "box"': ['resource/F1/container/box-3'],
      '?unit rico:title "c7"; rico:hasOrHadInstantiation/rico:identifier ?x': ['3', '7'],
      [`?unit ${WHERE}`]: ['Box 3, Folder 7', 'Box 3, Folder 8', 'Box 3, Folder 9'],
      '?x rico:hasOrHadInstantiation/rico:isDirectPartOf+ [ rdfs:label "Box 3" ]': 3,
    },
  );
  for (const [containers, places] of [
    ['<container type="box-folder">3:7</container>', ['Box 3, Folder 7']],
    ['<container type="box">3-4</container>', ['Box 3', 'Box 4']],
    ['<container type="box">3</container><container type="reel">2</container>', ['Box 3', 'Reel 2']],
    ['<container type="box" label="CD Box">3</container>', ['CD Box 3']],
    [
      '<container type="drawer" id="a">A</container><container type="tube" parent="a">2</container>',
      ['Drawer A, Tube 2'],
    ],
    [inBox(1, 9) + inBox(2, 1), ['Box 1, Folder 9', 'Box 2, Folder 1']],
  ])
    means(places.join(' and '), ead2002({ did: containers }), { [`resource:F1 ${WHERE}`]: places });
  means(
    'two first boxes with their own bar codes',
    ead2002({
      components: [1, 2]
        .map((n) => stored(`c${n}`, `<container type="box" label="Text [3210100${n}]">1</container>`))
        .join(''),
    }),
    { '?x a eac:StorageUnit': 2 },
  );
  means(
    'what is physical about a unit',
    ead2002({
      did: '<unitid>MS 9</unitid><physloc>Vault</physloc><physdesc><extent>2 boxes</extent><physfacet>damp</physfacet><dimensions>A4</dimensions></physdesc>',
      components:
        stored('a', '') +
        stored('b', '<container type="box">1</container><physdesc>3 maps</physdesc>') +
        stored('c', ''),
    }),
    {
      'resource:F1 rico:hasOrHadInstantiation [ rico:identifier "MS 9"; rico:instantiationExtent "2 boxes"; rico:physicalCharacteristicsNote "damp"; rico:carrierExtent "A4"; rico:hasOrHadLocation/rdfs:label "Vault" ]': true,
      '?unit rico:hasOrHadInstantiation ?x': 4,
      '?x a eac:Container; rico:instantiationExtent "3 maps"': 1,
      '?a rico:directlyPrecedesInSequence ?b . ?b rico:directlyPrecedesInSequence ?c BIND(CONCAT(STR(?a), STR(?c)) AS ?x) FILTER(REGEX(?x, "/a.*/c$"))': 1,
    },
  );
});
