import assert from 'node:assert/strict';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { setAttribute } from '../../dist/xml/tree.js';
import { writeXml } from '../../dist/xml/write-xml.js';
import { assertValid, convertXml, eac2, exportGraph, MAPPINGS } from '../support/engine.js';
import { everyElement } from '../support/every-element.js';
import { ead3, ead2002 } from '../support/finding-aids.js';

const INTERNAL = 'audience="internal"';
const published = (xml) => writeGraph(convertXml(xml, { includeInternal: false }).graph, 'nt');
const migrate = (xml, to, options) =>
  Object.values(exportGraph(convertXml(xml).graph, { to, layout: false, ...options }).xml)[0];
const wordsIn = (text) => new Set(text.match(/zq\d+x/g));
const without = (words, others) => [...words].filter((word) => !others.has(word));

describe('Each element that is marked internal', () => {
  for (const [from, to] of [
    ['ead2002', 'ead3'],
    ['ead3', 'ead2002'],
    ['eac2', 'eac2'],
  ]) {
    const mapping = MAPPINGS.dialect(from);
    for (const { name, build } of everyElement(mapping)) {
      it(`stays so from ${from} to ${to} and back: ${name}`, () => {
        const { document, element } = build();
        const plain = writeXml(document, mapping.model);
        setAttribute(element, 'audience', 'internal');
        const source = writeXml(document, mapping.model);
        const secrets = new Set(without(wordsIn(source), wordsIn(published(source))));
        const there = migrate(source, to);
        const back = migrate(there, from);
        const bare = Object.values(exportGraph(convertXml(source, { layout: false }).graph, { to }).xml)[0];
        for (const xml of [there, back, bare]) {
          assertValid(xml);
          const leaked = [...wordsIn(published(xml))].filter((word) => secrets.has(word));
          assert.deepEqual(leaked, [], `${source}\nbecame\n${xml}`);
        }
        assert.deepEqual(without(wordsIn(migrate(plain, to)), wordsIn(there)), [], `${source}\nbecame\n${there}`);
      });
    }
  }
});

describe('Migration', () => {
  const heading = (parts) => ead3({ notes: `<controlaccess><subject>${parts}</subject></controlaccess>` });

  it('keeps the public parts of a heading public, where the version has no parts to mark', () => {
    const xml = migrate(heading(`<part>Fisheries</part><part ${INTERNAL}>Poaching</part>`), 'ead2002');
    assert.match(xml, /<subject audience="internal">Fisheries\W+Poaching</);
    assert.match(published(xml), /Fisheries/);
    assert.doesNotMatch(published(xml), /Poaching/);
  });

  it('marks a value that a rule repeats in another place', () => {
    const publisher = `<publicationstmt><publisher ${INTERNAL}>Back office</publisher></publicationstmt>`;
    const xml = migrate(ead2002().replace('</filedesc>', `${publisher}</filedesc>`), 'ead3');
    assert.match(xml, /<agencyname[^>]*>Back office/);
    assert.doesNotMatch(published(xml), /Back office/);
    assert.match(published(xml), /A guide.*Port records/s);
  });

  it('knows with no layout which of two biographies is internal', () => {
    const description = `<biogHist><p>A pilot.</p></biogHist><biogHist ${INTERNAL}><p>A smuggler.</p></biogHist>`;
    const { R1 } = exportGraph(convertXml(eac2({ description }), { layout: false }).graph).xml;
    assert.match(R1, /smuggler/);
    assert.match(published(R1), /A pilot/);
    assert.doesNotMatch(published(R1), /smuggler/);
  });

  it('keeps a mark on the root', () => {
    const xml = migrate(ead2002().replace('<ead ', `<ead ${INTERNAL} `), 'ead3');
    assert.match(xml, /Port records/);
    assert.equal(published(xml), '');
  });

  it('takes xlink:audience for the mark', () => {
    const source = ead2002({ did: `<dao xlink:${INTERNAL} xlink:href="https://example.org/scan"/>` });
    assert.equal(convertXml(source, { includeInternal: false }).withheld, 1);
    assert.match(migrate(source, 'ead3'), /example.org.scan/);
    for (const xml of [source, migrate(source, 'ead3')]) assert.doesNotMatch(published(xml), /example.org.scan/);
  });

  describe('to a dialect that has no mark', () => {
    const source = eac2({ description: `<biogHist><p>A pilot.</p><p ${INTERNAL}>A smuggler.</p></biogHist>` });
    const written = (xml, options) => exportGraph(convertXml(xml).graph, { to: 'eac2010', ...options });

    it('leaves internal content out, and says so', () => {
      const { xml, notes } = written(source);
      assert.match(xml.R1, /A pilot/);
      assert.doesNotMatch(xml.R1, /smuggler/);
      assert.match(notes.at(-1).message, /cannot mark content as internal, so the new file lacks 1 internal element/);
    });

    it('writes it unmarked when asked to', () => {
      const { xml, notes } = written(source, { includeInternal: true });
      assert.match(xml.R1, /smuggler/);
      assert.equal(notes.at(-1).code, 'internal-unmarked');
    });

    it('refuses a record that is internal as a whole', () => {
      assert.throws(() => written(source.replace('<eac ', `<eac ${INTERNAL} `)), /all of this record is/);
    });
  });
});
