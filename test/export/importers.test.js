import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, exportRecords } from '../../dist/index.js';
import { folderWith, run } from '../support/cli.js';
import { assertValid } from '../support/engine.js';
import { importFaults } from '../support/importer-requirements.js';

const WHOLE = '<unittitle>Mill papers</unittitle><unitid>MS 4</unitid><unitdate>1900</unitdate>';
const EXTENT = '<physdesc><extent>3 boxes</extent></physdesc>';

const ead = ({ did = WHOLE + EXTENT, rest = '', header = '' }) =>
  `<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink"><eadheader><eadid>M</eadid>
  <filedesc><titlestmt><titleproper>Guide to the mill</titleproper></titlestmt></filedesc>${header}</eadheader>
  <archdesc level="fonds"><did>${did}</did>${rest}</archdesc></ead>`;
const component = (did, rest = '', attributes = ' level="file"') =>
  ead({ rest: `<dsc><c${attributes}><did>${did}</did>${rest}</c></dsc>` });
const eac = ({ id = 'P', type = 'person', names = '<nameEntry><part>Marl</part></nameEntry>', rest = '' }) =>
  `<e:eac-cpf xmlns:e="urn:isbn:1-931666-33-4" xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control><recordId>${id}</recordId></control>
  <cpfDescription><identity><entityType>${type}</entityType>${names}</identity>${rest}</cpfDescription></e:eac-cpf>`;
const relation = (attributes) =>
  `<relations><cpfRelation xlink:type="simple" ${attributes}><relationEntry>Fen Mill</relationEntry></cpfRelation></relations>`;

async function exported(to, sources, supply, profile) {
  const [records, errors] = [[], []];
  const onProblem = ({ severity, message }) => severity === 'error' && errors.push(message);
  const quads = convert(
    [sources].flat().map((xml) => ({ xml })),
    { includeInternal: true, profile, onProblem },
  );
  for await (const record of exportRecords(quads, { to, supply, onProblem })) {
    assert.deepEqual(importFaults(to, record.xml), []);
    assertValid(record.xml);
    records.push({ ...record, flat: record.xml.replace(/>\s+</g, '><') });
  }
  return { ...records.at(-1), errors };
}

/** Each row: what it shows, the source, and what the export must hold. */
function rows(to, table) {
  for (const [what, source, ...patterns] of table) {
    it(what, async () => {
      const { flat, errors } = await exported(to, source);
      assert.deepEqual(errors, []);
      for (const pattern of patterns) assert.match(flat, pattern);
    });
  }
}

describe('An export for ArchivesSpace', () => {
  rows('archivesspace', [
    [
      'takes a missing title and identifier from the header',
      ead({ did: `<unitdate>1900</unitdate>${EXTENT}` }),
      /<unittitle>Guide to the mill</,
      /<unitid>M</,
    ],
    [
      'finds a date in the title',
      ead({ did: `<unittitle>Deeds<unitdate>1900</unitdate></unittitle>${EXTENT}` }),
      /<unittitle>Deeds, 1900</,
      /<unitdate>1900</,
    ],
    ...[
      ['ca. 1,200 items (3 boxes)', '1200 items'],
      ['Umfang: 1,5 m', '1.5 m'],
      ['<extent unit="reels">6</extent>', '6 reels'],
    ].map(([words, extent]) => [
      `reads "${words}" as ${extent}`,
      ead({ did: `${WHOLE}<physdesc>${words}</physdesc>` }),
      new RegExp(`<extent[^>]*>${extent}<`),
    ]),
    [
      'marks a missing level, and titles a component by its identifier',
      component('<unitid>4/1</unitid>', '', ''),
      /level="otherlevel" otherlevel="unspecified"/,
      /<unittitle>4\/1</,
    ],
    [
      'spells an id and the references to it in ASCII',
      component('<unittitle><ref target="é1">Deeds</ref></unittitle>', '', ' id="é1" level="file"'),
      /id="_e9_1"/,
      /target="_e9_1"/,
    ],
    [
      'titles a digital object, and notes one with no address',
      component('<unittitle>Map</unittitle><dao xlink:href="a.jpg"/><dao xlink:href="" xlink:title="Lost scan"/>'),
      /<dao [^>]*xlink:title="Map"/,
      /<p>dao: .*Lost scan/,
    ],
    [
      'copies no internal title to a public place',
      component('<unittitle audience="internal">Secret</unittitle><dao xlink:href="a.jpg"/>'),
      /xlink:title="a.jpg"/,
    ],
    [
      'notes a change with no date',
      ead({ header: '<revisiondesc><change><date/><item>Retyped</item></change></revisiondesc>' }),
      /<p>change: Retyped/,
    ],
    [
      'marks a second container with no type',
      component('<unittitle>Map</unittitle><container>1</container><container>2</container>'),
      /<container>1<\/container><container type="unspecified">2</,
    ],
    [
      'leaves out empty notes, and keeps their headings',
      ead({ rest: '<scopecontent><p/></scopecontent><bioghist><head>The millers</head><p/></bioghist>' }),
      /<\/did><odd[^>]*><p>bioghist: The millers<\/p><\/odd><\/archdesc>/,
    ],
    [
      'keeps the words of a range that runs backwards',
      component('<unitdate normal="1950/1940"/><unitdate normal="1950-06/1950">1950</unitdate>'),
      /<unitdate>1950\/1940</,
      /normal="1950-06\/1950"/,
    ],
    [
      'moves a long term to a note',
      ead({ rest: `<controlaccess><subject>${'peat '.repeat(60)}</subject></controlaccess>` }),
      /<p>subject: peat/,
    ],
    [
      'notes a creator of no known kind, and keeps it internal',
      component(
        '<unittitle>Map</unittitle><origination>The millers</origination><origination audience="internal"><name>Marl</name></origination>',
      ),
      /<p>origination: The millers/,
      /<p audience="internal">name: Marl/,
    ],
    [
      'joins name parts that would overwrite each other',
      eac({ names: '<nameEntry><part>Marl</part><part>Ivo</part></nameEntry>' }),
      /<part>Marl, Ivo</,
    ],
    [
      'keeps name parts that it knows',
      eac({
        names: '<nameEntry><part localType="surname">Marl</part><part localType="forename">Ivo</part></nameEntry>',
      }),
      /"forename">Ivo</,
    ],
    [
      'turns a relation round, and gives it a role and a URI',
      eac({
        rest: relation(
          'cpfRelationType="hierarchical-parent" xlink:role="http://example.org/CorporateBody" xlink:arcrole="worksFor"',
        ),
      }),
      /cpfRelationType="hierarchical-child"/,
      /xlink:role="corporateBody"/,
      /arcrole="[^"]+#isOrWasSubordinateTo"/,
      /<p>.*worksFor/,
    ],
    [
      "finds the kind of a related agent in that agent's record",
      [eac({ rest: relation('xlink:href="K"') }), eac({ id: 'K', type: 'family' })],
      /xlink:role="family"/,
    ],
    [
      'notes what has no term, in wrapped XML too',
      eac({
        rest: '<description><place><placeRole>birth</placeRole></place><occupation><term>miller</term></occupation></description><relations><resourceRelation><objectXMLWrap><function xmlns="urn:x">grinding</function></objectXMLWrap></resourceRelation></relations>',
      }),
      /<p>place: birth/,
      /<occupations><occupation>/,
      /<p>objectXMLWrap: grinding/,
    ],
    [
      'invents no start for a range',
      eac({
        rest: '<description><existDates><dateRange><toDate standardDate="1862">1862</toDate></dateRange></existDates></description>',
      }),
      /<existDates><date>–1862</,
    ],
  ]);

  it('names the record and each value that does not exist, and takes those that are supplied', async () => {
    const source = ead({ did: '<unittitle>Mill papers</unittitle><physdesc>A few boxes</physdesc>' });
    const { xml, errors } = await exported('archivesspace', source);
    assert.equal(xml, undefined);
    assert.match(
      errors.join(),
      /"M" is not written, since ArchivesSpace needs a date .* and an extent .*--supply unitdate=… --supply extent=…$/,
    );
    const { flat } = await exported('archivesspace', source, { unitdate: 'undated', extent: '1 collection' });
    assert.match(flat, /<extent>1 collection<.*<unitdate>undated<.*A few boxes/);
  });

  it('warns of a relation whose kind of agent is not known, and guesses none', async () => {
    const source = eac({ rest: relation('xlink:href="K"') });
    const { flat, notes } = await exported('archivesspace', source);
    assert.deepEqual(
      [flat.includes('xlink:role'), notes.filter(({ code }) => code === 'not-imported').length],
      [false, 1],
    );
    assert.match((await exported('archivesspace', source, { role: 'person' })).flat, /xlink:role="person"/);
  });
});

describe('An export for AtoM', () => {
  rows('atom', [
    [
      'has a plain href on a digital object in the did',
      component('<unittitle>Map</unittitle>', '<dao xlink:href="a.jpg"/><dao xlink:href="b.jpg"/>'),
      /<ead>/,
      /<dao href="a.jpg"\/><dao href="b.jpg"\/><\/did><odd type="general"><p>dao: href: b.jpg/,
    ],
    [
      'leaves each title with a type that is read',
      component('<unittitle type="formal">Map</unittitle><unittitle type="short">M</unittitle>'),
      /<unittitle>Map<\/unittitle><unittitle type="otherInfo">M</,
      /type: formal/,
    ],
    [
      'makes a name of a bare creator',
      component('<origination>The millers</origination>'),
      /<origination><name>The millers</,
    ],
    [
      'takes the scope out of a group, and keeps it internal',
      ead({ rest: '<descgrp audience="internal"><scopecontent><p>Flour</p></scopecontent></descgrp>' }),
      /<\/did><scopecontent audience="internal"><p>Flour<\/p><\/scopecontent><\/archdesc>/,
    ],
    [
      'finds a date in the title',
      component('<unittitle>Deeds, <unitdate normal="1900">1900</unitdate></unittitle>'),
      /<unittitle>Deeds, 1900<\/unittitle><unitdate normal="1900">/,
    ],
    [
      'authorises the first name that is no alternative',
      eac({
        names:
          '<nameEntry><part>Ivy</part><alternativeForm>x</alternativeForm></nameEntry><nameEntry><part>林</part><part>語堂</part></nameEntry>',
      }),
      /<part>林語堂<\/part><authorizedForm>local</,
    ],
    [
      'keeps one of two authorised names',
      eac({
        names: ['Marl', 'Ivy']
          .map((name) => `<nameEntry><part>${name}</part><authorizedForm>rda</authorizedForm></nameEntry>`)
          .join(''),
      }),
      /Marl<\/part><authorizedForm>rda.*Ivy<\/part><alternativeForm>rda/,
    ],
    [
      'takes the authorised name out of a parallel set',
      eac({
        names:
          '<nameEntryParallel><nameEntry><part>Marl</part></nameEntry><nameEntry><part>Marle</part><preferredForm>rda</preferredForm></nameEntry><authorizedForm>rda</authorizedForm></nameEntryParallel><nameEntry><part>Ivy</part></nameEntry>',
      }),
      /<nameEntry><part>Marle<\/part><authorizedForm>rda</,
    ],
    [
      'gathers occupations',
      eac({ rest: '<description><occupation><term>miller</term></occupation></description>' }),
      /<occupations><occupation><term>miller/,
    ],
  ]);
});

describe('export --for', () => {
  it('keeps the sense of a relation that came from ArchivesSpace', async () => {
    const source = eac({ rest: relation('cpfRelationType="hierarchical-child" xlink:role="corporateBody"') });
    const [back, on] = await Promise.all(
      ['archivesspace', 'atom'].map((to) => exported(to, source, {}, 'archivesspace')),
    );
    assert.match(back.flat, /cpfRelationType="hierarchical-child".*#isOrWasSubordinateTo"/);
    assert.match(on.flat, /cpfRelationType="hierarchical-parent"/);
  });

  for (const system of ['archivesspace', 'atom']) {
    it(`writes the examples, of all four dialects, for ${system}`, async () => {
      const folder = folderWith();
      const { status, stderr } = await run(['export', 'examples', '--for', system, '-o', folder]);
      assert.equal(status, 0, stderr);
      const faults = readdirSync(folder).map((name) => importFaults(system, readFileSync(join(folder, name), 'utf8')));
      assert.deepEqual([faults.length, faults.flat()], [16, []]);
    });
  }

  it('knows its systems', async () => {
    const { status, stderr } = await run(['export', 'examples', '--for', 'calm', '-o', folderWith()]);
    assert.deepEqual([status, /archivesspace, atom/.test(stderr)], [2, true]);
  });
});
