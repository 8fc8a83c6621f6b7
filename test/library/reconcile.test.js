import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applySheet, reconcile, UsageError, writeSheet } from '../../dist/index.js';
import { folderWith } from '../support/cli.js';
import { findingAid, heading } from '../support/headings.js';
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

  it('looks up the shared headings of finding aids, whose links then reach the XML', async () => {
    const subjects = [
      heading('persname', 'Verrill, Ada, 1852-1934'),
      heading('persname', 'Orme, Tom', 'source="local"'),
      heading('persname', 'Bare, Name'),
      heading('persname', 'Linked, Here, 1900-1980', 'authfilenumber="here"'),
      heading('persname', 'Nightjar, Agent, 1900-1980', 'audience="internal"'),
    ].join('');
    const folder = folderWith({ 'in/M.xml': findingAid('M', { subjects }) });
    const [input, sheet] = [join(folder, 'in'), join(folder, 'links.csv')];
    const options = { api: standIn.api, contact: 'me@example.org', headings: true, includeInternal: true };
    const findings = [];
    for await (const finding of reconcile(input, options)) findings.push(finding);
    assert.deepEqual(
      findings.map(({ name, status, uses }) => `${name}: ${status} ${uses}`),
      ['Verrill, Ada, 1852-1934: match 1', 'Orme, Tom: none 1'],
    );
    writeSheet(sheet, findings);
    await applySheet(sheet, input, { output: input });
    assert.match(
      readFileSync(join(input, 'M.xml'), 'utf8'),
      /authfilenumber="http:\/\/www.wikidata.org\/entity\/Q11">Verrill/,
    );
  });

  it('needs a contact', () => assert.rejects(reconcile(ADA, { api: standIn.api }).next(), UsageError));
});
