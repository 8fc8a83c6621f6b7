import assert from 'node:assert/strict';
import { reconcile, UsageError } from '../../dist/index.js';
import { folderWith } from '../support/cli.js';
import { item, startWikidata } from '../support/wikidata.js';

const ADA = 'examples/agents/ada-verrill.xml';

describe('reconcile()', () => {
  const { XDG_CACHE_HOME } = process.env;
  let standIn;
  before(async () => {
    process.env.XDG_CACHE_HOME = folderWith();
    standIn = await startWikidata([item('Q11', 'Ada Verrill', { born: '1852', died: '1934' })]);
  });
  after(() => {
    if (XDG_CACHE_HOME === undefined) delete process.env.XDG_CACHE_HOME;
    else process.env.XDG_CACHE_HOME = XDG_CACHE_HOME;
    return standIn.close();
  });

  it('yields a finding for each agent', async () => {
    const found = [];
    for await (const { agent, status, item } of reconcile(ADA, { api: standIn.api, contact: 'me@example.org' })) {
      found.push([agent, status, item]);
    }
    assert.deepEqual(found, [['http://localhost:7878/agent/ada-verrill', 'match', 'Q11']]);
  });

  it('needs a contact', () => assert.rejects(reconcile(ADA, { api: standIn.api }).next(), UsageError));
});
