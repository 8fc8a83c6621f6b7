import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Parser } from 'n3';
import oxigraph from 'oxigraph';
import { formatOf, formatOfMediaType, MEDIA_TYPES, RDF_FORMATS } from '../../dist/rdf/format.js';
import { Graph, literal } from '../../dist/rdf/graph.js';
import { fromQuads, toQuads } from '../../dist/rdf/rdfjs.js';
import { readRdf } from '../../dist/rdf/read-rdf.js';
import { eac, rdf, rdfs, rico, TYPE, xsd } from '../../dist/rdf/vocabulary.js';
import { createWriter, nTriplesTerm, writeGraph } from '../../dist/rdf/write-rdf.js';

const AGENT = 'http://localhost:7878/agent/MS%2012%2Fé%20%234';
const RECORD = 'http://localhost:7878/record/a';
const NAMED = ['nq', 'trig', 'jsonld'];

const TEXTS = [
  'say "so"',
  '"""',
  'ends in a quote"',
  'ends in a backslash\\',
  '\\"\n\\u0041',
  "it's '''",
  '𠮷野 😀',
  'a\r\nb\rc\n\n\td',
  'a\u2028b\u2029c\u0085d\u00a0\ufeff',
  ']]> <b> &amp; <!-- x -->',
  '  spaces around  ',
  '',
  '$& $1',
  '{"v":1,"t":["a\\"b"]}',
];
const IRIS = [
  `${AGENT}#name-1`,
  'https://example.org/a?b=1&c=%22(2)%27#d',
  'https://example.org/林語堂',
  'urn:isbn:1',
  'schema:not-a-prefixed-name',
  rico('ends-in-a-dot.'),
  rico(''),
  eac('a/b'),
];

function awkwardGraph() {
  const graph = new Graph();
  graph.add(AGENT, rdfs('label'), literal('林語堂', 'zh-Hant'));
  for (const text of TEXTS) graph.add(AGENT, rico('history'), literal(text));
  for (const type of [rico('Agent'), 'https://example.org/Other']) graph.add(AGENT, TYPE, type);
  graph.add(AGENT, rico('history'), literal('<p>A &amp; <a href="x">B</a></p>\n<ul></ul>', '', rdf('HTML')));
  graph.add(AGENT, rico('birthDate'), literal('-0043', '', xsd('gYear')));
  graph.add(AGENT, 'https://example.org/terms/2nd-näme', literal('x', '', 'https://example.org/type?a&b'));
  for (const iri of IRIS) {
    graph.add(RECORD, rdfs('seeAlso'), iri);
    graph.add(iri, TYPE, iri);
  }
  graph.resource('https://example.org/says-nothing');
  return graph;
}

function line(subject, predicate, object, graph = '') {
  const term = typeof object === 'string' ? object : { ...object, language: object.language.toLowerCase() };
  return `${subject} ${predicate} ${nTriplesTerm(term)} ${graph}`;
}

function linesOf(graph, name) {
  return [...graph.resources()].flatMap((r) => [...r.statements()].map(([p, o]) => line(r.iri, p, o, name))).sort();
}

async function readBack(text, format, size = 1 << 16) {
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  const lines = [];
  await readRdf(chunks, format, { file: 'test' }, (...quad) => lines.push(line(...quad)));
  return lines.sort();
}

function inOxigraph(text, format) {
  const store = new oxigraph.Store();
  store.load(text, { format: MEDIA_TYPES[format] });
  return fromQuads(store.match());
}

for (const format of RDF_FORMATS) {
  describe(`the ${format} format`, () => {
    const graph = awkwardGraph();
    const name = NAMED.includes(format) ? RECORD : '';

    it('gives back awkward literals and IRIs, wherever the bytes are cut', async () => {
      for (const size of [1, 7, 1 << 16]) {
        assert.deepEqual(await readBack(writeGraph(graph, format, RECORD), format, size), linesOf(graph, name));
      }
    });

    it('says the same to Oxigraph', () => {
      assert.deepEqual(linesOf(inOxigraph(writeGraph(graph, format, RECORD), format)), linesOf(graph));
    });

    if (!['jsonld', 'rdfxml'].includes(format)) {
      it('says the same to n3', () => {
        const quads = new Parser({ format: MEDIA_TYPES[format] }).parse(writeGraph(graph, format, RECORD));
        assert.deepEqual(linesOf(fromQuads(quads)), linesOf(graph));
      });
    }

    it('gives back any text', async () => {
      const unit = fc.oneof(fc.constantFrom(...'"\'\\\n\r\t <>&]'), fc.string({ unit: 'grapheme', maxLength: 1 }));
      const property = fc.asyncProperty(fc.array(fc.string({ unit }), { minLength: 1 }), async (texts) => {
        const any = new Graph();
        for (const text of texts) any.add(AGENT, rico('note'), literal(text));
        assert.deepEqual(await readBack(writeGraph(any, format), format), linesOf(any));
      });
      await fc.assert(property, { seed: 1, numRuns: 60 });
    });

    it('joins graphs that were written apart, empty ones too, into one document', async () => {
      const { header, separator, footer } = createWriter(format);
      const parts = [new Graph(), graph, new Graph()].map((each) => [...createWriter(format).write(each)].join(''));
      assert.deepEqual(await readBack(header + parts.join(separator) + footer, format), linesOf(graph));
      assert.deepEqual(await readBack(header + footer, format), []);
    });

    it('keeps blank nodes joined within a file and apart between files', async () => {
      const blank = new Graph();
      blank.add(AGENT, rico('hasOrHadName'), '_:1');
      blank.add('_:1', rdfs('label'), literal('x'));
      const merged = new Graph();
      const bytes = [Buffer.from(writeGraph(blank, format))];
      for (const file of ['a', 'b']) await readRdf(bytes, format, { file }, (s, p, o) => merged.add(s, p, o));
      const labels = merged
        .get(AGENT)
        .links(rico('hasOrHadName'))
        .map((node) => merged.get(node).first(rdfs('label')).text);
      assert.deepEqual(labels, ['x', 'x']);
    });

    it('writes a large graph in pieces', () => {
      const large = new Graph();
      for (let i = 0; i < 2000; i++) large.add(`${AGENT}${i}`, rico('note'), literal('x'.repeat(1000)));
      const lengths = [...createWriter(format).write(large, RECORD)].map((chunk) => chunk.length);
      assert.ok(lengths.length > 5 && Math.max(...lengths) < 300_000);
    });

    it('is known by its media type', () => {
      assert.equal(formatOfMediaType(`${MEDIA_TYPES[format].toUpperCase()}; charset=utf-8`), format);
    });
  });
}

describe('writing RDF', () => {
  it('groups Turtle by subject and predicate, with the types first', () => {
    const graph = new Graph();
    graph.add(RECORD, rico('name'), literal('One', 'en'));
    graph.add(RECORD, rico('date'), literal('1920', '', xsd('gYear')));
    graph.add(RECORD, rico('name'), literal('"Two"\nlines'));
    graph.add(RECORD, TYPE, rico('Record'));
    assert.equal(
      [...createWriter('ttl').write(graph)].join(''),
      `\n<${RECORD}> a rico:Record ;\n  rico:name "One"@en,\n    """"Two"\nlines""" ;\n  rico:date "1920"^^xsd:gYear .\n`,
    );
  });

  it('keeps each N-Triples statement on one line, by any idea of a line', () => {
    const graph = awkwardGraph();
    assert.equal(writeGraph(graph, 'nt').split(/[\n\r\u0085\u2028\u2029]/).length, graph.size + 1);
  });

  it('gives the same N-Quads as bytes as it does as text, across the ends of its chunks', () => {
    const graph = awkwardGraph();
    for (let i = 0; i < 20_000; i++) graph.add(`_:b${i % 7}`, rdfs('label'), literal(`é ${i}`));
    graph.add(AGENT, rdfs('comment'), literal('林'.repeat(500_000)));
    graph.add(AGENT, rdfs('seeAlso'), '_:b1');
    const chunks = [...createWriter('nq').bytes(graph, RECORD)];
    assert.ok(chunks.length > 2);
    assert.ok(Buffer.concat(chunks).toString() === writeGraph(graph, 'nq', RECORD));
  });

  it('refuses what RDF/XML cannot hold', () => {
    for (const [predicate, text, message] of [
      [rico('note'), 'a\u0001', /U\+0001; choose another format/],
      ['https://example.org/1', 'a', /does not end in a name/],
    ]) {
      const graph = new Graph();
      graph.add(RECORD, predicate, literal(text));
      assert.throws(() => writeGraph(graph, 'rdfxml'), { name: 'InputError', message });
    }
  });

  it('takes the format from an extension', () => {
    const names = ['a.TTL', 'a.b.nq.gz', 'a.rdf', 'a.jsonld', 'a.xml', 'ttl', 'a.gz', 'a.constructor'];
    assert.deepEqual(names.map(formatOf), ['ttl', 'nq', 'rdfxml', 'jsonld', ...Array(4)]);
  });
});

describe('RDF/JS quads', () => {
  it('hold all of a graph', () => {
    const graph = awkwardGraph();
    graph.add('_:a', rdfs('seeAlso'), '_:b');
    const quads = toQuads(graph, RECORD);
    assert.ok(quads.every((quad) => quad.graph.equals(oxigraph.namedNode(RECORD))));
    assert.deepEqual(linesOf(fromQuads(quads)), linesOf(graph));
  });
});
