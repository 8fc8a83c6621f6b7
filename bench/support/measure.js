import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Node's arguments for a call of the built command. */
export const command = (...args) => [beside('../../dist/cli/launch.cjs'), ...args];

/** Node's arguments for the baseline: a bare parse of a file or folder. */
export const bareParse = (path) => [beside('bare-parse.js'), path];

/**
 * Runs Node `runs` times, and gives the median `seconds` from start to exit and the greatest `megabytes` resident.
 * `clears` is a path that is removed before each run. With `memory: false`, nothing is added to the process.
 */
export async function measure(args, { runs = 1, ...options } = {}) {
  const [result] = await measureInTurn([{ args, ...options }], runs);
  return result;
}

/** Measures several calls in rounds, so that a slow spell of the machine falls on all of them alike. */
export async function measureInTurn(calls, runs) {
  const results = calls.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, { args, clears, memory = true }] of calls.entries()) {
      if (clears) rmSync(clears, { recursive: true, force: true });
      results[index].push(await runOnce(memory ? ['--require', beside('peak-memory.cjs'), ...args] : args));
    }
  }
  return results.map((each) => ({
    seconds: median(each.map(({ seconds }) => seconds)),
    megabytes: Math.max(...each.map(({ megabytes }) => megabytes)),
  }));
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

async function runOnce(args) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  const [stderr, peak, [status]] = await Promise.all([text(child.stderr), text(child.stdio[3]), once(child, 'close')]);
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}:\n${stderr.slice(-2000)}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(peak) * 1024) / 1e6 };
}
