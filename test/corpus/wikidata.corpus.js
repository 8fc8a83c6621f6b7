import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { literal } from '../../dist/rdf/graph.js';
import { findItems } from '../../dist/reconcile/wikidata/find-items.js';
import { connect, startWikidata } from '../support/wikidata.js';

const recorded = (name) =>
  readFileSync(new URL(`../../../shared/corpus/wikidata/${name}.json`, import.meta.url), 'utf8');
const entity = (name, id) => JSON.parse(recorded(name)).entities[id];

describe('recorded replies of Wikidata', () => {
  let standIn;
  afterEach(() => standIn.close());

  async function replying(...names) {
    standIn = await startWikidata([], {
      intercept: (_, count) => ({ body: recorded(names[count - 1] ?? names.at(-1)) }),
    });
    return connect(standIn).wikidata;
  }

  for (const name of ['wbgetentities-Douglas-Adams', 'wbgetentities-Q6-Q42-P31']) {
    it(`${name} gives a person with dates, aliases and identifiers`, async () => {
      const { classes, begin, end, names, identifiers } = (await (await replying(name)).items(['Q42'])).get('Q42');
      assert.deepEqual([classes, begin, end], [['Q5'], [{ value: '1952-03-11' }], [{ value: '2001-05-11' }]]);
      assert.ok(names.includes('Douglas Noël Adams') && identifiers.P214.length > 0);
    });
  }

  it('a missing entity and a refused id are no item, and no failure', async () => {
    const wikidata = await replying('wbgetentities-Q6-Q42-P31', 'wbgetentities-bogus');
    assert.deepEqual([...(await wikidata.items(['Q6', 'Q42'])).keys()], ['Q42']);
    assert.equal((await wikidata.items(['Q7'])).size, 0);
  });

  it('a reply about something else is a failure', async () => {
    const wikidata = await replying('wbgetentities-1234567890-missing');
    assert.match((await wikidata.items(['Q7'])).get('Q7').message, /said nothing of Q7/);
  });

  it('searches are read through lag, over pages, and when empty', async () => {
    const wikidata = await replying(
      'error-maxlag-full',
      'wbsearchentities-abc',
      'wbsearchentities-marinella',
      'wbsearchentities-empty',
    );
    const { ids } = await wikidata.named('abc', 'en', ({ names }) => names.length > 0);
    assert.deepEqual([ids[0], ids.at(-1)], ['Q169889', 'Q1873744']);
    assert.deepEqual(await wikidata.named('nothing', 'en', () => true), { ids: [], complete: true });
  });

  it('recorded items are matched by name and dates, and not across a conflict', async () => {
    standIn = await startWikidata([
      entity('wbgetentities-Douglas-Adams', 'Q42'),
      entity('wbgetentites-Oliver-Kahn', 'Q131261'),
    ]);
    const agents = [
      ['Adams, Douglas Noël, 1952-2001', '1952'],
      ['Kahn, Oliver', '1969-06'],
      ['Kahn, Oliver', '1869'],
    ].map(([label, value]) => ({
      label,
      kind: 'person',
      names: [literal(label)],
      begin: [{ value }],
      end: [],
      identifiers: [],
      items: [],
    }));
    const found = [];
    for await (const { status, item } of findItems(agents, connect(standIn).wikidata)) found.push([status, item]);
    assert.deepEqual(found, [
      ['match', 'Q42'],
      ['match', 'Q131261'],
      ['none', undefined],
    ]);
  });
});
