import assert from 'node:assert/strict';
import { join } from 'node:path';
import { loadSchema } from '../../dist/validate/load-schema.js';
import { parseXml } from '../../dist/xml/parse.js';
import { folderWith } from '../support/cli.js';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const MAIN = `<xs:schema ${XS} xmlns:t="urn:types" targetNamespace="urn:shelf" elementFormDefault="qualified">
  <xs:import namespace="urn:types" schemaLocation="http://schemas.invalid/2020/types.xsd"/>
  <xs:element name="shelf"><xs:complexType><xs:sequence>
    <xs:element name="box" type="t:count" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType></xs:element>
</xs:schema>`;
const TYPES = `<xs:schema ${XS} targetNamespace="urn:types">
  <xs:simpleType name="count"><xs:restriction base="xs:integer"/></xs:simpleType>
</xs:schema>`;
const catalog = (entry) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entry}</catalog>`;

const load = (files) => loadSchema(join(folderWith({ 'main.xsd': MAIN, ...files }), 'main.xsd'));

describe('a real XML Schema', () => {
  const places = {
    'beside it': { 'types.xsd': TYPES },
    'through a catalog': {
      'lib/t.xsd': TYPES,
      'catalog.xml': catalog('<system systemId="http://schemas.invalid/2020/types.xsd" uri="lib/t.xsd"/>'),
    },
    'through a rewrite in a catalog': {
      'my lib/2020/types.xsd': TYPES,
      'catalog.xml': catalog('<rewriteURI uriStartString="http://schemas.invalid/" rewritePrefix="my lib/"/>'),
    },
  };
  for (const [where, files] of Object.entries(places)) {
    it(`finds what it imports ${where}, and places each fault at its element`, () => {
      const check = load(files);
      const { root } = parseXml('<s:shelf xmlns:s="urn:shelf">\n<s:box>1</s:box>\n  <s:box>many</s:box></s:shelf>');
      const [{ line, column, message }, ...others] = check(root);
      assert.deepEqual([line, column, others], [3, 3, []]);
      assert.match(message, /^Element 'box': 'many' is not a valid value/);
      assert.deepEqual(check(parseXml('<shelf xmlns="urn:shelf"><box>1</box></shelf>').root), []);
    });
  }

  it('names an import that has no local copy', () => {
    assert.throws(() => load({}), /imports http:\/\/schemas.invalid\/2020\/types.xsd, which is never fetched/);
  });

  it('is refused when it is missing, or is no schema', () => {
    assert.throws(() => loadSchema('nowhere.xsd'), { name: 'UsageError', message: /no schema file nowhere.xsd/ });
    for (const text of ['<a/>', 'words', '']) {
      assert.throws(() => load({ 'main.xsd': text }), {
        name: 'UsageError',
        message: /cannot be used as an XML Schema/,
      });
    }
  });
});
