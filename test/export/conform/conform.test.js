import assert from 'node:assert/strict';
import { conform } from '../../../dist/export/conform/conform.js';
import { loadSupplies } from '../../../dist/export/conform/supplies.js';
import { loadModel } from '../../../dist/mapping/content-models/content-model.js';
import { parseXml } from '../../../dist/xml/parse.js';
import { writeFragment } from '../../../dist/xml/write-xml.js';

const read = (dialect, xml) =>
  parseXml(`<x xmlns="${loadModel(dialect).namespace}" xmlns:xlink="http://www.w3.org/1999/xlink">${xml}</x>`).root
    .children[0];
const written = (element) => writeFragment([element]).replace(/ xmlns(:\w+)?="[^"]*"/g, '');

function conformed(dialect, xml, options = {}) {
  const element = read(dialect, xml);
  const problems = conform(element, loadModel(dialect).element(element.name), { dialect, ...options });
  return { xml: written(element), problems };
}

/** What conform does, in which dialect, to what, with which result, and the codes of its warnings. */
const CASES = [
  [
    'writes a range as one date where the version has no ranges',
    'ead2002',
    '<chronitem><daterange><fromdate>1934</fromdate><todate>1935</todate></daterange><event>A</event></chronitem>',
    '<chronitem><date>1934–1935</date><event>A</event></chronitem>',
  ],
  [
    'puts prose beside structured content in the note of their wrapper',
    'eac2010',
    '<mandates><citation>Act 7</citation><mandate/><list><item>A</item></list></mandates>',
    '<mandates><mandate/><descriptiveNote><p>Act 7</p><p>A</p></descriptiveNote></mandates>',
  ],
  [
    'gives an attribute the name that it has in this version',
    'eac2010',
    '<citation linkTitle="Act" href="act.pdf" languageOfElement="en"/>',
    '<citation xlink:title="Act" xlink:href="act.pdf" xml:lang="en"/>',
  ],
  [
    'orders children and keeps the order of equals',
    'eac2010',
    '<description><biogHist/><place/><mandate/><existDates><date>1</date></existDates></description>',
    '<description><existDates><date>1</date></existDates><place/><mandate/><biogHist/></description>',
  ],
  [
    'puts loose text in a paragraph',
    'eac2',
    '<biogHist>Born <span>here</span>.<p>Left.</p></biogHist>',
    '<biogHist><p>Born <span>here</span>.</p><p>Left.</p></biogHist>',
  ],
  [
    'runs paragraphs together where only text may stand',
    'eac2010',
    '<abstract><p>One.</p><p>Two</p><p>Three</p></abstract>',
    '<abstract>One. Two; Three</abstract>',
  ],
  [
    'gathers several dates in a set',
    'eac2',
    '<useDates><date>1</date><dateSet><date>2</date><date>3</date></dateSet></useDates>',
    '<useDates><dateSet><date>1</date><date>2</date><date>3</date></dateSet></useDates>',
  ],
  [
    'unwraps a set of one, which takes over what was said of the set',
    'ead3',
    '<did><daoset label="Scans"><dao daotype="derived"/><descriptivenote><p>Faint</p></descriptivenote></daoset></did>',
    '<did><dao daotype="derived" label="Scans"><descriptivenote><p>Faint</p></descriptivenote></dao></did>',
  ],
  [
    'turns a list in a note into paragraphs',
    'eac2010',
    '<descriptiveNote><list><item>A</item><item>B</item></list></descriptiveNote>',
    '<descriptiveNote><p>A</p><p>B</p></descriptiveNote>',
  ],
  [
    'merges repeated wrappers, and adds those that are missing',
    'eac2',
    '<description><places><place><placeName>A</placeName></place></places><place>B</place></description>',
    '<description><places><place><placeName>A</placeName></place><place><placeName>B</placeName></place></places></description>',
  ],
  [
    'repeats a parent for a surplus child, with what it requires',
    'eac2010',
    '<chronList><chronItem><date>1</date><event>A</event><event>B</event></chronItem></chronList>',
    '<chronList><chronItem><date>1</date><event>A</event></chronItem><chronItem><date>1</date><event>B</event></chronItem></chronList>',
  ],
  [
    'joins two of a single element that holds text',
    'ead2002',
    '<titlestmt><titleproper>T</titleproper><author>A</author><author>B</author></titlestmt>',
    '<titlestmt><titleproper>T</titleproper><author>A; B</author></titlestmt>',
  ],
  [
    'numbers components as their parent needs',
    'ead3',
    '<c01><c><did><unitid>2</unitid></did></c><unitid>1</unitid></c01>',
    '<c01><did><unitid>1</unitid></did><c02><did><unitid>2</unitid></did></c02></c01>',
  ],
  [
    'respells a value, and uses the way out of a closed list',
    'ead3',
    '<c level="Box" audience="External"><did><unitid>1</unitid></did></c>',
    '<c level="otherlevel" otherlevel="Box" audience="external"><did><unitid>1</unitid></did></c>',
  ],
  [
    'moves a value that the schema refuses to the nearest note',
    'eac2010',
    '<existDates><date standardDate="1999-02-30">Spring</date></existDates>',
    '<existDates><date>Spring</date><descriptiveNote><p>date standardDate: 1999-02-30</p></descriptiveNote></existDates>',
    ['moved'],
  ],
  [
    'moves an element that has no place to a local description',
    'eac2',
    '<description><shoeSize unit="EU">44</shoeSize></description>',
    '<description><localDescriptions><localDescription localType="moved"><term>shoeSize: 44 (unit: EU)</term></localDescription></localDescriptions></description>',
    ['moved'],
  ],
  [
    'keeps internal content internal when it moves',
    'ead3',
    '<c><did><unitid>1<secret audience="internal">X</secret></unitid></did></c>',
    '<c><did><unitid>1</unitid></did><odd localtype="moved"><p audience="internal">secret: X</p></odd></c>',
    ['moved'],
  ],
  [
    'mends ids together with the references to them',
    'ead3',
    '<c id="1"><did id="1"><container parent="1">B</container><container parent="gone"/></did></c>',
    '<c id="_1"><did id="_1-2"><container parent="_1">B</container><container/></did><odd localtype="moved"><p>container parent: gone</p></odd></c>',
    ['supplied', 'supplied', 'supplied', 'supplied', 'moved'],
  ],
  [
    'leaves out an empty wrapper rather than fill it',
    'eac2010',
    '<place><descriptiveNote/><placeEntry>A</placeEntry></place>',
    '<place><placeEntry>A</placeEntry></place>',
  ],
];

describe('conform', () => {
  for (const [does, dialect, xml, expected, codes = []] of CASES) {
    it(does, () => {
      const result = conformed(dialect, xml);
      assert.equal(result.xml, expected);
      assert.deepEqual(
        result.problems.map(({ code }) => code),
        codes,
      );
      assert.deepEqual(conformed(dialect, expected), { xml: expected, problems: [] });
    });
  }

  it('supplies what is required, plainly marked or as the user sets it', () => {
    const { xml, problems } = conformed('eac2', '<control><recordId>R</recordId></control>', {
      supply: { agency: 'Town Archive', date: '2020-05-01', status: 'New' },
    });
    assert.match(xml, /<control maintenanceStatus="new">.*<agencyName>Town Archive<\/agencyName>/);
    assert.match(xml, /\[agent not recorded\].*<eventDateTime standardDateTime="2020-05-01">2020-05-01</);
    assert.ok(problems.every(({ code, severity }) => code === 'supplied' && severity === 'warning'));
    assert.ok(problems.some(({ message }) => /<agent>.*--supply agent=/.test(message)));
  });

  it('refuses a setting that the schema would', () => {
    assert.throws(
      () => conformed('eac2', '<control/>', { supply: { status: 'draft' } }),
      /"draft".*use one of revised/,
    );
  });

  it('writes leftovers in the nearest note, even those of an element that goes', () => {
    const element = read('eac2010', '<useDates><dateSet><date>1</date></dateSet></useDates>');
    const identity = read(
      'eac2010',
      '<identity><entityType>person</entityType><nameEntry><part>A</part></nameEntry></identity>',
    );
    const name = identity.children[1];
    name.children.push(element);
    const leftovers = new Map([[element.children[0], [{ label: 'certainty', text: 'low' }]]]);
    conform(element, loadModel('eac2010').element('useDates'), {
      dialect: 'eac2010',
      leftovers,
      ancestors: [identity, name],
    });
    assert.match(
      written(identity),
      /<\/nameEntry><descriptiveNote><p>certainty: low<\/p><\/descriptiveNote><\/identity>/,
    );
  });

  it('gives a new part of a DTD-style finding aid its attributes, and an id that is not taken', () => {
    const { root } = parseXml(
      '<ead id="a"><archdesc><dao xmlns:xlink="http://www.w3.org/1999/xlink" id="a" xlink:href="x"/></archdesc></ead>',
    );
    const [archdesc] = root.children;
    conform(archdesc.children[0], loadModel('ead2002').element('dao'), {
      dialect: 'ead2002',
      ancestors: [root, archdesc],
    });
    assert.equal(written(root), '<ead id="a"><archdesc><dao id="a-2" href="x"/></archdesc></ead>');
  });

  it('takes more children than a call can have arguments', () => {
    const dsc = read('ead3', `<dsc>${'<c id="1"><unitid>1</unitid></c>'.repeat(130_000)}<head>H</head></dsc>`);
    conform(dsc, loadModel('ead3').element('dsc'), { dialect: 'ead3' });
    assert.equal(written(dsc.children.at(-1)), '<c id="_1-130000"><did><unitid>1</unitid></did></c>');
  });

  for (const dialect of ['eac2010', 'eac2', 'ead2002', 'ead3']) {
    it(`has ${dialect} supplies whose wrappers, sets and repeats can hold what they list`, () => {
      const { wrappers, sets, repeat } = loadSupplies(dialect);
      for (const [name, members] of [...wrappers, ...sets, ...repeat]) {
        const model = loadModel(dialect).element(name);
        for (const member of members)
          assert.ok(member === 'text' ? model.allowsText : model.child(member), `${name} ${member}`);
      }
    });
  }
});
