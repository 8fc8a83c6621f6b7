import assert from 'node:assert/strict';
import { assertSameXml, assertValid, eac2, eac2010, Records, replaceText } from '../../support/engine.js';

/** Each case is the parts of a record, an update of its graph, and the parts that then differ. */
function edits(build, cases) {
  for (const [title, [before, update, after]] of Object.entries(cases)) {
    it(title, () => {
      const { xml, notes } = new Records(build(before)).update(update).export();
      assertSameXml(xml.R1, build({ ...before, ...after }));
      assertValid(xml.R1);
      assert.deepEqual(notes, []);
    });
  }
}

const name = (...parts) => `<nameEntry>${parts.map((part) => `<part>${part}</part>`).join('')}</nameEntry>`;
const life = (range) => ({ description: `<existDates><dateRange>${range}</dateRange></existDates>` });
const history = (content) => ({ description: `<biogHist>${content}</biogHist>` });
const FROM = '<fromDate standardDate="1871-02-03">3 February 1871</fromDate>';
const TO = '<toDate standardDate="1950">1950</toDate>';

describe('An edit of a name', () => {
  const typed = (surname, forename) => ({
    names: `<nameEntry><part localType="surname">${surname}</part><!-- checked --><part localType="forename">${forename}</part></nameEntry>`,
  });
  edits(eac2010, {
    'changes its text': [
      {},
      replaceText('rico:textualValue', 'Ida', 'Idá & co'),
      { names: name('Quill, Idá &amp; co') },
    ],
    'changes the one of several that it is about': [
      { names: name('A') + name('Bee') + name('C') },
      replaceText('rico:textualValue', 'Bee', 'Wasp'),
      { names: name('A') + name('Wasp') + name('C') },
    ],
    'goes into the part that it falls in, when only the whole was edited': [
      typed('Quill', 'Ida'),
      replaceText('rico:textualValue', ', Ida', ', Ida May'),
      typed('Quill', 'Ida May'),
    ],
    'shows when only a part was edited': [
      typed('Quill', 'Ida'),
      'DELETE { ?p rico:textualValue "Quill" } INSERT { ?p rico:textualValue "Quille" } WHERE { ?p rico:textualValue "Quill" }',
      typed('Quille', 'Ida'),
    ],
    'keeps one part when the new text has no others': [
      { names: name('Quill', 'Ida') },
      replaceText('rico:textualValue', 'Quill, Ida', 'Anonymous'),
      { names: name('Anonymous') },
    ],
    'adds one after the others, from a blank node': [
      {},
      'INSERT DATA { agent:R1 rico:hasOrHadAgentName [ rico:textualValue "葵爾"@zh-Hant ] }',
      { names: `${name('Quill, Ida')}<nameEntry xml:lang="chi" scriptCode="Hant"><part>葵爾</part></nameEntry>` },
    ],
    'deletes one by its link': [
      { names: name('A') + name('B') + name('C') },
      'DELETE { agent:R1 rico:hasOrHadAgentName ?n } WHERE { ?n rico:textualValue "B" }',
      { names: name('A') + name('C') },
    ],
    'deletes one by its text, with what was said about it': [
      { names: `${name('A')}<nameEntry><part>B</part><alternativeForm>local</alternativeForm></nameEntry>` },
      'DELETE WHERE { ?n rico:textualValue "B" }',
      { names: name('A') },
    ],
    'falls back on the label when the last one is deleted': [
      {},
      'DELETE WHERE { agent:R1 rico:hasOrHadAgentName ?n }',
      {},
    ],
    'takes apart a set that is left with one': [
      { names: `<nameEntryParallel>${name('A')}${name('B')}</nameEntryParallel>` },
      'DELETE { agent:R1 rico:hasOrHadAgentName ?n } WHERE { ?n rico:textualValue "B" }',
      { names: name('A') },
    ],
  });
});

describe('An edit of a date', () => {
  edits(eac2010, {
    'changes the standard form, and the year in words that repeat it': [
      life(FROM),
      replaceText('rico:beginningDate', '1871', '1872'),
      life(FROM.replaceAll('1871', '1872')),
    ],
    'replaces words that say more than the new date': [
      life(FROM),
      replaceText('rico:beginningDate', '1871-02-03', '1872'),
      life('<fromDate standardDate="1872">1872</fromDate>'),
    ],
    'keeps the doubt in the words': [
      life('<fromDate standardDate="1650">ca. 1650</fromDate>'),
      replaceText('rico:beginningDate', '1650', '1651'),
      life('<fromDate standardDate="1651">ca. 1651</fromDate>'),
    ],
    'leaves words that are no date': [
      life('<fromDate standardDate="1665">the plague year</fromDate>'),
      replaceText('rico:beginningDate', '1665', '1666'),
      life('<fromDate standardDate="1666">the plague year</fromDate>'),
    ],
    'leaves words that never said the old date': [
      life('<fromDate standardDate="1701-01-11">31 December 1700</fromDate>'),
      replaceText('rico:beginningDate', '-11', '-12'),
      life('<fromDate standardDate="1701-01-12">31 December 1700</fromDate>'),
    ],
    'changes the text too where that only repeats it': [
      life(FROM + TO),
      replaceText('rico:endDate', '1950', '1951'),
      life(FROM + TO.replaceAll('1950', '1951')),
    ],
    'changes the text where it was read from that': [
      life('<fromDate>ca. 1871</fromDate>'),
      replaceText('rico:beginningDate', '1871', '1869'),
      life('<fromDate>1869</fromDate>'),
    ],
    'adds an end': [life(FROM), 'INSERT DATA { agent:R1 rico:endDate "1950"^^xsd:gYear }', life(FROM + TO)],
    'adds an end in place of an empty one': [
      life(`${FROM}<toDate/>`),
      'INSERT DATA { agent:R1 rico:endDate "1950"^^xsd:gYear }',
      life(FROM + TO),
    ],
    'adds an end to one that was open': [
      life(`${FROM}<toDate>present</toDate>`),
      'INSERT DATA { agent:R1 rico:endDate "1950"^^xsd:gYear }',
      life(FROM + TO),
    ],
    'adds the wrappers that it needs': [{}, 'INSERT DATA { agent:R1 rico:deathDate "1950"^^xsd:gYear }', life(TO)],
    'deletes an end, though the death date is still there': [
      life(FROM + TO),
      'DELETE WHERE { agent:R1 rico:endDate ?d }',
      life(FROM),
    ],
    'deletes the wrappers that it empties': [
      life(FROM),
      'DELETE WHERE { agent:R1 rico:beginningDate ?d }',
      { description: '' },
    ],
  });
});

describe('An edit of prose', () => {
  const list = (...items) => `<list>${items.map((item) => `<item>${item}</item>`).join('')}</list>`;
  const edit = (from, to) => replaceText('rico:history', from, to);
  edits(eac2010, {
    'changes a word, and leaves comments and empty paragraphs': [
      history('<p>Born at sea.</p><p/><!-- check --><p>Died <!-- when? -->at home.</p>'),
      edit('home', 'Leith'),
      history('<p>Born at sea.</p><p/><!-- check --><p>Died <!-- when? -->at Leith.</p>'),
    ],
    'adds a paragraph between two': [
      history('<p>One.</p><p>Three.</p>'),
      edit('One.', 'One.\n\nTwo.'),
      history('<p>One.</p><p>Two.</p><p>Three.</p>'),
    ],
    'adds a paragraph before all': [
      history('<p>Two.</p>'),
      edit('Two.', 'One.\n\nTwo.'),
      history('<p>One.</p><p>Two.</p>'),
    ],
    'deletes a paragraph': [
      history('<p>One.</p><p>Two.</p><p>Three.</p>'),
      edit('Two.\n\n', ''),
      history('<p>One.</p><p>Three.</p>'),
    ],
    'changes words in markup, and keeps its attributes': [
      history(`<p xml:id="p1">Wrote <span style="font-style:italic">Tides</span>.</p>${list('a', 'b')}`),
      `${edit('Tides', 'Waves')}; ${edit('<li>b', '<li>c')}`,
      history(`<p xml:id="p1">Wrote <span style="font-style:italic">Waves</span>.</p>${list('a', 'c')}`),
    ],
    'adds an item to a list': [history(list('a', 'b')), edit('</ul>', '<li>c</li></ul>'), history(list('a', 'b', 'c'))],
    'takes HTML as people type it': [
      history('<p>Plain.</p>'),
      'DELETE WHERE { agent:R1 rico:history ?h }; INSERT DATA { agent:R1 rico:history "<p>Plain.<p>Now&nbsp;<b>bold</b><br>too"^^rdf:HTML }',
      history('<p>Plain.</p><p>Now\u00a0<span style="font-weight:bold">bold</span> too</p>'),
    ],
    'changes an abstract that stands for the history': [
      history('<abstract>Pilot.</abstract>'),
      replaceText('eac:abstract', 'Pilot', 'Master'),
      history('<abstract>Master.</abstract>'),
    ],
    'adds a history after the abstract': [
      history('<abstract>Pilot.</abstract>'),
      'INSERT DATA { agent:R1 rico:history "Long." }',
      history('<abstract>Pilot.</abstract><p>Long.</p>'),
    ],
    'deletes a history and keeps its abstract': [
      history('<abstract>Pilot.</abstract><p>Long.</p>'),
      'DELETE WHERE { agent:R1 rico:history ?h }',
      history('<abstract>Pilot.</abstract>'),
    ],
  });
});

describe('An edit of owl:sameAs', () => {
  const ISNI = { ids: '<entityId>ISNI 0000 0001 2345 6789</entityId>' };
  const identity = (href) => ({
    relations: `<cpfRelation cpfRelationType="identity" xlink:href="${href}"><relationEntry>Ida</relationEntry></cpfRelation>`,
  });
  const change =
    'DELETE WHERE { agent:R1 owl:sameAs ?x }; INSERT DATA { agent:R1 owl:sameAs <http://viaf.org/viaf/9> }';
  edits(eac2010, {
    'adds an identifier': [
      ISNI,
      'INSERT DATA { agent:R1 owl:sameAs <http://www.wikidata.org/entity/Q1> }',
      { ids: `${ISNI.ids}<entityId>http://www.wikidata.org/entity/Q1</entityId>` },
    ],
    'changes the identifier that it came from': [ISNI, change, { ids: '<entityId>http://viaf.org/viaf/9</entityId>' }],
    'changes the relation that it came from': [
      identity('https://viaf.org/viaf/5/'),
      change,
      identity('http://viaf.org/viaf/9'),
    ],
    'deletes both': [
      { ...ISNI, ...identity('https://viaf.org/viaf/5/') },
      'DELETE WHERE { agent:R1 owl:sameAs ?x }',
      { ids: '', relations: '' },
    ],
  });
});

describe('An edit of a relation', () => {
  const relation = (type, href, inside = '') =>
    `<cpfRelation cpfRelationType="${type}" xlink:href="${href}">${inside}</cpfRelation>`;
  const entry = '<relationEntry>Old firm</relationEntry>';
  const earlier = { type: 'corporateBody', relations: relation('temporal-earlier', 'R0', entry) };
  const dated = (year) => ({
    relations: relation('associative', 'R0', `<dateRange><fromDate>${year}</fromDate></dateRange>`),
  });
  edits(eac2010, {
    'makes one of a direct property': [
      earlier,
      'INSERT DATA { agent:R1 rico:hasSuccessor agent:R2 }',
      { relations: earlier.relations + relation('temporal-later', 'R2') },
    ],
    'makes one of a node, with its dates and the label of its end': [
      {},
      `INSERT DATA { [] a rico:AgentTemporalRelation; rico:relationHasSource <http://example.org/x>; rico:relationHasTarget agent:R1;
        rico:date "1900"^^xsd:gYear. <http://example.org/x> rdfs:label "Old firm" }`,
      {
        relations: relation(
          'temporal-earlier',
          'http://example.org/x',
          `${entry}<date standardDate="1900">1900</date>`,
        ),
      },
    ],
    'says a kind that 2010 has no type for in the arcrole': [
      {},
      'INSERT DATA { agent:R1 rico:hasChild agent:R2 }',
      { relations: '<cpfRelation cpfRelationType="family" xlink:arcrole="child" xlink:href="R2"/>' },
    ],
    'changes a date of its node': [dated(1900), replaceText('rico:beginningDate', '1900', '1901'), dated(1901)],
    'changes its other end': [
      earlier,
      'DELETE { ?r rico:relationHasSource agent:R0 } INSERT { ?r rico:relationHasSource agent:R9 } WHERE { ?r rico:relationHasSource agent:R0 }',
      { relations: relation('temporal-earlier', 'R9', entry) },
    ],
    'changes its class': [
      earlier,
      'DELETE { ?r a rico:AgentTemporalRelation } INSERT { ?r a rico:AgentHierarchicalRelation } WHERE { ?r a rico:AgentTemporalRelation }',
      { relations: relation('hierarchical-parent', 'R0', entry) },
    ],
    'deletes it with its node': [earlier, 'DELETE WHERE { ?r a rico:AgentTemporalRelation; ?p ?o }', { relations: '' }],
    'deletes it with its statement': [
      earlier,
      'DELETE WHERE { agent:R1 eac:hasRelationStatement ?s. ?s ?p ?o }',
      { relations: '' },
    ],
  });

  it('leaves alone a record that does not state it', () => {
    const records = [eac2010(earlier), eac2010({ id: 'R0', type: 'corporateBody' })];
    const { xml, unplaced } = new Records(records).export();
    assertSameXml(xml.R1, records[0]);
    assertSameXml(xml.R0, records[1]);
    assert.deepEqual(unplaced, {});
  });
});

describe('An edit of an EAC-CPF 2.0 record', () => {
  const occupation = (term) => `<occupation><term>${term}</term></occupation>`;
  edits(eac2, {
    'changes the type': [
      {},
      'DELETE DATA { agent:R1 a rico:Person }; INSERT DATA { agent:R1 a rico:Family }',
      { type: 'family' },
    ],
    'adds an identifier after the names': [
      {},
      'INSERT DATA { agent:R1 owl:sameAs <http://viaf.org/viaf/9> }',
      { ids: '<identityId>http://viaf.org/viaf/9</identityId>' },
    ],
    'adds an occupation to those there are': [
      { description: `<occupations>${occupation('Pilot')}</occupations>` },
      'INSERT DATA { agent:R1 rico:performsOrPerformed <urn:x:1>. <urn:x:1> a eac:Occupation; rico:name "Baker" }',
      { description: `<occupations>${occupation('Pilot')}${occupation('Baker')}</occupations>` },
    ],
    'adds a relation with the name that it needs': [
      {},
      'INSERT DATA { agent:R1 rico:hasSuccessor agent:R2 }',
      {
        relations:
          '<relation><targetEntity targetType="agent" valueURI="R2"><part>R2</part></targetEntity><relationType>temporal-later</relationType></relation>',
      },
    ],
    'adds an attribute': [
      {},
      'INSERT { ?n eac:status "authorized" } WHERE { ?n a rico:AgentName }',
      { names: '<nameEntry status="authorized"><part>Quill, Ida</part></nameEntry>' },
    ],
  });

  it('counts a statement that no rule writes, and changes nothing for it', () => {
    const { xml, unplaced } = new Records(eac2()).update('INSERT DATA { agent:R1 <urn:x:shoeSize> 9 }').export();
    assertSameXml(xml.R1, eac2());
    assert.deepEqual(unplaced, { 'urn:x:shoeSize': 1 });
  });
});

describe('A layout that cannot be used', () => {
  const cases = {
    'is cut short': [(text) => text.slice(0, 200), /is damaged: it is not JSON/],
    'has a tree that does not fit its shapes': [(text) => text.replace(/"tree":\[\d+/, '"tree":[999'), /is damaged/],
    'names an element with markup': [(text) => text.replace('"identity"', '"a><b"'), /is damaged/],
    'is of a later version': [
      (text) => text.replace('"version":1', '"version":2'),
      /version 2, which needs a later release/,
    ],
  };
  for (const [title, [damage, message]] of Object.entries(cases)) {
    it(`is named when it ${title}, and the record is written without it`, () => {
      const records = new Records(eac2010(history('<p>Pilot.</p>')));
      const [layout] = records.values('record:R1 eac:layout ?x');
      const { xml, notes } = records
        .update(
          `DELETE WHERE { ?r eac:layout ?l }; INSERT DATA { record:R1 eac:layout ${JSON.stringify(damage(layout))} }`,
        )
        .export();
      assert.match(notes[0].message, message);
      assert.match(xml.R1, /<p>Pilot\.<\/p>/);
      assertValid(xml.R1);
    });
  }
});
