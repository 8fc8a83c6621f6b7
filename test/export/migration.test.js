import assert from 'node:assert/strict';
import { Parser } from 'n3';
import { convert, exportRecords } from '../../dist/index.js';
import { assertValid } from '../support/engine.js';

const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"';
const TITLE = '<filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc>';
const unit = (did, notes) => `<archdesc level="fonds"><did><unittitle>Mill</unittitle>${did}</did>${notes}</archdesc>`;

const ead2002 = ({ eadid = '', status = '', header = '', did = '', notes = '' }) =>
  `<ead><eadheader ${status}><eadid ${eadid}>M</eadid>${TITLE}${header}</eadheader>${unit(did, notes)}</ead>`;
const ead3 = ({ before = '', after = '', did = '' }) =>
  `<ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>M</recordid>${before}${TITLE}${after}</control>${unit(did, '')}</ead>`;
const eac2010 = (rest, name = '') =>
  `<eac-cpf xmlns="urn:isbn:1-931666-33-4" ${XLINK}><control><recordId>P</recordId></control><cpfDescription><identity>
  <entityType>person</entityType><nameEntry><part>Marl</part>${name}</nameEntry></identity>${rest}</cpfDescription></eac-cpf>`;
const eac2 = ({ control = '', description = '' }) =>
  `<eac xmlns="https://archivists.org/ns/eac/v2"><control maintenanceStatus="new"><recordId>P</recordId>${control}</control><cpfDescription><identity>
  <entityType value="person"/><nameEntry><part>Marl</part></nameEntry></identity>${description}</cpfDescription></eac>`;
const rico = (turtle) =>
  new Parser().parse(`@prefix rico: <https://www.ica.org/standards/RiC/ontology#>. @prefix : <https://example.org/>.
  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>. @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>.
  :guide a rico:Record; rico:describesOrDescribed :mill. :mill a rico:RecordSet; rico:title "Mill". ${turtle}`);

/** The valid XML of a source in a dialect, on one line. Nothing of it may have gone to a note. */
async function migrated(source, to) {
  for await (const { xml, notes } of exportRecords(typeof source === 'string' ? convert({ xml: source }) : source, {
    to,
  })) {
    assertValid(xml);
    assert.deepEqual(
      notes.filter(({ code }) => code === 'moved').map(({ message }) => message),
      [],
    );
    return xml.replace(/>\s*\n\s*</g, '><');
  }
}

/** For each dialect to write: what a row shows, its source, and what the result must hold or, under `not`, must not. */
const ROWS = {
  ead3: [
    [
      'what an eadid says of the agency, and its other identifiers',
      ead2002({ eadid: 'countrycode="NZ" mainagencycode="NZ-Wm" identifier="urn:x:4" publicid="-//Fen//M"' }),
      /<maintenanceagency countrycode="NZ"><agencycode>NZ-Wm</,
      /<otherrecordid localtype="identifier">urn:x:4<\/otherrecordid><otherrecordid localtype="publicid">-\/\/Fen\/\/M</,
    ],
    [
      'prose in langusage',
      ead2002({
        header:
          '<profiledesc><langusage>Written in <language langcode="eng">English</language>.</langusage></profiledesc>',
      }),
      /<languagedeclaration><language langcode="eng">English<.*<descriptivenote><p>Written in English\.<\/p>/,
    ],
    [
      'the script of a language',
      ead2002({ did: '<langmaterial><language langcode="grc" scriptcode="Grek">Greek</language></langmaterial>' }),
      /<languageset><language langcode="grc">Greek<\/language><script scriptcode="Grek"/,
    ],
    [
      'the status of a finding aid',
      ead2002({ status: 'findaidstatus="draft"' }),
      /<localcontrol localtype="findaidstatus"><term>draft</,
    ],
    [
      'the address of an archref, in a paragraph and beside one',
      ead2002({
        notes:
          '<relatedmaterial><p>See <archref href="mill.xml">the mill</archref>.</p><archref href="fen.xml">The fen</archref></relatedmaterial>',
      }),
      /<p>See <ref href="mill.xml">the mill<\/ref>\.<\/p>/,
      /<archref><ref href="fen.xml">The fen<\/ref><\/archref>/,
    ],
    [
      'the address of a title',
      ead2002({ notes: '<odd><p>See <title href="tide.html">Low Tide</title>.</p></odd>' }),
      /<ref href="tide.html"><title><part>Low Tide</,
    ],
  ],
  ead2002: [
    [
      "the agency's country and name",
      ead3({
        after:
          '<maintenanceagency countrycode="NZ"><agencycode>NZ-Wm</agencycode><agencyname>Fen Library</agencyname></maintenanceagency>',
      }),
      /<eadid countrycode="NZ" mainagencycode="NZ-Wm">/,
      /<publisher>Fen Library</,
    ],
    [
      'the address of a representation',
      ead3({ before: '<representation href="https://example.org/m"/>' }),
      /<eadid url="https:\/\/example.org\/m">/,
    ],
    ...['{}', '<physdescset>{}{}</physdescset>'].map((frame) => [
      `a structured extent${frame.length > 2 ? ' in a set' : ''}`,
      ead3({
        did: frame.replaceAll(
          '{}',
          '<physdescstructured coverage="whole" physdescstructuredtype="carrier"><quantity>6</quantity><unittype>reels</unittype></physdescstructured>',
        ),
      }),
      /<physdesc><extent>6 reels<\/extent><\/physdesc>/,
    ]),
    [
      'an event with its agent and its time',
      ead3({
        after: `<maintenancehistory><maintenanceevent><eventtype value="revised"/><eventdatetime standarddatetime="2011-03-04T09:00:00"/>
        <agenttype value="human"/><agent>Roe</agent><eventdescription>Retyped</eventdescription></maintenanceevent></maintenancehistory>`,
      }),
      /<change><date normal="2011-03-04">[^<]*<\/date><item>Retyped \(Roe\)<\/item>/,
    ],
    [
      "what stands on each of another tool's instantiations",
      rico(`:mill rico:identifier "MS 4"; rico:hasOrHadInstantiation :paper; rico:hasOrHadAnalogueInstantiation :film.
        :paper a rico:Instantiation; rico:identifier "A/1"; rico:instantiationExtent "3 boxes"; rico:hasCarrierType :rag; rico:history "Kept in a loft.".
        :film a rico:Instantiation; rico:identifier "F/9"; rico:hasExtent [ rico:textualValue "2 reels" ]; rico:carrierExtent "35 mm"; rico:history "Filmed in 1970.".
        :rag a rico:CarrierType; rdfs:label "Rag paper".`),
      ...['MS 4', 'A/1', 'F/9'].map((id) => new RegExp(`<unitid>${id}<`)),
      ...['3 boxes', 'Rag paper', '2 reels', '35 mm'].map((words) => new RegExp(`<physdesc>(<\\w+>)?${words}<`)),
      ...['Kept in a loft', 'Filmed in 1970'].map((words) => new RegExp(`<custodhist><p>${words}`)),
      { not: /<container/ },
    ],
    [
      "the order of another tool's siblings",
      rico(`:mill rico:directlyIncludes :a, :b, :c. :a a rico:Record; rico:title "Third"; rico:directlyFollowsInSequence :b.
        :b a rico:RecordSet; rico:title "Second". :c a rico:Record; rico:title "First"; rico:directlyPrecedesInSequence :b.`),
      /First.*Second.*Third/,
    ],
    [
      "the headings and languages of another tool's HTML",
      rico(`:mill rico:scopeAndContent """<div xml:lang="en"><h4>Flour</h4><p>Ledgers.</p><h4>Malt</h4><p xml:lang="fr">Livres.</p></div>"""^^rdf:HTML.
        :guide rico:history """<div><h4>Author</h4><p xml:lang="en">Roe.</p><p>First edition</p></div>"""^^rdf:HTML.`),
      /<head>Flour<\/head><p>Ledgers.<\/p><p>Malt<\/p><p>Livres/,
      /<item>Author<\/item><item>Roe.<\/item><item>First edition</,
    ],
    [
      "another tool's digital copies, with an address and without",
      rico(`:mill rico:hasOrHadDigitalInstantiation :lost; rico:hasOrHadInstantiation :paper. :lost a rico:Instantiation; rico:identifier "Scan 1".
        :paper a rico:Instantiation; rico:hasOrHadDerivedInstantiation :scan. :scan a rico:Instantiation; rdfs:seeAlso <https://example.org/2.jpg>.`),
      /<dao [^>]*href="https:\/\/example.org\/2.jpg"/,
      /<unitid>Scan 1</,
      { not: /<dao(?![^>]*href)/ },
    ],
  ],
  eac2: [
    [
      'the coordinates of a place',
      eac2010('<description><place><placeEntry latitude="41" longitude="12">Ostia</placeEntry></place></description>'),
      /<geographicCoordinates[^>]*>41, 12</,
    ],
    [
      'the role of a resource',
      eac2010(
        '<relations><resourceRelation xlink:role="Papers"><relationEntry>Mill</relationEntry></resourceRelation></relations>',
      ),
      /<targetRole>Papers</,
    ],
    [
      "the link on a mandate's citation",
      eac2010(
        '<description><mandate><citation xlink:href="https://example.org/act">Mills Act</citation></mandate></description>',
      ),
      /<mandate valueURI="https:\/\/example.org\/act"><term>Mills Act</,
    ],
    [
      'rules for a name that were never declared',
      eac2010('', '<authorizedForm>RDA</authorizedForm>'),
      /<conventionDeclaration id="convention-RDA"><reference>RDA<\/reference><shortCode>RDA<.*conventionDeclarationReference="convention-RDA"/,
    ],
  ],
  eac2010: [
    [
      'the coordinates of each of several places',
      eac2({
        description: `<relations><relation><targetEntity targetType="person"><part>Roe</part></targetEntity>${[
          ['Ostia', '41 12'],
          ['Cadiz', '36, -6'],
        ]
          .map(
            ([name, point]) =>
              `<place><placeName>${name}</placeName><geographicCoordinates>${point}</geographicCoordinates></place>`,
          )
          .join('')}</relation></relations>`,
      }),
      /<placeEntry latitude="41" longitude="12">Ostia</,
      /<placeEntry latitude="36" longitude="-6">Cadiz</,
    ],
    [
      'the address of a source',
      eac2({
        control: '<sources><source><reference href="https://example.org/roll">Roll</reference></source></sources>',
      }),
      /<source [^>]*xlink:href="https:\/\/example.org\/roll"/,
    ],
    [
      'a date that is only a bound',
      eac2({ description: '<description><existDates><date notAfter="1802"/></existDates></description>' }),
      /<existDates><date notAfter="1802"\/>/,
    ],
  ],
};

for (const [to, rows] of Object.entries(ROWS)) {
  describe(`A migration to ${to} has a place for`, () => {
    for (const [what, source, ...patterns] of rows) {
      it(what, async () => {
        const xml = await migrated(source, to);
        for (const pattern of patterns) {
          if (pattern.not) assert.doesNotMatch(xml, pattern.not);
          else assert.match(xml, pattern);
        }
      });
    }
  });
}
