import { scratch } from './inputs.js';
import { command, measure } from './measure.js';
import { cells, table } from './table.js';

/** Prints how the time and memory of convert and export grow from a small input to a large one, each `[label, path]`. */
export async function growth(title, inputs, runs) {
  const [quads, xml] = ['all.nq', 'xml'].map(scratch);
  const row = table(title, 'seconds', '× the smaller', 'peak MB');
  let smaller;
  for (const [label, path] of inputs) {
    const converted = await measure(command('convert', path, '-o', quads), { runs, clears: quads });
    row(`convert ${label}`, ...cells(converted, smaller?.converted));
    const exported = await measure(command('export', quads, '-o', xml), { runs, clears: xml });
    row(`export ${label}`, ...cells(exported, smaller?.exported));
    smaller ??= { converted, exported };
  }
  console.log();
}
