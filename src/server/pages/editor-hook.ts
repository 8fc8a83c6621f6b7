import type { FastifyInstance } from 'fastify';
import type { Site } from '../../site/context.js';
import { editorPage } from '../../site/pages/editor-page.js';
import { parametersOf } from '../../site/parameters.js';
import { negotiate } from '../accept.js';
import { EDITOR_POLICY, sendPage } from './reply.js';
import { vary, visit } from './visit.js';

/** The endpoint owns `/sparql`. A browser that comes there with no query is given the editor before it is reached. */
export function editorHook(app: FastifyInstance, site: Site): void {
  app.addHook('onRequest', async (request, reply) => {
    if (request.routeOptions.url !== '/sparql' || !['GET', 'HEAD'].includes(request.method)) return;
    const parameters = parametersOf(request.url);
    const wantsPage = negotiate(request.headers.accept, ['text/turtle', 'text/html']) === 'text/html';
    if (!wantsPage || parameters.has('query') || parameters.has('update')) return;
    vary(reply, 'Accept');
    const visited = visit(site, reply);
    return sendPage(reply, visited, editorPage(visited, parameters), EDITOR_POLICY);
  });
}
