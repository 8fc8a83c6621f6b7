import assert from 'node:assert/strict';
import { loadMappings } from '../../../dist/mapping/load-mappings.js';
import { means } from '../../support/cases.js';
import { eac2010, MAPPINGS } from '../../support/engine.js';
import { ead3, ead2002 } from '../../support/finding-aids.js';

const only = (property, ...others) => ({
  [`resource:F1 ${property}/rdfs:label "Marl"`]: true,
  [`resource:F1 ${others.join('|')} ?x`]: false,
});

describe('the role of a name', () => {
  for (const [origination, property] of [
    ['<origination><persname role="dnr">Marl</persname></origination>', 'eac:hasDonor'],
    ['<origination><persname role="Donor (dnr)">Marl</persname></origination>', 'eac:hasDonor'],
    ['<origination label="Donor:"><persname>Marl</persname></origination>', 'eac:hasDonor'],
    ['<origination label="Donor:">Marl</origination>', 'eac:hasDonor'],
    ['<origination><persname role="fmo">Marl</persname></origination>', 'rico:hasOrHadOwner'],
    ['<origination label="Former owner"><corpname>Marl</corpname></origination>', 'rico:hasOrHadOwner'],
  ])
    means(origination, ead2002({ did: origination }), only(property, 'rico:hasOrganicProvenance', 'schema:creator'));
  for (const role of ['cre', 'ctb', 'pht', 'beekeeper'])
    means(
      `a creator who is "${role}" is still one`,
      ead2002({ did: `<origination><persname role="${role}">Marl</persname></origination>` }),
      only('rico:hasOrganicProvenance', 'rico:hasOrHadSubject'),
    );

  const access = (heading, level) => ead2002({ level, notes: `<controlaccess>${heading}</controlaccess>` });
  for (const [role, property] of Object.entries({
    pht: 'rico:hasCreator',
    'http://id.loc.gov/vocabulary/relators/pht': 'rico:hasCreator',
    aut: 'rico:hasCreator',
    '070': 'rico:hasCreator',
    auteur: 'rico:hasCreator',
    Publisher: 'rico:hasPublisher',
    destinataire: 'rico:hasAddressee',
    col: 'rico:hasCollector',
    'translator.': 'eac:hasContributor',
    dte: 'eac:hasAssociatedName',
    cph: 'rico:hasOrHadIntellectualPropertyRightsHolder',
  }))
    means(
      `an access point that is "${role}"`,
      access(`<persname role="${role}">Marl</persname>`),
      only(property, 'rico:hasOrHadSubject'),
    );
  means(
    'the author of an item',
    access('<persname role="aut">Marl</persname>', 'item'),
    only('rico:hasAuthor', 'rico:hasOrHadSubject'),
  );
  means(
    'someone depicted',
    access('<persname role="dpc">Marl</persname>'),
    only('rico:hasOrHadSubject', 'rico:hasCreator'),
  );
  means(
    'a place of publication',
    access('<geogname role="Place of publication">Marl</geogname>'),
    only('rico:isAssociatedWithPlace', 'rico:hasOrHadSubject'),
  );
  means(
    'a relation of EAD3',
    ead3({
      notes:
        '<relations><relation relationtype="cpfrelation" arcrole="cre"><relationentry>Marl</relationentry></relation></relations>',
    }),
    only('rico:hasOrganicProvenance', 'rico:isRelatedTo'),
  );
});

describe('the exports of ArchivesSpace', () => {
  const mappings = loadMappings({ profile: 'archivesspace' });
  const related = (type) =>
    eac2010({
      type: 'corporateBody',
      relations: `<cpfRelation cpfRelationType="${type}" xlink:type="simple" xlink:href="https://as.example.org/agents/corporate_entities/12"><relationEntry>Board</relationEntry></cpfRelation>`,
    });
  const board = eac2010({ id: ':agents:corporate_entities:12', type: 'corporateBody' });
  for (const [type, property] of Object.entries({
    'hierarchical-child': 'rico:isOrWasSubordinateTo',
    'hierarchical-parent': 'rico:hasOrHadSubordinate',
    'temporal-earlier': 'rico:hasSuccessor',
    'temporal-later': 'rico:isSuccessorOf',
  }))
    means(
      `${type} describes the record's own agent`,
      [related(type), board],
      { [`agent:R1 ${property}/rico:isOrWasDescribedBy ?x`]: 1 },
      { mappings },
    );
  means(
    'a record that spells its path in another way',
    [
      related('associative'),
      eac2010({ id: 'B7', type: 'corporateBody', ids: '<entityId>/agents/corporate_entities/12</entityId>' }),
    ],
    { 'agent:R1 rico:isAgentAssociatedWithAgent/^eac:linkedAs ?x': ['agent/B7'] },
    { mappings },
  );
  means(
    'a mandate in a paragraph',
    eac2010({ description: '<mandate><p>The Fen Act</p></mandate>' }),
    { 'agent:R1 rico:authorizedBy [ a rico:Mandate; rico:generalDescription "The Fen Act" ]': true },
    { alone: false },
  );
  means('a range in words', eac2010({ description: '<existDates><dateRange>1850-1900</dateRange></existDates>' }), {
    'agent:R1 rico:beginningDate "1850"^^xsd:gYear; rico:endDate "1900"^^xsd:gYear': true,
  });
  means(
    'a link to an ARK',
    ead2002({
      did: '<unitid type="ark"><extref xlink:href="https://n2t.net/ark:/1/x2" xlink:show="new">Archival Resource Key</extref></unitid>',
    }),
    {
      'resource:F1 rico:identifier ?x': ['https://n2t.net/ark:/1/x2'],
    },
  );

  it('are recognised', () => {
    assert.equal(MAPPINGS.suggestProfile(related('associative')), 'archivesspace');
    assert.equal(
      MAPPINGS.suggestProfile('<creation>This finding aid was produced using ArchivesSpace on'),
      'archivesspace',
    );
    assert.equal(MAPPINGS.suggestProfile(eac2010()), undefined);
  });
});
