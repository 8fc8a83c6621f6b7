import type { FastifyInstance } from 'fastify';
import type { Site } from '../../site/context.js';
import { browsePage } from '../../site/pages/browse.js';
import { search, searchJson, searchPage } from '../../site/pages/search.js';
import { parametersOf, Refusal } from '../../site/parameters.js';
import { preferred, send, sendPage } from './reply.js';
import { visit } from './visit.js';

/** Search, browsing, and the files that pages load. */
export function pageRoutes(app: FastifyInstance, site: Site): void {
  app.get('/search', async (request, reply) => {
    const parameters = parametersOf(request.url);
    const wantsJson =
      preferred(reply, ['text/html', 'application/json']) === 'application/json' || parameters.get('format') === 'json';
    const visited = visit(site, reply);
    const findings = await search(visited, parameters);
    return wantsJson
      ? send(reply, 'application/json', JSON.stringify(searchJson(visited, findings)))
      : sendPage(reply, visited, searchPage(visited, findings));
  });

  app.get('/browse', async (request, reply) => {
    const visited = visit(site, reply);
    return sendPage(reply, visited, browsePage(visited, parametersOf(request.url)));
  });

  app.get<{ Params: { name: string } }>('/assets/:name', async (request, reply) => {
    const file = site.assets.get(request.params.name);
    if (!file) throw new Refusal(404, 'There is no such file.');
    if (parametersOf(request.url).get('v') === file.version)
      reply.header('cache-control', 'public, max-age=31536000, immutable');
    return send(reply, file.mediaType, file.body);
  });
}
