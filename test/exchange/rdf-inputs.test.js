import assert from 'node:assert/strict';
import { readQuads } from '../../dist/exchange/nquads/byte-ranges.js';
import { RdfInputs } from '../../dist/exchange/rdf-inputs.js';
import { inputFile } from '../../dist/input/input-file.js';

const LAYOUT = '<https://w3id.org/eac-rdf/ns#layout>';
const DESCRIBES = '<https://www.ica.org/standards/RiC/ontology#describesOrDescribed>';

describe('the RDF inputs of an export', () => {
  let inputs;
  beforeEach(() => {
    inputs = new RdfInputs('http://localhost/');
  });
  afterEach(() => inputs.index.close());

  function add(name, text, chunkLength = 1 << 16) {
    const bytes = Buffer.from(text);
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += chunkLength) yield bytes.subarray(at, at + chunkLength);
    }
    return inputs.add(inputFile(name, chunks));
  }

  function objectsOf(record) {
    const { files, records } = inputs.index;
    const objects = [];
    readQuads(files, records.get(record), (_subject, _predicate, object) => objects.push(object.text ?? object));
    return objects;
  }

  it('find the graph of each line of N-Quads, wherever the chunks end', async () => {
    const lines = [
      `<a:r> ${LAYOUT} "é" <a:r> .`,
      '<a:s> <a:p> <a:r> <a:r> .',
      '<a:s> <a:p> <a:r> .',
      '<a:s> <a:p> "a b" <a:r> .',
    ];
    for (const length of [1, 7, 1000]) await add('a.nq', `\ufeff${lines.join('\n')}`, length);
    assert.deepEqual(objectsOf('a:r'), Array(3).fill(['é', 'a:r', 'a b']).flat());
    assert.deepEqual((await inputs.loose()).get('a:s').objects, ['a:r']);
  });

  it('keep the graphs of TriG that have a layout on disk, and only the rest in memory', async () => {
    await add('a.trig', `<a:r> { <a:r> ${LAYOUT} """two\nlines""" } <a:theirs> { <a:theirs> ${DESCRIBES} <a:x> }`);
    assert.deepEqual(objectsOf('a:r'), ['two\nlines']);
    assert.deepEqual(
      [...(await inputs.loose()).resources()].map(({ iri }) => iri),
      ['a:theirs'],
    );
  });

  it('keep nothing of TriG that does not parse', async () => {
    await assert.rejects(add('a.trig', `<a:r> { <a:r> ${LAYOUT} "" }\n<a:s> {{`), ({ problem }) => problem.line === 2);
    assert.deepEqual([inputs.index.records.size, (await inputs.loose()).size], [0, 0]);
  });

  it('gather N-Quads in no order by record, and still name a faulty line', async () => {
    const lines = Array.from({ length: 30_000 }, (_, i) => `<a:${i % 3}> ${LAYOUT} "${i}" <a:${i % 3}> .\n`);
    await add('a.nq', lines.with(29_000, '<a:2> <a:p> "open <a:2> .\n').join(''));
    assert.deepEqual(
      objectsOf('a:0').map(Number),
      Array.from({ length: 10_000 }, (_, i) => 3 * i),
    );
    assert.ok(inputs.index.records.get('a:0').length / 4 < 7000, 'the later lines have no span each');
    assert.throws(
      () => objectsOf('a:2'),
      ({ problem }) => problem.line === 29_001,
    );
  });
});
