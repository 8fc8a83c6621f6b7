import { scratch } from './inputs.js';
import { bareParse, command, measureInTurn } from './measure.js';
import { cells, table } from './table.js';

/** Prints how long convert, export and load take on an input, beside a bare parse of it. */
export async function throughput(title, input, runs) {
  const [quads, turtle, xml, store] = ['all.nq', 'all.ttl', 'xml', 'store'].map(scratch);
  const step = (label, args, output) => ({ label, args: command(...args, output), clears: output });
  const steps = [
    { label: 'bare saxes parse', args: bareParse(input) },
    step('convert to N-Quads', ['convert', input, '-o'], quads),
    step('convert to Turtle', ['convert', input, '-o'], turtle),
    step('export from N-Quads', ['export', quads, '-o'], xml),
    step('load', ['load', input, '--store'], store),
  ];
  const results = await measureInTurn(steps, runs);
  const [bare, converted, , exported] = results;
  const row = table(title, 'seconds', '× bare parse', 'peak MB');
  for (const [index, { label }] of steps.entries()) row(label, ...cells(results[index], bare));
  console.log(
    `\nExport takes ${(exported.seconds / converted.seconds).toFixed(2)} times as long as convert to N-Quads.`,
  );
}
