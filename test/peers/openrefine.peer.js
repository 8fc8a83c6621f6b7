import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith } from '../support/cli.js';
import { closeAll, serve, storeOf } from '../support/store.js';

const person = (id, label, born, viaf) => `<record/${id}> {
  <record/${id}> a rico:Record ; rico:describesOrDescribed <agent/${id}> .
  <agent/${id}> a rico:Agent, rico:Person ; rdfs:label "${label}" ; owl:sameAs <http://viaf.org/viaf/${viaf}> ;
    rico:beginningDate "${born}"^^xsd:gYear ; rico:birthDate "${born}"^^xsd:gYear . }`;

const AGENTS = [
  person('ada', 'Verrill, Ada (1852-1934)', 1852, 11),
  person('elder', 'Orme, Tom', 1801, 22),
  person('younger', 'Orme, Tom', 1840, 33),
  person('MS%2012%2F4', 'Aubrac, Zoë', 1900, 44),
].join('\n');

const SHEET = 'name,born\nada verrill,\nTom Orme,1840\nTom Orme,\nZoe Aubrac,\nQuentin Absent,\n';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function until(what, test) {
  for (let tries = 0; tries < 400; tries++) {
    if (await test()) return;
    await sleep(200);
  }
  assert.fail(`OpenRefine did not ${what}`);
}

describe('OpenRefine', () => {
  let refine;
  let commands;
  let service;

  before(async () => {
    service = `${await serve(await storeOf(AGENTS))}reconcile`;
    const [port, home] = [await freePort(), folderWith()];
    // Only its home page checks for updates, and that is never opened; the check is switched off all the same.
    const options = `-Drefine.headless=true -Drefine.display.new.version.notice=false -Duser.home=${home}`;
    const env = { PATH: process.env.PATH, HOME: home, JAVA_TOOL_OPTIONS: options };
    refine = spawn('openrefine', ['-i', '127.0.0.1', '-p', port, '-d', home], { env, detached: true, stdio: 'ignore' });
    await once(refine, 'spawn');
    commands = `http://127.0.0.1:${port}/command/core/`;
    await until('start', () => get('get-version').catch(() => false));
  });

  after(async () => {
    // The launcher is a script, and Java its child: both are in the group that it leads.
    if (refine?.pid) process.kill(-refine.pid, 'SIGKILL');
    await closeAll();
  });

  const get = async (command, query) => (await fetch(`${commands}${command}?${new URLSearchParams(query)}`)).json();

  async function post(command, query, body) {
    const { token } = await get('get-csrf-token');
    const url = `${commands}${command}?${new URLSearchParams({ ...query, csrf_token: token })}`;
    return fetch(url, { method: 'POST', body, redirect: 'manual' });
  }

  async function apply(project, operation) {
    const operations = JSON.stringify([{ engineConfig: { facets: [], mode: 'row-based' }, ...operation }]);
    const reply = await (await post('apply-operations', { project }, new URLSearchParams({ operations }))).json();
    assert.notEqual(reply.code, 'error', reply.message);
    await until('finish', async () => (await get('get-processes', { project })).processes.length === 0);
    return (await get('get-rows', { project })).rows;
  }

  it('reconciles a column, with a second as evidence, and adds columns from it', async () => {
    assert.equal((await get('get-version')).display_new_version_notice, 'false');
    const upload = new FormData();
    upload.set('project-file', new Blob([SHEET]), 'names.csv');
    upload.set('format', 'text/line-based/*sv');
    const created = await post('create-project-from-upload', {}, upload);
    const project = /project=(\d+)/.exec(created.headers.get('location'))[1];

    const guess = await (await post('guess-types-of-column', { project, columnName: 'name', service })).json();
    assert.deepEqual(
      guess.types.map(({ id }) => id),
      ['Person'],
    );

    const { identifierSpace, schemaSpace } = await (await fetch(service)).json();
    const spaces = { identifierSpace, schemaSpace };
    const columnDetails = [{ column: 'born', propertyName: 'Birth date', propertyID: 'birthDate' }];
    const config = {
      mode: 'standard-service',
      service,
      ...spaces,
      type: guess.types[0],
      autoMatch: true,
      columnDetails,
    };
    const reconciled = await apply(project, { op: 'core/recon', columnName: 'name', config });
    const { recons } = (await get('get-rows', { project })).pool;
    assert.deepEqual(
      reconciled.map(({ cells }) => recons[cells[0].r]).map((recon) => recon.m?.name ?? recon.c?.length ?? 0),
      ['Verrill, Ada (1852-1934)', 'Orme, Tom', 2, 'Aubrac, Zoë', 0],
    );

    const extended = await apply(project, {
      op: 'core/extend-reconciled-data',
      baseColumnName: 'name',
      endpoint: service,
      ...spaces,
      extension: { properties: ['viaf', 'birthDate'].map((id) => ({ id, name: id })) },
      columnInsertIndex: 1,
    });
    assert.deepEqual(
      extended.map(({ cells }) => cells.slice(2).flatMap((cell) => cell?.v ?? [])),
      [['11', '1852'], ['33', '1840'], [], ['44', '1900'], []],
    );
  });
});
