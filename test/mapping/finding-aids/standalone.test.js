import assert from 'node:assert/strict';
import { assertSameXml, assertValid, Records } from '../../support/engine.js';
import { component, ead3, ead2002 } from '../../support/finding-aids.js';

function write(xml, to) {
  const written = new Records(xml, { layout: false }).export({ to }).xml.F1;
  assertValid(written);
  return written;
}

const unitOf = (xml) => xml.slice(xml.indexOf('<archdesc'));
const withUnitOf = (xml, frame) =>
  frame
    .slice(0, frame.indexOf('<archdesc'))
    .replace('<ead ', frame.includes('xmlns:xlink') ? '$&' : '$&xmlns:xlink="http://www.w3.org/1999/xlink" ') +
  unitOf(xml);

/** The same thing in EAD 2002 and in EAD3. */
const PAIRS = {
  'components in their order': [
    { components: component('B', 'level="series"', component('A', 'level="item"')) + component('A') },
  ],
  'two dates, each with its years': [
    { did: '<unitdate>undated</unitdate><unitdate normal="1900/1950">early</unitdate>' },
  ],
  'a bulk date': [
    { did: '<unitdate type="bulk">1920</unitdate>' },
    { did: '<unitdate unitdatetype="bulk">1920</unitdate>' },
  ],
  'one identifier under two labels': [{ title: '<unitid label="old">7</unitid><unitid label="new">7</unitid>' }],
  'notes with their headings': [{ notes: '<odd><head>One</head><p>A.</p></odd><odd><head>Two</head><p>B.</p></odd>' }],
  'a table': [
    {
      notes:
        '<odd><table><head>Dues</head><tgroup cols="2"><tbody><row><entry>Coal</entry><entry>2d</entry></row></tbody></tgroup></table></odd>',
    },
  ],
  'a list of definitions, and a link': [
    {
      notes:
        '<odd><list type="deflist"><defitem><label>HW</label><item><extref xlink:href="https://example.org/">high water</extref></item></defitem></list></odd>',
    },
    {
      notes:
        '<odd><list listtype="deflist"><defitem><label>HW</label><item><ref href="https://example.org/">high water</ref></item></defitem></list></odd>',
    },
  ],
  'a chronology': [
    {
      notes:
        '<bioghist><chronlist><chronitem><date normal="1901">1901</date><event>Founded.</event></chronitem></chronlist></bioghist>',
    },
    {
      notes:
        '<bioghist><chronlist><chronitem><datesingle standarddate="1901">1901</datesingle><event>Founded.</event></chronitem></chronlist></bioghist>',
    },
  ],
  'a creator and a donor': [
    {
      did: '<origination label="creator"><famname authfilenumber="R7">Quill</famname></origination><origination label="donor"><persname role="dnr">Ida</persname></origination>',
    },
    {
      did: '<origination label="creator"><famname identifier="R7"><part>Quill</part></famname></origination><origination label="donor"><persname relator="dnr"><part>Ida</part></persname></origination>',
    },
  ],
  'access points under their headings': [
    {
      notes:
        '<controlaccess><head>Places</head><geogname>Brest</geogname></controlaccess><controlaccess><head>Topics</head><subject>Tides</subject></controlaccess>',
    },
    {
      notes:
        '<controlaccess><head>Places</head><geogname><part>Brest</part></geogname></controlaccess><controlaccess><head>Topics</head><subject><part>Tides</part></subject></controlaccess>',
    },
  ],
  'a container and a note in the did': [
    { did: '<container type="box">4</container><note><p>Damp.</p></note>' },
    { did: '<container localtype="box">4</container><didnote>Damp.</didnote>' },
  ],
};

describe('A finding aid with no layout', () => {
  for (const [what, [oldParts, newParts = oldParts]] of Object.entries(PAIRS)) {
    const versions = { ead2002: ead2002(oldParts), ead3: ead3(newParts) };
    for (const [from, source] of Object.entries(versions)) {
      for (const [to, expected] of Object.entries(versions)) {
        it(`keeps ${what} from ${from} to ${to}`, () => {
          assertSameXml(withUnitOf(write(source, to), expected), expected);
        });
      }
    }
  }

  it('writes a structured date and a counted extent as EAD 2002 has them', () => {
    const did = `<unitdatestructured unitdatetype="inclusive"><daterange><fromdate>1900</fromdate><todate>1950</todate></daterange></unitdatestructured>
      <physdescstructured coverage="whole" physdescstructuredtype="carrier"><quantity>3</quantity><unittype>boxes</unittype></physdescstructured>`;
    const written = write(ead3({ did }), 'ead2002');
    assert.deepEqual(written.match(/<(unitdate|extent)\b.*?<\/\1>/g), [
      '<unitdate normal="1900/1950" type="inclusive">1900-1950</unitdate>',
      '<extent>3 boxes</extent>',
    ]);
  });

  it('writes a physical description in parts as one text in EAD3', () => {
    const did = '<physdesc><extent>3 plans</extent><physfacet>ink</physfacet></physdesc>';
    assert.deepEqual(write(ead2002({ did }), 'ead3').match(/<physdesc.*|<odd/g), ['<physdesc>3 plans; ink</physdesc>']);
  });

  it('keeps the heading of a note that was edited', () => {
    const records = new Records(ead2002({ notes: '<odd><head>Damage</head><p>Damp.</p></odd>' }));
    records.update(
      'DELETE WHERE { resource:F1 rico:generalDescription ?x } ; INSERT DATA { resource:F1 rico:generalDescription "Dry." }',
    );
    assert.match(records.export({ to: 'ead3' }).xml.F1, /<odd>\s*<head>Damage<\/head>\s*<p>Dry/);
  });

  it('is written from RiC-O that someone else made', () => {
    const { xml } = Records.fromTurtle(`
      <http://example.org/F1> a rico:RecordSet ; rico:hasRecordSetType ricset:Fonds ; rico:title "Port records" ;
        rico:beginningDate "1900"^^xsd:gYear ; rico:endDate "1950"^^xsd:gYear ; rico:hasDirectPart <http://example.org/b>, <http://example.org/a> .
      <http://example.org/a> a rico:RecordResource ; rdfs:label "A" ; rico:rankInSequence 2 ; rico:scopeAndContent "Plans." .
      <http://example.org/b> a rico:RecordResource ; rdfs:label "B" ; rico:rankInSequence 1 .`).export();
    assert.deepEqual(Object.keys(xml), ['F1']);
    const expected = ead3({
      did: '<unitdate normal="1900/1950">1900/1950</unitdate>',
      components: component('B') + component('A', '', '<scopecontent><p>Plans.</p></scopecontent>'),
    });
    assertSameXml(withUnitOf(xml.F1, expected), expected);
  });
});
