import { readFileSync, writeFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { openStore } from '../dist/index.js';
import { largeFindingAid, scaled, scratch } from './support/inputs.js';
import { command, measure, measureInTurn, median } from './support/measure.js';
import { cells, table } from './support/table.js';

export const description =
  'one edit in a finding aid of 12,000 components with an internal header, against converting it';

const retitle = (unit) =>
  `DELETE { ${unit} rico:title ?old } INSERT { ${unit} rico:title ?new }
   WHERE { ${unit} rico:title ?old BIND(CONCAT(?old, "!") AS ?new) }`;
const [COMPONENT, FONDS] = ['<resource/large/edited>', '<resource/large>'];
const EDITS = { 'a component': retitle(COMPONENT), 'the fonds': retitle(FONDS) };
/** These bear on a component's siblings, or on all that inherits from the fonds. Each is taken back before the next. */
const WIDER_EDITS = {
  'delete a component': `DELETE WHERE { ?unit rico:directlyIncludes ${COMPONENT} }`,
  'give the fonds a creator': `INSERT DATA { ${FONDS} rico:hasOrganicProvenance <agent/P> . <agent/P> rdfs:label "Pym" }`,
};

export default async function ({ scale, runs }) {
  const nested = readFileSync(largeFindingAid(scaled(12_000, scale)), 'utf8')
    .replace('<eadheader>', '<eadheader audience="internal">')
    .replace('<c level="file">', '<c level="file" id="edited">');
  const flat = nested.replace(/^<c level="series">.*|^<\/c>/gm, '');
  const row = table('Call', 'Seconds', '× convert', 'Peak MB', 'Longest stall, ms');
  for (const [shape, xml] of Object.entries({ 'in series': nested, 'in one list': flat })) {
    const [file, store] = [scratch('edit.xml'), scratch(`edit-${shape}`)];
    writeFileSync(file, xml);
    await measure(command('load', file, '--store', store));
    const calls = [
      command('convert', file, '-o', scratch('edit.nq')),
      ...Object.values(EDITS).map((text) => command('update', text, '--store', store)),
    ];
    const [baseline, ...edits] = await measureInTurn(
      calls.map((args) => ({ args })),
      runs,
    );
    row(`${shape}: convert`, ...cells(baseline, baseline));
    for (const [index, [name, text]] of Object.entries(EDITS).entries()) {
      row(`${shape}: update ${name}`, ...cells(edits[index], baseline));
      const { seconds, stall } = await whileOpen(store, text, runs);
      row(
        '  in a store that is open, as a server has it',
        seconds.toFixed(2),
        (seconds / baseline.seconds).toFixed(2),
        '',
        stall,
      );
    }
    for (const [name, text] of Object.entries(WIDER_EDITS)) {
      row(`${shape}: ${name}`, ...cells(await measure(command('update', text, '--store', store)), baseline));
      await measure(command('undo', '--store', store));
    }
  }
}

/** The time of an update after a first one, and the longest that the main thread could answer nothing meanwhile. */
async function whileOpen(folder, text, runs) {
  const store = await openStore({ folder });
  await store.update(text);
  const delay = monitorEventLoopDelay();
  const times = [];
  delay.enable();
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await store.update(text);
    times.push((performance.now() - start) / 1000);
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  delay.disable();
  await store.close();
  return { seconds: median(times), stall: Math.round(delay.max / 1e6) };
}
