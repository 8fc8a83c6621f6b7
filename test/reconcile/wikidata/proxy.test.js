import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { connect, startWikidata } from '../../support/wikidata.js';

const SEARCH = { action: 'wbsearchentities', search: 'Ada', language: 'en', limit: '7' };

/** A proxy on loopback that passes plain requests on to `api` alone, and refuses every tunnel. */
async function startProxy(api) {
  const asked = [];
  const note = ({ method, url, headers }) =>
    asked.push({ method, target: url.replace(/\?.*/, ''), credentials: headers['proxy-authorization'] });
  const server = createServer((request, response) => {
    note(request);
    get(api + new URL(request.url).search, (reply) => reply.pipe(response));
  }).on('connect', (request, socket) => {
    note(request);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { asked, host: `127.0.0.1:${server.address().port}`, close };
}

describe('the client of the Action API behind a proxy', () => {
  let standIn;
  let proxy;
  beforeEach(async () => {
    standIn = await startWikidata();
    proxy = await startProxy(standIn.api);
  });
  afterEach(() => Promise.all([standIn.close(), proxy.close()]));

  const ask = (env, api = standIn.api) => connect({ api }, { env }).client.call(SEARCH, 'search');

  it('asks HTTPS_PROXY for a tunnel, with its credentials, and says when that is refused', async () => {
    const api = standIn.api.replace('http:', 'https:');
    await assert.rejects(ask({ HTTPS_PROXY: `http://ada:tide@${proxy.host}` }, api), /the proxy answered 403/);
    const credentials = `Basic ${btoa('ada:tide')}`;
    assert.deepEqual(proxy.asked[0], { method: 'CONNECT', target: new URL(api).host, credentials });
  });

  it('gets its answer through http_proxy, which needs no scheme', async () => {
    assert.deepEqual((await ask({ http_proxy: proxy.host })).search, []);
    assert.deepEqual(proxy.asked, [{ method: 'GET', target: standIn.api, credentials: undefined }]);
  });

  it('goes directly to a host of NO_PROXY', async () => {
    await ask({ HTTP_PROXY: proxy.host, HTTPS_PROXY: proxy.host, NO_PROXY: '.example.org, 127.0.0.1' });
    assert.deepEqual([proxy.asked.length, standIn.requests.length], [0, 1]);
  });

  it('names the proxy when it is that which cannot be reached', async () => {
    await proxy.close();
    await assert.rejects(ask({ HTTP_PROXY: proxy.host }), new RegExp(`cannot reach ${proxy.host}`));
  });

  it('refuses a proxy that is no address, without repeating it', () => {
    assert.throws(() => ask({ HTTPS_PROXY: 'http://ada:tide@no where' }), /^(?!.*tide).*HTTPS_PROXY is not/);
  });
});
