import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Store, StreamParser, StreamWriter } from 'n3';
import rdf from 'rdf-ext';
import { convert, exportRecords, InputError, roundtrip, UsageError } from '../../dist/index.js';
import { folderWith } from '../support/cli.js';
import { agentRecord } from '../support/records.js';

const xml = agentRecord({ name: 'Étienne' });
const all = (iterable) => Readable.from(iterable).toArray();

describe('the library', () => {
  it("converts to a stream that an rdf-ext dataset imports, in the record's graph", async () => {
    const dataset = await rdf.dataset().import(convert({ xml }, { base: 'https://example.org' }));
    const graph = rdf.namedNode('https://example.org/record/R1');
    assert.ok(dataset.match(null, null, rdf.literal('Étienne'), graph).size > 0);
    assert.equal(dataset.match(null, null, null, graph).size, dataset.size);
  });

  it('goes through the writer, parser and store of n3, and back to the same XML', async () => {
    const trig = await text(convert({ xml }).pipe(new StreamWriter({ format: 'TriG' })));
    const store = new Store();
    await once(store.import(Readable.from([trig]).pipe(new StreamParser())), 'end');
    const [[fromStore], [direct]] = [await all(exportRecords(store)), await all(exportRecords(convert({ xml })))];
    assert.deepEqual(fromStore, direct);
    assert.deepEqual([direct.id, direct.dialect], ['R1', 'eac2010']);
    assert.match(direct.xml, /<part>Étienne</);
  });

  it('exports from a stream that is only an event emitter', async () => {
    const [quads, stream] = [await convert({ xml }).toArray(), new EventEmitter()];
    stream.once('newListener', () =>
      setImmediate(() => {
        for (const quad of quads) stream.emit('data', quad);
        stream.emit('end');
      }),
    );
    const [record] = await all(exportRecords(stream, { to: 'eac2' }));
    assert.match(record.xml, /<eac /);
  });

  it('reads paths, bytes and streams alike, and a string whatever encoding it declares', async () => {
    const declared = `<?xml version="1.0" encoding="ISO-8859-1"?>\n${xml}`;
    const bytes = Buffer.from(declared, 'latin1');
    const inputs = [
      join(folderWith({ 'a.xml': bytes }), 'a.xml'),
      { xml: bytes },
      { xml: Readable.from([bytes]) },
      { xml: declared },
    ];
    for (const input of inputs) {
      const quads = await convert(input, { onProblem: assert.fail }).toArray();
      assert.ok(quads.some(({ object }) => object.value === 'Étienne'));
    }
  });

  it('throws bad input, unless it has someone to tell', async () => {
    const inputs = [{ xml: '<eac-cpf>', name: 'bad.xml' }, { xml }];
    await assert.rejects(convert(inputs).toArray(), InputError);
    const problems = [];
    const quads = await convert(inputs, { onProblem: (problem) => problems.push(problem) }).toArray();
    assert.deepEqual([problems.map(({ file }) => file), quads.length > 0], [['bad.xml'], true]);
  });

  it('throws wrong options at once', () => {
    assert.throws(() => convert({ xml }, { profile: 'nobody' }), UsageError);
    assert.throws(() => convert({ xml }, { shard: { index: 0, count: 2 } }), UsageError);
    assert.throws(() => convert({ xml }, { base: 'no IRI' }), UsageError);
  });

  it('takes records on the round trip', async () => {
    assert.deepEqual(await all(roundtrip({ xml })), [{ id: 'R1', file: 'input.xml', differences: [] }]);
  });
});
