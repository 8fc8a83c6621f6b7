import assert from 'node:assert/strict';
import { refreshRecord } from '../../../dist/convert/engine/refresh.js';
import { assertSameXml, assertValid, exportGraph, MAPPINGS, Records, replaceText } from '../../support/engine.js';
import { component, ead3, ead2002 } from '../../support/finding-aids.js';

const unit = (id) => `<http://localhost:7878/resource/F1/${id}>`;
const set = (subject, property, value) =>
  `DELETE WHERE { ${subject} ${property} ?old } ; INSERT DATA { ${subject} ${property} ${value} }`;
const remove = (property) => `DELETE WHERE { resource:F1 ${property} ?old }`;
const add = (statements) => `INSERT DATA { resource:F1 ${statements} }`;
const [A, B, C] = ['a', 'b', 'c'].map((id) => component(id.toUpperCase(), `id="${id}" level="file"`));
const DATE = '<unitdate normal="1900/1950">first half of the century</unitdate>';
const SCOPE = '<scopecontent id="s"><head>Scope</head><p>Plans.</p><p>Dues.</p></scopecontent>';

/** By what each shows: the parts before, the update, and the parts after. */
const BOTH = {
  'changes a title': [
    {},
    set('resource:F1', 'rico:title', '"Dock records"'),
    { title: '<unittitle>Dock records</unittitle>' },
  ],
  'changes a title around its markup': [
    { title: '<unittitle>Log of the <emph render="italic">Petrel</emph></unittitle>' },
    replaceText('rico:title', 'Log', 'Journal'),
    { title: '<unittitle>Journal of the <emph render="italic">Petrel</emph></unittitle>' },
  ],
  'changes the title of a component': [
    { components: A + B },
    set(unit('b'), 'rico:title', '"Dues"'),
    { components: A + B.replace('>B<', '>Dues<') },
  ],
  'changes the words of a date': [
    { did: DATE },
    replaceText('rico:date', 'first half', 'part'),
    { did: DATE.replace('first half', 'part') },
  ],
  'changes the end of a date': [
    { did: DATE },
    set('resource:F1', 'rico:endDate', '"1948-05"^^xsd:gYearMonth'),
    { did: DATE.replace('1950', '1948-05') },
  ],
  'changes a beginning that the words gave': [
    { did: '<unitdate>1900-1950</unitdate>' },
    set('resource:F1', 'rico:beginningDate', '"1899"^^xsd:gYear'),
    { did: '<unitdate normal="1899/1950">1899-1950</unitdate>' },
  ],
  'changes an end, and the words that repeat it': [
    { did: '<unitdate normal="1700/1750">ca. 1700-1750</unitdate>' },
    set('resource:F1', 'rico:endDate', '"1760"^^xsd:gYear'),
    { did: '<unitdate normal="1700/1760">ca. 1700-1760</unitdate>' },
  ],
  'makes a span of a single year': [
    { did: '<unitdate normal="1914">1914</unitdate>' },
    set('resource:F1', 'rico:endDate', '"1918"^^xsd:gYear'),
    { did: '<unitdate normal="1914/1918">1914-1918</unitdate>' },
  ],
  'deletes the beginning and end of a date': [
    { did: DATE },
    `${remove('rico:beginningDate')} ; ${remove('rico:endDate')}`,
    { did: DATE.replace(' normal="1900/1950"', '') },
  ],
  'deletes a date': [{ did: DATE }, ['rico:date', 'rico:beginningDate', 'rico:endDate'].map(remove).join(' ; '), {}],
  'deletes only the words of a date': [{ did: DATE }, remove('rico:date'), { did: '<unitdate normal="1900/1950"/>' }],
  'gives years to a date in words': [
    { did: '<unitdate>undated</unitdate>' },
    add('rico:beginningDate "1900"^^xsd:gYear ; rico:endDate "1950"^^xsd:gYear'),
    { did: '<unitdate normal="1900/1950">undated</unitdate>' },
  ],
  'adds a date': [
    {},
    add(
      'rico:date "first half of the century" ; rico:beginningDate "1900"^^xsd:gYear ; rico:endDate "1950"^^xsd:gYear',
    ),
    { did: DATE },
  ],
  'changes a paragraph of a note': [
    { notes: SCOPE },
    replaceText('rico:scopeAndContent', 'Dues', 'Fees'),
    { notes: SCOPE.replace('Dues', 'Fees') },
  ],
  'deletes a note with its heading': [{ notes: SCOPE }, remove('rico:scopeAndContent'), {}],
  'adds a note': [
    {},
    add('rico:conditionsOfAccess "Open."'),
    { notes: '<accessrestrict><p>Open.</p></accessrestrict>' },
  ],
  'changes a level': [{}, set('resource:F1', 'eac:level', '"series"'), { level: 'series' }],
  'adds a component at its rank': [
    { components: A + C },
    `${set(unit('c'), 'rico:rankInSequence', 3)} ; ${add(`rico:directlyIncludes ${unit('b')} .
      ${unit('b')} a rico:RecordSet ; rico:title "B" ; rico:rankInSequence 2`)}`,
    { components: A + component('B') + C },
  ],
  'adds a first component': [
    {},
    add(`rico:directlyIncludes ${unit('b')} . ${unit('b')} a rico:Record ; rico:title "B"`),
    { components: component('B', 'level="item"') },
  ],
  'deletes a component by its link': [
    { components: A + B + C },
    `DELETE DATA { resource:F1 rico:directlyIncludes ${unit('b')} }`,
    { components: A + C },
  ],
  'deletes a component by its statements': [
    { components: A + B + C },
    `DELETE WHERE { ${unit('b')} ?p ?o }`,
    { components: A + C },
  ],
  'ranks components anew': [
    { components: A + B + C },
    set(unit('a'), 'rico:rankInSequence', 9),
    { components: B + C + A },
  ],
  'moves a component, with its comments, and numbers it anew': [
    {
      components:
        component('A', 'id="a"', '', 'c01') +
        component('B', 'id="b"', `<!-- kept -->${component('C', '', '', 'c02')}`, 'c01'),
    },
    `DELETE DATA { resource:F1 rico:directlyIncludes ${unit('b')} } ; INSERT DATA { ${unit('a')} rico:directlyIncludes ${unit('b')} }`,
    {
      components: component(
        'A',
        'id="a"',
        component('B', 'id="b"', `<!-- kept -->${component('C', '', '', 'c03')}`, 'c02'),
        'c01',
      ),
    },
  ],
};

const CREATOR = 'rico:hasOrganicProvenance agent:R7 . agent:R7 a rico:Person ; rico:name "Quill, Ida"';
const range = (end) =>
  `<unitdatestructured><daterange><fromdate>1900</fromdate><todate standarddate="${end}">${end}</todate></daterange></unitdatestructured>`;

const EAD2002 = {
  'changes an extent': [
    { did: '<physdesc><extent>3 boxes</extent></physdesc>' },
    set('resource:F1', 'rico:recordResourceExtent', '"4 boxes"'),
    { did: '<physdesc><extent>4 boxes</extent></physdesc>' },
  ],
  'adds a creator': [
    {},
    add(CREATOR),
    { did: '<origination><persname authfilenumber="R7">Quill, Ida</persname></origination>' },
  ],
  'deletes a creator with its relation': [
    { did: '<origination label="creator"><persname authfilenumber="R7">Quill, Ida</persname></origination>' },
    'DELETE { ?r ?p ?o } WHERE { ?r a rico:OrganicProvenanceRelation ; ?p ?o }',
    {},
  ],
  'keeps what stood in a deleted note': [
    { notes: '<custodhist><p>Lost.</p><acqinfo><p>Gift.</p></acqinfo></custodhist>' },
    remove('rico:history'),
    { notes: '<acqinfo><p>Gift.</p></acqinfo>' },
  ],
};

const EAD3 = {
  'changes the end of a structured date': [
    { did: range(1950) },
    set('resource:F1', 'rico:endDate', '"1948"^^xsd:gYear'),
    { did: range(1948) },
  ],
  'adds a creator': [
    {},
    add(CREATOR),
    { did: '<origination><persname identifier="R7"><part>Quill, Ida</part></persname></origination>' },
  ],
};

for (const [name, ead, own] of [
  ['EAD 2002', ead2002, EAD2002],
  ['EAD3', ead3, EAD3],
]) {
  describe(`An edit of a finding aid in ${name}`, () => {
    for (const [behaviour, [before, update, after]] of Object.entries({ ...BOTH, ...own })) {
      it(behaviour, () => {
        const records = new Records(ead(before));
        const original = records.graph;
        records.update(update);
        // A file that someone edited still has its old derived statements; a store has made them anew.
        for (const graph of [records.graph, refreshRecord(original, records.graph, MAPPINGS)]) {
          const { xml, notes } = exportGraph(graph);
          assert.deepEqual(Object.keys(xml), ['F1']);
          assertSameXml(xml.F1, ead(after));
          assertValid(xml.F1);
          assert.deepEqual(notes, []);
        }
      });
    }
  });
}
