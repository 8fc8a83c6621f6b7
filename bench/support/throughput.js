import { scratch } from './inputs.js';
import { bareParse, command, measure } from './measure.js';
import { cells, table } from './table.js';

/** Prints how long convert, export and load take on an input, beside a bare parse of it. */
export async function throughput(title, input, runs) {
  const [quads, turtle, xml, store] = ['all.nq', 'all.ttl', 'xml', 'store'].map(scratch);
  const row = table(title, 'seconds', '× bare parse', 'peak MB');
  const bare = await measure(bareParse(input), { runs });
  row('bare saxes parse', ...cells(bare, bare));

  async function step(label, args, output) {
    const result = await measure(command(...args, output), { runs, clears: output });
    row(label, ...cells(result, bare));
    return result;
  }

  const converted = await step('convert to N-Quads', ['convert', input, '-o'], quads);
  await step('convert to Turtle', ['convert', input, '-o'], turtle);
  const exported = await step('export from N-Quads', ['export', quads, '-o'], xml);
  await step('load', ['load', input, '--store'], store);
  console.log(
    `\nExport takes ${(exported.seconds / converted.seconds).toFixed(2)} times as long as convert to N-Quads.`,
  );
}
