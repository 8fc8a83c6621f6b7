import assert from 'node:assert/strict';
import { join } from 'node:path';
import { openStore } from '../../../dist/index.js';
import { folderWith } from '../../support/cli.js';
import { agentRecord, findingAid, heading } from '../../support/headings.js';
import { startServe } from '../../support/serving.js';

const TOKEN = 'tide-table';
const IVO = 'Marl, Ivo, 1790-1862';
const FILES = {
  'M.xml': findingAid('M', {
    creators: heading('persname', IVO),
    subjects:
      heading('persname', 'Quill, Bo') + heading('persname', IVO) + heading('persname', IVO, 'audience="internal"'),
  }),
  'ivo.xml': agentRecord('ivo', IVO),
  'bo.xml': agentRecord('bo', 'Quill, Bo'),
};

describe('/review', () => {
  const store = join(folderWith(), 'store');
  let server;
  let cookie;
  let formKey;

  const send = (path, fields, headers = { cookie }) =>
    fetch(server.url + path, {
      redirect: 'manual',
      headers,
      ...(fields && { method: 'POST', body: new URLSearchParams(fields) }),
    });
  const text = async (path) => (await send(path)).text();
  const post = (fields, headers) => send('review/names', { 'form-key': formKey, ...fields }, headers);
  const links = async () => {
    const reply = await fetch(`${server.url}record/M`, { headers: { accept: 'application/xml' } });
    return (await reply.text()).match(/(?<=authfilenumber=")\w+/g) ?? [];
  };

  before(async () => {
    server = await startServe([folderWith(FILES), '--store', store, '--quiet', '--workers', '1'], {
      env: { EAC_RDF_TOKEN: TOKEN },
    });
    const reply = await send('sign-in', { token: TOKEN, next: '//example.org/' }, {});
    assert.equal(reply.headers.get('location'), '/review');
    assert.match(reply.headers.get('set-cookie'), /^(?!.*tide-table).*HttpOnly; SameSite=Strict$/);
    [cookie] = reply.headers.get('set-cookie').split(';');
    [, formKey] = /name="form-key" value="(.+?)"/.exec(await text('review'));
  });
  after(() => server.close());

  it('shows nothing without signing in, or bearing the token', async () => {
    const reply = await send('review/names', undefined, {});
    assert.equal(reply.status, 401);
    assert.doesNotMatch(await reply.text(), /Marl/);
    assert.equal((await send('review/names', undefined, { authorization: `Bearer ${TOKEN}` })).status, 200);
  });

  it('writes nothing without the cookie, without the key of the form, or from another site', async () => {
    const action = 'accept-matches';
    const replies = await Promise.all([
      post({ action }, {}),
      post({ action, 'form-key': '' }),
      post({ action }, { cookie, origin: 'http://example.org' }),
      post({ action }, { cookie, 'sec-fetch-site': 'same-site' }),
      send('sparql', { update: 'CLEAR ALL' }),
    ]);
    assert.deepEqual([replies.map(({ status }) => status), await links()], [[401, 403, 403, 403, 401], []]);
  });

  it('says why it does not take a record that is not there', async () => {
    const [, agent] = /name="agent" value="(.+?)"/.exec(await text('review/names'));
    const reply = await post({ agent, item: 'ivvo' });
    assert.equal(reply.status, 409);
    assert.match(await reply.text(), /no authority record has the identifier &quot;ivvo/);
  });

  it('accepts all the matches at once, and no other row', async () => {
    assert.equal((await post({ action: 'accept-matches' })).status, 303);
    assert.deepEqual(await links(), ['ivo', 'ivo']);
    assert.match(await text('review'), /1 of 2 decided/);
  });

  it('has kept the internal use of a heading that it linked', async () => {
    const whole = await openStore({ folder: store, readOnly: true, includeInternal: true });
    const { xml } = await whole.exportRecord('M').finally(() => whole.close());
    assert.match(xml, /<persname audience="internal"[^>]*>Marl, Ivo, 1790-1862</);
  });

  it("does not undo someone else's change", async () => {
    const update = 'INSERT DATA { <agent/bo> owl:sameAs <http://viaf.org/viaf/77> }';
    assert.ok((await send('sparql', { update }, { authorization: `Bearer ${TOKEN}` })).ok);
    assert.equal((await post({ action: 'undo' })).status, 409);
    assert.deepEqual(await links(), ['ivo', 'ivo']);
  });

  it('says what is wrong with a file that is no sheet', async () => {
    const headers = { cookie, 'form-key': formKey, 'content-type': 'text/csv' };
    const reply = await fetch(`${server.url}review?name=x.csv`, { method: 'POST', headers, body: 'a,b\n1,2' });
    assert.deepEqual([reply.status, /agent, item, status/.test(await reply.text())], [400, true]);
  });

  it('forgets a browser that signs out', async () => {
    await send('sign-out', {});
    assert.equal((await send('review')).status, 401);
  });
});
