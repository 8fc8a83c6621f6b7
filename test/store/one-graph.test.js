import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { exportRecord } from '../../dist/exchange/graphs.js';
import { openStore, upgrade } from '../../dist/index.js';
import { lexical } from '../../dist/rdf/graph.js';
import { createServer } from '../../dist/server/server.js';
import { folderWith } from '../support/cli.js';
import { assertSameXml, BASE, eac2010, MAPPINGS } from '../support/engine.js';
import { component, ead2002 } from '../support/finding-aids.js';
import { closeAll, closeLater, storeIn } from '../support/store.js';

const PREFIXES = `PREFIX rico: <https://www.ica.org/standards/RiC/ontology#> PREFIX eac: <https://w3id.org/eac-rdf/ns#>
  PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> BASE <${BASE}> `;

/** A store in a new folder, which loads XML as a file of the given name. */
async function newStore(options = {}, folder = join(folderWith(), 'store')) {
  const store = await openStore({ folder, jobs: 1, ...options });
  const files = folderWith();
  return closeLater({
    folder,
    store,
    close: () => store.close(),
    load(name, xml) {
      writeFileSync(join(files, name), xml);
      return store.load([join(files, name)]);
    },
    values: async (pattern) =>
      (await store.select(`${PREFIXES} SELECT DISTINCT ?x { ${pattern} } ORDER BY ?x`)).map(({ x }) =>
        x.value.replace(BASE, ''),
      ),
    update: (text) => store.update(PREFIXES + text),
  });
}

/** The label of what each old address leads to. */
async function redirected(folder, paths) {
  const { store } = await storeIn(folder, 'snapshot');
  const label = (subject) =>
    store.nodes.match({ subject, predicates: ['http://www.w3.org/2000/01/rdf-schema#label'] })[0].object;
  return paths.map((path) => store.redirect(new URL(path, BASE).href)).map((iri) => iri && lexical(label(iri)));
}

/** The XML of each record, with its internal content. */
async function wholeXml(folder) {
  const { store } = await storeIn(folder, 'snapshot');
  return [...store.recordIris()].map((iri) => exportRecord(store.graph(iri, 'whole'), iri, MAPPINGS).xml);
}

describe('a store as one graph', () => {
  afterEach(closeAll);

  const ADDRESS = 'https://people.example.org/ref/K4';
  const known = (id, address = ADDRESS) =>
    eac2010({ id, type: 'corporateBody', ids: `<entityId>${address}</entityId>` });
  const linking = eac2010({
    type: 'corporateBody',
    relations: `<cpfRelation cpfRelationType="temporal-later" xlink:href="${ADDRESS}"/>`,
  });
  const SUCCESSOR =
    '<agent/R1> rico:hasSuccessor ?x . ?x rico:isSuccessorOf <agent/R1>; rico:isOrWasDescribedBy ?record';

  it("follows a link to a record's entityId, whichever comes first, and for as long as it has that", async () => {
    const { load, values, store } = await newStore();
    await load('R1.xml', linking);
    await load('K4.xml', known('K4', 'http://people.example.org/ref/K4/'));
    assert.deepEqual(await values(SUCCESSOR), ['agent/K4']);
    assertSameXml((await store.exportRecord('R1')).xml, linking);
    await load(
      'F1.xml',
      ead2002({ did: `<origination><corpname authfilenumber="${ADDRESS}">Board</corpname></origination>` }),
    );
    assert.deepEqual(await values('<agent/K4> rico:isOrganicProvenanceOf ?x'), ['resource/F1']);
    await load('K5.xml', known('K5'));
    assert.deepEqual(await values(SUCCESSOR), [], 'two claim the address');
    await store.undo();
    assert.deepEqual(await values(SUCCESSOR), ['agent/K4']);
    await store.remove('R1');
    assert.deepEqual(await values('<agent/K4> rico:isSuccessorOf ?x'), []);
  });

  it('does not tell the public of a link that is internal', async () => {
    const { load, values } = await newStore();
    await load('K4.xml', known('K4'));
    await load(
      'F1.xml',
      ead2002({
        did: `<origination audience="internal"><corpname authfilenumber="${ADDRESS}">Board</corpname></origination>`,
      }),
    );
    assert.deepEqual(await values('<agent/K4> rico:isOrganicProvenanceOf ?x'), []);
  });

  it('edits a shared heading in one record alone', async () => {
    const { load, values, update, store } = await newStore();
    const about = (id, subject) =>
      ead2002({ id, notes: `<controlaccess><subject source="lcsh">${subject}</subject></controlaccess>` });
    for (const id of ['F1', 'F2']) await load(`${id}.xml`, about(id, 'Peat'));
    await update(
      'DELETE { ?s eac:targetName "Peat" } INSERT { ?s eac:targetName "Turf" } WHERE { <resource/F1> eac:hasRelationStatement ?s }',
    );
    assert.deepEqual(await values('<resource/F1> rico:hasOrHadSubject/rdfs:label ?x'), ['Turf']);
    assert.deepEqual(await values('<resource/F2> rico:hasOrHadSubject/rdfs:label ?x'), ['Peat']);
    assertSameXml((await store.exportRecord('F1')).xml, about('F1', 'Turf'));
    assertSameXml((await store.exportRecord('F2')).xml, about('F2', 'Peat'));
  });

  it("takes a heading's new label into the records that the update names", async () => {
    const { load, values, update, store } = await newStore();
    const born = (id, place) => eac2010({ id, description: `<place><placeEntry>${place}</placeEntry></place>` });
    for (const id of ['R1', 'R2']) await load(`${id}.xml`, born(id, 'Ely'));
    await update(
      'WITH <record/R1> DELETE { ?p rdfs:label "Ely" } INSERT { ?p rdfs:label "March" } WHERE { ?p a rico:Place }',
    );
    assert.deepEqual(await values('<agent/R1> rico:hasOrHadLocation/rdfs:label ?x'), ['March']);
    assert.deepEqual(await values('<agent/R2> rico:hasOrHadLocation/rdfs:label ?x'), ['Ely']);
    assertSameXml((await store.exportRecord('R1')).xml, born('R1', 'March'));
  });

  it('keeps siblings, boxes and the entries of an internal index right through updates', async () => {
    const { load, values, update } = await newStore();
    const boxed = (id, place) =>
      `<c id="${id}"><did><unittitle>${id}</unittitle><container type="box-folder">${place}</container></did></c>`;
    const notes =
      '<index audience="internal"><indexentry><persname>Spy</persname><ref target="b"/></indexentry></index>';
    await load('F1.xml', ead2002({ notes, components: boxed('a', '1:1') + boxed('b', '1:2') + boxed('c', '1:3') }));
    const ORDER = '?a rico:directlyPrecedesInSequence/rico:title ?n; rico:title ?t BIND(CONCAT(?t, ?n) AS ?x)';
    await update(
      'DELETE WHERE { <resource/F1/a> rico:rankInSequence ?n }; INSERT DATA { <resource/F1/a> rico:rankInSequence 4 }',
    );
    assert.deepEqual(await values(ORDER), ['bc', 'ca']);
    await update('INSERT DATA { <resource/F1/c> eac:audience "internal" }');
    assert.deepEqual(await values(ORDER), ['ba']);
    assert.deepEqual(await values('?s a eac:StorageUnit; rdfs:label ?x'), [
      'Box 1',
      'Box 1, Folder 1',
      'Box 1, Folder 2',
    ]);
    assert.deepEqual(await values('?x ?p "Spy"'), []);
    await assert.rejects(
      update('INSERT DATA { <resource/F1/a> rico:directlyPrecedesInSequence <resource/F1/b> }'),
      /edit rico:rankInSequence/,
    );
  });

  it('infers anew after an update', async () => {
    const { load, values, update, folder } = await newStore({ infer: true });
    const xml = ead2002({
      notes: '<scopecontent><p>Eels</p></scopecontent><odd audience="internal"><p>Damp</p></odd>',
    });
    await load('F1.xml', xml);
    await update(
      'DELETE DATA { <resource/F1> rico:scopeAndContent "Eels" }; INSERT DATA { <resource/F1> rico:scopeAndContent "Pike" }',
    );
    assert.deepEqual(await values('<resource/F1> rico:generalDescription ?x'), ['Pike']);
    assertSameXml((await wholeXml(folder))[0], xml.replace('Eels', 'Pike'));
  });

  it('redirects the old address of a unit whose title was corrected, and of those below it', async () => {
    const { load, values, folder } = await newStore();
    const dated = (title, year) => `<c><did><unittitle>${title}</unittitle><unitdate>${year}</unitdate></did></c>`;
    const aid = (...parts) => ead2002({ components: parts.join('') });
    const letters = (title) => component(title, '', component('To Ida') + component('To Ivo'));
    await load('F1.xml', aid(letters('Leters'), component('Maps'), dated('Bills', 1900), dated('Diary', 1910)));
    const paths = [];
    for (const title of ['Leters', 'To Ivo', 'Bills', 'Diary'])
      paths.push(...(await values(`?x rico:title "${title}"`)));
    await load(
      'F1.xml',
      aid(component('Seals'), letters('Letters'), component('Maps'), dated('Plans', 1950), dated('Journal', 1910)),
    );
    assert.deepEqual(await redirected(folder, paths), ['Letters', 'To Ivo', undefined, 'Journal']);
    await load('F1.xml', aid(letters('Letters home'), component('Maps', '', dated('Journal', 1910))));
    assert.deepEqual(await redirected(folder, paths), ['Letters home', 'To Ivo', undefined, 'Journal']);
  });

  it('answers an old address with 301, for its page and for its downloads', async () => {
    const { load, values, folder } = await newStore();
    await load('F1.xml', ead2002({ components: component('Leters') + component('Maps') }));
    const [before] = await values('?x rico:title "Leters"');
    await load('F1.xml', ead2002({ components: component('Letters') + component('Maps') }));
    const [now] = await values('?x rico:title "Letters"');
    await closeAll();
    const app = closeLater(await createServer(await storeIn(folder, 'snapshot'), {}));
    for (const suffix of ['', '.ttl']) {
      const moved = await app.inject({ url: `/${before}${suffix}`, headers: { accept: 'text/html' } });
      assert.equal(moved.statusCode, 301);
      assert.match(
        (await app.inject({ url: moved.headers.location, headers: { accept: 'text/html' } })).body,
        /Letters/,
      );
      assert.ok(moved.headers.location.includes(now));
    }
  });

  it('upgrades a store of release 1, with its edits and its internal content', async () => {
    const fixture = fileURLToPath(new URL('fixtures/format-1/', import.meta.url));
    const folder = join(folderWith(), 'store');
    cpSync(`${fixture}store`, folder, { recursive: true });
    const old = await newStore({}, folder);
    await old.update(
      'INSERT DATA { <https://archive.example.org/resource/harbour-records> <urn:shelf> <urn:bay:4>; rico:conditionsOfUse "By leave" }',
    );
    const [before, mentioned] = [
      await wholeXml(folder),
      await old.values('?u rico:hasOrHadSubject ?x . ?x rdfs:label ?l FILTER(STR(?l) = "Gannet Point")'),
    ];
    assert.match(mentioned[0], /mentioned/);
    await closeAll();

    assert.deepEqual(await upgrade(folder), { upgraded: 4, unchanged: 0, skipped: 0 });
    assert.deepEqual(await upgrade(folder), { upgraded: 0, unchanged: 4, skipped: 0 });
    const now = await newStore({}, folder);
    assert.deepEqual(await wholeXml(folder), before);
    assert.deepEqual(await now.values('?u <urn:shelf> ?x'), ['urn:bay:4']);
    assert.deepEqual(await now.values('?x eac:audience "internal"'), []);
    assert.match(before.join(), /By leave.*audience="internal"|audience="internal".*By leave/s);
    assert.ok((await now.values('?x a eac:StorageUnit')).length > 5);
    assert.deepEqual(await redirected(folder, mentioned), ['Gannet Point']);
  });
});
