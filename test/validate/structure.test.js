import assert from 'node:assert/strict';
import { checkStructure } from '../../dist/validate/structure.js';
import { parseXml } from '../../dist/xml/parse.js';
import { agentRecord, findingAid } from '../support/valid-records.js';

const lines = (xml, dialect, doctype) =>
  checkStructure(parseXml(xml), dialect, doctype).map(
    ({ line, severity, message }) => `${line}: ${severity}: ${message}`,
  );

/** A mistake, made by replacing one text of a valid record with another, and all that is said of it. */
const IN_AN_AGENT = [
  [
    'a misspelt element',
    /nameEntry/g,
    'nameEntyr',
    '13: error: <nameEntyr> is not an element of EAC-CPF 2010; did you mean <nameEntry>?',
  ],
  [
    'a name with its parts swapped',
    /fromDate/g,
    'dateFrom',
    '16: error: <dateFrom> is not an element of EAC-CPF 2010; did you mean <fromDate>?',
  ],
  [
    'an element of the other version',
    '<biogHist>',
    '<biogHist><head>Life</head>',
    '17: error: <head> is not an element of EAC-CPF 2010 but of EAC-CPF 2.0; <biogHist> can hold <abstract>, <chronList>, <list>, <p>, <outline> or <citation>',
  ],
  [
    'an element without its wrapper',
    '<relations>',
    '<cpfRelation/><relations>',
    '19: error: <cpfRelation> cannot stand in <cpfDescription>; put it inside <relations>',
  ],
  [
    'an element far from its place',
    '<identity>',
    '<identity><agencyName/>',
    '11: error: <agencyName> cannot stand in <identity>; it belongs in <maintenanceAgency>',
  ],
  [
    'a missing element',
    '<entityType>person</entityType>',
    '',
    '11: error: <identity> lacks <entityType>, before <nameEntry>',
  ],
  [
    'a set of one',
    /<dateRange>.*<\/dateRange>/,
    '<dateSet><date/></dateSet>',
    '16: error: <dateSet> lacks a second <date> or <dateRange>',
  ],
  [
    'a wrong order',
    '</identity>',
    '<entityId/></identity>',
    '14: error: <entityId> must come before <nameEntry> (line 13) in <identity>',
  ],
  [
    'one too many',
    '</identity>',
    '<entityType>family</entityType></identity>',
    '14: error: <identity> can have only one <entityType>; the other is on line 12',
  ],
  [
    'two that exclude each other',
    '</existDates>',
    '<date/></existDates>',
    '16: error: <existDates> cannot have both <date> and <dateRange>; the other is on line 16',
  ],
  [
    'loose text',
    '<biogHist>',
    '<biogHist>Born.',
    '17: error: <biogHist> holds only elements; put the text "Born." inside one',
  ],
  [
    'a value outside a closed list',
    '>person<',
    '>corporatebody<',
    '12: error: <entityType> cannot be "corporatebody": it must be one of person, corporateBody or family; did you mean "corporateBody"?',
  ],
  [
    'a date in another form',
    '"1851"',
    '"1851/03/17"',
    '16: error: standardDate on <fromDate> cannot be "1851/03/17": it must be a date such as 1914, 1914-07 or 1914-07-28; did you mean "1851-03-17"?',
  ],
  [
    'a misspelt attribute that is required',
    'languageCode',
    'langaugeCode',
    '5: error: <language> cannot have the attribute langaugeCode; did you mean languageCode?',
  ],
  ['a missing attribute', ' scriptCode="Latn"', '', '5: error: <script> lacks the attribute scriptCode'],
  [
    'a repeated id',
    /<(identity|description)>/g,
    '<$1 xml:id="a">',
    '15: error: xml:id "a" on <description> is already that of <identity> on line 11',
  ],
  [
    'a missing namespace',
    ' xmlns="urn:isbn:1-931666-33-4"',
    '',
    '1: error: <eac-cpf> has no namespace; EAC-CPF 2010 needs xmlns="urn:isbn:1-931666-33-4"',
  ],
];

describe('checking a record against its content model', () => {
  it('finds nothing in a valid one, whatever a wrapper of other XML holds', () => {
    assert.deepEqual(lines(agentRecord(), 'eac2010'), []);
    assert.deepEqual(lines(findingAid(), 'ead2002'), []);
  });

  for (const [mistake, from, to, expected] of IN_AN_AGENT) {
    it(`says one thing of ${mistake}`, () => {
      assert.deepEqual(lines(agentRecord().replace(from, to), 'eac2010'), [expected]);
    });
  }

  it('holds a finding aid with no namespace to the DTD', () => {
    const linked = findingAid('<dao href="a.jpg"/>');
    assert.deepEqual(lines(linked.replace(/ xmlns="[^"]*"/, ''), 'ead2002'), []);
    assert.match(lines(linked, 'ead2002').join(), /cannot have the attribute href; did you mean xlink:href\?$/);
  });

  it('names a withdrawn element', () => {
    assert.match(
      lines(findingAid('<admininfo><p/></admininfo>'), 'ead2002').join(),
      /<admininfo> is withdrawn from EAD 2002/,
    );
  });

  it('warns of a reference to no id, which under the DTD is an error', () => {
    const xml = findingAid('<odd id="note1"><p><ref target="note2"/><ref target="note1"/></p></odd>');
    const message = 'target on <ref> refers to "note2", but no element has that id; did you mean "note1"?';
    assert.deepEqual(lines(xml, 'ead2002'), [`4: warning: ${message}`]);
    assert.deepEqual(lines(xml.replace(/ xmlns="[^"]*"/, ''), 'ead2002'), [`4: error: ${message}`]);
  });

  it('takes the name of an entity only when the DOCTYPE declares it', () => {
    const xml = findingAid('<dao entityref="seal"/>');
    assert.deepEqual(lines(xml, 'ead2002', 'ead [ <!ENTITY seal SYSTEM "seal.gif" NDATA gif> ]'), []);
    assert.match(lines(xml, 'ead2002').join(), /names "seal", which no DOCTYPE declares/);
  });
});
