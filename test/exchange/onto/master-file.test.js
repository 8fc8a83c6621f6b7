import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { mappingsOf, settingsOf } from '../../../dist/convert/worker-settings.js';
import { MasterFile } from '../../../dist/exchange/onto/master-file.js';
import { compareRecords } from '../../../dist/xml/compare.js';
import { parseXml } from '../../../dist/xml/parse.js';
import { writeXml } from '../../../dist/xml/write-xml.js';
import { descendants, seeded } from '../../support/official-schemas.js';

const SETTINGS = settingsOf({});
const ead = (content) =>
  `<ead><eadheader><eadid>M</eadid></eadheader><archdesc level="fonds">${content}</archdesc></ead>`;
const note = (content) => ead(`<odd>${content}</odd>`);

function patch(bytes, xml, options) {
  const file = new MasterFile('m.xml', Buffer.from(bytes), SETTINGS, mappingsOf(SETTINGS));
  file.revise(file.records.at(-1), xml, options);
  return file.revised().bytes;
}

describe('A record that is revised in place', () => {
  for (const [what, before, wanted, after, options] of [
    [
      'changes one word of a wrapped paragraph, and keeps its references',
      '<p>\n   Caf&#233; on the\n   old  quay &amp; <emph >mill</emph >\n</p>',
      '<p>Café on the new quay &amp; <emph>mill</emph></p>',
      '<p>\n   Caf&#233; on the\n   new  quay &amp; <emph >mill</emph >\n</p>',
    ],
    ['changes words far apart', '<p>a b\n c d\n e</p>', '<p>A b c d E f</p>', '<p>A b\n c d\n E f</p>'],
    [
      'escapes new text',
      '<p><![CDATA[a<b]]> c</p>',
      '<p>a&lt;b &amp; ]]&gt;</p>',
      '<p><![CDATA[a<b]]> &amp; ]]&gt;</p>',
    ],
    [
      'adds and removes markup in text',
      '<p>a <emph>b</emph>\n c</p>',
      '<p>a b <title>c</title></p>',
      '<p>a b\n <title>c</title></p>',
    ],
    [
      'changes, removes and adds attributes, with the quotes that are there',
      "<p\n  id = 'a'\n  altrender='b' >x</p>",
      `<p id="it's" audience="external">x</p>`,
      "<p\n  id = 'it&apos;s'\n  audience='external' >x</p>",
    ],
    [
      'declares a prefix that the file lacks',
      '<p><extref>x</extref></p>',
      '<p><extref xmlns:l="http://www.w3.org/1999/xlink" l:href="a">x</extref></p>',
      '<p><extref xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="a">x</extref></p>',
    ],
    [
      'removes an element with its line',
      '\n\t<p>a</p>\n\n\t<p>b</p>\n\t<p>c</p>\n',
      '<p>a</p><p>c</p>',
      '\n\t<p>a</p>\n\n\t<p>c</p>\n',
    ],
    ['adds a first child', '\n <p>b</p>\n', '<p>a</p><p>b</p>', '\n <p>a</p>\n <p>b</p>\n'],
    [
      'adds to a file of one line',
      '<p>a</p>',
      '<p>a</p><list>\n <item>b</item>\n</list>',
      '<p>a</p><list><item>b</item></list>',
    ],
    ['opens an empty element', '<p id="a" />', '<p id="a">x</p>', '<p id="a">x</p>'],
    [
      'moves an element with its bytes',
      "\n <p id='a'>&#97;</p>\n <p>b</p>\n <p>c</p>",
      '<p>b</p><p>c</p><p id="a">a</p>',
      "\n <p>b</p>\n <p>c</p>\n <p id='a'>&#97;</p>",
    ],
    [
      'keeps internal content, in a text and beside one',
      '<p>a <emph audience="internal">b</emph> c</p><p audience="internal">d</p><p>e</p>',
      '<p>A c</p>',
      '<p>A <emph audience="internal">b</emph> c</p><p audience="internal">d</p>',
      { isPublic: true },
    ],
    [
      'puts a new element after the internal one that must lead',
      '<head audience="internal">a</head><p>c</p>',
      '<p>b</p><p>c</p>',
      '<head audience="internal">a</head><p>b</p><p>c</p>',
      { isPublic: true },
    ],
    [
      'edits the right one of two that differ only in internal content',
      '<p>a<num audience="internal">1</num></p><p>a<num audience="internal">2</num></p>',
      '<p>b</p><p>a</p>',
      '<p>b<num audience="internal">1</num></p><p>a<num audience="internal">2</num></p>',
      { isPublic: true },
    ],
  ]) {
    it(what, () => assert.equal(patch(note(before), note(wanted), options).toString(), note(after)));
  }

  it('keeps the prefix, line ends and wrapper, and indents new elements as the file does', () => {
    const file = (...added) =>
      [
        '<list xmlns:e="urn:isbn:1-931666-22-9"><!-- <e:ead> -->',
        '\t<e:ead/>',
        '\t<e:ead>',
        '\t\t<e:archdesc>',
        '\t\t\t<e:did/>',
        ...added,
        '\t\t</e:archdesc>',
        '\t</e:ead>',
        '</list>',
      ].join('\r\n');
    const wanted = '<ead xmlns="urn:isbn:1-931666-22-9"><archdesc><did/><odd><p>a</p></odd></archdesc></ead>';
    assert.equal(patch(file(), wanted).toString(), file('\t\t\t<e:odd>', '\t\t\t\t<e:p>a</e:p>', '\t\t\t</e:odd>'));
  });

  it('keeps a DOCTYPE and the references to its entities', () => {
    const doctype = '<!DOCTYPE ead [<!ENTITY us "Fen Library"><!ENTITY out SYSTEM "a.xml"><!ENTITY p "<p>x</p>">]>\n';
    const file = (word) => doctype + note(`&p;\n<p>&us; &out;<lb/> is ${word} &us;</p>`);
    const wanted = (first) => note(`<p>${first}</p><p>Fen Library <lb/> is new Fen Library</p>`);
    assert.equal(patch(file('old'), wanted('x')).toString(), file('new'));
    assert.throws(() => patch(file('old'), wanted('y')), /<p> comes from an entity of the DOCTYPE/);
  });

  for (const [declared, saved, old, written] of [
    ['ISO-8859-1', 'latin1', 'é', 'ë&#8220;&#26519;&#119070;'],
    ['ISO-8859-1', 'latin1', 'e', 'ë&#8220;&#26519;&#119070;'],
    ['US-ASCII', 'ascii', 'e', '&#235;&#8220;&#26519;&#119070;'],
    ['windows-1252', 'windows-1252', '€', 'ë“&#26519;&#119070;'],
    ['Big5', 'big5', '語堂', '&#235;“林&#119070;'],
    ['UTF-8', 'utf8', '語é', 'ë“林𝄞'],
    ['UTF-16', 'utf16le', '語𝄞', 'ë“林𝄞'],
    ['UTF-16', 'utf16be', '語𝄞', 'ë“林𝄞'],
    ['UTF-8', 'windows-1252', 'café', '&#235;&#8220;&#26519;&#119070;'],
    ['ISO-8859-1', 'utf8', 'café', '&#235;&#8220;&#26519;&#119070;'],
  ]) {
    it(`writes only what ${declared} can hold, in a file with "${old}" that is saved as ${saved}`, () => {
      const mark = declared.startsWith('UTF') && saved.startsWith('utf') ? '\ufeff' : '';
      const file = (word) =>
        iconv.encode(
          `${mark}<?xml version="1.0" encoding="${declared}"?>${note(`<p>${old} ${word} ${old}</p>`)}`,
          saved,
        );
      assert.deepEqual(patch(file('x'), note(`<p>${old} ë“林𝄞 ${old}</p>`)), file(written));
    });
  }

  it('refuses to remove an element that holds internal content', () => {
    const before = note('<p>a</p><p>b <num audience="internal">1</num></p>');
    assert.throws(
      () => patch(before, note('<p>a</p>'), { isPublic: true }),
      /takes <p> away, and with it the internal/,
    );
  });

  it('refuses to add what an internal element already is the only one of', () => {
    const before = note('<head audience="internal">a</head><p>b</p>');
    assert.throws(() => patch(before, note('<head>c</head><p>b</p>'), { isPublic: true }), /adds a second <head>/);
  });

  it('follows any run of changes to the examples', () => {
    const random = seeded(20);
    const pick = (items) => items[random(items.length)];
    const folder = 'examples/finding-aids';
    for (let round = 0; round < 60; round++) {
      const bytes = readFileSync(`${folder}/${pick(readdirSync(folder))}`);
      const document = parseXml(bytes.toString());
      const { model } = mappingsOf(SETTINGS).dialectOf(document.root);
      const hasWords = ({ children }) => children.some((child) => typeof child === 'string' && child.trim());
      for (let count = 1 + random(6); count > 0; count--) {
        const { element, parent } = pick(descendants(document.root).filter((each) => each.parent !== document.root));
        const [siblings, at] = [parent.children, parent.children.indexOf(element)];
        const reword = (text) => text.replace(/\S+/g, (word) => pick([word, word, '', `${word} <é>`]));
        const changes = [
          () => element.attributes.splice(0, 1, { name: 'altrender', value: `"${random(9)}'` }),
          () =>
            Object.assign(element, {
              children: element.children.map((child) => (typeof child === 'string' ? reword(child) : child)),
            }),
          () => siblings.splice(at, 1),
          () => siblings.splice(random(siblings.length), 0, structuredClone(element)),
          () => siblings.splice(random(siblings.length), 0, ...siblings.splice(at, 1)),
        ];
        pick(hasWords(parent) || model.isElementOnly(parent) ? changes : changes.slice(0, 2))();
        element.attributes = [...new Map(element.attributes.map((each) => [each.name, each])).values()];
      }
      const patched = parseXml(patch(bytes, writeXml(document, model)).toString());
      assert.deepEqual(compareRecords(document, patched, model), []);
    }
  });

  it('refuses a result that would not convert to the edited statements', () => {
    const before = note('<p>\n<emph>a</emph>\n<emph>b</emph>\n</p>');
    assert.throws(() => patch(before, note('<p><emph>a</emph><emph>b</emph></p>')), /would not convert to the edited/);
  });
});
