import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Writer } from 'n3';
import { convert, openStore } from '../../dist/index.js';
import { authorityRecord } from '../support/authority-record.js';
import { folderWith, run } from '../support/cli.js';
import { BASE, closeAll, closeLater, nquads } from '../support/store.js';

const AGENTS = new URL('../../examples/agents', import.meta.url).pathname;
const COUNT = 'SELECT (COUNT(*) AS ?n) { ?s ?p ?o }';

const FOREIGN = {
  'agents.nt': nquads(`@base <https://other.example/> .
    <notice/1> a rico:Record ; rico:describesOrDescribed <body/1> .
    <body/1> a rico:Agent, rico:CorporateBody ; rdfs:label "Ferry Trust" ; rico:hasOrHadLegalStatus <status/1> ;
      rico:hasOrHadAgentName [ a rico:AgentName ; rico:textualValue "Ferry Trust" ] .
    <body/2> a rico:Agent, rico:CorporateBody ; rdfs:label "Bridge Trust" ;
      rico:hasOrHadAgentName [ a rico:AgentName ; rico:textualValue "Bridge Trust" ] .
    <status/1> a rico:LegalStatus ; rdfs:label "Trust" .
    <unrelated> rdfs:label "Of no record" .`),
  'relations.nt': nquads(`@base <https://other.example/> .
    <succession/1> a rico:AgentTemporalRelation ; rico:relationHasSource <body/1> ; rico:relationHasTarget <body/2> .`),
};

describe('loading RDF', () => {
  afterEach(closeAll);
  const loaded = async (input) => {
    const store = closeLater(await openStore());
    await store.load(input);
    return store;
  };
  const values = async (store, query) => (await store.select(query)).map((row) => Object.values(row)[0].value).sort();

  for (const format of ['nquads', 'ntriples']) {
    it(`gives the statements and the XML of the source, from our own ${format}`, async () => {
      const quads = await convert(AGENTS).toArray();
      const writer = new Writer({ format });
      const lines = quads.map((q) =>
        writer.quadToString(q.subject, q.predicate, q.object, format === 'nquads' ? q.graph : undefined),
      );
      const name = format === 'nquads' ? 'all.nq' : 'all.nt';
      const [fromRdf, fromXml] = [
        await loaded(join(folderWith({ [name]: lines.join('') }), name)),
        await loaded(AGENTS),
      ];
      assert.deepEqual(await values(fromRdf, COUNT), await values(fromXml, COUNT));
      const ids = await values(
        fromXml,
        'SELECT ?id { ?r rico:describesOrDescribed ?a ; eac:layout ?l ; rico:identifier ?id }',
      );
      assert.ok(ids.length >= 10);
      for (const id of ids)
        assert.equal((await fromRdf.exportRecord(id)).xml, (await fromXml.exportRecord(id)).xml, id);
    });
  }

  it('gives a relation that one end states to that end alone, and so can withhold it', async () => {
    const relations = `<relation audience="internal"><targetEntity targetType="corporateBody" valueURI="b"><part>Body b</part></targetEntity>
      <relationType>temporal-later</relationType></relation>`;
    const quads = await convert([{ xml: authorityRecord('a', { relations }) }, { xml: authorityRecord('b') }], {
      includeInternal: true,
    }).toArray();
    const writer = new Writer({ format: 'ntriples' });
    const triples = quads.map(({ subject, predicate, object }) => writer.quadToString(subject, predicate, object));
    const store = await loaded(folderWith({ 'all.nt': triples.join('') }));
    assert.doesNotMatch((await store.exportRecord('b')).xml, /<relation/);
    assert.equal(
      await store.ask(
        'ASK { { <agent/b> ?p <agent/a> } UNION { <agent/a> ?p <agent/b> } UNION { ?r a rico:AgentTemporalRelation } }',
      ),
      false,
    );
  });

  it("sorts someone else's triples into records, a relation into both, and drops none", async () => {
    const store = await loaded(folderWith(FOREIGN));
    const graphs = (pattern) => values(store, `SELECT ?g { GRAPH ?g { ${pattern} } }`);
    assert.deepEqual(await graphs('?s a rico:AgentTemporalRelation'), [
      `${BASE}record/2`,
      'https://other.example/notice/1',
    ]);
    assert.deepEqual(await graphs('?s a rico:LegalStatus'), ['https://other.example/notice/1']);
    assert.deepEqual(await graphs('?s rdfs:label "Of no record"'), [`${BASE}graph/other`]);
    assert.deepEqual(await values(store, COUNT), [String(Object.values(FOREIGN).join('').split('\n').length - 1)]);
    assert.match((await store.exportRecord('2')).xml, /Bridge Trust.*Ferry Trust/s);
  });

  const UNRECORDED = `<https://other.example/p/1> a rico:Person ; rdfs:label "Marl, Ivo" ; rico:hasOrHadAgentName [ rico:textualValue "Marl, Ivo" ] .
    <https://other.example/p/2> a rico:Person ; rdfs:label "Roe, Ann" ; rico:birthDate "1801"^^xsd:gYear .
    <https://other.example/f/3> a rico:RecordSet ; rico:title "Marl papers" ; rico:directlyIncludes <https://other.example/f/3/1> .
    <https://other.example/f/3/1> a rico:Record ; rico:title "A portrait" ; rico:describesOrDescribed <https://other.example/p/4> .
    <https://other.example/p/4> a rico:Person ; rdfs:label "Only mentioned" .`;
  for (const [name, trig] of [
    ['all.nt', UNRECORDED],
    ['all.nq', `<urn:all> { ${UNRECORDED} }`],
  ]) {
    it(`finds the records that export finds in ${name}`, async () => {
      const cwd = folderWith({ [name]: nquads(trig) });
      await run(['load', name, '--store', 'store'], { cwd });
      const exports = [
        ['export', name, '-o', 'direct'],
        ['export', '--store', 'store', '-o', 'stored'],
      ];
      await Promise.all(exports.map((args) => run(args, { cwd })));
      for (const folder of ['direct', 'stored'])
        assert.deepEqual(readdirSync(join(cwd, folder)), ['1.xml', '2.xml', '3.xml'], folder);
    });
  }

  it('names blank nodes the same each time, and lets an update reach them', async () => {
    const store = await loaded(folderWith(FOREIGN));
    assert.equal((await store.load(folderWith(FOREIGN))).unchanged, 2);
    await store.update(`DELETE { ?n rico:textualValue ?v } INSERT { ?n rico:textualValue "Bridge Board" }
      WHERE { <https://other.example/body/2> rico:hasOrHadAgentName ?n . ?n rico:textualValue ?v }`);
    assert.match((await store.exportRecord('2')).xml, /Bridge Board/);
    assert.deepEqual(await values(store, 'SELECT ?l { <https://other.example/body/2> rdfs:label ?l }'), [
      'Bridge Board',
    ]);
  });

  it('keeps what belongs to no record when more of that kind is loaded', async () => {
    const store = await loaded(folderWith(FOREIGN));
    await store.load(folderWith({ 'more.nt': nquads('<urn:a> rdfs:label "Also of no record" .') }));
    assert.equal((await values(store, 'SELECT ?l { GRAPH <graph/other> { ?s rdfs:label ?l } }')).length, 2);
  });

  it('takes nothing from a file that breaks off, and all from the others', async () => {
    const problems = [];
    const store = closeLater(await openStore({ onProblem: (problem) => problems.push(problem) }));
    await store.load(folderWith({ ...FOREIGN, 'broken.nt': '<urn:a> <urn:b> "kept?" .\n<urn:a> <urn:b' }));
    assert.deepEqual(
      problems.map(({ line }) => line),
      [2],
    );
    assert.equal(await store.ask('ASK { ?s ?p "kept?" }'), false);
    assert.equal(await store.ask('ASK { ?s ?p "Ferry Trust" }'), true);
  });
});
