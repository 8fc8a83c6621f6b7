import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { authorizerFor } from '../../dist/sparql/outside/credentials.js';
import { OutsideEngine } from '../../dist/sparql/outside/outside-engine.js';
import { Upload } from '../../dist/sparql/outside/upload.js';
import { RESULT_TYPES } from '../../dist/sparql/request.js';
import { readGraph } from '../../dist/sparql/results.js';
import { packRecord } from '../../dist/store/packing/pack-record.js';
import { folderWith } from '../support/cli.js';
import { BASE, closeAll, closeLater, recordsOf, serve, storeOf, TWO_RECORDS } from '../support/store.js';

const CREDENTIALS = { user: 'archive', password: 'pässword' };

/** A Graph Store Protocol server with basic authentication. `interfere` may give a status to fail a request with. */
async function graphStore(interfere = () => undefined) {
  const graphs = new Map();
  const server = createServer(async (request, response) => {
    const [graph, body] = [new URL(request.url, BASE).searchParams.get('graph'), await text(request)];
    if (request.headers.authorization !== `Basic ${Buffer.from('archive:pässword').toString('base64')}`) {
      return response.writeHead(401, { 'www-authenticate': 'Basic realm="graphs"' }).end();
    }
    const status = interfere(graph);
    if (!status) graphs.set(graph, (request.method === 'POST' ? graphs.get(graph) : '') + body);
    response.writeHead(status ?? 204).end(status ? 'no' : undefined);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  closeLater({ close: () => server.close().closeAllConnections() });
  return { graphs, url: `http://127.0.0.1:${server.address().port}/data` };
}

async function upload(url, options, records = recordsOf(TWO_RECORDS)) {
  const outcomes = {};
  await new Upload(url, { credentials: CREDENTIALS, ...options }).write(
    records.map((each) => ({ record: packRecord(each) })),
    ({ record: { iri } }, outcome) => {
      outcomes[iri.slice(-1)] = outcome.message ?? outcome;
    },
  );
  return outcomes;
}

describe('loading an external store', () => {
  const cache = process.env.XDG_CACHE_HOME;
  before(() => {
    process.env.XDG_CACHE_HOME = folderWith();
  });
  after(() => {
    if (cache === undefined) delete process.env.XDG_CACHE_HOME;
    else process.env.XDG_CACHE_HOME = cache;
  });
  afterEach(closeAll);

  it("puts each record's graph, and tries again after a passing failure", async () => {
    const failures = [503, 429];
    const { graphs, url } = await graphStore(() => failures.pop());
    assert.deepEqual(await upload(url), { a: 'added', b: 'added' });
    assert.match(graphs.get(`${BASE}record/a`), /"Ferry Trust"/);
    assert.match(graphs.get(`${BASE}record/b`), /"Bridge Trust"/);
  });

  it('names a record that is refused, and sends only that one on resuming', async () => {
    const seen = [];
    const { url } = await graphStore((graph) => (seen.push(graph) <= 2 && graph.endsWith('b') ? 400 : undefined));
    assert.match((await upload(url)).b, /record\/b was not loaded: the external store answered 400: no/);
    assert.deepEqual(await upload(url, { resume: true }), { a: 'unchanged', b: 'added' });
    assert.equal(seen.length, 3);
    assert.deepEqual(await upload(url), { a: 'added', b: 'added' });
  });

  it('sends a large graph in parts that add up', async () => {
    const { graphs, url } = await graphStore();
    const triples = Array.from({ length: 900 }, (_, i) => `<urn:s${i}> <urn:p> "${'é'.repeat(5000)}" .\n`).join('');
    await upload(url, {}, [{ iri: 'urn:large', digest: 'x', whole: readGraph(Buffer.from(triples)) }]);
    assert.ok(graphs.get('urn:large') === triples);
  });

  it('stops with the cause when no record could get through', async () => {
    const { url } = await graphStore(() => 405);
    await assert.rejects(upload(url), /answered 405.*Graph Store Protocol address/);
    await assert.rejects(upload(url, { credentials: undefined }), /wants credentials; set EAC_RDF_ENDPOINT_USER/);
    await closeAll();
    await assert.rejects(upload(url, { retries: 0 }), /cannot be reached/);
    await assert.rejects(upload(url.replace('//', '//me:secret@')), /not in the URL/);
  });

  it('answers a digest challenge as RFC 2069 computes it', () => {
    const challenge = 'Digest realm="r", nonce="n"';
    const header = authorizerFor(challenge, { user: 'u', password: 'p' })('PUT', new URL('http://localhost/g?graph=x'));
    assert.match(header, /uri="\/g\?graph=x", response="83da41456b5401d9c21a779deb92007b"/);
  });
});

describe('reading an external store', () => {
  after(closeAll);

  it('gives what the store itself gives, in every format', async () => {
    const local = await storeOf(TWO_RECORDS);
    const remote = new OutsideEngine(`${await serve(local)}sparql`, BASE);
    assert.deepEqual((await remote.recordIris()).sort(), await local.recordIris());
    assert.equal((await remote.record(`${BASE}record/a`)).size, (await local.record(`${BASE}record/a`)).size);
    const select =
      'SELECT ?s ?text ?none ?day { ?s rdfs:label ?l BIND("a, \\"<b>\\"\\t\\n&"@en AS ?text) BIND("2001-02-03"^^xsd:date AS ?day) } ORDER BY ?s';
    for (const resultType of Object.values(RESULT_TYPES)) {
      for (const text of [select, 'ASK { ?s a rico:Record }']) {
        const [theirs, ours] = await Promise.all(
          [remote, local].map(async (store) => Buffer.from((await store.query({ text, resultType })).body).toString()),
        );
        if (resultType === RESULT_TYPES.json) assert.deepEqual(JSON.parse(theirs), JSON.parse(ours));
        else assert.equal(theirs, ours);
      }
    }
  });
});
