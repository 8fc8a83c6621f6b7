import { fileURLToPath } from 'node:url';
import { command, measure, median } from './support/measure.js';
import { table } from './support/table.js';

export const description = 'convert of one small file, beside the start-up of bare Node';

const FILE = fileURLToPath(new URL('../examples/agents/ada-verrill.xml', import.meta.url));
/** Such short times are noisy, so each run is several rounds, in which the calls take turns. */
const ROUNDS = 7;

export default async function ({ runs }) {
  const calls = [
    { label: 'bare Node', args: ['-e', ''], times: [] },
    { label: 'eac-rdf convert --help', args: command('convert', '--help'), times: [] },
    { label: 'eac-rdf convert, one record', args: command('convert', FILE), times: [] },
  ];
  for (let round = 0; round < runs * ROUNDS; round++) {
    for (const { args, times } of calls) times.push((await measure(args, { memory: false })).seconds);
  }
  const row = table('', 'milliseconds', '× bare Node');
  for (const { label, times } of calls) {
    row(label, Math.round(median(times) * 1000), (median(times) / median(calls[0].times)).toFixed(2));
  }
}
