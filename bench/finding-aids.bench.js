import { readdirSync } from 'node:fs';
import { findingAids } from './support/inputs.js';
import { throughput } from './support/throughput.js';

export const description = 'convert, export and load of real finding aids, beside a bare parse';

export default async function ({ scale, runs }) {
  const folder = findingAids(Math.ceil(10 * scale));
  await throughput(`${readdirSync(folder).length} finding aids`, folder, runs);
}
