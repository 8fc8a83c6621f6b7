import assert from 'node:assert/strict';
import { component, ead2002 } from '../support/finding-aids.js';
import { closeAll } from '../support/store.js';
import { TwinStores } from '../support/twin-stores.js';
import { Workbench } from '../support/workbench.js';

const INTERNAL = 'audience="internal"';
const subject = (words) => `<controlaccess><subject source="lcsh">${words}</subject></controlaccess>`;
const file = (id, attributes = '', notes = '') =>
  `<c id="${id}" level="file" ${attributes}><did><unittitle>File ${id}</unittitle><container type="box">${id[0]}</container>
    <unitdate normal="1700/1750">1700-1750</unitdate></did>${notes}</c>`;
const files = (...ids) => ids.map((id) => file(id)).join('');
const series = (id, inside, attributes = '') =>
  component(`Series ${id}`, `id="${id}" level="series" ${attributes}`, inside);

const XML = ead2002({
  id: 'M',
  notes: `<scopecontent><p>Of the port.</p><p ${INTERNAL}>Forged.</p></scopecontent>`,
  components: [
    series(
      'a',
      file('a1', '', subject('Peat')) + files('a2', 'a3') + file('a4', INTERNAL, subject('Eels')) + files('a5', 'a6'),
    ),
    series('b', file('b1', '', subject('peat.')) + file('b2', '', subject('Eels')) + files('b3', 'b4')),
    series('c', files('c1', 'c2', 'c3'), INTERNAL),
    series('d', files('d1', 'd2', 'd3'), INTERNAL),
    '<!-- loose -->',
    file('e1', '', '<odd><p>See <ref target="b4">the last</ref>.</p></odd>'),
    files('e2', 'e3', 'e4'),
  ].join(''),
}).replace('<eadheader>', `<eadheader ${INTERNAL}>`);

const unit = (id) => `<resource/M${id && `/${id}`}>`;
const set = (node, property, value) =>
  `DELETE { ${node} ${property} ?old } INSERT { ${node} ${property} ${value} } WHERE { ${node} ${property} ?old }`;
const link = (from, id) => `DATA { ${unit(from)} rico:directlyIncludes ${unit(id)} }`;
const move = (id, from, to) => `DELETE ${link(from, id)} ; INSERT ${link(to, id)}`;
const mark = (id) => `DATA { ${unit(id)} eac:audience "internal" }`;
const unlink = (id) => `DELETE WHERE { ${unit(id)} rico:hasOrHadSubject ?heading }`;
const newUnit = (more) =>
  `INSERT ${link('b', 'new')} ; INSERT DATA { ${unit('new')} a rico:RecordSet ; rico:title "New" ${more} }`;

/** What is edited, how the record is then read, the update, and the view that it sees. */
const CASES = [
  ["a file's title", 'patched', set(unit('a2'), 'rico:title', '"Deeds"')],
  ['the label of a series with an internal file', 'patched', set(unit('a'), 'rdfs:label', '"Deeds"')],
  ['the title of the whole', 'patched', set(unit(''), 'rico:title', '"Docks"')],
  ['the title of an internal file', 'patched', set(unit('c2'), 'rico:title', '"Wills"'), 'whole'],
  ['the title in the internal header', 'patched', set('<record/M>', 'rico:title', '"A list"'), 'whole'],
  ['a date', 'patched', set(unit('b3'), 'rico:endDate', '"1760"^^xsd:gYear')],
  ['a new note', 'patched', `INSERT DATA { ${unit('b')} rico:scopeAndContent "Damp." }`],
  ['a box that others are in', 'patched', set('<resource/M/a2#container-1>', 'rico:identifier', '"b"')],
  ['a heading that another file spells otherwise', 'patched', unlink('a1')],
  ['a heading that only an internal file has too', 'patched', unlink('b2')],
  ['a new file', 'patched', newUnit('')],
  ['a rank', 'patched', set(unit('a5'), 'rico:rankInSequence', '1')],
  ['a move', 'patched', move('a2', 'a', 'b')],
  ['a move of a series into an internal one', 'patched', move('b', '', 'c'), 'whole'],
  ['a mark on the last file', 'patched', `INSERT ${mark('e4')}`],
  ['a mark on a series', 'patched', `INSERT ${mark('a')}`],
  ['a mark that is deleted', 'patched', `DELETE ${mark('c')}`, 'whole'],
  ['a deleted series', 'patched', `DELETE ${link('', 'a')}`],
  ['a file that another refers to', 'refused', `DELETE ${link('b', 'b4')}`],
  ['an id that is taken', 'refused', set(unit('a2'), 'eac:elementId', '"d2"')],
  ['a new file with an id that is taken', 'refused', newUnit('; eac:elementId "d2"')],
  ["the record's dialect", 'refused', 'DELETE WHERE { <record/M> dcterms:conformsTo ?dialect }'],
  ['a date that is none', 'refused', set(unit('b3'), 'rico:endDate', '"1999-14-40"^^xsd:date')],
  [
    'a creator, which the files inherit',
    'patched',
    `INSERT DATA { ${unit('b')} rico:hasOrganicProvenance <agent/P> . <agent/P> rdfs:label "Pym" }`,
  ],
];

describe('An update that reads only a part of a finding aid does what one that reads it whole does', () => {
  afterEach(closeAll);

  for (const [name, way, update, view] of CASES)
    it(`for ${name}`, async () => assert.equal(await new TwinStores(XML, 'M').update(update, view), way));

  it('for a finding aid that is internal but for its header', async () => {
    const components = component('Deeds', '', '', 'c01') + component('Wills', '', '', 'c01');
    const twins = new TwinStores(ead2002({ id: 'M', components }).replace('<archdesc', `$& ${INTERNAL}`), 'M');
    assert.equal(await twins.update(set(unit(''), 'rico:title', '"Docks"'), 'whole'), 'patched');
    assert.equal(twins.patching.xml('M').match(/<c01>/g).length, 2);
  });

  it('for a mark on one of several files on a shelf', async () => {
    const shelved = (id) => `<c id="${id}"><did><unitid>${id}</unitid><physloc>Bay 4</physloc></did></c>`;
    const components = series('a', shelved('a1')) + series('b', shelved('b1'));
    const twins = new TwinStores(ead2002({ id: 'M', components }), 'M');
    await twins.update(`INSERT ${mark('a1')}`);
    assert.equal(twins.reading.values('resource/M/b1#instantiation', 'rico:hasOrHadLocation').length, 1);
  });

  it('for a creator that thousands of files inherit', async () => {
    const bench = new Workbench();
    bench.put(ead2002({ id: 'M', components: component('File').repeat(2600) }));
    const store = bench.stores.public;
    store.record = () => assert.fail('the record is revised whole');
    await bench.update(`INSERT DATA { ${unit('')} rico:hasOrganicProvenance <agent/P> . <agent/P> rdfs:label "Pym" }`);
    const sql = `SELECT count(*) FROM entries JOIN facets USING (facets) JOIN terms t ON t.id = term WHERE facet = 'creator'`;
    assert.deepEqual(store.folder.db.column(sql), [2601]);
  });
});
