import { Parser, Writer } from 'n3';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { lexical } from '../../dist/rdf/graph.js';
import { readNQuads } from '../../dist/rdf/read-rdf.js';
import { PREFIXES } from '../../dist/rdf/vocabulary.js';
import { createServer } from '../../dist/server/server.js';
import { Archive } from '../../dist/sparql/archive.js';
import { EmbeddedEngine } from '../../dist/sparql/embedded/embedded-engine.js';
import { RdfCollector } from '../../dist/store/loading/collector.js';
import { openFolder, temporaryStore } from '../../dist/store/open-store.js';
import { packRecord } from '../../dist/store/packing/pack-record.js';

const mappings = loadMappings({});

export const BASE = 'http://localhost:7878/';

/** TriG, with the project's prefixes and IRIs relative to the base, as N-Quads. */
export function nquads(trig, base = BASE) {
  const prefixes = Object.entries(PREFIXES).map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`);
  const quads = new Parser({ baseIRI: base, format: 'trig' }).parse(`${prefixes.join('\n')}\n${trig}`);
  return new Writer({ format: 'nquads' }).quadsToString(quads);
}

const SHARED = `<relation/1> a rico:AgentTemporalRelation ; rico:relationHasSource <agent/a> ; rico:relationHasTarget <agent/b> .
  <agent/a> rico:hasSuccessor <agent/b> . <agent/b> rico:isSuccessorOf <agent/a> .`;

/** Two records that both state one relation. */
export const TWO_RECORDS = `
  <record/a> { <record/a> a rico:Record ; rico:describesOrDescribed <agent/a> .
    <agent/a> a rico:CorporateBody ; rdfs:label "Ferry Trust" . ${SHARED} }
  <record/b> { <record/b> a rico:Record ; rico:describesOrDescribed <agent/b> .
    <agent/b> a rico:CorporateBody ; rdfs:label "Bridge Trust" . ${SHARED} }`;

/** A query that runs for hours on {@link TWO_RECORDS}, in little memory. */
export const ENDLESS = `SELECT (COUNT(*) AS ?n) { ${Array.from({ length: 12 }, (_, i) => `?s${i} ?p${i} ?o${i}`).join(' . ')} }`;

const open = [];

/** Has something closed by {@link closeAll}. */
export function closeLater(closable) {
  open.push(closable);
  return closable;
}

export async function closeAll() {
  while (open.length > 0) await open.pop().close();
}

/** N-Quads as the graphs of records. */
function graphsOf(text, base) {
  const collector = new RdfCollector(base);
  const file = collector.file();
  readNQuads(text, file.add);
  file.keep();
  return [...collector.records(mappings)];
}

/** TriG as the graphs of records. */
export function recordsOf(trig, base = BASE) {
  return graphsOf(nquads(trig, base), base);
}

/** An archive with what tests most often ask of its store and its engine. */
class TestArchive extends Archive {
  constructor(store, settings) {
    super(store, new EmbeddedEngine(store, settings));
    for (const name of ['query', 'select', 'ask', 'construct', 'ready'])
      this[name] = (...args) => this.engine[name](...args);
    closeLater(this);
  }

  put(records) {
    const revisions = new Map(records.map((record) => [record.iri, packRecord(record)]));
    return this.store.commit(revisions, { kind: 'put', text: '' });
  }

  remove = (iris) => this.store.remove(iris);
  record = (iri) => this.store.graph(iri);
  recordIris = () => [...this.store.recordIris()];
}

export async function storeOfNQuads(text, settings = {}) {
  const archive = new TestArchive(temporaryStore(settings), settings);
  archive.put(graphsOf(text, archive.base));
  return archive;
}

export function storeOf(trig, settings = {}) {
  return storeOfNQuads(nquads(trig, settings.base), settings);
}

export async function storeIn(folder, access, settings = {}) {
  return new TestArchive(await openFolder(folder, access, settings), settings);
}

/** Serves a store on a free port of the loopback interface, and gives the address with a closing slash. */
export async function serve(store, options) {
  const app = closeLater(await createServer(store, options));
  return `${await app.listen({ port: 0, host: '127.0.0.1' })}/`;
}

/** The sorted values of a query's one variable, with the base taken off IRIs. */
export async function column(source, query) {
  const rows = await source.select(query);
  return rows.map((row) => lexical(Object.values(row)[0]).replace(source.base, '')).sort();
}
