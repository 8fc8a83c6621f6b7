import { AGENT_CLASSES } from '../model/entries.js';
import { Graph, literal } from '../rdf/graph.js';
import { dcterms, PREFIXES, rdfs, TYPE, xsd } from '../rdf/vocabulary.js';
import { countsByType } from '../search/heading-index.js';
import { linkIri } from '../values/iri.js';
import { type Site, titleOf } from './context.js';
import { DUMP_FORMATS } from './download-formats.js';

const voId = (name: string) => `http://rdfs.org/ns/void#${name}`;
const dcat = (name: string) => `http://www.w3.org/ns/dcat#${name}`;
const foaf = (name: string) => `http://xmlns.com/foaf/0.1/${name}`;
const integer = (count: number | string) => literal(String(count), '', xsd('integer'));

/** The data set in VoID and DCAT: what it is, who publishes it on what terms, how large it is and where to get it. */
export function describeDataset(site: Site): Graph {
  const { addresses, settings, store } = site;
  const { base, home } = addresses;
  const graph = new Graph();
  const dataset = graph.resource(`${base}#dataset`);
  const part = (property: string, name: string, type: string) => {
    dataset.add(property, `${base}#${name}`);
    graph.add(`${base}#${name}`, TYPE, type);
    return graph.resource(`${base}#${name}`);
  };
  for (const type of [voId('Dataset'), dcat('Dataset')]) dataset.add(TYPE, type);
  dataset.add(dcterms('title'), literal(titleOf(site)));
  if (settings.description) dataset.add(dcterms('description'), literal(settings.description));
  if (settings.publisher)
    part(dcterms('publisher'), 'publisher', foaf('Agent')).add(foaf('name'), literal(settings.publisher));
  if (settings.licence && linkIri(settings.licence) === settings.licence)
    dataset.add(dcterms('license'), settings.licence);
  else if (settings.licence)
    part(dcterms('license'), 'licence', dcterms('LicenseDocument')).add(rdfs('label'), literal(settings.licence));
  dataset.add(dcat('landingPage'), home);
  dataset.add(voId('uriSpace'), literal(base));
  dataset.add(voId('sparqlEndpoint'), `${home}sparql`);
  for (const vocabulary of [PREFIXES.rico, PREFIXES.schema, PREFIXES.eac]) dataset.add(voId('vocabulary'), vocabulary);

  dataset.add(voId('triples'), integer(store.totals().statements));
  const counts = countsByType(store);
  const [example] = store.entries.select('e.sort IS NOT NULL ORDER BY e.sort LIMIT 1');
  if (example) dataset.add(voId('exampleResource'), example.iri);
  for (const type of ['person', 'family', 'corporateBody'] as const) {
    const partition = part(voId('classPartition'), type, voId('Dataset'));
    partition.add(voId('class'), AGENT_CLASSES[type]);
    partition.add(voId('entities'), integer(counts.get(type) ?? 0));
  }

  for (const { extension, mediaType, title } of DUMP_FORMATS) {
    const address = `${home}dump.${extension}`;
    dataset.add(voId('dataDump'), address);
    const distribution = part(dcat('distribution'), `dump-${extension}`, dcat('Distribution'));
    distribution.add(dcterms('title'), literal(title));
    distribution.add(dcat('accessURL'), address);
    distribution.add(dcat('downloadURL'), address);
    distribution.add(dcat('mediaType'), `https://www.iana.org/assignments/media-types/${mediaType}`);
    for (const licence of dataset.all(dcterms('license'))) distribution.add(dcterms('license'), licence);
  }
  return graph;
}
