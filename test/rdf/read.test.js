import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { literal } from '../../dist/rdf/graph.js';
import { readNQuads, readRdf } from '../../dist/rdf/read-rdf.js';
import { PREFIXES, rdf, xsd } from '../../dist/rdf/vocabulary.js';

async function read(content, format) {
  const quads = [];
  await readRdf([Buffer.from(content)], format, { file: 'in', base: 'http://b.org/' }, (...quad) => quads.push(quad));
  return quads;
}

const objects = async (content, format) => (await read(content, format)).map((quad) => quad[2]);
const rdfXml = (content, declarations = '') =>
  `<rdf:RDF xmlns:rdf="${PREFIXES.rdf}" xmlns:e="a:"${declarations}>\n<rdf:Description rdf:about="s">\n${content}</rdf:Description></rdf:RDF>`;

describe('reading N-Quads', () => {
  it('takes every legal spelling of a line', () => {
    const quads = [];
    const lines = [
      '# a comment',
      '',
      '<a:s> <a:p> "é😀\'\\"" <a:g> .\r',
      '\t<a:s>\t<a:p>  "\\u00E9\\U0001F600\\\'\\""<a:g>.# "quoted" .',
      `<a:\\u0073> <a:p> "é😀'\\""^^<${xsd('string')}> <a:g> .`,
      '<a:s> <a:p> "é😀\'\\"" <a:g> . # "quoted" .',
    ];
    readNQuads(lines.join('\n'), (...quad) => quads.push(quad));
    assert.deepEqual(quads, Array(4).fill(['a:s', 'a:p', literal('é😀\'"'), 'a:g']));
  });

  it('reads any lines as n3 does, which gets those that start with a tab', () => {
    const long = `<a:${'x'.repeat(60)}`;
    const node = fc.constantFrom('<a:s>', '<a:s2>', '<a:é>', '_:b', '_:b1', `${long}>`, `${long.replace('x', 'y')}>`);
    const text = fc.constantFrom('""', '"a b"', '"a b"@EN', '"a"^^<a:t>', '"\\\\"', '"\\" <a:g> ."', '"a\\\\\\" é"');
    const faulty = fc.constantFrom('<a:s', '<s>', '"open', '"a"b"', '"\\"', '');
    const term = (...sound) => fc.oneof({ weight: 30, arbitrary: fc.oneof(...sound) }, faulty);
    const ending = fc.constantFrom('.', '.\r', '<a:g> .', '<a:g2> .', '<a:g> . # note');
    const line = fc.tuple(term(node), term(fc.constantFrom('<a:p>', '<a:p2>')), term(node, text), term(ending));
    const outcome = (lines, margin) => {
      const quads = [];
      try {
        readNQuads(lines.map((terms) => margin + terms.join(' ')).join('\n'), (...quad) => quads.push(quad));
      } catch (error) {
        quads.push(error.problem.line);
      }
      return quads;
    };
    fc.assert(
      fc.property(fc.array(line), (lines) => assert.deepEqual(outcome(lines, ''), outcome(lines, '\t'))),
      { numRuns: 300 },
    );
  });

  it('gives a blank node one label on usual and unusual lines', () => {
    const subjects = [];
    readNQuads('_:b1 <a:p> <a:o> .\n_:b1  <a:p> <a:o>.', (subject) => subjects.push(subject));
    assert.deepEqual(subjects, ['_:b1', '_:b1']);
  });
});

describe('reading RDF/XML', () => {
  it('gives XML literals that stand alone', async () => {
    const content =
      '<h:p title="&quot;a&quot; &amp; b" xml:lang="fr">1 &lt; 2 <h:br/><![CDATA[&]]><i e:x="1">c</i></h:p>';
    const text = rdfXml(`<e:p rdf:parseType="Literal">${content}</e:p><e:p>next</e:p>`, ' xmlns:h="h:" xmlns="d:"');
    const markup =
      '<h:p xmlns:h="h:" title="&quot;a&quot; &amp; b" xml:lang="fr">1 &lt; 2 <h:br></h:br>&amp;<i xmlns="d:" xmlns:e="a:" e:x="1">c</i></h:p>';
    assert.deepEqual(await objects(text, 'rdfxml'), [literal(markup, '', rdf('XMLLiteral')), literal('next')]);
  });

  it('keeps all of a text that a comment or CDATA divides', async () => {
    assert.deepEqual(await objects(rdfXml('<e:p>a<!-- b -->c<![CDATA[<]]>d</e:p>'), 'rdfxml'), [literal('ac<d')]);
  });

  it('follows a byte-order mark or a declared encoding', async () => {
    const text = rdfXml('<e:p>é€</e:p>');
    const declared = `<?xml version="1.0" encoding="windows-1252"?>${text.replace('€', '\x80')}`;
    for (const bytes of [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(declared, 'latin1'),
    ]) {
      assert.deepEqual(await objects(bytes, 'rdfxml'), [literal('é€')]);
    }
  });
});

describe('reading JSON-LD', () => {
  it('takes nested nodes, native values, lists and reverse properties', async () => {
    const document = {
      '@context': { '@vocab': 'a:', of: { '@reverse': 'a:has' } },
      '@id': 's',
      count: [1, 2.5, true],
      list: { '@list': [{ '@value': 'x', '@language': 'en-GB' }] },
      of: { '@id': 'parent', '@type': 'Set' },
    };
    const quads = await read(JSON.stringify(document), 'jsonld');
    assert.deepEqual(
      quads.map((quad) => quad.slice(0, 3).map((term) => (term.startsWith?.('_:') ? '_' : term))),
      [
        ['http://b.org/s', 'a:count', literal('1', '', xsd('integer'))],
        ['http://b.org/s', 'a:count', literal('2.5E0', '', xsd('double'))],
        ['http://b.org/s', 'a:count', literal('true', '', xsd('boolean'))],
        ['_', rdf('first'), literal('x', 'en-gb')],
        ['_', rdf('rest'), rdf('nil')],
        ['http://b.org/s', 'a:list', '_'],
        ['http://b.org/parent', rdf('type'), 'a:Set'],
        ['http://b.org/parent', 'a:has', 'http://b.org/s'],
      ],
    );
  });

  it('keeps a blank node one node across a long document', async () => {
    const members = Array.from({ length: 120 }, (_, i) => ({ '@id': `s${i}`, 'a:p': { '@id': '_:shared' } }));
    const found = await objects(JSON.stringify({ '@graph': members }), 'jsonld');
    assert.deepEqual([found.length, new Set(found).size], [120, 1]);
  });

  it('refuses a remote context without asking for it', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end('{}')).on('connection', () => connections++);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${server.address().port}/context`;
    try {
      await assert.rejects(read(JSON.stringify({ '@context': url, '@id': 's' }), 'jsonld'), {
        message: new RegExp(`${url} is in another`),
      });
    } finally {
      server.close();
    }
    assert.equal(connections, 0);
  });
});

describe('a faulty RDF file', () => {
  const FAULTS = [
    [
      'a bad line',
      'nt',
      '<a:s> <a:p> <a:o> .\n\n<a:s> <a:p> oops .',
      /^in:3: error: cannot be read as N-Triples: Unexpected "oops"$/,
    ],
    ['a space in an IRI', 'nq', '\n<a:s> <a:p> <a:b c> .', /^in:2: /],
    ['a relative IRI', 'nq', '<s> <a:p> <a:o> .', /^in:1: /],
    ['a literal with no end', 'nq', '<a:s> <a:p> " .\n<a:s> <a:p> "b" .', /^in:1: /],
    ['bytes that are not UTF-8', 'nt', Buffer.from('\n<a:s> <a:p> "é" .', 'latin1'), /^in:2: .*not in UTF-8/],
    ['an unknown prefix', 'ttl', '\nx:s x:p 1 .', /^in:2: .*Undefined prefix "x:"/],
    ['a missing end', 'trig', '<a:g> {\n<a:s> <a:p> 1', /^in:2: /],
    ['a statement about a statement', 'ttl', '<a:s> <a:p> <<( <a:s> <a:p> 1 )>> .', /RDF 1\.2/],
    ['a missing end', 'rdfxml', rdfXml('<e:p>a</e:p>').slice(0, -10), /^in:3: .*unclosed tag/],
    ['a wrong end tag', 'rdfxml', rdfXml('<e:p>a</e:q>'), /^in:3: /],
    ['a space in an IRI', 'rdfxml', rdfXml('<e:p rdf:resource="a:b c"/>'), /^in:3: .*a:b c/],
    ['no content', 'rdfxml', '', /root element/],
    ['a missing comma', 'jsonld', '{\n"a": 1\n"b": 2}', /^in:3: /],
    ['a space in an IRI', 'jsonld', '{"@id": "b c", "a:p": 1}', /"http:..b.org.b c" is not a valid/],
    ['a number for an identifier', 'jsonld', '{"@id": 1}', /"@id" value must/],
    ['no context for its keys', 'jsonld', '{"@id": "a:s", "name": "x"}', /"name"/],
  ];
  for (const [fault, format, content, message] of FAULTS) {
    it(`is refused for ${fault} in ${format}`, () =>
      assert.rejects(read(content, format), { name: 'InputError', message }));
  }
});
