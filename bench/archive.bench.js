import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ead2002 } from '../test/support/finding-aids.js';
import { startServe } from '../test/support/serving.js';
import { grownArchive, scratch } from './support/inputs.js';
import { command, measure, measureInTurn, median } from './support/measure.js';
import { loadedArchive, loads, megabytesIn, storeFolder } from './support/stores.js';
import { cells, table } from './support/table.js';

export const description = "one university's finding aids at full size: loading them, and serving them beside a tenth";

const REQUESTS = 40;
/** It is put in one record of either archive, since growing an archive repeats its other words. */
const RARE_WORD = 'xylarium';

async function timed(url) {
  const start = performance.now();
  const response = await fetch(url);
  const text = await response.text();
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return { milliseconds: performance.now() - start, text };
}

/** A finding aid whose components all stand directly below its top. */
function flatFindingAid(id, count) {
  const title = (i) => `Letters ${i}${count === 50 && i === 0 ? ` on the ${RARE_WORD}` : ''}`;
  const components = Array.from(
    { length: count },
    (_, i) => `<c id="c${i}" level="file"><did><unittitle>${title(i)}</unittitle></did></c>`,
  );
  writeFileSync(scratch(`${id}.xml`), ead2002({ id, components: components.join('\n') }));
  return scratch(`${id}.xml`);
}

/** Starts a server and gives its times. Each unit is asked for once, so that no cache has it. */
async function serveOnce(store) {
  const start = performance.now();
  const server = await startServe(['--store', store, '--quiet']);
  try {
    await timed(server.url);
    const times = { 'from start to the first page': performance.now() - start };
    // The engine fills in the background where the store fits, and must not take the core that pages are timed on.
    while (/"(filling|idle)"/.test((await timed(`${server.url}health`)).text))
      await new Promise((resolve) => setTimeout(resolve, 500));
    const { results } = JSON.parse(
      (await timed(`${server.url}search?q=correspondence&type=component&limit=500&format=json`)).text,
    );
    const paths = {
      "a unit's page": (i) => new URL(results[i * 6].iri).pathname.slice(1),
      'a search for a rare word': () => `search?q=${RARE_WORD}`,
      'a unit among 50 siblings': (i) => `resource/few/c${i % 50}`,
      'a unit among 50,000 siblings': (i) => `resource/many/c${i * 601}`,
      'the unit that has those 50': () => 'resource/few',
      'the unit that has those 50,000': () => 'resource/many',
    };
    for (const [name, path] of Object.entries(paths)) {
      const all = [];
      for (let i = 0; i < 2 * REQUESTS; i++) all.push((await timed(server.url + path(i))).milliseconds);
      times[name] = median(all.slice(REQUESTS));
    }
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.child.pid}/status`, 'utf8'))[1];
    return { times, megabytes: (peak * 1024) / 1e6 };
  } finally {
    await server.close();
  }
}

export default async function ({ scale, runs }) {
  const copies = Math.max(1, Math.round(10 * scale));
  const [xml, store] = [grownArchive(copies), storeFolder(copies)];
  const load = command('load', xml, '--store', store);
  const calls = [{ args: command('convert', xml, '--format', 'nq') }, { args: load, clears: store }, { args: load }];
  const [converted, loaded, again] = await measureInTurn(calls, runs);
  loads.set(copies, loaded);
  let row = table(`${readdirSync(xml).length} finding aids`, 'seconds', '× the row above', 'peak MB');
  row('convert, output discarded', ...cells(converted));
  row('load', ...cells(loaded, converted));
  row('load again, nothing changed', ...cells(again, loaded));
  const sizes = [megabytesIn(store), megabytesIn(xml)];
  console.log(`\nThe store has ${Math.round(sizes[0])} MB, ${(sizes[0] / sizes[1]).toFixed(2)} times the XML.\n`);

  const extras = [flatFindingAid('few', 50), flatFindingAid('many', 50_000)];
  const { folder: small } = await loadedArchive(1);
  for (const folder of new Set([small, store])) await measure(command('load', ...extras, '--store', folder));
  const [tenth, whole] = [await serveOnce(small), await serveOnce(store)];
  row = table('serve', 'ms, the tenth', `ms, ${copies} tenths`, 'ratio');
  for (const [name, time] of Object.entries(tenth.times)) {
    row(name, time.toFixed(1), whole.times[name].toFixed(1), (whole.times[name] / time).toFixed(2));
  }
  console.log(`\nThe server of the ${copies} tenths took ${Math.round(whole.megabytes)} MB at most.`);
}
