import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import oxigraph from 'oxigraph';
import { PREFIXES } from '../dist/rdf/vocabulary.js';
import { openFolder } from '../dist/store/open-store.js';
import { triplesOf } from '../dist/store/packing/packed.js';
import { authorityRecords, scaled, scratch } from './support/inputs.js';
import { bareParse, command, measure } from './support/measure.js';
import { cells, table } from './support/table.js';

export const description = 'a store of 5,000 records: load, reopen, memory, and queries beside bare Oxigraph';

const CLIENTS = 32;
const SECONDS = 4;
const DECLARATIONS = Object.entries(PREFIXES)
  .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>`)
  .join(' ');
const ENDLESS = 'SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }';
const QUERIES = {
  'ten names': 'SELECT * { ?agent a rico:CorporateBody ; rdfs:label ?name } LIMIT 10',
  'count the described agents': 'SELECT (COUNT(*) AS ?n) { ?record rico:describesOrDescribed ?agent }',
  'find a word in their labels': `SELECT ?agent ?name { ?record rico:describesOrDescribed ?agent . ?agent rdfs:label ?name
    FILTER(CONTAINS(?name, "Bibliothèque nationale")) }`,
  'a thousand successions': 'SELECT * { ?earlier rico:hasSuccessor ?later . ?later rdfs:label ?name } LIMIT 1000',
  'agents by year of beginning': `SELECT ?year (COUNT(*) AS ?n) { ?record rico:describesOrDescribed ?agent .
    ?agent rico:beginningDate ?date } GROUP BY (YEAR(?date) AS ?year) ORDER BY ?year`,
  'the first ten by name': `SELECT * { ?record rico:describesOrDescribed ?agent . ?agent rdfs:label ?name }
    ORDER BY ?name LIMIT 10`,
};

export default async function ({ scale, runs }) {
  const count = scaled(5000, scale);
  const [input, store] = [authorityRecords(count), scratch('store')];
  const row = table(`A store of ${count} records`, 'seconds', '× baseline', 'peak MB');
  const parsed = await measure(bareParse(input), { runs });
  row('baseline: bare parse', ...cells(parsed));
  row('load', ...cells(await measure(command('load', input, '--store', store), { runs, clears: store }), parsed));
  row('load again, unchanged', ...cells(await measure(command('load', input, '--store', store), { runs }), parsed));

  const stored = await openFolder(store, 'read', {});
  const bare = new oxigraph.Store();
  let seconds = 0;
  for (const iri of stored.graphIris()) {
    const [triples, start] = [triplesOf(stored.packed(iri)), performance.now()];
    bare.load(triples, { format: 'application/n-triples', lenient: true, no_transaction: true });
    seconds += (performance.now() - start) / 1000;
  }
  await stored.close();
  row('baseline: bare Oxigraph reads the statements', seconds.toFixed(2));
  row('reopen and query', ...cells(await measure(command('query', 'ASK {}', '--store', store), { runs }), { seconds }));

  const server = await startServer(store);
  try {
    row('reopen, and serve a first query', ...cells(server, { seconds }));
    const bytes = readdirSync(store).reduce((sum, name) => sum + statSync(join(store, name)).size, 0);
    console.log(`\n${bare.size} distinct statements; ${Math.round(bytes / 2 ** 20)} MB on disk\n`);
    await compareRates(bare, server.url);
    await duringSlowQuery(server.url);
  } finally {
    server.child.kill('SIGKILL');
  }
}

async function startServer(store) {
  const start = performance.now();
  const args = command('serve', '--store', store, '--port', '0', '--timeout', '10', '--quiet');
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const url = /Serving at (\S+)/.exec(await once(child.stdout, 'data'))[1];
  while ((await (await fetch(`${url}health`)).json()).sparql.state !== 'ready') await setTimeout(200);
  const seconds = (performance.now() - start) / 1000;
  // The second worker starts when the first is ready, and would take a core from the queries.
  await setTimeout(seconds * 1200);
  const kilobytes = process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`))[1];
  return { child, url, seconds, megabytes: kilobytes / 1024 };
}

async function compareRates(bare, url) {
  const row = table(
    `Queries a second, ${CLIENTS} clients`,
    'bare ms',
    'bare Oxigraph',
    'served',
    'served ÷ bare',
    'errors',
  );
  for (const [name, text] of Object.entries(QUERIES)) {
    const query = `${DECLARATIONS} ${text}`;
    const own = await rate(1, () => bare.query(query, { results_format: 'application/sparql-results+json' }));
    const served = await rate(CLIENTS, () => ask(url, text));
    row(
      name,
      (1000 / own.rate).toFixed(1),
      Math.round(own.rate),
      Math.round(served.rate),
      (served.rate / own.rate).toFixed(2),
      served.errors,
    );
  }
}

/** The longest wait of a small query from the start of an endless one until well after it was stopped. */
async function duringSlowQuery(url) {
  let end = Infinity;
  const slow = ask(url, ENDLESS)
    .catch(() => {})
    .finally(() => (end = performance.now() + SECONDS * 1000));
  let longest = 0;
  while (performance.now() < end) {
    const start = performance.now();
    await ask(url, QUERIES['ten names']);
    longest = Math.max(longest, performance.now() - start);
  }
  await slow;
  console.log(`\nLongest wait of a small query while an endless one runs and is stopped: ${Math.round(longest)} ms\n`);
}

async function rate(clients, action) {
  await action();
  const start = performance.now();
  let [done, errors] = [0, 0];
  const client = async () => {
    while (performance.now() - start < SECONDS * 1000)
      await Promise.resolve(action()).then(
        () => done++,
        () => errors++,
      );
  };
  await Promise.all(Array.from({ length: clients }, client));
  return { rate: done / ((performance.now() - start) / 1000), errors };
}

const agent = new Agent({ keepAlive: true });

/** Lighter than `fetch`, whose own work would take much of the machine from the server. */
function ask(url, query) {
  return new Promise((resolve, reject) => {
    const options = { agent, method: 'POST', headers: { 'content-type': 'application/sparql-query' } };
    const answered = (response) => response.resume().on('end', response.statusCode === 200 ? resolve : reject);
    request(`${url}sparql`, options, answered).on('error', reject).end(query);
  });
}
