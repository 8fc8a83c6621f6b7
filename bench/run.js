// Runs the benchmarks: every NAME.bench.js in this folder, or those named.
// A benchmark exports `description` and a default function, which is given `{ scale, runs }` and prints its figures.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';

const USAGE = 'usage: npm run bench -- [NAME…] [--scale 0.1] [--runs 3]';
const SUFFIX = '.bench.js';
const known = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const load = (name) => import(`./${name}${SUFFIX}`);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scale: { type: 'string', default: '1' },
    runs: { type: 'string', default: '3' },
    help: { type: 'boolean' },
  },
});
const settings = { scale: Number(values.scale), runs: Number(values.runs) };

if (values.help || !(settings.scale > 0 && settings.runs >= 1) || positionals.some((name) => !known.includes(name))) {
  console.log(USAGE);
  for (const name of known) console.log(`  ${name.padEnd(14)}${(await load(name)).description}`);
  process.exit(values.help ? 0 : 2);
}

const machine = `${availableParallelism()} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 1e9)} GB`;
console.log(`Node ${process.version} on ${machine}; the median of ${settings.runs}, at scale ${settings.scale}.`);
for (const name of positionals.length > 0 ? positionals : known) {
  const benchmark = await load(name);
  console.log(`\n## ${name}: ${benchmark.description}\n`);
  await benchmark.default(settings);
}
