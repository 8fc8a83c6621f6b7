import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Parser } from 'n3';
import oxigraph from 'oxigraph';
import { decodeId, encodeId, linkIri, localId } from '../../dist/values/iri.js';

const BASE = 'https://example.org/aids/one.xml';
const pieces = [
  ...'/\\.%#?@:[]| <"é\u00a0\u0085\u202e\ufffd\ue000😀',
  '..',
  '%2e',
  '%41',
  'a',
  '80',
  '::1',
  '\u{e0100}',
  '\u{1fffe}',
];
const awkward = fc.oneof(
  fc.array(fc.constantFrom(...pieces)).map((each) => each.join('')),
  fc.string({ unit: 'binary' }),
);

function assertAccepted(iri) {
  const text = `<${iri}> <a:p> <a:o> .`;
  assert.equal(new Parser({ baseIRI: BASE }).parse(text)[0].subject.value, iri);
  assert.equal(oxigraph.parse(text, { format: 'ttl', base_iri: BASE })[0].subject.value, iri);
}

describe('an identifier in an IRI', () => {
  it('is encoded only where an IRI needs it', () => {
    const ids = ['FRAN_NP_1', 'MS 12/é #4', 'tufts:RCR1', 'http://a.org/b?c', '../x', '100%', '林', '.', '..'];
    const segments = [
      'FRAN_NP_1',
      'MS%2012%2Fé%20%234',
      'tufts:RCR1',
      'http:%2F%2Fa.org%2Fb%3Fc',
      '..%2Fx',
      '100%25',
      '林',
      '...',
      '....',
    ];
    assert.deepEqual(ids.map(encodeId), segments);
  });

  it('is valid, and comes back from a client as it was', () => {
    const property = fc.property(awkward, (id) => {
      const iri = `https://example.org/agent/${encodeId(id)}`;
      assertAccepted(iri);
      assert.equal(decodeId(encodeId(id)), id);
      assert.equal(decodeId(new URL(iri).pathname.slice('/agent/'.length)), id);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('is taken as it stands when its encoding is broken', () => {
    assert.equal(decodeId('100%'), '100%');
  });
});

describe('a link', () => {
  const LINKS = [
    [' http://example.org/a b.pdf ', 'http://example.org/a%20b.pdf'],
    ['http:\\\\example.org\\a\\b.pdf', 'http://example.org/a/b.pdf'],
    ['HTTP:/example.org/é?q=[1]|100%#a#b', 'http://example.org/é?q=%5B1%5D%7C100%25#a%23b'],
    ['<https://example.org/a-\n   b>', 'https://example.org/a-b'],
    ['https://example.org/./a/../b%20c', 'https://example.org/b%20c'],
    ['https://example.org', 'https://example.org'],
    ['http://[::1]:80/', 'http://[::1]:80/'],
    ['www.example.org/a', 'http://www.example.org/a'],
    ['C:\\My scans\\1.tif', 'file:///C:/My%20scans/1.tif'],
    ['\\\\server\\scans\\1.tif', 'file://server/scans/1.tif'],
    ['doi:10.1000/182', 'https://doi.org/10.1000/182'],
    ['mailto: a@example.org', 'mailto:a@example.org'],
    ['urn:isbn:1', 'urn:isbn:1'],
    ...['', 'see the file', 'Note: see the file', 'http://', 'http://two words', 'http://a:b/', 'local:', 'a.pdf'].map(
      (href) => [href],
    ),
  ];
  for (const [href, iri] of LINKS) {
    it(`${JSON.stringify(href)} is ${iri ?? 'no IRI'}`, () => assert.equal(linkIri(href), iri));
  }

  it('resolves against a base, unless it is words', () => {
    assert.deepEqual(
      ['..\\scans\\a b.jpg', '#c1', '//other.org/a', 'urn:x:y', 'see the file', ''].map((href) => linkIri(href, BASE)),
      ['https://example.org/scans/a%20b.jpg', `${BASE}#c1`, 'https://other.org/a', 'urn:x:y', undefined, undefined],
    );
    assert.equal(linkIri('a.pdf', 'scans/'), undefined);
  });

  it('is never one that a parser refuses or changes', () => {
    const start = fc.constantFrom('', 'http://', 'http://a.org/', 'http://a.org', 'urn:', 'file:', 'x://', 'www.a.');
    const property = fc.property(
      start,
      awkward,
      fc.constantFrom(undefined, BASE, 'urn:a', '?'),
      (scheme, rest, base) => {
        const iri = linkIri(scheme + rest, base);
        if (iri === undefined) return;
        assertAccepted(iri);
        assert.equal(linkIri(iri), iri);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 6000 });
  });

  it('comes to an end when it is very long', () => {
    for (const piece of ['/', 'a', '@', ' ', '/.', '\n']) {
      const href = `http://a.org${piece.repeat(40_000)}|`;
      assert.equal(localId(href), undefined);
      assert.doesNotMatch(linkIri(href) ?? '', /\|/);
    }
  });
});

describe('a link to another record of the collection', () => {
  it('names its identifier', () => {
    for (const href of ['R7', ' #R7 ', 'R7.xml', 'R7.XML#name', '../agents/R7.xml', '.\\R7.xml'])
      assert.equal(localId(href), 'R7');
    assert.deepEqual(['MS 12/4', 'MS%2012.xml'].map(localId), ['MS 12/4', 'MS 12']);
  });

  it('is not an address, a file of another kind, or words', () => {
    for (const href of ['http://a.org/R7.xml', 'www.a.org', 'a.pdf', '/102', 'see page 3', '#', ''])
      assert.equal(localId(href), undefined);
  });
});
