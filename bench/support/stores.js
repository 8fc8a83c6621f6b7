import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { grownArchive, scratch } from './inputs.js';
import { command, measure } from './measure.js';

/** Loading a whole archive takes minutes, so the benchmarks of one run share its store. These are the loads, by copies. */
export const loads = new Map();

export const storeFolder = (copies) => scratch(`archive-${copies}-store`);

/** The store of a grown archive, as `folder`, with the `seconds` that it took to load. */
export async function loadedArchive(copies) {
  const folder = storeFolder(copies);
  if (!loads.has(copies)) loads.set(copies, await measure(command('load', grownArchive(copies), '--store', folder)));
  return { folder, ...loads.get(copies) };
}

export function megabytesIn(folder) {
  return readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0) / 1e6;
}
