import assert from 'node:assert/strict';
import { isLarge } from '../../dist/store/downloads/aside.js';
import { authorityRecord } from '../support/authority-record.js';
import { assertSameXml } from '../support/engine.js';
import { BASE, closeAll, column, serve, storeOf } from '../support/store.js';

describe('the XML of a record over HTTP', () => {
  const headers = { authorization: 'Bearer secret' };
  let store;
  let root;
  before(async () => {
    store = await storeOf('');
    root = await serve(store, { token: 'secret' });
  });
  after(closeAll);
  const address = (id) => `${root}record/${encodeURIComponent(id)}`;
  const put = (id, body, query = '') => fetch(address(id) + query, { method: 'PUT', headers, body });
  const get = (url, more) => fetch(url, { headers: { accept: 'application/xml', ...more } });

  it('is created by PUT, replaced whole by the next, and removed by DELETE', async () => {
    const created = await put('r1', authorityRecord('r1', { name: 'First' }));
    assert.deepEqual([created.status, created.headers.get('location')], [201, `${BASE}record/r1`]);
    assert.equal((await (await put('r1', authorityRecord('r1', { name: 'Second' }))).json()).outcome, 'replaced');
    assert.deepEqual(await column(store, 'SELECT ?l { <agent/r1> rdfs:label ?l }'), ['Second']);
    const response = await get(address('r1'));
    assert.equal(response.headers.get('content-type'), 'application/xml; charset=utf-8');
    assert.equal((await (await put('r1', await response.text())).json()).outcome, 'unchanged');
    assert.equal((await fetch(address('r1'), { method: 'DELETE', headers })).status, 204);
    assert.equal((await get(address('r1'))).status, 404);
    assert.equal((await fetch(address('r1'), { method: 'DELETE', headers })).status, 404);
  });

  it('is replaced or removed under If-Match only while the tag of a GET, in any format, is current', async () => {
    const send = (method, condition, name) =>
      fetch(address('p9'), {
        method,
        headers: { ...headers, ...condition },
        body: name && authorityRecord('p9', { name }),
      });
    assert.equal((await send('PUT', { 'if-match': '*' }, 'None')).status, 412);
    assert.equal((await send('PUT', { 'if-none-match': '*' }, 'First')).status, 201);
    assert.equal((await send('PUT', { 'if-none-match': '*' }, 'Again')).status, 412);
    let latest;
    for (const accept of ['application/xml', 'text/turtle', 'text/html']) {
      const tag = (await get(address('p9'), { accept })).headers.get('etag');
      assert.equal((await get(address('p9'), { accept, 'if-none-match': tag })).status, 304);
      latest = await send('PUT', { 'if-match': tag }, accept);
      assert.equal(latest.status, 200);
      assert.equal((await send('PUT', { 'if-match': tag }, 'Stale')).status, 412);
      assert.equal((await send('DELETE', { 'if-match': tag })).status, 412);
      assert.deepEqual(await column(store, 'SELECT ?l { <agent/p9> rdfs:label ?l }'), [accept]);
    }
    assert.equal((await send('DELETE', { 'if-match': latest.headers.get('etag') })).status, 204);
  });

  it('is found under any identifier, by Accept or by suffix', async () => {
    for (const id of ['MS 12/é #4', 'https://example.org/r?x=1', '../x', 'file.xml', '100%']) {
      assert.equal((await put(id, authorityRecord(id))).status, 201, id);
      assert.ok((await (await get(address(id))).text()).includes(`<recordId>${id}<`), id);
      assert.ok((await (await fetch(`${address(id)}.xml`)).text()).includes(`<recordId>${id}<`), id);
    }
  });

  it('leaves the same address to the page when a browser asks', async () => {
    await put('page.xml', authorityRecord('page.xml'));
    const response = await get(address('page.xml'), { accept: 'text/html,application/xml;q=0.9,*/*;q=0.8' });
    assert.match(response.headers.get('content-type'), /^text\/html/);
  });

  describe('of a record so large that a worker writes it', () => {
    const components = Array.from(
      { length: 1500 },
      (_, i) => `<c id="c${i}" level="file"><did><unittitle>Part ${i}</unittitle></did></c>`,
    );
    const large = `<ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid>large</eadid></eadheader>
      <archdesc level="fonds"><did><unittitle>Port</unittitle></did><dsc>${components.join('')}</dsc></archdesc></ead>`;
    before(async () => {
      await put('large', large);
      assert.ok(isLarge(store.store.packed(`${BASE}record/large`)));
    });

    it('is the same', async () => {
      assertSameXml(await (await get(address('large'))).text(), large);
    });

    it('is whole as RDF too, by itself and in the dump', async () => {
      const { statements } = store.store.packed(`${BASE}record/large`);
      const triples = await (await get(address('large'), { accept: 'application/n-triples' })).text();
      assert.equal(triples.trimEnd().split('\n').length, statements);
      const quads = (await (await fetch(`${root}dump.nq`)).text()).split('\n');
      assert.equal(quads.filter((line) => line.endsWith(` <${BASE}record/large> .`)).length, statements);
    });

    it('names an agent that an update linked it to', async () => {
      await put('maker', authorityRecord('maker', { name: 'Harbour Board' }));
      await store.update('INSERT DATA { <resource/large> rico:hasOrganicProvenance <agent/maker> }');
      assert.match(await (await get(address('large'))).text(), /<origination>.*Harbour Board.*<\/origination>/s);
    });
  });

  it('comes in another dialect on request, and not at all when the caller has it', async () => {
    await put('r2', authorityRecord('r2'));
    assert.match(await (await get(`${address('r2')}?to=eac2010`)).text(), /<eac-cpf/);
    assert.equal((await get(`${address('r2')}?to=marc`)).status, 400);
    const tag = (await get(address('r2'))).headers.get('etag');
    assert.equal((await get(address('r2'), { 'if-none-match': tag })).status, 304);
  });

  it('is refused, with the cause, when it is broken, of another record, or sent without the token', async () => {
    const cases = [
      [400, put('r3', authorityRecord('r3').replace('</part>', '')), /^body:\d+/],
      [400, put('r3', ''), /empty/],
      [400, put('r3', authorityRecord('r4')), /that of .*record\/r4/],
      [400, put('r3', `<all>${authorityRecord('r3')}${authorityRecord('r4')}</all>`), /holds 2/],
      [401, fetch(address('r3'), { method: 'PUT', body: authorityRecord('r3') }), /Bearer/],
    ];
    for (const [status, request, cause] of cases) {
      const response = await request;
      assert.match(await response.text(), cause);
      assert.equal(response.status, status);
    }
    assert.equal((await get(address('r3'))).status, 404);
  });

  it('does not lose internal content by being fetched and put back', async () => {
    await put(
      'r5',
      authorityRecord('r5', { identity: '<nameEntry audience="internal"><part>Alias</part></nameEntry>' }),
    );
    const shown = await (await get(address('r5'))).text();
    assert.doesNotMatch(shown, /Alias/);
    assert.equal((await put('r5', shown)).status, 409);
    assert.equal((await put('r5', shown, '?force')).status, 200);
  });
});
