import assert from 'node:assert/strict';
import { connect, startWikidata } from '../../support/wikidata.js';

const SEARCH = { action: 'wbsearchentities', search: 'Ada', language: 'en', limit: '7' };
const LAGGED = { error: { code: 'maxlag', info: 'A replica is 7 seconds behind.', lag: 7 } };

describe('the client of the Action API', () => {
  let standIn;
  beforeEach(async () => {
    standIn = await startWikidata();
  });
  afterEach(() => standIn.close());

  it('only reads, with maxlag, and with the contact in its User-Agent', async () => {
    await connect(standIn).client.call(SEARCH, 'search');
    const [{ method, maxlag, userAgent }] = standIn.requests;
    assert.deepEqual([method, maxlag], ['GET', '5']);
    assert.match(userAgent, /^eac-rdf\/\d\S* \(archivist@example\.org\)$/);
  });

  for (const [what, reply, wait] of [
    ['a 429 with an HTML body', { status: 429, headers: { 'retry-after': '20' }, body: '<html>Slow down' }, 20_000],
    [
      'a Retry-After that is a date',
      { status: 503, headers: { 'retry-after': 'Wed, 01 Jan 2020 00:01:00 GMT' } },
      60_000,
    ],
    ['a maxlag error, which comes with status 200', { headers: { 'retry-after': '5' }, body: LAGGED }, 5000],
    ['an empty reply', { body: '' }, 1000],
    ['a page that is not JSON', { body: '<html>Please log in' }, 1000],
    ['JSON that is no answer', { body: {} }, 1000],
    ['silence', 'silence', 1000],
  ]) {
    it(`waits and asks again after ${what}`, async () => {
      standIn.intercept = (_, count) => count === 1 && reply;
      const { client, clock } = connect(standIn, reply === 'silence' ? { timeout: 1 } : {});
      assert.deepEqual((await client.call(SEARCH, 'search')).search, []);
      assert.deepEqual(clock.waits, [wait]);
    });
  }

  it('reads on while the query service lags, and later sends maxlag again', async () => {
    const body = { error: { ...LAGGED.error, type: 'wikibase-queryservice' } };
    standIn.intercept = ({ maxlag }) => maxlag && { headers: { 'retry-after': '5' }, body };
    const { client, clock } = connect(standIn);
    for (const _ of [1, 2, 3]) await client.call(SEARCH, 'search');
    assert.deepEqual(clock.waits, [5000]);
    await clock.sleep(3_600_000);
    await client.call(SEARCH, 'search');
    assert.deepEqual(
      standIn.requests.map(({ maxlag }) => maxlag),
      ['5', undefined, undefined, undefined, '5', undefined],
    );
  });

  it('doubles its pauses, then gives up', async () => {
    standIn.intercept = () => ({ status: 502 });
    const { client, clock } = connect(standIn);
    await assert.rejects(client.call(SEARCH, 'search'), /answered 502/);
    assert.deepEqual(clock.waits, [1000, 2000, 4000]);
  });

  it('does not repeat a request that was refused', async () => {
    standIn.intercept = () => ({ body: { error: { code: 'badinteger', info: 'Not a number.' } } });
    await assert.rejects(connect(standIn).client.call(SEARCH, 'search'), /badinteger \(Not a number/);
    assert.equal(standIn.requests.length, 1);
  });

  it('leaves a service alone that keeps failing', async () => {
    standIn.intercept = () => ({ status: 403 });
    const { client } = connect(standIn);
    const results = await Promise.allSettled(Array.from({ length: 50 }, () => client.call(SEARCH, 'search')));
    assert.ok(results.every(({ reason }) => /403/.test(reason.message)));
    assert.ok(standIn.requests.length < 12);
  });

  it('stops when it is asked to stay away for an hour', async () => {
    standIn.intercept = () => ({ status: 429, headers: { 'retry-after': '3600' } });
    const { client } = connect(standIn);
    await assert.rejects(client.call(SEARCH, 'search'), /pause of 60 minutes/);
    await assert.rejects(client.call(SEARCH, 'search'), /pause of 60 minutes/);
    assert.equal(standIn.requests.length, 1);
  });

  it('keeps to three requests at once, and to its rate', async () => {
    const { client, clock } = connect(standIn, { rate: 10 });
    const start = clock.now();
    await Promise.all(Array.from({ length: 25 }, () => client.call(SEARCH, 'search')));
    assert.ok(standIn.mostAtOnce <= 3);
    assert.equal(clock.now() - start, 120_000);
  });

  it('says so when there is no network', async () => {
    await standIn.close();
    await assert.rejects(connect(standIn).client.call(SEARCH, 'search'), /cannot reach 127\.0\.0\.1.*no network/);
  });
});
