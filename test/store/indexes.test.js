import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Graph, literal, statementKey } from '../../dist/rdf/graph.js';
import { rico } from '../../dist/rdf/vocabulary.js';
import { packRecord } from '../../dist/store/packing/pack-record.js';
import { BASE, closeAll, recordsOf, storeOf } from '../support/store.js';

const keys = (statements) => statements.map(([s, p, o]) => `${s} ${statementKey(p, o)}`).sort();
const statementsOf = (graph) =>
  [...graph.resources()].flatMap((each) => [...each.statements()].map((rest) => [each.iri, ...rest]));

/** A finding aid whose units all stand directly below its top. */
function flat(count, title = (i) => `File ${i}`) {
  const units = Array.from(
    { length: count },
    (_, i) => `<resource/m> rico:directlyIncludes <resource/m/${i}> .
    <resource/m/${i}> rico:title "${title(i)}" ; rico:rankInSequence ${count - i} .`,
  );
  return `<record/m> { <record/m> rico:describesOrDescribed <resource/m> . <resource/m> rico:title "Top" . ${units.join('\n')} }`;
}

describe("a store's indexes", () => {
  afterEach(closeAll);

  it('find every statement by its subject and by its object, through any series of writes and undos', async () => {
    const node = fc.tuple(fc.nat(40), fc.nat(3)).map(([n, detail]) => `${BASE}n/${n ** 2 % 37}${detail ? '' : '#d'}`);
    const object = fc.oneof(
      node,
      fc.nat(300).map((n) => literal(`"${n}\n`, n % 2 ? 'en' : '')),
    );
    const subject = fc.oneof(node, fc.constant(`${BASE}hub`));
    const statements = fc.array(fc.tuple(subject, fc.constantFrom('urn:p', 'urn:q'), object), {
      minLength: 1,
      maxLength: 1500,
      size: 'max',
    });
    const archive = await storeOf('');
    const { store } = archive;
    for (const [round, list] of fc.sample(statements, { seed: 5, numRuns: 20 }).entries()) {
      const [whole, open] = [new Graph(), new Graph()];
      for (const [i, statement] of list.entries())
        for (const graph of i % 500 === 7 ? [whole] : [whole, open]) graph.add(...statement);
      const iri = `${BASE}graph/${round % 3}`;
      archive.put([{ iri, whole, public: open }]);
      assert.deepEqual(keys(statementsOf(store.graph(iri, 'whole'))), keys(statementsOf(whole)));
      if (round % 4 === 3) await store.undo();
      for (const view of ['whole', 'public']) {
        const all = [...store.graphIris(view)].flatMap((name) => statementsOf(store.graph(name, view)));
        const found = (pattern) =>
          keys(store.nodes.match({ ...pattern, view }).map((q) => [q.subject, q.predicate, q.object]));
        for (const iri of new Set(all.map(([s]) => s))) {
          assert.deepEqual(found({ subject: iri }), keys(all.filter(([s]) => s === iri)));
          assert.deepEqual(found({ object: iri }), keys(all.filter(([, , o]) => o === iri)));
        }
      }
    }
  });

  it('give a unit, its parent and a page of its siblings without reading the list of them', async () => {
    const { store } = await storeOf(flat(5000));
    const top = `${BASE}resource/m`;
    assert.deepEqual(
      store.entries.all(`${top}/7`).map(({ parent }) => parent),
      [top],
    );
    assert.deepEqual(
      store.entries.children(top, 10, 2).map(({ label }) => label.text),
      ['File 4989', 'File 4988'],
    );
    assert.equal(store.entries.get(top).parts, 5000);
    const pattern = { subject: top, effort: 1 };
    assert.deepEqual(
      store.nodes.match({ ...pattern, except: [rico('directlyIncludes')] }).map(({ object }) => object.text),
      ['Top'],
    );
    assert.equal(store.nodes.match({ subject: top }).length, 5001);
  });

  it('need one new block and one new entry for one edited title', () => {
    const [before, after] = [flat(3000), flat(3000, (i) => (i === 1500 ? 'Deeds' : `File ${i}`))].map(
      (trig) => packRecord(recordsOf(trig)[0]).whole,
    );
    for (const part of ['blocks', 'entries']) {
      const known = new Set(before[part].map(({ digest }) => digest));
      assert.ok(known.size > 10);
      assert.equal(after[part].filter(({ digest }) => !known.has(digest)).length, 1, part);
    }
  });
});
