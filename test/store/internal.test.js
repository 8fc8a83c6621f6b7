import assert from 'node:assert/strict';
import { join } from 'node:path';
import { openStore } from '../../dist/index.js';
import { triplesOf } from '../../dist/store/packing/packed.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { closeAll, serve, storeIn } from '../support/store.js';

const PARTLY = authorityRecord('partly', {
  name: 'Ferry Trust',
  identity: '<nameEntry audience="internal"><part>SECRET name</part></nameEntry>',
  description: '<biogHist><p>Ran the ferry.</p><p audience="internal">SECRET debts.</p></biogHist>',
});
const WHOLLY = authorityRecord('wholly', { name: 'SECRET Society' }).replace('<eac ', '<eac audience="internal" ');

describe('internal content in a store', () => {
  let folder;
  beforeEach(async () => {
    folder = folderWith();
    await change((store) => store.load([{ xml: PARTLY }, { xml: WHOLLY }]));
  });
  afterEach(closeAll);

  async function change(action, includeInternal) {
    const store = await openStore({ folder, includeInternal });
    return action(store).finally(() => store.close());
  }
  const xml = (includeInternal, id = 'partly') =>
    change(async (store) => (await store.exportRecord(id))?.xml, includeInternal);
  async function publicStatements() {
    const { store } = await storeIn(folder, 'snapshot');
    return Array.from(store.graphIris(), (iri) => triplesOf(store.packed(iri))).join('');
  }
  const replace = (predicate, from, to) =>
    `DELETE { ?s ${predicate} ?o } INSERT { ?s ${predicate} ?new }
     WHERE { ?s ${predicate} ?o FILTER(CONTAINS(STR(?o), "${from}")) BIND(STRDT(REPLACE(STR(?o), "${from}", "${to}"), DATATYPE(?o)) AS ?new) }`;

  it('reaches no query, page or XML of a server', async () => {
    const url = await serve(await storeIn(folder, 'read'));
    const everything = encodeURIComponent('SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }');
    for (const path of [`sparql?query=${everything}`, 'record/partly.xml', 'agent/partly', 'search?q=ferry']) {
      const text = await (await fetch(url + path)).text();
      assert.match(text, /Ferry/, path);
      assert.doesNotMatch(text, /SECRET|wholly/, path);
    }
    assert.equal((await fetch(`${url}record/wholly.xml`)).status, 404);
    assert.doesNotMatch(await publicStatements(), /SECRET/);
  });

  it('is kept, and shown on request', async () => {
    assert.match(await xml(true), /SECRET name.*SECRET debts/s);
    assert.match(await xml(true, 'wholly'), /SECRET Society/);
    assert.equal(await change((store) => store.ask('ASK { ?s rdfs:label "SECRET Society" }'), true), true);
  });

  it('outlasts an edit of the public statements, which shows in both views', async () => {
    const before = [await xml(true), await xml(false)];
    await change((store) => store.update(replace('rico:textualValue', 'Ferry', 'Bridge')));
    assert.deepEqual(
      [await xml(true), await xml(false)],
      before.map((text) => text.replace('Ferry Trust', 'Bridge Trust')),
    );
    assert.doesNotMatch(await publicStatements(), /SECRET/);
  });

  it('cannot be found or deleted by an update that may not see it', async () => {
    assert.deepEqual(await change((store) => store.update(replace('rico:textualValue', 'SECRET', 'open'))), []);
    assert.deepEqual(await change((store) => store.update('DELETE DATA { <agent/wholly> a rico:Agent }')), []);
  });

  it('stays internal when it is edited', async () => {
    const update = `${replace('rico:textualValue', 'name', 'alias')} ; ${replace('rico:history', 'debts', 'loans')} ;
      INSERT DATA { <agent/wholly> rico:hasOrHadAgentName [ a rico:AgentName ; rico:textualValue "SECRET Circle" ] }`;
    await change((store) => store.update(update), true);
    assert.match(await xml(true), /audience="internal">\s*<part>SECRET alias.*audience="internal">SECRET loans/s);
    assert.match(await xml(true, 'wholly'), /SECRET Circle/);
    assert.doesNotMatch(await publicStatements(), /SECRET/);
  });

  it('is withheld as soon as an update marks it, and published when the mark goes', async () => {
    await change((store) =>
      store.load({ xml: authorityRecord('open', { identity: '<nameEntry><part>SECRET too</part></nameEntry>' }) }),
    );
    const mark =
      '{ ?name eac:audience "internal" } WHERE { <agent/open> rico:hasOrHadAgentName ?name . ?name rico:textualValue "SECRET too" }';
    await change((store) => store.update(`INSERT ${mark}`));
    assert.doesNotMatch(await publicStatements(), /SECRET/);
    await change((store) => store.update(`DELETE ${mark}`), true);
    assert.match(await xml(false, 'open'), /SECRET too/);
  });

  it('is withheld from RDF that was converted with it', async () => {
    const whole = await xml(true);
    const rdf = join(folderWith(), 'all.ttl');
    await run(['convert', folderWith({ 'a.xml': PARTLY, 'b.xml': WHOLLY }), '--include-internal', '-o', rdf]);
    folder = folderWith();
    await change((store) => store.load(rdf));
    assert.match(await publicStatements(), /Ran the ferry/);
    assert.doesNotMatch(await publicStatements(), /SECRET/);
    assert.equal(await xml(true), whole);
  });

  it('makes a text that is partly internal editable only with that part in view', async () => {
    const update = replace('rico:history', 'Ran', 'Owned');
    await assert.rejects(
      change((store) => store.update(update)),
      /also holds internal content/,
    );
    await change((store) => store.update(update), true);
    assert.match(await xml(false), /Owned the ferry/);
    assert.doesNotMatch(await publicStatements(), /SECRET|Ran the/);
  });
});
