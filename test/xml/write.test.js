import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { createElement, setAttribute } from '../../dist/xml/tree.js';
import { writeFragment, writeXml, writeXmlChunks } from '../../dist/xml/write-xml.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const options = { isElementOnly: ({ name }) => name === 'list' };
const documentOf = (root, prefixes = {}) => ({ before: [], root, after: [], prefixes });
const rewrite = (text) => writeXml(parseXml(text), options).slice(DECLARATION.length, -1);

describe('writeXml', () => {
  it('writes a declaration, what stands around the root, and a child of element-only content to a line', () => {
    assert.equal(
      writeXml(parseXml('<?p q?><list><list> <p>a <b>c</b></p><!--d--></list><list> </list></list><!--e-->'), options),
      `${DECLARATION}<?p q?>\n<list>\n  <list>\n    <p>a <b>c</b></p>\n    <!--d-->\n  </list>\n  <list/>\n</list>\n<!--e-->\n`,
    );
  });

  for (const text of [
    '<p><b>a</b><b>b</b> <b>c</b></p>',
    '<list>stray<p/><p/></list>',
    '<list xml:space="preserve"><list> <p/></list></list>',
    '<p n="&quot;&lt;&amp;&#9;&#10;&#13;">]]&gt; &amp; &lt; " &#13; 𠀀</p>',
    '<e:p xmlns:e="urn:e" xmlns:t="urn:t" n="t:value"><e:p/><p/></e:p>',
    '<p xmlns="urn:a"><q xmlns="urn:b"><r xmlns=""><s/></r></q><p/></p>',
  ]) {
    it(`leaves ${text} as it is`, () => assert.equal(rewrite(text), text));
  }

  it('indents unknown content only where it had white space', () => {
    assert.equal(rewrite('<x> <y/><y/> <y/> </x>'), '<x>\n  <y/><y/>\n  <y/>\n</x>');
  });

  it('declares prefixes once, on the root, and parts two namespaces that had one prefix', () => {
    assert.equal(
      rewrite('<p><q xmlns:a="urn:1" a:n=""/><q xmlns:a="urn:2" a:n=""/></p>'),
      '<p xmlns:a="urn:1" xmlns:ns1="urn:2"><q a:n=""/><q ns1:n=""/></p>',
    );
  });

  it('replaces and reports the characters that XML cannot hold, and keeps comments closed', () => {
    const root = createElement('', 'p', ['a\vb\ud800', { kind: 'comment', text: '-->-' }]);
    setAttribute(root, 'n', '\0');
    const reported = [];
    const onIllegalCharacter = (character, { name }) => reported.push(`${character} in ${name}`);
    const text = writeXml(documentOf(root), { ...options, onIllegalCharacter });
    assert.equal(text, `${DECLARATION}<p n="\ufffd">a b\ufffd<!--- ->- --></p>\n`);
    assert.deepEqual(reported, ['U+0000 in p', 'U+000B in p', 'U+D800 in p']);
  });

  it('gives a large document in small pieces', () => {
    const chunks = [...writeXmlChunks(parseXml(`<list>${'<p>text</p>'.repeat(50_000)}</list>`), options)];
    assert.ok(chunks.every((chunk) => chunk.length < 100_000));
    assert.equal(chunks.join(''), `${DECLARATION}<list>\n${'  <p>text</p>\n'.repeat(50_000)}</list>\n`);
  });

  it('writes any tree so that it is read back the same', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a &<>"\'\n\r\t]é', '𠀀'), maxLength: 6 });
    const namespace = fc.constantFrom('', 'urn:a', 'urn:b', 'http://www.w3.org/1999/xlink');
    const attribute = fc.record({
      name: fc.constantFrom('n', 'xlink:n', 'xml:lang', '{urn:a}n', '{urn:c}n'),
      value: text,
    });
    const { element } = fc.letrec((tie) => ({
      element: fc.record({
        kind: fc.constant('element'),
        namespace,
        name: fc.constantFrom('list', 'p'),
        attributes: fc.uniqueArray(attribute, { selector: ({ name }) => name, maxLength: 3 }),
        children: fc.array(fc.oneof({ maxDepth: 4, depthSize: 'medium' }, text, tie('element')), { maxLength: 4 }),
      }),
    }));
    const prefixes = fc.dictionary(namespace, fc.constantFrom('', 'a', 'ns1', 'xlink', 'xml', 'not one'));
    const property = fc.property(element, prefixes, (root, hints) => {
      const document = documentOf(root, hints);
      assert.deepEqual(compareRecords(document, parseXml(writeXml(document, options)), options), []);
    });
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });
});

describe('writeFragment', () => {
  it('declares the namespaces inside, and adds no white space', () => {
    const { root } = parseXml(
      '<p xmlns="urn:a" xmlns:l="http://www.w3.org/1999/xlink">a&lt; <q l:href="h"> <r/> </q><!--c--></p>',
    );
    assert.equal(
      writeFragment(root.children),
      'a&lt; <q xmlns="urn:a" xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="h"> <r/> </q><!--c-->',
    );
  });
});
