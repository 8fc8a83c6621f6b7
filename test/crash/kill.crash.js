import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { lexical } from '../../dist/rdf/graph.js';
import { rdfs, rico } from '../../dist/rdf/vocabulary.js';
import { openFolder } from '../../dist/store/open-store.js';
import { authorityRecord } from '../support/authority-record.js';
import { BIN, folderWith, run } from '../support/cli.js';
import { startServe } from '../support/serving.js';
import { BASE } from '../support/store.js';

const KILLS = 26;
/** Enough for two batches to be written while the third is waited for. */
const RECORDS = 800;
const moments = (seed, max) => fc.sample(fc.noBias(fc.integer({ min: 0, max })), { seed, numRuns: KILLS });
const edition = (id, n) =>
  authorityRecord(id, { name: `Edition ${n}`, description: `<biogHist><p>Edition ${n}</p></biogHist>` });

/** The edition of each record in a store, once it is clear that no record is partly of another. */
async function editionsIn(folder) {
  const store = await openFolder(folder, 'read');
  assert.deepEqual(store.folder.db.column('PRAGMA integrity_check'), ['ok']);
  const editions = new Map();
  for (const iri of store.recordIris()) {
    const agent = store.graph(iri).get(iri.replace('record/', 'agent/'));
    const label = lexical(agent.first(rdfs('label')));
    assert.deepEqual(agent.all(rico('history')).map(lexical), [label], iri);
    assert.equal(store.entries.get(agent.iri).label.text, label);
    editions.set(iri.slice(`${BASE}record/`.length), Number(label.split(' ')[1]));
  }
  await store.close();
  return editions;
}

describe('a store whose writer is killed', function () {
  this.timeout(600_000);

  it(`has whole records, none older than before, after each of ${KILLS} kills of load`, async () => {
    const store = folderWith();
    const input = (n) => `<all>${Array.from({ length: RECORDS }, (_, i) => edition(`r${i}`, n)).join('')}`;
    const args = ['load', '-', '--store', store, '--jobs', '1'];
    assert.equal((await run(args, { input: `${input(0)}</all>` })).status, 0);
    let known = await editionsIn(store);
    for (const [round, moment] of moments(7, 12).entries()) {
      const log = () => statSync(join(store, 'store.sqlite-wal'), { throwIfNoEntry: false });
      const written = log()?.mtimeMs;
      const child = spawn(process.execPath, [BIN, ...args], { stdio: ['pipe', 'ignore', 'ignore'] });
      // The input never ends, and the moments are counted from the first write, so they fall inside the load on any machine.
      child.stdin.on('error', () => {}).write(input(round + 1));
      const watcher = watch(store, () => {
        if (!log()?.size || log().mtimeMs === written) return;
        watcher.close();
        setTimeout(moment ** 2).then(() => child.kill('SIGKILL'));
      });
      assert.deepEqual(await once(child, 'exit'), [null, 'SIGKILL']);
      const found = await editionsIn(store);
      assert.equal(found.size, RECORDS);
      for (const [id, n] of found) assert.ok(n === round + 1 || n === known.get(id), `${id} in round ${round}`);
      known = found;
    }
    assert.ok(known.get('r0') > 0, 'no load wrote anything before it was killed');
    assert.equal((await run(args, { input: `${input(KILLS + 1)}</all>` })).status, 0);
    assert.deepEqual(new Set((await editionsIn(store)).values()), new Set([KILLS + 1]));
  });

  it(`has every acknowledged write, and no half of an update, after each of ${KILLS} kills of serve`, async () => {
    const store = folderWith();
    await run(['load', folderWith({ 'x.xml': edition('x', 0), 'y.xml': edition('y', 0) }), '--store', store]);
    const headers = { authorization: 'Bearer secret' };
    const acknowledged = new Map();
    let n = 0;
    for (const moment of moments(11, 200)) {
      const server = await startServe(['--store', store, '--workers', '1'], { env: { EAC_RDF_TOKEN: 'secret' } });
      const send = async (path, method, body) => {
        const response = await fetch(server.url + path, { method, headers, body }).catch(() => undefined);
        if (response) assert.ok(response.ok, `${method} ${path} gave ${response.status}`);
        return response !== undefined;
      };
      const put = async () => {
        const mine = ++n;
        if (!(await send(`record/p${mine % 5}`, 'PUT', edition(`p${mine % 5}`, mine)))) return false;
        return acknowledged.set(`p${mine % 5}`, mine);
      };
      const updateBoth = async () => {
        const mine = ++n;
        const update = `DELETE { ?name rico:textualValue ?old . ?agent rico:history ?history }
          INSERT { ?name rico:textualValue "Edition ${mine}" . ?agent rico:history "Edition ${mine}" }
          WHERE { VALUES ?agent { <agent/x> <agent/y> } ?agent rico:hasOrHadAgentName ?name ; rico:history ?history .
            ?name rico:textualValue ?old }`;
        if (!(await send('sparql', 'POST', new URLSearchParams({ update })))) return false;
        return acknowledged.set('x', mine).set('y', mine);
      };
      try {
        await Promise.all([put(), updateBoth()]);
        const writers = [put, updateBoth].map(async (write) => {
          while (await write());
        });
        await Promise.all([...writers, setTimeout(moment).then(() => server.stop('SIGKILL'))]);
      } finally {
        await server.close();
      }
      const found = await editionsIn(store);
      for (const [id, least] of acknowledged) assert.ok(found.get(id) >= least, `${id} lost edition ${least}`);
      assert.equal(found.get('x'), found.get('y'));
    }
  });
});

describe('a store on a disk that fills up', function () {
  this.timeout(120_000);

  it('refuses the write that does not fit, and keeps all that it acknowledged', async () => {
    const store = folderWith();
    // No file of this process can grow past a megabyte or two, so a write to the log breaks off in the middle.
    const launcher = ['sh', '-c', 'ulimit -f 2048 && exec "$@"', 'sh'];
    const server = await startServe(['--store', store], { env: { EAC_RDF_TOKEN: 'secret' }, launcher });
    const put = (id) =>
      fetch(`${server.url}record/${id}`, {
        method: 'PUT',
        headers: { authorization: 'Bearer secret' },
        body: edition(id, 1),
      });
    try {
      let count = 0;
      while (count < 100 && (await put(`r${count}`)).ok) count++;
      const refusal = await put(`r${count}`);
      assert.deepEqual([refusal.status, await refusal.text()], [507, 'the disk is full; nothing was changed\n']);
      assert.ok(count > 3);
      assert.equal((await (await fetch(`${server.url}health`)).json()).records, count);
      await server.close();
      assert.equal((await editionsIn(store)).size, count);
      assert.equal((await run(['load', '-', '--store', store], { input: edition('later', 2) })).status, 0);
      assert.equal((await editionsIn(store)).size, count + 1);
    } finally {
      await server.close();
    }
  });
});
