import assert from 'node:assert/strict';
import { refreshRecord } from '../../../dist/convert/engine/refresh.js';
import { STATES } from '../../../dist/model/relation-nodes.js';
import { shorten } from '../../../dist/rdf/vocabulary.js';
import { samples } from '../../../scripts/reference/samples.js';
import { primaryStatements } from '../../../scripts/reference/statements.js';
import { unmapped } from '../../../scripts/reference/walk.js';
import { assertSameXml, assertValid, convertXml, exportGraph, MAPPINGS } from '../../support/engine.js';

/** `supplied` tells that the schema asked for something which the graph does not have. */
function write(graph) {
  const { xml, notes } = exportGraph(graph);
  return { xml: Object.values(xml)[0], supplied: notes.some(({ code }) => code === 'supplied') };
}

for (const mapping of MAPPINGS.names.map((name) => MAPPINGS.dialect(name))) {
  describe(`the rules of ${mapping.title}`, () => {
    it('read every element and attribute of the schema, in every parent', () => {
      assert.deepEqual(unmapped(mapping), []);
    });

    for (const sample of samples(mapping)) {
      const property = sample.value?.property ?? sample.node.link;

      it(`run both ways for ${sample.name} as ${shorten(property)}`, () => {
        const { xml, text } = sample.build();
        const graphOf = (source, options) => convertXml(source, options).graph;
        const stated = (graph) => primaryStatements(sample, text, graph, mapping);
        const copy = () => graphOf(xml);
        assertValid(xml);
        const statements = stated(copy());
        assert.notDeepEqual(statements, [], `no statement is made of\n${xml}`);
        assertSameXml(write(copy()).xml, xml);

        // What a rule that does not write has read may come back as a note.
        const alone = write(graphOf(xml, { layout: false })).xml;
        const readOnly =
          [sample, sample.path.at(-1).rule].some(({ source }) => source.write === false) && alone.includes(text);
        assertValid(alone);
        assert.ok(readOnly || stated(graphOf(alone)).length > 0, `with no layout,\n${xml}\nis written as\n${alone}`);

        // The text that a hint was read from is another rule's, and stays with that rule's statement.
        if (sample.value?.hint && statements[0][1] !== STATES) return;
        const edited = copy();
        for (const [subject, predicate, object] of statements) {
          if (sample.node || predicate === STATES) edited.delete(object);
          if (predicate !== STATES) edited.get(subject)?.remove(predicate, object);
        }
        const after = write(refreshRecord(copy(), edited, MAPPINGS));
        const gone = !after.xml || after.supplied || stated(graphOf(after.xml)).length < statements.length;
        assert.ok(gone, `after its statement was deleted it is still in\n${after.xml}`);
      });
    }
  });
}

describe('the rules of EAD 2002 with no namespace', () => {
  it('read every element and attribute of the DTD, the deprecated ones and groups of finding aids too', () => {
    const mapping = MAPPINGS.dialect('ead2002');
    for (const root of mapping.record.names) assert.deepEqual(unmapped(mapping, '', root), []);
  });

  it('name every element that the DTD declares, whether or not it has a place there', () => {
    const mapping = MAPPINGS.dialect('ead2002');
    const ruled = [...mapping.ruleSets()].flatMap((set) => set.elements.flatMap(({ names }) => names));
    const named = new Set([...mapping.record.names, ...ruled, ...mapping.markup.names]);
    const declared = mapping.model
      .variant('')
      .elements()
      .map(({ name }) => name);
    assert.deepEqual(
      [...declared, 'spanspec', 'tfoot'].filter((name) => !named.has(name)),
      [],
    );
  });
});
