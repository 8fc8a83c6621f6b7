import assert from 'node:assert/strict';
import { openStore } from '../../dist/index.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith } from '../support/cli.js';
import { BASE, closeAll, closeLater } from '../support/store.js';

const relation = (target, name, type) =>
  `<relation><targetEntity targetType="corporateBody" valueURI="${target}"><part>${name}</part></targetEntity>
   <relationType>${type}</relationType></relation>`;

const RECORDS = [
  authorityRecord('ferry', { name: 'Ferry Trust', relations: relation('bridge', 'Bridge Trust', 'temporal-later') }),
  authorityRecord('bridge', { name: 'Bridge Trust', relations: relation('ferry', 'Ferry Trust', 'temporal-earlier') }),
  authorityRecord('tunnel', { name: 'Tunnel Company' }),
].map((xml) => ({ xml }));

const short = (iris) => iris.map((iri) => iri.replace(BASE, '')).sort();

describe('updating a store', () => {
  const folder = folderWith();
  let store;
  before(async () => {
    store = closeLater(await openStore({ folder }));
  });
  beforeEach(() => store.load(RECORDS, { force: true }));
  after(closeAll);
  const values = async (query) => short((await store.select(query)).map((row) => Object.values(row)[0].value));
  const xml = async (id) => (await store.exportRecord(id)).xml;
  const rename = (from, to) =>
    `DELETE { ?n rico:textualValue "${from}" } INSERT { ?n rico:textualValue "${to}" }
     WHERE { ?agent rico:hasOrHadAgentName ?n . ?n rico:textualValue "${from}" }`;

  it("changes a name in that record's XML and nowhere else, and refreshes what is derived from it", async () => {
    const before = await xml('tunnel');
    assert.deepEqual(short(await store.update(rename('Tunnel Company', 'Tunnel Board'))), ['record/tunnel']);
    assert.equal(await xml('tunnel'), before.replace('Tunnel Company', 'Tunnel Board'));
    assert.deepEqual(await values('SELECT DISTINCT ?l { <agent/tunnel> rdfs:label|schema:name ?l }'), ['Tunnel Board']);
    const reopened = closeLater(await openStore({ folder, readOnly: true }));
    assert.equal((await reopened.exportRecord('tunnel')).xml, await xml('tunnel'));
  });

  it('puts a statement about an agent in its own record, not in those that mention it', async () => {
    const changed = await store.update('INSERT DATA { <agent/ferry> owl:sameAs <http://viaf.org/viaf/5678> }');
    assert.deepEqual(short(changed), ['record/ferry']);
    assert.deepEqual(await values('SELECT ?g { GRAPH ?g { ?s owl:sameAs ?o } }'), ['record/ferry']);
    assert.match(await xml('ferry'), /viaf\/5678/);
  });

  it('puts blank and new nodes where they are linked from, under IRIs by which they can be changed again', async () => {
    await store.update(`INSERT DATA { <urn:name:1> a rico:AgentName ; rico:textualValue "The Bore" .
      <agent/tunnel> rico:hasOrHadAgentName <urn:name:1>, [ a rico:AgentName ; rico:textualValue "The Tube" ] }`);
    assert.match(await xml('tunnel'), /The Bore/);
    const [{ name }] = await store.select('SELECT ?name { ?name rico:textualValue "The Tube" }');
    assert.match(name.value, /\/\.well-known\/genid\//);
    await store.update(rename('The Tube', 'The Pipe'));
    assert.match(await xml('tunnel'), /The Pipe/);
    assert.doesNotMatch(await xml('tunnel'), /The Tube/);
  });

  it('puts a statement about a shared relation in both records, and deletes it from both', async () => {
    const where = 'WHERE { ?r a rico:AgentTemporalRelation }';
    const both = ['record/bridge', 'record/ferry'];
    assert.deepEqual(short(await store.update(`INSERT { ?r rdfs:comment "by Act" } ${where}`)), both);
    assert.deepEqual(await values('SELECT ?c { ?r rdfs:comment ?c }'), ['by Act']);
    assert.deepEqual(short(await store.update('DELETE WHERE { ?r rdfs:comment ?c }')), both);
    assert.deepEqual(await values('SELECT ?g { GRAPH ?g { ?r rdfs:comment ?c } }'), []);
  });

  it('takes a deleted relation out of the XML of both ends, with its direct properties', async () => {
    await store.update('DELETE WHERE { ?r a rico:AgentTemporalRelation ; ?p ?o }');
    assert.deepEqual(await values('SELECT ?a { ?a rico:hasSuccessor|rico:isSuccessorOf ?b }'), []);
    assert.doesNotMatch((await xml('ferry')) + (await xml('bridge')), /<relation>/);
  });

  it("writes an added direct property as a relation with its target's name", async () => {
    await store.update('INSERT DATA { <agent/bridge> rico:hasSuccessor <agent/tunnel> }');
    assert.match(await xml('bridge'), /<part>Tunnel Company</);
    assert.deepEqual(await values('SELECT ?b { <agent/tunnel> rico:isSuccessorOf ?b }'), ['agent/bridge']);
  });

  it('lets each operation see those before it', async () => {
    await store.update(`${rename('Tunnel Company', 'Second')} ; ${rename('Second', 'Third')}`);
    assert.deepEqual(await values('SELECT ?v { <agent/tunnel> rico:hasOrHadAgentName/rico:textualValue ?v }'), [
      'Third',
    ]);
  });

  it('leaves no trace of an update whose last operation fails', async () => {
    const all = () =>
      values('SELECT (CONCAT(STR(?s), STR(?p), STR(?o)) AS ?t) { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }');
    const before = await all();
    const update = `DROP GRAPH <record/ferry> ; ${rename('Tunnel Company', 'Lost')} ; ${rename('Lost', 'Gone')} ; LOAD <urn:nothing>`;
    await assert.rejects(store.update(update), /LOAD is not supported/);
    assert.deepEqual(await all(), before);
    assert.deepEqual(await store.load(RECORDS), { added: 0, replaced: 0, unchanged: 3, withheld: 0 });
  });

  it('deletes a literal that Oxigraph spells differently', async () => {
    await store.update(
      'INSERT DATA { <agent/tunnel> rdf:value "01.50"^^xsd:decimal, "2001-02-03T04:05:06.50+00:00"^^xsd:dateTime }',
    );
    assert.deepEqual(short(await store.update('DELETE WHERE { <agent/tunnel> rdf:value ?v }')), ['record/tunnel']);
    assert.equal(await store.ask('ASK { ?s rdf:value ?v }'), false);
  });

  it('reads the escapes in a prefixed name', async () => {
    await store.update('PREFIX viaf: <http://viaf.org/> INSERT DATA { <agent/tunnel> owl:sameAs viaf:viaf\\/1 }');
    assert.deepEqual(await values('SELECT ?o { <agent/tunnel> owl:sameAs ?o }'), ['http://viaf.org/viaf/1']);
  });

  it('keeps statements that belong to no record in a graph of their own', async () => {
    assert.deepEqual(short(await store.update('INSERT DATA { <urn:a> <urn:p> "loose" }')), ['graph/other']);
    assert.equal(await store.ask('ASK { <urn:a> <urn:p> "loose" }'), true);
  });

  it('keeps to the graph that an update names', async () => {
    await store.update('WITH <record/bridge> INSERT { ?a rdfs:comment "seen" } WHERE { ?a rico:hasSuccessor ?b }');
    assert.deepEqual(await values('SELECT ?g { GRAPH ?g { <agent/ferry> rdfs:comment "seen" } }'), ['record/bridge']);
    await store.update('COPY <record/tunnel> TO <urn:copy> ; DROP GRAPH <record/tunnel>');
    assert.equal(await store.exportRecord('tunnel'), undefined);
    assert.deepEqual(await values('SELECT ?g { GRAPH ?g { <agent/tunnel> a rico:Agent } }'), ['urn:copy']);
    await store.update('DROP GRAPH <urn:copy>');
  });

  it('does not load a source over edits unless it is forced to', async () => {
    await store.update(rename('Tunnel Company', 'Tunnel Board'));
    await assert.rejects(store.load(RECORDS), /record\/tunnel was edited/);
    assert.match(await xml('tunnel'), /Tunnel Board/);
    assert.equal((await store.load(RECORDS, { force: true })).replaced, 1);
    assert.equal(await store.ask('ASK { ?s ?p "Tunnel Board" }'), false);
  });

  it('adds no schema.org statement to a record that was loaded without any', async () => {
    const plain = closeLater(await openStore({ vocabularies: ['rico'] }));
    await plain.load(RECORDS);
    await plain.update(rename('Tunnel Company', 'Tunnel Board'));
    assert.equal(await plain.ask('ASK { <agent/tunnel> rdfs:label "Tunnel Board" }'), true);
    assert.equal(await plain.ask('ASK { ?s ?p ?o FILTER(STRSTARTS(STR(?p), STR(schema:))) }'), false);
  });
});
