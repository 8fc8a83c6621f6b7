import { scratch } from './inputs.js';
import { command, measureInTurn } from './measure.js';
import { cells, table } from './table.js';

/** Prints how the time and memory of convert and export grow from a small input to a large one, each `[label, path]`. */
export async function growth(title, inputs, runs) {
  const [quads, xml] = ['all.nq', 'xml'].map(scratch);
  const calls = inputs.flatMap(([label, path]) => [
    { label: `convert ${label}`, args: command('convert', path, '-o', quads), clears: quads },
    { label: `export ${label}`, args: command('export', quads, '-o', xml), clears: xml },
  ]);
  const results = await measureInTurn(calls, runs);
  const row = table(title, 'seconds', '× the smaller', 'peak MB');
  for (const [index, { label }] of calls.entries()) row(label, ...cells(results[index], results[index - 2]));
  console.log();
}
