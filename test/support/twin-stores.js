import assert from 'node:assert/strict';
import { entryRows } from '../../dist/store/packing/entry-rows.js';
import { VIEW_BITS } from '../../dist/store/stored-record.js';
import { BASE } from './store.js';
import { Workbench } from './workbench.js';

const linesOf = (text) => new Set(text.split('\n').filter((line) => !line.includes('#layout> ')));
const lacking = (lines, others) => [...lines].filter((line) => !others.has(line));

/** One record in two stores, of which one patches it at an update and the other reads it whole. */
export class TwinStores {
  patching = new Workbench({ patchFrom: 0 });
  reading = new Workbench({ patchFrom: Infinity });

  constructor(xml, id) {
    this.id = id;
    for (const bench of [this.patching, this.reading]) bench.put(xml, id);
  }

  /** Updates both, and asserts that they stay alike. Gives `patched`, `read whole` or `refused`. */
  async update(text, view = 'public') {
    const store = this.patching.stores[view];
    let way = 'patched';
    store.record = (iri) => {
      way = 'read whole';
      return Object.getPrototypeOf(store).record.call(store, iri);
    };
    const refusalOf = (bench) =>
      bench.update(text, view).then(
        () => undefined,
        (error) => (error.problem ? error.message : Promise.reject(error)),
      );
    const refusal = await refusalOf(this.patching);
    assert.equal(refusal, await refusalOf(this.reading));
    for (const each of Object.keys(VIEW_BITS)) this.assertAlike(each);
    return refusal ? 'refused' : way;
  }

  assertAlike(view) {
    const { patching, reading, id } = this;
    const iri = `${BASE}record/${id}`;
    const [patched, read] = [patching, reading].map((bench) => linesOf(bench.text(view, id)));
    assert.deepEqual([lacking(patched, read), lacking(read, patched)], [[], []], `the ${view} statements differ`);
    assert.equal(patching.xml(id, view), reading.xml(id, view));
    const [ours, theirs] = [patching, reading].map(({ stores }) => {
      const { version: _, addresses, redirects = [], ...facts } = stores.whole.facts(iri);
      return { ...facts, redirects, addresses: addresses.toSorted() };
    });
    assert.deepEqual(ours, theirs);
    const sql = 'SELECT digest FROM entries WHERE views & ? ORDER BY digest';
    const graph = patching.graph(id, view);
    const wanted = graph ? entryRows(graph, iri).map(({ digest }) => digest) : [];
    assert.deepEqual(patching.stores.whole.folder.db.column(sql, VIEW_BITS[view]), wanted.sort());
  }
}
