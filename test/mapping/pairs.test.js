// Each XML file in pairs/ stands beside the Turtle that it must give. The Turtle has every statement that a rule reads
// from the XML and, under "# Derived", some that follow from those. A blank node stands for a node with an IRI of ours.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { Parser } from 'n3';
import oxigraph from 'oxigraph';
import { explain, exportRecords } from '../../dist/index.js';
import { fromTerm } from '../../dist/rdf/rdfjs.js';
import { nTriplesTerm } from '../../dist/rdf/writers/term-syntax.js';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { assertValid, MAPPINGS } from '../support/engine.js';

const FOLDER = new URL('pairs/', import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER), 'utf8');
const all = (items) => Readable.from(items).toArray();
const spell = ({ subject, predicate, object }, blank = (label) => `?${label.replace(/\W/g, '')}`) =>
  `${[subject, predicate, object].map((term) => (term.termType === 'BlankNode' ? blank(term.value) : nTriplesTerm(fromTerm(term)))).join(' ')} .`;

for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.xml'))) {
  const [, name, dialect] = /^(.*)\.(\w+)\.xml$/.exec(file);
  const [xml, turtle] = [read(file), read(`${name}.${dialect}.ttl`)];

  describe(`The pair for ${name.replaceAll('-', ' ')}`, () => {
    it('gives the Turtle, and no other primary statement', async () => {
      const given = (await all(explain({ xml }))).flatMap(({ statements }) => statements);
      const store = new oxigraph.Store();
      store.load(given.map(({ statement }) => spell(statement)).join('\n'), { format: 'application/n-triples' });
      const wanted = new Parser().parse(turtle);
      const match = (count) =>
        store.query(
          `SELECT * { ${wanted
            .slice(0, count)
            .map((quad) => spell(quad))
            .join('\n')} }`,
        )[0];
      const nodes = match(wanted.length);
      assert.ok(nodes, nodes || `nothing fits ${spell(wanted.find((_, index) => !match(index + 1)))}`);
      const shown = new Set(
        wanted.map((quad) => spell(quad, (label) => `<${nodes.get(label.replace(/\W/g, '')).value}>`)),
      );
      const primary = given.filter(({ derived }) => !derived).map(({ statement }) => spell(statement));
      assert.deepEqual(
        primary.filter((statement) => !shown.has(statement)),
        [],
      );
    });

    it('gives the XML from the Turtle alone, with only what a valid header needs added', async () => {
      const [written, ...others] = await all(exportRecords(new Parser().parse(turtle)));
      assert.deepEqual([written.dialect, others], [dialect, []]);
      assertValid(written.xml);
      const source = parseXml(xml);
      const header = `/${source.root.name}/${source.root.children.find((child) => child.name).name}`;
      const differences = compareRecords(source, parseXml(written.xml), MAPPINGS.dialect(dialect).model);
      assert.deepEqual(
        differences.filter(({ path, expected }) => !(path.startsWith(header) && expected === 'nothing')),
        [],
        written.xml,
      );
    });
  });
}
