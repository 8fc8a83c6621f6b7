import assert from 'node:assert/strict';
import { convert, roundtrip } from '../../../dist/index.js';
import { means } from '../../support/cases.js';
import { assertSameXml, eac2010, Records, replaceText } from '../../support/engine.js';
import { component, ead3, ead2002 } from '../../support/finding-aids.js';

const did = (content) => ead2002({ did: content });
const titled = (title) => ead2002({ title: `<unittitle>${title}</unittitle>` });
const TITLE = 'resource:F1 rico:title ?x';

describe('words that XML runs together', () => {
  means(
    'a subarea',
    did('<repository><corpname>Fen University<subarea>Manuscripts Room</subarea></corpname></repository>'),
    {
      'resource:F1 rico:hasOrHadHolder/rdfs:label ?x': ['Fen University Manuscripts Room'],
    },
  );
  means('a date in a title', titled('Letters<unitdate>1914</unitdate>'), { [TITLE]: ['Letters 1914'] });
  means(
    'but not the rest of a word',
    titled("The <unitdate>1920</unitdate>s, d'<geogname>Ely</geogname> <emph>H</emph>all"),
    { [TITLE]: ["The 1920s, d'Ely Hall"] },
  );
  means('a number in a title', ead2002().replace('A guide', 'Quill papers<num>MS.7</num>'), {
    'record:F1 rdfs:label ?x': ['Quill papers MS.7'],
  });
  means(
    'a physical description',
    did('<physdesc>Album:<extent>25 prints</extent><physfacet>sepia</physfacet></physdesc>'),
    {
      'resource:F1 rico:hasExtent/rico:generalDescription ?x': ['Album: 25 prints sepia'],
    },
  );
  means('a title in quotation marks', titled('Draft of <title render="doublequote">Low Tide</title>, 1914'), {
    [TITLE]: ['Draft of “Low Tide”, 1914'],
  });
  means('a title that is all quoted', titled('<title render="doublequote">Low Tide</title>'), {
    [TITLE]: ['“Low Tide”'],
  });
  means(
    'a title for filing',
    ead2002().replace('<titleproper>', '<titleproper type="filing">Guide, A</titleproper><titleproper>'),
    { 'record:F1 rdfs:label ?x': ['A guide'] },
  );
  means('an extent and its unit', did('<physdesc><extent unit="linear feet">3</extent></physdesc>'), {
    'resource:F1 rico:recordResourceExtent "3 linear feet"': true,
  });
  means('extents in their order', did('<physdesc><extent>40 items</extent><extent>(1 box)</extent></physdesc>'), {
    'resource:F1 rico:hasExtent/rdfs:label ?x': ['40 items (1 box)'],
  });

  for (const [xml, property, from, to] of [
    [titled('Letters<unitdate>1914</unitdate>'), 'rico:title', 'Letters', 'Cards'],
    [titled('Draft of <title render="doublequote">Low Tide</title>'), 'rico:title', 'Low', 'High'],
    [did('<physdesc><extent unit="linear feet">37</extent></physdesc>'), 'rico:textualValue', '37', '38'],
  ])
    it(`takes an edit of "${from}" into the markup, without what set it off`, () => {
      assertSameXml(new Records(xml).update(replaceText(property, from, to)).export().xml.F1, xml.replace(from, to));
    });
});

describe('what a date means', () => {
  const year = (value) =>
    value ? [`${value}^^xsd:${['gYear', 'gYearMonth', 'date'][value.slice(1).split('-').length - 1]}`] : [];
  const span = (subject, begin, end) => ({
    [`${subject} rico:beginningDate ?x`]: year(begin),
    [`${subject} rico:endDate ?x`]: year(end),
  });
  for (const [date, begin, end, warning] of [
    ['<unitdate datechar="digitized">2019</unitdate><unitdate>1950</unitdate>', '1950', '1950'],
    ['<unitdate era="bce" normal="0300">300</unitdate>', '-0299', '-0299'],
    ['<unitdate calendar="islamic">1320</unitdate>', '', '', 'unreadable-beginning'],
    ['<unitdate calendar="islamic" normal="1902/1903">1320</unitdate>', '1902', '1903'],
    ['<unitdate>-1930</unitdate>', '', '1930'],
    ['<unitdate>1937/38-1940/41</unitdate>', '1937', '1941'],
    ['<unitdate>12-1963</unitdate>', '1963-12', '1963-12'],
    ['<unitdate>1920s</unitdate>', '1920', '1929'],
    ['<unitdate>June 7, 197</unitdate>', '', '', 'unreadable-beginning'],
    ['<unitdate normal="1941-01-01/1945-12-31">1941-1945</unitdate>', '1941', '1945'],
    ['<unitdate normal="1941-03-05">1941</unitdate>', '1941-03-05', '1941-03-05'],
  ])
    means(date, did(date), span('resource:F1', begin, end), { warns: warning ? [warning] : [] });
  for (const [normal, coverage] of Object.entries({ '1930/': '1930/..', '/1930': '../1930', '1930/uuuu': '1930/..' }))
    means(`the open range ${normal}`, did(`<unitdate normal="${normal}">1930</unitdate>`), {
      'resource:F1 schema:temporalCoverage ?x': [coverage],
    });
  for (const date of [
    '<unitdate certainty="approximate" normal="1920">1920</unitdate>',
    '<unitdate certainty="approximate" normal="1920"/>',
    '<unitdate certainty="approximate">ca. 1920</unitdate>',
  ])
    means(date, did(date), {
      ...span('resource:F1', '1920', '1920'),
      'resource:F1 rico:hasCreationDate/rico:dateQualifier ?x': ['approximate'],
    });

  const structured = (date, attributes = '') =>
    ead3({ did: `<unitdatestructured ${attributes}>${date}</unitdatestructured>` });
  means(
    'a single date with bounds',
    structured('<datesingle notbefore="1920" notafter="1925">early twenties</datesingle>'),
    span('resource:F1', '1920', '1925'),
    { warns: ['unreadable-date'] },
  );
  means(
    'a single date that is a decade',
    structured('<datesingle>1920s</datesingle>'),
    span('resource:F1', '1920', '1929'),
  );
  means(
    'a structured date of digitising',
    structured('<datesingle>2019</datesingle>', 'datechar="digitized"'),
    span('resource:F1', '', ''),
  );
  means(
    'a range in a chronology',
    eac2010({
      description:
        '<biogHist><chronList><chronItem><date>1920-1925</date><event>At sea</event></chronItem></chronList></biogHist>',
    }),
    span('[ a rico:Event ]', '1920', '1925'),
  );

  const lived = (dates) => eac2010({ description: `<existDates>${dates}</existDates>` });
  const range = (from, to, type = '') =>
    `<dateRange ${type}><fromDate>${from}</fromDate><toDate>${to}</toDate></dateRange>`;
  const LIFE = 'agent:R1 rico:birthDate|rico:deathDate ?x';
  means(
    'a day that the words do not give',
    lived('<dateRange><fromDate standardDate="1941-01-01">1941</fromDate></dateRange>'),
    { [LIFE]: year('1941') },
  );
  means('a decade is no life', lived('<date>1920s</date>'), { [LIFE]: [] });
  means(
    'nor are years of activity',
    lived(`<dateSet>${range(1920, 1925, 'localType="active"')}${range(1930, 1935, 'localType="activity"')}</dateSet>`),
    { [LIFE]: [] },
  );
  means(
    'beside which a life is one',
    lived(`<dateSet>${range(1890, 1960)}${range(1920, 1925, 'localType="active"')}</dateSet>`),
    { [LIFE]: [...year('1890'), ...year('1960')] },
  );
  means(
    'succession is not that of product models',
    eac2010({ type: 'corporateBody', relations: '<cpfRelation cpfRelationType="temporal-earlier" xlink:href="R2"/>' }),
    {
      'agent:R1 rico:isSuccessorOf agent:R2': true,
      '?x schema:successorOf|schema:predecessorOf ?y': false,
    },
  );
});

describe('what a language is', () => {
  const language = (element) => did(`<langmaterial>${element}</langmaterial>`);
  const TAG = 'resource:F1 schema:inLanguage ?x';
  means('a script', language('<language scriptcode="Latn">Latin</language>'), {
    '?x a rico:Language': false,
    '?y eac:scriptCode ?x': ['Latn'],
  });
  means('a language in a script', language('<language scriptcode="Cyrl">Russian</language>'), { [TAG]: ['ru'] });
  means(
    'a name beside a broken code',
    language('<language langcode="Lang(en,)">Czech</language>'),
    { [TAG]: ['cs'] },
    { warns: ['unknown-languageCode'], alone: false },
  );
  means('a withdrawn code', language('<language langcode="iri"/>'), {
    [TAG]: ['ga'],
    '?y a rico:Language; rdfs:label ?x': ['Irish'],
  });
});

describe('prose that is fit to show', () => {
  const prose = (content) =>
    ead2002({ notes: `<scopecontent><p>${content}</p></scopecontent>`, components: component('Deeds', 'id="c7"') });
  const html = (...parts) =>
    Object.fromEntries(
      parts.map((part) => [`resource:F1 rico:scopeAndContent ?x FILTER(CONTAINS(STR(?x), '${part}'))`, 1]),
    );
  const C7 = ' href="http://localhost:7878/resource/F1/c7"';
  means(
    'an address with no scheme',
    prose('<extref xlink:href="www.example.org/list">the list</extref>'),
    html(' href="http://www.example.org/list">the list</a>'),
  );
  means('a reference to a component', prose('See <ref target="c7">the deeds</ref>'), {
    ...html(`${C7}>the deeds</a>`),
    'resource:F1 eac:refersTo ?x': ['resource/F1/c7'],
  });
  means('a pointer to a component', prose('See <ptr target="c7"/>'), html(`${C7}><span class="added">c7</span></a>`));
  means(
    'a pointer with a title',
    prose('See <extptr xlink:href="http://example.org/l" xlink:title="the list"/>'),
    html('>the list</span></a>'),
  );
  means(
    'a reference to other papers',
    prose(
      '<archref xlink:href="http://example.org/9"><unitid>MS 9</unitid><unittitle>Marl papers</unittitle></archref>',
    ),
    {
      ...html('<a class="added" href="http://example.org/9">'),
      'resource:F1 schema:description ?x': ['MS 9 Marl papers'],
    },
  );
  means('a list in a paragraph', prose('Two: <list><item>a</item></list> end'), html('<div data-tag="p">Two: <ul>'));
  means(
    'a paragraph in a note in a paragraph',
    prose('So <note><p>it is said</p></note>'),
    html('<div data-tag="p">So <div class="note" data-tag="span"><p>'),
  );

  it('takes an edit of an address that was mended', () => {
    const xml = prose('<extref xlink:href="www.example.org/list">the list</extref>');
    const records = new Records(xml).update(
      replaceText('rico:scopeAndContent', 'http://www.example.org/list', 'https://example.org/new'),
    );
    assertSameXml(records.export().xml.F1, xml.replace('www.example.org/list', 'https://example.org/new'));
  });

  it('does not link to a component that is internal', () => {
    const records = new Records(
      prose('<ref target="c7">the deeds</ref>').replace('id="c7"', 'id="c7" audience="internal"'),
    );
    assert.ok(!records.ask(`?unit rico:scopeAndContent ?x FILTER(CONTAINS(STR(?x), 'href'))`));
  });
});

describe('what only a whole file has', () => {
  for (const [what, text, expected, warnings] of [
    ['a bare ampersand', titled('Quill & Sons'), 'Quill & Sons', ['bare-ampersand']],
    [
      'an entity that names a picture',
      `<!DOCTYPE ead [<!ENTITY scan1 SYSTEM "http://example.org/1.jpg" NDATA jpeg>]>${did('<dao entityref="scan1"/>')}`,
      'http://example.org/1.jpg',
      [],
    ],
  ])
    it(`reads ${what}`, async () => {
      const input = { name: 'F1.xml', xml: text };
      const [objects, codes] = [[], []];
      for await (const { object } of convert(input, { onProblem: ({ code }) => codes.push(code) }))
        objects.push(object.value);
      assert.ok(objects.includes(expected));
      assert.deepEqual(codes, warnings);
      for await (const { differences } of roundtrip(input)) assert.deepEqual(differences, []);
    });
});
