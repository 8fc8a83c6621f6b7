import assert from 'node:assert/strict';
import formbody from '@fastify/formbody';
import fastify from 'fastify';
import { reconciliation } from '../../../dist/server/reconciliation/reconciliation-routes.js';
import { closeAll, storeOf } from '../../support/store.js';

const base = 'https://example.org/ld/';

function agent(id, type, label, rest = '') {
  const turtle = `<record/${id}> rico:describesOrDescribed <agent/${id}> ; rico:identifier "${decodeURIComponent(id)}" .
    <agent/${id}> a rico:Agent, rico:${type} ; rdfs:label ${JSON.stringify(label)} ; ${rest} .`;
  return `<record/${id}> { ${turtle} }`;
}

const life = (begin, end) => `rico:beginningDate "${begin}" ; rico:endDate "${end}" ;`;
const RECORDS = [
  agent(
    'ada',
    'Person',
    'Verrill, Ada Mary (1852-1934)',
    `${life('1852-03-02', '1934')} owl:sameAs <http://viaf.org/viaf/77>, <http://www.wikidata.org/entity/Q7> ;
     rico:history "<p>Drew <em>charts</em> &amp; maps.</p><p>Retired.</p>"^^rdf:HTML`,
  ),
  agent('elder', 'Person', 'Orme, Tom (1801-1870)', life('1801', '1870')),
  agent('younger', 'Person', 'Orme, Tom (1840-1911)', life('1840', '1911')),
  agent('firm', 'CorporateBody', 'Tom Orme (firm)', 'rico:hasSuccessor <agent/mer>'),
  agent(
    'mer',
    'CorporateBody',
    'Portelle. Ministère de la Mer',
    'rico:hasOrHadAgentName [ rico:textualValue "MINMER", "Ministère" ]',
  ),
  agent('air', 'CorporateBody', "Portelle. Ministère de l'Air"),
  agent('club', 'CorporateBody', 'Club (Portelle)'),
  agent('MS%2012%2Fé', 'Person', '<script>Zoë</script> Aubrac'),
  agent('lin', 'Person', '林海雲 (1901-1980)'),
].join('\n');

describe('the reconciliation service', () => {
  let app;
  before(async () => {
    const { store } = await storeOf(RECORDS, { base });
    app = fastify().register(formbody).register(reconciliation, { store });
  });
  after(() => app.close().then(closeAll));

  const post = (name, value) =>
    app.inject({
      method: 'POST',
      url: '/reconcile',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      payload: new URLSearchParams({ [name]: typeof value === 'string' ? value : JSON.stringify(value) }).toString(),
    });
  const candidates = async (query) => (await post('queries', { q0: query })).json().q0.result;
  const get = async (url) => (await app.inject(url)).json();
  const given = (pid, v) => [{ pid, v }];

  for (const [query, first, match] of [
    [{ query: 'ada mary verrill' }, 'ada', true],
    [{ query: 'Ada Verrill' }, 'ada', true],
    [{ query: 'Verrill, Ada Mary, 1852-1934' }, 'ada', true],
    [{ query: 'Ada Verrill (1852-1934)' }, 'ada', true],
    [{ query: 'Ada Verrill (1952-2001)' }, 'ada', false],
    [{ query: 'Ada Verril' }, 'ada', false],
    [{ query: 'A. Verrill' }, 'ada', false],
    [{ query: 'Ada Jane Verrill' }, 'ada', false],
    [{ query: 'Ada Mary Jane Verrill' }, 'ada', false],
    [{ query: 'Verrill' }, 'ada', false],
    [{ query: 'ministere de la mer' }, 'mer', true],
    [{ query: 'minmer' }, 'mer', true],
    [{ query: 'Ministère' }, 'mer', false],
    [{ query: 'Club' }, 'club', false],
    [{ query: 'Club (Elsewhere)' }, 'club', false],
    [{ query: '林海雲' }, 'lin', true],
    [{ query: 'Tom Orme', type: 'Person', limit: 1 }, 'elder', false],
    [{ query: 'Tom Orme', type: 'rico:CorporateBody' }, 'firm', true],
    [{ query: 'Orme, Tom (1840-1911)' }, 'younger', true],
    [{ query: 'Tom Orme', type: ['Person'], properties: given('birthDate', 1840) }, 'younger', true],
    [{ query: 'Tom Orme', type: 'Person', properties: given('endDate', '1911-05-01T00:00Z') }, 'younger', true],
    [{ query: 'Ada Verrill', properties: given('birthDate', '1853') }, 'ada', false],
    [{ query: 'Ada Verrill', properties: given('viaf', '88') }, 'ada', false],
    [{ query: 'Ada Verrill', properties: given('shoeSize', '5') }, 'ada', true],
    [{ query: 'Tom Orme', properties: given('identifier', 'younger') }, 'younger', true],
    [{ properties: given('viaf', 77) }, 'ada', true],
    [{ properties: given('wikidata', [{ id: 'Q7' }]) }, 'ada', true],
    [{ query: 'https://viaf.org/viaf/77/' }, 'ada', true],
    [{ properties: given('sameAs', 'urn:a> } ?s ?p ?o { <urn:b') }, undefined, false],
    [{ query: 'Ada Verrill', type: 'Family' }, undefined, false],
    [{ query: 'Quentin Absent' }, undefined, false],
    [{ query: ' ' }, undefined, false],
  ]) {
    it(`answers ${JSON.stringify(query)} with ${first ?? 'nobody'}${match ? ', a match' : ''}`, async () => {
      const found = await candidates(query);
      assert.equal(found[0]?.id, first);
      assert.deepEqual(
        found.filter((each) => each.match).map(({ id }) => id),
        match ? [first] : [],
      );
    });
  }

  it('gives every key of a batch a result, by GET too', async () => {
    const queries = encodeURIComponent('{"a":{"query":"Ada Verrill"},"__proto__":{"query":"zzz"}}');
    const reply = JSON.parse((await app.inject(`/reconcile?queries=${queries}`)).body);
    assert.deepEqual(Object.keys(reply), ['a', '__proto__']);
    assert.deepEqual(reply.a.result[0].type, [{ id: 'Person', name: 'Person' }]);
  });

  it('names itself by the address that it was reached at, or by its base behind a proxy', async () => {
    const address = async (headers) =>
      (await app.inject({ url: '/reconcile', headers })).json().suggest.entity.service_url;
    assert.equal(await address({ host: '127.0.0.1:9' }), 'http://127.0.0.1:9/reconcile');
    assert.equal(await address({ 'x-forwarded-for': '192.0.2.1' }), `${base}reconcile`);
  });

  it('gives an id without % to an agent whose IRI has one, and takes it back everywhere', async () => {
    const [{ id }] = await candidates({ query: 'zoe aubrac' });
    assert.match(id, /^[\w-]+$/);
    const view = await app.inject({ url: `/reconcile/view?id=${id}`, headers: { host: 'example.org' } });
    assert.equal(view.headers.location, `${base}agent/MS%2012%2F%C3%A9`);
    assert.match((await app.inject(`/reconcile/preview?id=${id}`)).body, /<bdi>&lt;script&gt;Zoë/);
    const { rows } = (await post('extend', { ids: [id], properties: [{ id: 'identifier' }] })).json();
    assert.deepEqual(rows[id].identifier, [{ str: 'MS 12/é' }]);
  });

  it('extends rows with dates at their precision, identifiers, plain prose and other agents', async () => {
    const properties = ['endDate', 'viaf', 'history', 'hasSuccessor', 'shoeSize'].map((id) => ({ id }));
    const { rows } = (await post('extend', { ids: ['ada', 'firm', 'nobody'], properties })).json();
    assert.deepEqual(rows.ada, {
      endDate: [{ str: '1934' }],
      viaf: [{ str: '77' }],
      history: [{ str: 'Drew charts & maps. Retired.' }],
      hasSuccessor: [],
      shoeSize: [],
    });
    assert.deepEqual(rows.firm.hasSuccessor, [{ id: 'mer', name: 'Portelle. Ministère de la Mer' }]);
    assert.deepEqual(Object.values(rows.nobody).flat(), []);
  });

  it('suggests agents, types and properties from their first letters', async () => {
    const ids = async (path) => (await get(`/reconcile/suggest/${path}`)).result.map(({ id }) => id);
    assert.deepEqual(await ids('entity?prefix=verr'), ['ada']);
    assert.deepEqual(await ids('entity?prefix=verr&cursor=1'), []);
    assert.deepEqual(await ids('type?prefix=corp'), ['CorporateBody']);
    assert.deepEqual(await ids('property?prefix=VIA'), ['viaf']);
  });

  it('proposes the properties of a type, as JSONP when asked', async () => {
    const ids = async (type) => (await get(`/reconcile/properties?type=${type}`)).properties.map(({ id }) => id);
    assert.ok((await ids('Person')).includes('birthDate') && !(await ids('Family')).includes('birthDate'));
    assert.match((await app.inject('/reconcile/properties?callback=jQuery_1')).body, /^\/\*\*\/jQuery_1\(\{.*\}\);$/);
    assert.equal((await app.inject('/reconcile/properties?callback=alert(1)')).statusCode, 400);
  });

  it('answers a faulty request with 400 and the reason', async () => {
    for (const [name, value] of [
      ['queries', '{"q0":'],
      ['queries', []],
      ['queries', { q0: 5 }],
      ['queries', { q0: { properties: [null] } }],
      ['queries', { ...Array(1001).fill({ query: 'a' }) }],
      ['extend', { ids: 'ada' }],
      ['other', {}],
    ]) {
      const reply = await post(name, value);
      assert.deepEqual([reply.statusCode, reply.json().status], [400, 'error']);
    }
    assert.equal((await app.inject('/reconcile/preview?id=nobody')).statusCode, 404);
  });
});
