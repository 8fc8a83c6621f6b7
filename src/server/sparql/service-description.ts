import type { RdfFormat } from '../../rdf/format.js';
import { Graph } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { writeGraph } from '../../rdf/write-rdf.js';

const SD = 'http://www.w3.org/ns/sparql-service-description#';
const FORMATS = [
  ...['JSON', 'XML', 'CSV', 'TSV'].map((name) => `SPARQL_Results_${name}`),
  ...['Turtle', 'N-Triples', 'JSON-LD', 'RDF_XML'],
];

/** The SPARQL 1.1 service description of the endpoint. */
export function describeService(base: string, writable: boolean, format: RdfFormat): string {
  const graph = new Graph();
  const service = graph.resource(`${base}sparql#service`);
  service.add(TYPE, `${SD}Service`);
  service.add(`${SD}endpoint`, `${base}sparql`);
  service.add(`${SD}supportedLanguage`, `${SD}SPARQL11Query`);
  if (writable) service.add(`${SD}supportedLanguage`, `${SD}SPARQL11Update`);
  service.add(`${SD}feature`, `${SD}UnionDefaultGraph`);
  service.add(`${SD}defaultEntailmentRegime`, 'http://www.w3.org/ns/entailment/Simple');
  for (const name of FORMATS) service.add(`${SD}resultFormat`, `http://www.w3.org/ns/formats/${name}`);
  return writeGraph(graph, format);
}
