import assert from 'node:assert/strict';
import { spliceAdditions } from '../../dist/reconcile/apply/splice.js';
import { parseXml } from '../../dist/xml/parse.js';

function splice(original, revised, encoding = 'utf8') {
  return spliceAdditions(Buffer.from(original, encoding), [parseXml(revised).root])?.toString(encoding);
}

describe('splicing additions into a file', () => {
  it('keeps its encoding, line ends, quotes and prefix, and follows its indentation', () => {
    const lines = (...added) =>
      [
        "<?xml version='1.0' encoding='ISO-8859-1'?>",
        "<x:r xmlns:x='urn:x'><!-- <x:a> -->",
        '\t<x:list>',
        "\t\t<x:a n='>'>caf\xe9 &#233;<![CDATA[<b>]]></x:a>",
        ...added,
        '\t</x:list>',
        '</x:r>',
      ].join('\r\n');
    const revised =
      '<r xmlns="urn:x"><!-- <x:a> --><list><a n=">">café é&lt;b></a><pair><a>Zoë &amp;</a></pair></list></r>';
    assert.equal(
      splice(lines(), revised, 'latin1'),
      lines('\t\t<x:pair>', '\t\t\t<x:a>Zo&#235; &amp;</x:a>', '\t\t</x:pair>'),
    );
  });

  it('puts an element before its first sibling, in a file of one line', () => {
    assert.equal(
      splice('\ufeff<r><a>2</a><b/></r>', '<r><a>1</a><a>2</a><b/></r>'),
      '\ufeff<r><a>1</a><a>2</a><b/></r>',
    );
  });

  it('keeps a document type declaration and its entities', () => {
    const doctype = '<!DOCTYPE r [<!ENTITY e "text">]>\n';
    assert.equal(
      splice(`${doctype}<r><a>&e;</a></r>`, '<r><a>text</a><b>1</b></r>'),
      `${doctype}<r><a>&e;</a><b>1</b></r>`,
    );
  });

  it('declines what is not a plain addition, and UTF-16', () => {
    assert.equal(splice('<r><a>1</a></r>', '<r><a>2</a></r>'), undefined);
    assert.equal(splice('<r><list/></r>', '<r><list><a>1</a></list></r>'), undefined);
    assert.equal(splice('\ufeff<r><a>1</a></r>', '<r><a>1</a><b/></r>', 'utf16le'), undefined);
  });
});
