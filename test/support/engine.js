import assert from 'node:assert/strict';
import oxigraph from 'oxigraph';
import { convertRecord, identifyRecord } from '../../dist/convert/engine/convert-record.js';
import { Exporter } from '../../dist/exchange/exporter.js';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { Graph } from '../../dist/rdf/graph.js';
import { readNQuads } from '../../dist/rdf/read-rdf.js';
import { PREFIXES, shorten } from '../../dist/rdf/vocabulary.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { checkStructure } from '../../dist/validate/structure.js';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { writeXml } from '../../dist/xml/write-xml.js';

export const BASE = 'http://localhost:7878/';
export const MAPPINGS = loadMappings();

/** Our prefixes, and `agent:`, `record:` and `resource:` for the things under the base. */
export const PROLOGUE = Object.entries({
  ...PREFIXES,
  agent: `${BASE}agent/`,
  record: `${BASE}record/`,
  resource: `${BASE}resource/`,
})
  .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>\n`)
  .join('');

const NAME = '<nameEntry><part>Quill, Ida</part></nameEntry>';
const section = (name, content) => (content ? `<${name}>${content}</${name}>` : '');

/** A valid EAC-CPF 2010 record around the parts that a test is about. */
export function eac2010({
  id = 'R1',
  type = 'person',
  control = '',
  ids = '',
  names = NAME,
  description,
  relations,
} = {}) {
  return `<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink"><control>
    <recordId>${id}</recordId><maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency><agencyName>Town archive</agencyName></maintenanceAgency>${control}
    <maintenanceHistory><maintenanceEvent><eventType>created</eventType><eventDateTime>2020-05-04</eventDateTime>
    <agentType>human</agentType><agent>JB</agent></maintenanceEvent></maintenanceHistory></control>
    <cpfDescription><identity>${ids}<entityType>${type}</entityType>${names}</identity>
    ${section('description', description)}${section('relations', relations)}</cpfDescription></eac-cpf>`;
}

/** The same for EAC-CPF 2.0. */
export function eac2({
  id = 'R1',
  type = 'person',
  control = '',
  ids = '',
  names = NAME,
  description,
  relations,
} = {}) {
  return `<eac xmlns="https://archivists.org/ns/eac/v2"><control maintenanceStatus="new"><recordId>${id}</recordId>
    <maintenanceAgency><agencyName>Town archive</agencyName></maintenanceAgency>
    <maintenanceHistory><maintenanceEvent maintenanceEventType="created"><agent agentType="human">JB</agent>
    <eventDateTime>2020-05-04</eventDateTime></maintenanceEvent></maintenanceHistory>${control}</control>
    <cpfDescription><identity><entityType value="${type}"/>${names}${ids}</identity>
    ${section('description', description)}${section('relations', relations)}</cpfDescription></eac>`;
}

/** Converts one record, and gives `{ iri, graph, warnings, withheld }`. */
export function convertXml(xml, { mappings = MAPPINGS, ...options } = {}) {
  const document = parseXml(xml);
  const mapping = mappings.dialectOf(document.root);
  const id = identifyRecord(document, mapping) ?? 'unnamed';
  const defaults = { base: BASE, id, layout: true, includeInternal: true, vocabularies: ['rico', 'schema'] };
  return convertRecord(document, mapping, { ...defaults, ...options });
}

export function graphOf(nTriples) {
  const graph = new Graph();
  readNQuads(nTriples, (subject, predicate, object) => graph.add(subject, predicate, object));
  return graph;
}

/** Records in one Oxigraph store, which can be asked, edited with SPARQL and exported. */
export class Records {
  store = new oxigraph.Store();
  warnings = [];

  constructor(xml = [], options = {}) {
    this.mappings = options.mappings ?? MAPPINGS;
    for (const each of [xml].flat()) {
      const { graph, warnings } = convertXml(each, options);
      this.store.load(writeGraph(graph, 'nt'), { format: 'application/n-triples' });
      this.warnings.push(...warnings);
    }
  }

  static fromTurtle(turtle) {
    const records = new Records();
    records.store.load(PROLOGUE + turtle, { format: 'text/turtle' });
    return records;
  }

  update(sparql) {
    this.store.update(PROLOGUE + sparql);
    return this;
  }

  ask(pattern) {
    return this.store.query(`${PROLOGUE} ASK { ${pattern} }`);
  }

  /** The values of `?x`, sorted, each as Turtle would write it but with no quotes. */
  values(pattern) {
    const write = ({ termType, value, language, datatype }) => {
      if (termType !== 'Literal') return shorten(value).replace(BASE, '');
      return (
        value + (language ? `@${language}` : datatype.value.endsWith('#string') ? '' : `^^${shorten(datatype.value)}`)
      );
    };
    return this.store
      .query(`${PROLOGUE} SELECT ?x { ${pattern} }`)
      .map((row) => write(row.get('x')))
      .sort();
  }

  get graph() {
    return graphOf(this.store.dump({ format: 'application/n-triples', from_graph_name: oxigraph.defaultGraph() }));
  }

  /** Gives `{ xml, notes, unplaced }`: the XML by identifier, and what had no place by prefixed property. */
  export(options) {
    return exportGraph(this.graph, { mappings: this.mappings, ...options });
  }
}

export function exportGraph(graph, { mappings = MAPPINGS, ...options } = {}) {
  const exporter = new Exporter(graph, mappings, options);
  const written = exporter.records().map((iri) => exporter.write(iri));
  const text = ({ document, dialect }) => writeXml(document, mappings.dialect(dialect).model);
  return {
    xml: Object.fromEntries(written.map((record) => [record.id, text(record)])),
    notes: written.flatMap((record) => record.notes),
    unplaced: Object.fromEntries([...exporter.unplaced()].map(([property, count]) => [shorten(property), count])),
  };
}

export function assertSameXml(found, expected, mapping) {
  const document = parseXml(expected);
  const differences = compareRecords(document, parseXml(found), (mapping ?? MAPPINGS.dialectOf(document.root)).model);
  assert.deepEqual(
    differences.map((each) => `${each.path}: expected ${each.expected}, found ${each.found}`),
    [],
    found,
  );
}

export function assertValid(xml) {
  const document = parseXml(xml);
  const faults = checkStructure(document, MAPPINGS.dialectOf(document.root).name).filter(
    ({ severity }) => severity === 'error',
  );
  assert.deepEqual(
    faults.map(({ message }) => message),
    [],
    xml,
  );
}

/** A SPARQL update that changes the text of the literals of a property, and keeps their language or datatype. */
export function replaceText(property, from, to) {
  return `DELETE { ?s ${property} ?old } INSERT { ?s ${property} ?new } WHERE {
    ?s ${property} ?old FILTER(CONTAINS(STR(?old), ${JSON.stringify(from)}))
    BIND(CONCAT(STRBEFORE(STR(?old), ${JSON.stringify(from)}), ${JSON.stringify(to)}, STRAFTER(STR(?old), ${JSON.stringify(from)})) AS ?text)
    BIND(IF(LANG(?old) != "", STRLANG(?text, LANG(?old)), STRDT(?text, DATATYPE(?old))) AS ?new) }`;
}
