import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { mapInOrder } from '../../dist/threads/in-order.js';
import { task } from '../support/echo-task.js';

const numbers = (count) => Array.from({ length: count }, (_, i) => i);
const runOf = (changes) => ({
  task,
  setup: {},
  jobs: 2,
  weigh: () => 50_000,
  crashed: (input) => ({ crashed: input }),
  ...changes,
});

async function outputsOf(inputs, changes) {
  const outputs = [];
  for await (const [, output] of mapInOrder(inputs, runOf(changes))) outputs.push(output);
  return outputs;
}

const threadsOf = (outputs) => [...new Set(outputs.map(({ threadId }) => threadId))];

describe('the worker pool', () => {
  it('gives the outputs in the order of the inputs, from as many workers as asked for', async () => {
    const outputs = await outputsOf(numbers(500), { jobs: 3 });
    assert.deepEqual(
      outputs.map(({ bytes }) => Number(Buffer.from(bytes))),
      numbers(500),
    );
    assert.equal(threadsOf(outputs).filter((id) => id !== 0).length, 3);
  });

  it('starts no worker for little work, or for one job', async () => {
    assert.deepEqual(threadsOf(await outputsOf(numbers(20))), [0]);
    assert.deepEqual(threadsOf(await outputsOf(numbers(500), { jobs: 1 })), [0]);
  });

  it('loses only the input that a worker crashed on', async () => {
    const fatal = [7, 8, 150];
    const outputs = await outputsOf(numbers(200), { setup: { fatal } });
    assert.deepEqual(
      outputs.map((output) => output.input ?? `lost ${output.crashed}`),
      numbers(200).map((i) => (fatal.includes(i) ? `lost ${i}` : i)),
    );
  });

  it('fails as a whole when no worker can start', async () => {
    await assert.rejects(outputsOf(numbers(200), { setup: { broken: true } }), /cannot start/);
  });

  it('stops taking inputs while the reader is behind, and closes them when it leaves', async () => {
    let taken = 0;
    let closed = false;
    function* endless() {
      try {
        while (true) yield taken++;
      } finally {
        closed = true;
      }
    }
    for await (const _ of mapInOrder(endless(), runOf())) {
      await setTimeout(200);
      break;
    }
    assert.ok(taken <= 100, `${taken} inputs were taken`);
    assert.ok(closed);
  });
});
