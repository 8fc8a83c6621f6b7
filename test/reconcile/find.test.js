import assert from 'node:assert/strict';
import { literal } from '../../dist/rdf/graph.js';
import { findItems } from '../../dist/reconcile/wikidata/find-items.js';
import { folderWith } from '../support/cli.js';
import { claim, connect, item, startWikidata, time } from '../support/wikidata.js';

function agent(label, { kind = 'person', language = '', names = [], born, died, viaf, items = [] } = {}) {
  return {
    iri: `urn:agent:${label}`,
    label,
    kind,
    names: [label, ...names].map((name) => literal(name, language)),
    begin: born ? [{ value: born }] : [],
    end: died ? [{ value: died }] : [],
    identifiers: viaf ? [{ authority: 'VIAF', property: 'P214', value: viaf }] : [],
    items,
  };
}

async function findAll(agents, standIn, options) {
  const findings = [];
  for await (const finding of findItems(agents, connect(standIn, options).wikidata)) findings.push(finding);
  return findings;
}

const LIFE = { born: '1851', died: '1923' };
const ADA = agent('Verrill, Ada, 1851-1923', LIFE);
const ada = (id, rest) => item(id, 'Ada Verrill', rest);
const born = (value, rest) => ({ claims: { P569: [claim('P569', value, rest)] } });

/** Our agent, Wikidata's items, then the status, item and evidence that must come of them. */
const CASES = {
  'a name with agreeing dates': [
    ADA,
    [ada('Q1', { born: '1851-03-02', died: '1923' })],
    'match Q1',
    /birth dates agree/,
  ],
  'a name alone': [agent('Verrill, Ada'), [ada('Q1', LIFE)], 'review Q1', /Only the name agrees/],
  'no item': [ADA, [item('Q1', 'Ada Verrillo', LIFE)], 'none', /No item was found/],
  'an item with only a mul label': [ADA, [ada('Q1', { ...LIFE, language: 'mul' })], 'match Q1', /Same name/],
  'an alias': [ADA, [item('Q1', 'Ada Orme', { ...LIFE, aliases: ['Ada Verrill'] })], 'match Q1', /Same name/],
  'namesakes that dates tell apart': [ADA, [ada('Q1', { born: '1960' }), ada('Q2', LIFE)], 'match Q2', /agree/],
  'namesakes with the same dates': [
    ADA,
    [ada('Q1', LIFE), ada('Q2', { born: '1851' })],
    'review Q1',
    /could also be Q2/,
  ],
  'an undated namesake against one year': [
    ADA,
    [ada('Q1'), ada('Q2', { born: '1851' })],
    'review Q2',
    /could also be Q1/,
  ],
  'an undated namesake against two years': [ADA, [ada('Q1'), ada('Q2', LIFE)], 'match Q2', /agree/],
  'a namesake on a later page': [
    ADA,
    [ada('Q1', LIFE), ada('Q2', { born: '1700' }), ada('Q3', LIFE)],
    'review Q1',
    /Q3/,
  ],
  'dates a century apart': [ADA, [ada('Q1', { born: '1951' })], 'none', /ruled out.*Q1 \(Ada Verrill, 1951–\)/],
  'one conflicting date': [
    ADA,
    [ada('Q1', { born: '1851', died: '1930' })],
    'review Q1',
    /death dates conflict \(1923 here, 1930/,
  ],
  'another day of the same year': [
    agent('Verrill, Ada', { born: '1851-03-02' }),
    [ada('Q1', { born: '1851-09-30' })],
    'review Q1',
    /conflict/,
  ],
  'a death before our birth': [
    agent('Verrill, Ada', { born: '1851' }),
    [ada('Q1', { died: '1790' })],
    'none',
    /ruled out/,
  ],
  'a date known only to the century': [
    ADA,
    [ada('Q1', born(time('1851', { precision: 7 })))],
    'review Q1',
    /about 1851/,
  ],
  'a date that is circa': [
    ADA,
    [ada('Q1', born(time('1850'), { qualifiers: { P1480: [] } }))],
    'review Q1',
    /are close/,
  ],
  'a deprecated date': [ADA, [ada('Q1', born(time('1851'), { rank: 'deprecated' }))], 'review Q1', /Only the name/],
  'a Julian date': [
    agent('Verrill, Ada', { born: '1851-03-14' }),
    [ada('Q1', born(time('1851-03-02', { calendarmodel: 'http://www.wikidata.org/entity/Q1985786' })))],
    'match Q1',
    /agree/,
  ],
  'a ship with her name and dates': [ADA, [ada('Q1', { ...LIFE, is: 11446 })], 'none', /ruled out/],
  'a person with the name of our firm': [
    agent('Ada Verrill', { ...LIFE, kind: 'corporateBody' }),
    [ada('Q1', LIFE)],
    'none',
    /Q1/,
  ],
  'a middle name that Wikidata lacks': [
    agent('Verrill, Ada Mary', LIFE),
    [ada('Q1', LIFE)],
    'match Q1',
    /parts left out/,
  ],
  'part of a name and one year': [
    agent('Verrill, Ada Mary', { born: '1851' }),
    [ada('Q1', LIFE)],
    'review Q1',
    /Only part/,
  ],
  'a variant name': [
    agent('Orme, A.', { ...LIFE, names: ['Verrill, Ada'] }),
    [ada('Q1', LIFE)],
    'match Q1',
    /Same name/,
  ],
  'a surname that comes first': [agent('Lin, Haiyun', LIFE), [item('Q1', 'Lin Haiyun', LIFE)], 'match Q1', /agree/],
  'a body, in a language that Wikidata knows only in general': [
    agent('Portelle. Bureau des phares (1851-1923)', { ...LIFE, kind: 'corporateBody', language: 'fr-CA' }),
    [item('Q1', 'Bureau des phares', { ...LIFE, is: 327333, language: 'fr' })],
    'match Q1',
    /start dates agree/,
  ],
  "a department's own name, which any college may use, and one year": [
    agent('Saltmere College. Department of French', { born: '1851', kind: 'corporateBody' }),
    [item('Q1', 'Department of French', { born: '1851', is: 43229 })],
    'review Q1',
    /Only part/,
  ],
  'an acronym and one year': [
    agent('SHB', { born: '1851', kind: 'corporateBody' }),
    [item('Q1', 'Southern Housing Bank', { born: '1851', is: 43229, aliases: ['SHB'] })],
    'review Q1',
    /Only part/,
  ],
  'a shared identifier': [
    agent('Verrill, Ada', { viaf: '77' }),
    [ada('Q1'), item('Q2', 'Mrs Orme', { ids: { P214: '77' } })],
    'match Q2',
    /Same VIAF identifier \(77\)/,
  ],
  'a shared identifier with conflicting dates': [
    agent('Verrill, Ada', { ...LIFE, viaf: '77' }),
    [ada('Q1', { born: '1951', ids: { P214: '77' } })],
    'review Q1',
    /conflict/,
  ],
  'an identifier that two items have': [
    agent('Verrill, Ada', { viaf: '77' }),
    [ada('Q1', { ids: { P214: '77' } }), ada('Q2', { ids: { P214: '77' } })],
    'review Q1',
    /could also be Q2/,
  ],
  'a deprecated identifier': [
    agent('Verrill, Ada', { viaf: '77' }),
    [item('Q1', 'Tom Orme', { claims: { P214: [claim('P214', '77', { rank: 'deprecated' })] } })],
    'none',
    /No item/,
  ],
  'another identifier': [
    agent('Verrill, Ada', { ...LIFE, viaf: '77' }),
    [ada('Q1', { ...LIFE, ids: { P214: '88' } })],
    'review Q1',
    /88/,
  ],
  'a link that holds': [{ ...ADA, items: ['Q1'] }, [ada('Q1')], 'match Q1', /already links/],
  'a link that redirects': [{ ...ADA, items: ['Q900'] }, [ada('Q1', LIFE)], 'match Q1', /Q900 redirects to Q1/],
  'a link to someone else': [
    { ...ADA, items: ['Q2'] },
    [ada('Q1', LIFE), item('Q2', 'Tom Orme')],
    'review Q2',
    /Nothing confirms.*Q1/,
  ],
  'a link to a deleted item': [{ ...ADA, items: ['Q404'] }, [], 'review', /Q404, which does not exist/],
  'a link that fails its batch': [{ ...ADA, items: ['Q1', 'Q9999999999'] }, [ada('Q1')], 'match Q1', /does not exist/],
  'more namesakes than can be read': [
    ADA,
    [ada('Q1', LIFE), ...Array.from({ length: 90 }, (_, i) => ada(`Q${i + 2}`, { born: '1990' }))],
    'review Q1',
    /Too many items/,
  ],
};

describe('finding agents in Wikidata', () => {
  let standIn;
  afterEach(() => standIn.close());

  for (const [name, [ours, items, expected, evidence]] of Object.entries(CASES)) {
    it(`gives "${expected}" for ${name}`, async () => {
      standIn = await startWikidata(items, { redirects: { Q900: 'Q1' }, pageSize: 2 });
      const [finding] = await findAll([ours], standIn);
      assert.equal(`${finding.status} ${finding.item ?? ''}`.trim(), expected, finding.evidence);
      assert.match(finding.evidence, evidence);
    });
  }

  for (const [count, expected] of [
    [99, 'match'],
    [150, 'review'],
  ]) {
    it(`gives "${expected}" among ${count} namesakes, of which the search lists no more than 100`, async () => {
      const others = Array.from({ length: count - 1 }, (_, i) => ada(`Q${i + 2}`, { born: '1990' }));
      standIn = await startWikidata([ada('Q1', LIFE), ...others]);
      assert.equal((await findAll([ADA], standIn))[0].status, expected);
    });
  }

  it('matches by identifier however many namesakes there are', async () => {
    const others = Array.from({ length: 150 }, (_, i) => ada(`Q${i + 2}`, LIFE));
    standIn = await startWikidata([...others, ada('Q1', { ids: { P214: '77' } })]);
    const [{ status, item }] = await findAll([agent('Verrill, Ada', { viaf: '77' })], standIn);
    assert.deepEqual([status, item], ['match', 'Q1']);
  });

  it('asks for many identifiers and items at a time, and for no name that it does not need', async () => {
    const numbers = Array.from({ length: 120 }, (_, i) => `${1000 + i}`);
    standIn = await startWikidata(
      numbers.map((n) => item(`Q${n}`, 'Someone', { ids: { P214: n } })),
      { pageSize: 20 },
    );
    const findings = await findAll(
      numbers.map((viaf) => agent('Verrill, Ada', { viaf })),
      standIn,
    );
    assert.deepEqual(
      findings.map((each) => `${each.status} ${each.item}`),
      numbers.map((n) => `match Q${n}`),
    );
    assert.ok(standIn.requests.length <= 12, `${standIn.requests.length} requests`);
  });

  for (const action of ['query', 'wbsearchentities', 'wbgetentities']) {
    it(`reports a failure of ${action} as failed, and resumes without asking anything twice`, async () => {
      const intercept = (parameters) => parameters.action === action && { status: 500 };
      standIn = await startWikidata([ada('Q1', LIFE)], { intercept });
      const [agents, folder] = [[agent('Verrill, Ada', { ...LIFE, viaf: '77' })], folderWith()];
      const [failed] = await findAll(agents, standIn, { folder });
      assert.deepEqual([failed.status, failed.item], ['failed', undefined]);
      standIn.intercept = undefined;
      for (const _ of [1, 2]) assert.equal((await findAll(agents, standIn, { folder }))[0].status, 'match');
      assert.equal(standIn.requests.filter((request) => request.action !== action).length, 2);
    });
  }

  it('lets one failed look-up cost no other agent', async () => {
    standIn = await startWikidata([ada('Q1', LIFE)], {
      intercept: ({ search }) => search === 'Tom Orme' && { status: 500 },
    });
    const findings = await findAll([agent('Orme, Tom'), ADA], standIn);
    assert.deepEqual(
      findings.map((each) => each.status),
      ['failed', 'match'],
    );
  });

  it('asks again when its cache is too old', async () => {
    standIn = await startWikidata([ada('Q1', LIFE)]);
    const folder = folderWith();
    for (const days of [30, 0]) await findAll([ADA], standIn, { folder, days });
    assert.equal(standIn.requests.length, 4);
  });
});
