import type { FastifyInstance } from 'fastify';
import { asset } from '../../site/assets.js';
import { parametersOf, Refusal, type Site } from '../../site/context.js';
import { browsePage } from '../../site/pages/browse.js';
import { runSearch, searchJson, searchPage } from '../../site/pages/search.js';
import { preferred, send, sendPage } from './reply.js';

/** Search, browsing, and the files that pages load. */
export function pageRoutes(app: FastifyInstance, site: Site): void {
  app.get('/search', async (request, reply) => {
    const parameters = parametersOf(request.url);
    const wantsJson =
      preferred(reply, ['text/html', 'application/json']) === 'application/json' || parameters.get('format') === 'json';
    const findings = await runSearch(site, parameters);
    return wantsJson
      ? send(reply, 'application/json', JSON.stringify(searchJson(findings)))
      : sendPage(reply, site, searchPage(site, findings));
  });

  app.get('/browse', async (request, reply) =>
    sendPage(reply, site, await browsePage(site, parametersOf(request.url))),
  );

  app.get<{ Params: { name: string } }>('/assets/:name', async (request, reply) => {
    const file = asset(request.params.name);
    if (!file) throw new Refusal(404, 'There is no such file.');
    if (parametersOf(request.url).get('v') === file.version)
      reply.header('cache-control', 'public, max-age=31536000, immutable');
    return send(reply, file.mediaType, file.body);
  });
}
