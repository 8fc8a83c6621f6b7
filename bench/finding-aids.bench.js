import { readdirSync } from 'node:fs';
import { grownArchive } from './support/inputs.js';
import { throughput } from './support/throughput.js';

export const description = 'convert, export and load of a tenth of an archive, beside a bare parse';

export default async function ({ scale, runs }) {
  const folder = grownArchive(Math.ceil(scale));
  await throughput(`${readdirSync(folder).length} finding aids`, folder, runs);
}
