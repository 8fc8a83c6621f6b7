import assert from 'node:assert/strict';
import { RDF_FORMATS } from '../../dist/rdf/format.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { folderWith, run } from '../support/cli.js';
import { assertSameXml, convertXml, eac2, Records } from '../support/engine.js';
import { component, ead3, ead2002 } from '../support/finding-aids.js';

const INTERNAL = 'audience="internal"';
const MARKER = /secret/i;

/** Each has the word "secret" wherever it is internal, and the word "public" somewhere else. */
const RECORDS = {
  'a component and all below it': ead2002({
    components:
      component(
        'Secret',
        `id="secret-a" ${INTERNAL}`,
        `<!-- secret -->${component('Secret too', 'id="secret-b" audience="external"')}`,
      ) + component('public'),
  }),
  'one identifier': ead2002({ did: `<unitid ${INTERNAL}>secret-1</unitid><unitid>public-1</unitid>` }),
  'the header': ead2002({ did: '<unitid>public</unitid>' })
    .replace('<eadheader>', `<eadheader ${INTERNAL}>`)
    .replace('A guide', 'Secret'),
  'the control section': ead3({ did: '<unitid>public</unitid>' })
    .replace('<control>', `<control ${INTERNAL}>`)
    .replace('JB', 'Secret'),
  'a name in a title': ead2002({
    did: '<unitid>public</unitid>',
    title: `<unittitle>A file on <persname authfilenumber="secret" ${INTERNAL}>Secret</persname></unittitle>`,
  }),
  'a number in a title': ead2002({
    title: `<unittitle>File <num ${INTERNAL}>secret</num></unittitle>`,
    did: '<unitid>public</unitid>',
  }),
  'a paragraph': ead3({ notes: `<scopecontent><p>public</p><p ${INTERNAL}>Secret.</p></scopecontent>` }),
  'words in a paragraph': ead2002({
    notes: `<odd><p>public</p><p>By <unittitle ${INTERNAL}>Secret</unittitle></p></odd>`,
  }),
  'a group of notes': ead2002({
    notes: `<descgrp ${INTERNAL}><head>Secret</head><acqinfo><p>Secret.</p></acqinfo></descgrp><acqinfo><p>public</p></acqinfo>`,
  }),
  'a creator': ead3({
    did: `<origination ${INTERNAL}><persname identifier="secret"><part>Secret</part></persname></origination>
      <origination><persname><part>public</part></persname></origination>`,
  }),
  'a list of access points': ead2002({
    notes: `<controlaccess><subject>public</subject><controlaccess ${INTERNAL}><subject>Secret</subject></controlaccess></controlaccess>`,
  }),
  'a relation': ead3({
    did: '<unitid>public</unitid>',
    notes: `<relations ${INTERNAL}><relation relationtype="cpfrelation" href="secret"><relationentry>Secret</relationentry></relation></relations>`,
  }),
  'a digital object': ead2002({
    did: `<dao xlink:href="https://example.org/secret" ${INTERNAL}/><unitid>public</unitid>`,
  }),
};

const AUTHORITY_RECORD = eac2({
  names: `<nameEntry preferredForm="true" ${INTERNAL}><part>Secret</part></nameEntry><nameEntry><part>public</part></nameEntry>`,
  description: `<biogHist><p>Born.</p><p ${INTERNAL}>Secret.<!-- secret --></p></biogHist>`,
  relations: `<relation ${INTERNAL}><targetEntity targetType="person" valueURI="secret"><part>Secret</part></targetEntity></relation>`,
});

const publicGraph = (xml) => convertXml(xml, { includeInternal: false });

describe('Internal content', () => {
  for (const [what, xml] of Object.entries({ ...RECORDS, 'parts of an authority record': AUTHORITY_RECORD })) {
    it(`is in the bytes of no format when it is ${what}, and comes back when asked for`, () => {
      const { graph, withheld } = publicGraph(xml);
      assert.ok(withheld > 0);
      for (const format of RDF_FORMATS) {
        const bytes = writeGraph(graph, format);
        assert.doesNotMatch(bytes, MARKER);
        assert.match(bytes, /public/);
      }
      assert.doesNotMatch(Object.values(new Records(xml, { includeInternal: false }).export().xml)[0], MARKER);
      assertSameXml(Object.values(new Records(xml).export().xml)[0], xml);
    });
  }

  for (const [what, xml] of Object.entries(RECORDS)) {
    for (const to of ['ead2002', 'ead3']) {
      it(`stays internal when it is ${what} and is written as ${to} with no layout`, () => {
        const written = new Records(xml, { layout: false }).export({ to }).xml.F1;
        assert.match(written, MARKER);
        const bytes = writeGraph(publicGraph(written).graph, 'nt');
        assert.doesNotMatch(bytes, MARKER, written);
        assert.match(bytes, /public/, written);
      });
    }
  }

  it('is the whole record when the root is marked', () => {
    const { graph, withheld } = publicGraph(ead2002().replace('<ead ', `<ead ${INTERNAL} `));
    assert.deepEqual([graph.size, withheld], [0, 1]);
  });

  it('leaves the IRIs named by the identifier when it is the header', () => {
    assert.ok(
      new Records(RECORDS['the header'], { includeInternal: false }).ask(
        'record:F1 rico:describesOrDescribed resource:F1',
      ),
    );
  });

  it('changes the IRI of no public unit', () => {
    const did = (secret) => `<c><did><unitid ${INTERNAL}>${secret}</unitid><unittitle>Twin</unittitle></did></c>`;
    const iris = (components, includeInternal) =>
      new Records(ead2002({ components }), { includeInternal }).values(
        '?x rico:title "Twin" FILTER NOT EXISTS { ?x eac:audience [] }',
      );
    const components = component('Twin', INTERNAL) + did('one');
    assert.deepEqual(iris(components, true), iris(components, false));
    assert.deepEqual(iris(did('two'), true), iris(components, false));
  });

  it('changes no public statement when it is a header that declares a language', () => {
    const header = '<profiledesc><langusage><language langcode="eng">English</language></langusage></profiledesc>';
    const titles = (xml) => new Records(xml).values('resource:F1 rico:title ?x');
    assert.deepEqual(titles(ead2002({ header })), ['Port records@en']);
    assert.deepEqual(titles(ead2002({ header }).replace('<eadheader>', `<eadheader ${INTERNAL}>`)), ['Port records']);
  });

  it('is counted in the summary', async () => {
    const cwd = folderWith({ 'a.xml': RECORDS['one identifier'], 'b.xml': AUTHORITY_RECORD });
    const { stdout, stderr } = await run(['convert', '.'], { cwd });
    assert.doesNotMatch(stdout + stderr, MARKER);
    assert.match(stderr, /Withheld 4 internal elements in 2 records/);
  });
});
