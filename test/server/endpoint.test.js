import assert from 'node:assert/strict';
import { ParsingClient } from 'sparql-http-client';
import { readRdf } from '../../dist/rdf/read-rdf.js';
import { BASE, closeAll, column, ENDLESS, serve, storeOf, TWO_RECORDS } from '../support/store.js';

const TOKEN = 'a long secret';
const LABELS = 'SELECT ?name { ?agent rdfs:label ?name } ORDER BY ?name';
const BEARER = { authorization: `Bearer ${TOKEN}` };

describe('the SPARQL endpoint', () => {
  const log = [];
  let store;
  let root;
  before(async () => {
    store = await storeOf(TWO_RECORDS, { workers: 2 });
    root = await serve(store, { token: TOKEN, queryLimits: { maxRows: 1000 }, log: (line) => log.push(line) });
  });
  after(closeAll);
  const get = (parameters, headers, at = root) => fetch(`${at}sparql?${new URLSearchParams(parameters)}`, { headers });
  const post = (body, headers, at = root) => fetch(`${at}sparql`, { method: 'POST', body, headers });
  const csv = { accept: 'text/csv' };

  it('answers GET, a form POST and a direct POST alike', async () => {
    const responses = [
      await get({ query: LABELS }, csv),
      await post(new URLSearchParams({ query: LABELS }), csv),
      await post(LABELS, { ...csv, 'content-type': 'application/sparql-query; charset=utf-8' }),
    ];
    for (const response of responses) assert.equal(await response.text(), 'name\r\nBridge Trust\r\nFerry Trust\r\n');
  });

  it('gives results in the format that is asked for, and JSON by default', async () => {
    const formats = {
      '*/*': ['application/sparql-results+json', '"value":"Ferry Trust"'],
      'application/json': ['application/sparql-results+json', '"value":"Ferry Trust"'],
      'text/csv;q=0.5, application/sparql-results+xml': ['application/sparql-results+xml', '<literal>Ferry Trust<'],
      'text/tab-separated-values; charset=utf-8': ['text/tab-separated-values', '?name\n"Bridge Trust"'],
    };
    for (const [accept, [type, part]] of Object.entries(formats)) {
      const response = await get({ query: LABELS }, { accept });
      assert.equal(response.headers.get('content-type').split(';')[0], type);
      assert.match(response.headers.get('vary'), /accept(,|$)/i);
      assert.ok((await response.text()).includes(part), accept);
    }
  });

  it('gives a graph in four formats', async () => {
    const formats = {
      ttl: 'text/turtle',
      nt: 'application/n-triples',
      jsonld: 'application/ld+json',
      rdfxml: 'application/rdf+xml',
    };
    for (const [format, accept] of Object.entries(formats)) {
      const response = await get({ query: 'CONSTRUCT WHERE { ?s rdfs:label ?o }' }, { accept });
      const labels = [];
      await readRdf(response.body, format, {}, (_s, _p, object) => labels.push(object.text));
      assert.deepEqual(labels.sort(), ['Bridge Trust', 'Ferry Trust'], format);
    }
  });

  it('takes the form of a query from its syntax, not from its words', async () => {
    const query =
      '# CONSTRUCT\nPREFIX describe: <urn:delete:> SELECT ?insert { BIND("DROP ALL; construct" AS ?insert) }';
    assert.equal((await (await get({ query })).json()).results.bindings[0].insert.value, 'DROP ALL; construct');
  });

  it("lets the dataset parameters take the place of the query's own", async () => {
    const query = 'SELECT ?name FROM <record/a> { ?agent rdfs:label ?name }';
    assert.equal(
      await (await get({ query, 'default-graph-uri': `${BASE}record/b` }, csv)).text(),
      'name\r\nBridge Trust\r\n',
    );
    const named = { query: 'SELECT ?g { GRAPH ?g { ?s rdfs:label ?o } }', 'named-graph-uri': `${BASE}record/a` };
    assert.equal(await (await get(named, csv)).text(), `g\r\n${BASE}record/a\r\n`);
  });

  it('answers each kind of wrong request with its status', async () => {
    const cases = [
      [400, get({ query: 'SELECT *\n{ ?s ?p }' }), /line 2, column 9/],
      [
        400,
        get([
          ['query', LABELS],
          ['query', LABELS],
        ]),
        /one query/,
      ],
      [400, get({ update: 'CLEAR ALL' }, BEARER), /by POST/],
      [400, get({ query: 'CLEAR ALL' }, BEARER), /is an update/],
      [400, get({ query: 'ASK { SERVICE <urn:elsewhere> { ?s ?p ?o } }' }), /SERVICE/],
      [400, post(new URLSearchParams()), /no query/],
      [405, fetch(`${root}sparql`, { method: 'PUT', body: LABELS }), /GET and POST/],
      [406, get({ query: LABELS }, { accept: 'text/turtle' }), /JSON, XML, CSV or TSV/],
      [413, post(new URLSearchParams({ query: `ASK {}${' '.repeat(200_000)}` })), /longer than/],
      [415, post(LABELS, { 'content-type': 'text/plain' }), /Unsupported Media Type/],
      [422, get({ query: ENDLESS.replace('(COUNT(*) AS ?n)', '*') }), /more than 1000 rows/],
    ];
    for (const [status, request, message] of cases) {
      const response = await request;
      assert.match(await response.text(), message);
      assert.equal(response.status, status, String(message));
    }
  });

  it('stops a query at the time-out with 503, and goes on answering', async () => {
    const hasty = await serve(store, { queryLimits: { timeout: 0.5 } });
    const response = await get({ query: ENDLESS }, {}, hasty);
    assert.equal(response.status, 503);
    assert.ok(response.headers.has('retry-after'));
    assert.match(await (await get({ query: LABELS }, csv)).text(), /Ferry Trust/);
  });

  it('writes only for the bearer of the token', async () => {
    const update = 'INSERT DATA { <agent/a> rdfs:comment "noted" }';
    const direct = { 'content-type': 'application/sparql-update' };
    assert.equal((await post(new URLSearchParams({ update }))).status, 401);
    assert.equal((await post(update, { ...direct, authorization: `Bearer ${TOKEN}x` })).status, 401);
    assert.deepEqual(await column(store, 'SELECT ?c { ?s rdfs:comment ?c }'), []);
    assert.equal((await post(update, { ...direct, ...BEARER })).status, 204);
    assert.deepEqual(await column(store, 'SELECT ?c { ?s rdfs:comment ?c }'), ['noted']);
  });

  it('lets nothing write when it has no token', async () => {
    const readOnly = await serve(store, { token: '' });
    for (const authorization of ['Bearer ', 'Bearer undefined', '']) {
      assert.equal((await post(new URLSearchParams({ update: 'CLEAR ALL' }), { authorization }, readOnly)).status, 403);
      assert.equal((await fetch(`${readOnly}record/a`, { method: 'DELETE', headers: { authorization } })).status, 403);
    }
  });

  it('describes itself when asked nothing', async () => {
    assert.match(
      await (await get({}, { accept: 'text/turtle' })).text(),
      /#endpoint> <http:\/\/localhost:7878\/sparql>/,
    );
  });

  it('allows other origins, and compresses large answers', async () => {
    const origin = 'https://catalogue.example';
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'content-type',
    };
    const preflight = await fetch(`${root}sparql`, { method: 'OPTIONS', headers });
    assert.equal(preflight.headers.get('access-control-allow-headers'), 'content-type');
    const response = await get({ query: 'SELECT * { ?s ?p ?o }' }, { origin, 'accept-encoding': 'gzip' });
    assert.equal(response.headers.get('access-control-allow-origin'), '*');
    assert.equal(response.headers.get('content-encoding'), 'gzip');
    assert.ok((await response.json()).results.bindings.length > 10);
  });

  it('serves a SPARQL client library', async () => {
    const client = new ParsingClient({ endpointUrl: `${root}sparql`, updateUrl: `${root}sparql`, headers: BEARER });
    await client.query.update('INSERT DATA { <agent/b> skos:note "seen"@en }');
    const [row] = await client.query.select('SELECT ?note { ?s skos:note ?note }');
    assert.deepEqual([row.note.value, row.note.language], ['seen', 'en']);
    assert.equal(await client.query.ask('ASK { ?s a rico:Person }'), false);
    assert.equal((await client.query.construct('CONSTRUCT WHERE { ?s rdfs:label ?o }')).size, 2);
  });

  it('reports its health, and logs requests without their token', async () => {
    await store.ready();
    const sparql = { engine: 'oxigraph', state: 'ready', progress: 1 };
    const health = await (await fetch(`${root}health`, { headers: BEARER })).json();
    assert.deepEqual(health, { status: 'ok', records: 2, sparql });
    await get({ query: 'ASK {}' });
    assert.ok(log.some((line) => / GET \/health 200 /.test(line)));
    assert.ok(!log.join().includes(TOKEN));
  });

  it("answers behind a proxy, whether or not that takes off the base's path", async () => {
    const base = 'https://archive.example.org/linked/data/';
    const proxied = await serve(await storeOf(TWO_RECORDS, { base }));
    for (const at of [proxied, `${proxied}linked/data/`]) {
      const response = await get({ query: 'SELECT ?b { <agent/a> rico:hasSuccessor ?b }' }, csv, at);
      assert.equal(await response.text(), `b\r\n${base}agent/b\r\n`);
    }
  });
});
