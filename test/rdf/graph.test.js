import assert from 'node:assert/strict';
import { Graph, literal } from '../../dist/rdf/graph.js';

describe('Graph', () => {
  for (const count of [3, 3000]) {
    it(`holds a repeated statement once, among ${count}`, () => {
      const graph = new Graph();
      for (let i = 0; i < 2 * count; i++) graph.add('urn:s', 'urn:p', literal(`${i % count}`));
      assert.equal(graph.size, count);
    });
  }

  it('tells literals apart by language, but not by its letter case', () => {
    const graph = new Graph();
    for (const language of ['zh-Hant', 'zh-hant', 'ja', '']) graph.add('urn:s', 'urn:p', literal('林', language));
    assert.equal(graph.size, 3);
  });

  it('takes a statement again after it was removed', () => {
    const resource = new Graph().resource('urn:s');
    for (let i = 0; i < 3000; i++) resource.add('urn:p', `urn:o${i}`);
    resource.remove('urn:p', 'urn:o7');
    assert.equal(resource.add('urn:p', 'urn:o7'), true);
  });
});
