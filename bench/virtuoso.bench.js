import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openArchive } from '../dist/library/open-archive.js';
import { command, measure } from './support/measure.js';
import { loadedArchive, megabytesIn } from './support/stores.js';
import { table } from './support/table.js';

export const description =
  "one university's finding aids in Virtuoso: time, disk, and answers beside embedded Oxigraph";

const EXAMPLES = fileURLToPath(new URL('../examples/', import.meta.url));
const QUERIES = {
  ...Object.fromEntries(
    readdirSync(join(EXAMPLES, 'queries')).map((name) => [name, readFileSync(join(EXAMPLES, 'queries', name), 'utf8')]),
  ),
  'statements by property': 'SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p',
  'units begun before 1850': 'SELECT * { ?unit rico:beginningDate ?date FILTER(?date < "1850-06"^^xsd:gYearMonth) }',
  'the earliest and the latest end': 'SELECT (MIN(?date) AS ?first) (MAX(?date) AS ?last) { ?unit rico:endDate ?date }',
};

async function timed(action) {
  const start = performance.now();
  const result = await action();
  return { result, seconds: (performance.now() - start) / 1000 };
}

const sorted = (rows) => rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();

export default async function ({ scale }) {
  const { folder, ...loaded } = await loadedArchive(Math.max(1, Math.round(10 * scale)));
  // Most of the example queries ask about agents, of which the archive has no records.
  await measure(command('load', join(EXAMPLES, 'agents'), join(EXAMPLES, 'finding-aids'), '--store', folder));
  const row = table('Step', 'seconds', '× load', 'MB on disk');
  const show = (name, { seconds }, place) =>
    row(name, seconds.toFixed(1), (seconds / loaded.seconds).toFixed(2), place && Math.round(megabytesIn(place)));
  show('baseline: load', loaded, folder);
  const firstQuery = command('query', 'ASK {}', '--store', folder, '--engine', 'virtuoso');
  show('start, fill and stop Virtuoso', await measure(firstQuery), `${folder}.virtuoso`);
  show('start and stop it again', await measure(firstQuery));

  const virtuoso = await openArchive([], 'write', { folder, engine: 'virtuoso' });
  const embedded = await openArchive([], 'read', { folder });
  try {
    await virtuoso.engine.ready();
    const [{ s }] = await virtuoso.engine.select(
      'SELECT ?s { ?s a rico:RecordSet ; rico:directlyIncludes ?o } LIMIT 1',
    );
    await virtuoso.update(`INSERT DATA { <${s}> owl:sameAs <urn:x:bench> }`);
    show('send it one changed record', await timed(() => virtuoso.engine.ready()));
    await embedded.engine.ready();
    console.log(`\n${virtuoso.store.totals().statements} statements\n`);
    await compare(virtuoso.engine, embedded.engine.status().state === 'ready' ? embedded.engine : undefined);
  } finally {
    await Promise.all([virtuoso.close(), embedded.close()]);
  }
}

async function compare(virtuoso, embedded) {
  const row = table('Query', '   rows', 'Virtuoso ms', 'Oxigraph ms', 'same answer');
  for (const [name, query] of Object.entries(QUERIES)) {
    const theirs = await timed(() => virtuoso.select(query));
    const ours = embedded && (await timed(() => embedded.select(query)));
    const isSame = ours && String(sorted(ours.result)) === String(sorted(theirs.result));
    const verdict = ours ? (isSame ? 'yes' : 'NO') : 'too large';
    row(
      name,
      theirs.result.length,
      Math.round(theirs.seconds * 1000),
      ours && Math.round(ours.seconds * 1000),
      verdict,
    );
    if (ours && !isSame) process.exitCode = 1;
  }
}
