import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import oxigraph from 'oxigraph';
import { SaxesParser } from 'saxes';
import { parse } from 'yaml';
import { RDF_FORMATS } from '../../dist/rdf/format.js';
import { Graph } from '../../dist/rdf/graph.js';
import { fromQuads } from '../../dist/rdf/rdfjs.js';
import { readRdf } from '../../dist/rdf/read-rdf.js';
import { upgradeRico } from '../../dist/rdf/upgrade-rico.js';
import { rdf, rico } from '../../dist/rdf/vocabulary.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';

const SHARED = new URL('../../../shared/', import.meta.url);
const PUBLISHED = new URL('corpus/rico/', SHARED);

async function graphOf(bytes, format) {
  const graph = new Graph();
  await readRdf([bytes], format, {}, (s, p, o) => graph.add(s, p, o));
  return graph;
}

/** A graph's statements in an order and with blank node labels that do not depend on who read it. */
function linesOf(graph) {
  return writeGraph(graph, 'nt')
    .replace(/_:[\w-]+/g, '_:')
    .split('\n')
    .sort();
}

const isMarkup = (object) => object.datatype === rdf('XMLLiteral');

describe('the RiC-O that the Archives nationales published', () => {
  const files = [];
  before(async () => {
    for (const name of readdirSync(PUBLISHED, { recursive: true }).filter((each) => each.endsWith('.rdf'))) {
      const bytes = readFileSync(new URL(name, PUBLISHED));
      files.push({ name, bytes, graph: await graphOf(bytes, 'rdfxml') });
    }
    assert.ok(files.length > 0);
  });

  it('is read as Oxigraph reads it, but for the spelling of XML literals', () => {
    const withoutMarkup = (graph) => linesOf(graph).filter((line) => !line.endsWith('XMLLiteral> .'));
    for (const { name, bytes, graph } of files) {
      const theirs = fromQuads(oxigraph.parse(bytes, { format: 'application/rdf+xml' }));
      assert.deepEqual(withoutMarkup(graph), withoutMarkup(theirs), name);
    }
  });

  it('has XML literals that are well-formed and keep their namespace', () => {
    const literals = files.flatMap(({ graph }) =>
      [...graph.resources()].flatMap(({ objects }) => objects.filter(isMarkup)),
    );
    const namespaces = new Set();
    for (const { text } of literals) {
      const parser = new SaxesParser({ xmlns: true, fragment: true });
      parser.on('opentag', ({ uri }) => namespaces.add(uri));
      parser.write(text).close();
    }
    // Some of their headings are in no namespace.
    assert.deepEqual(namespaces, new Set(['http://www.w3.org/1999/xhtml', '']));
  });

  for (const format of RDF_FORMATS) {
    it(`comes back the same through ${format}`, async () => {
      for (const { name, graph } of files) {
        assert.deepEqual(linesOf(await graphOf(Buffer.from(writeGraph(graph, format)), format)), linesOf(graph), name);
      }
    });
  }
});

describe('the table of renamed terms', () => {
  let ontology;
  before(async () => {
    ontology = await graphOf(readFileSync(new URL('standards/rico/RiC-O_1-1.rdf', SHARED)), 'rdfxml');
  });

  it('gives only terms of RiC-O 1.1', () => {
    const table = parse(readFileSync(new URL('../../mappings/rico-renamed.yaml', import.meta.url), 'utf8'));
    assert.deepEqual(
      Object.values(table)
        .flatMap(Object.values)
        .filter((name) => !ontology.get(rico(name))),
      [],
    );
  });

  it('renames no term of RiC-O 1.1', () => {
    const graph = new Graph();
    for (const { iri } of ontology.resources()) graph.add('a:s', iri, 'a:s');
    graph.add('a:s', rdf('type'), rico('Relation'));
    assert.equal(upgradeRico(graph), 0);
  });
});
