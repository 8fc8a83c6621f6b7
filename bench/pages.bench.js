import { startServe } from '../test/support/serving.js';
import { authorityRecords, scaled } from './support/inputs.js';
import { median } from './support/measure.js';
import { table } from './support/table.js';

export const description = "an agent's page and a search, with 500 records and with 5,000";

const PATHS = {
  "an agent's page": 'agent/FRAN_NP_0001005061',
  'a search for a name': 'search?q=henri+labrouste',
  'a search in common words': 'search?q=ministere+de+la+culture',
};
const REQUESTS = 30;

/** The median time of a task, once it has been done as often to warm up. */
async function milliseconds(task, times) {
  const all = [];
  for (let i = 0; i < 2 * times; i++) {
    const start = performance.now();
    await task();
    all.push(performance.now() - start);
  }
  return median(all.slice(times));
}

async function get(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.text();
}

async function timesWith(count, runs) {
  const server = await startServe([authorityRecords(count), '--quiet']);
  try {
    const times = new Map();
    for (const [name, path] of Object.entries(PATHS))
      times.set(name, await milliseconds(() => get(server.url + path), REQUESTS * runs));
    return times;
  } finally {
    await server.close();
  }
}

export default async function ({ scale, runs }) {
  const few = scaled(500, scale);
  const [small, large] = [await timesWith(few, runs), await timesWith(10 * few, runs)];
  const row = table('request', `ms, ${few} records`, `ms, ${10 * few} records`, 'ratio');
  for (const [name, time] of small)
    row(name, time.toFixed(2), large.get(name).toFixed(2), (large.get(name) / time).toFixed(2));
}
