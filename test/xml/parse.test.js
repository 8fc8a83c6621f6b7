import assert from 'node:assert/strict';
import { join } from 'node:path';
import { parseRecord, parseXml } from '../../dist/xml/parse.js';
import { textOf } from '../../dist/xml/tree.js';
import { writeFragment } from '../../dist/xml/write-xml.js';
import { folderWith } from '../support/cli.js';

const parse = (text) => parseRecord({ file: 'in.xml', text, line: 1, column: 1 });

describe('parseRecord', () => {
  it('joins text, references and CDATA into one string, and keeps comments and instructions', () => {
    assert.deepEqual(parseXml('<a>x &amp; &#x20000;<![CDATA[<y>]]>\r\nz<!--c--><?p q?></a>').root.children, [
      'x & 𠀀<y>\nz',
      { kind: 'comment', text: 'c' },
      { kind: 'instruction', target: 'p', text: 'q' },
    ]);
  });

  it('resolves each prefix in its own scope', () => {
    const { root, prefixes } = parseXml(
      '<a xmlns="urn:1" xmlns:p="urn:2"><p:b p:x="" xmlns:p="urn:3"/><p:b p:x=""/><c xmlns=""/><c/></a>',
    );
    assert.deepEqual(
      root.children.map(({ namespace, attributes }) => [namespace, attributes[0]?.name]),
      [
        ['urn:3', '{urn:3}x'],
        ['urn:2', '{urn:2}x'],
        ['', undefined],
        ['urn:1', undefined],
      ],
    );
    assert.deepEqual(prefixes, { 'urn:1': '', 'urn:2': 'p', 'urn:3': 'p' });
  });

  it('gives XLink and XML attributes their usual prefix', () => {
    const { root } = parseXml('<a xmlns:ns2="http://www.w3.org/1999/xlink" ns2:href="h" xml:lang="fr" href="i"/>');
    assert.deepEqual(
      root.attributes.map(({ name }) => name),
      ['xlink:href', 'xml:lang', 'href'],
    );
  });

  it('expands the entities of the DOCTYPE, with their tags and the entities in them', () => {
    const { root } = parseXml(`<!DOCTYPE a SYSTEM "a.dtd" [
      <!-- <!ENTITY who "nobody"> -->
      <!ENTITY % more "<!ENTITY who 'Smith &amp; S&#244;ns'>"> %more;
      <!ENTITY who "second">
      <!ENTITY firm '<b n="&who;">&who;</b>, Ltd'>
    ]><a n="&who;">by &firm;.</a>`);
    const name = 'Smith &amp; Sôns';
    assert.equal(writeFragment([root]), `<a n="${name}">by <b n="${name}">${name}</b>, Ltd.</a>`);
  });

  it('never reads an external entity or a DTD, and says what it left out', () => {
    const folder = folderWith({ 'secret.txt': 'SECRET', 'a.dtd': '<!ENTITY d "SECRET">' });
    const doctype = `<!DOCTYPE a SYSTEM "${join(folder, 'a.dtd')}" [<!ENTITY % p SYSTEM "${join(folder, 'a.dtd')}"> %p;
      <!ENTITY s SYSTEM "${join(folder, 'secret.txt')}">]>`;
    const { document, warnings } = parse(`${doctype}\n<a>[&s;]</a>`);
    assert.equal(textOf(document.root), '[]');
    assert.deepEqual(
      warnings.map(({ code, line }) => `${line} ${code}`),
      ['3 external-entity', '1 external-entity'],
    );
    assert.throws(() => parse(`${doctype}<a>&d;</a>`), /&d; is not declared/);
  });

  const REPAIRS = [
    [
      '<a>\n<b xlink:href="h"/><b xlink:href="i"/></a>',
      '2:1 unbound-prefix',
      /xmlns:xlink=/,
      /<b xmlns:xlink="[^"]+" xlink:href="h"\/>/,
    ],
    ['<a>\n<b n="1" n="2"/></a>', '2:1 repeated-attribute', /"1" was kept and "2" left out/, /<b n="1"\/>/],
    ['<a xmlns:p="u" xmlns:q="u"><b p:n="1" q:n="1"/></a>', '1:28 repeated-attribute', /read once/, /ns1:n="1"\/>/],
    ['<a><b m="1"n="2"/></a>', '1:12 missing-space', /space is missing/, /<b m="1" n="2"\/>/],
    ['<a>\ncaf&eacute; &eacute;</a>', '2:4 html-entity', /&eacute;.*"é".*&#233;/, /café é/],
    ['<a><b n="&nbsp;"/></a>', '1:10 html-entity', /&#160;/, /n="\u00a0"/],
  ];
  for (const [text, fault, message, content] of REPAIRS) {
    it(`mends ${JSON.stringify(text)} with one warning, where parseXml refuses it`, () => {
      const { document, warnings } = parse(text);
      assert.deepEqual(
        warnings.map(({ line, column, code }) => `${line}:${column} ${code}`),
        [fault],
      );
      assert.match(warnings[0].message, message);
      assert.match(writeFragment(document.root.children), content);
      assert.throws(() => parseXml(text), { name: 'InputError' });
    });
  }

  it('reads a bare ampersand as text, and warns once', () => {
    const { document, warnings } = parse('<a><!-- & -->\nSmith & Sons<b h="?x=1&y=2"/>; &amp;<![CDATA[&]]></a>');
    assert.equal(
      writeFragment(document.root.children),
      '<!-- & -->\nSmith &amp; Sons<b h="?x=1&amp;y=2"/>; &amp;&amp;',
    );
    assert.deepEqual(
      warnings.map(({ code, line, column }) => [code, line, column]),
      [['bare-ampersand', 2, 7]],
    );
  });

  const FAULTS = [
    ['<a>R & D\n</b>', /:2:1: error: found <\/b> where <a>/],
    ['<a>\n&unheard;</a>', /:2:1: error: &unheard; is not declared/],
    ['<a>&constructor;</a>', /&constructor; is not declared/],
    ['<a>&#11;</a>', /:1:4: error: &#11; is not a character/],
    ['<a>x\vy</a>', /:1:5: error: the invisible character U\+000B/],
    ['<a>\n<b>\n</a>', /:3:1: error: found <\/a> where <b> of line 2 should end/],
    ['<a>1 < 2</a>', /must be written &lt;/],
    ['<a n=“1”/>', /straight quotation marks/],
    ['<a n="1>\n<b/></a>', /:2:1: error: a closing quotation mark is missing/],
    ['<a><!-- x -- y --></a>', /may not hold "--"/],
    ['<a>\n<b>x', /:2:5: error: the file ends inside <b> of line 2/],
    ['<a><odd:b/></a>', /:1:4: error: the prefix of odd:b is not declared; add xmlns:odd/],
    ['<a><b:/></a>', /not a name that XML allows/],
    ['<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]><a>&e;</a>', /&e; refers to itself/],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</a>', /entity used here is not well-formed/],
    ['<!DOCTYPE a [<!ENTITY e "<b/>">]><a n="&e;"/>', /entity with tags/],
  ];
  for (const [text, message] of FAULTS) {
    it(`explains the fault in ${JSON.stringify(text)}`, () => {
      assert.throws(() => parse(text), { name: 'InputError', message });
    });
  }
});
