import type { FastifyInstance } from 'fastify';
import type { Site } from '../../site/context.js';
import { NO_ANSWER, troublePage } from '../../site/pages/trouble.js';
import { parametersOf, Refusal } from '../../site/parameters.js';
import { crawlerRoutes } from './crawlers.js';
import { datasetRoutes } from './dataset-routes.js';
import { editorHook } from './editor-hook.js';
import { iriRoutes } from './iri-routes.js';
import { preferred, send, sendPage } from './reply.js';
import { pageRoutes } from './searching.js';
import { visit } from './visit.js';

/**
 * Adds the public site to a server: a page for every IRI, search, the query editor and downloads.
 * It must come before the endpoint, whose address the editor shares.
 */
export async function pages(app: FastifyInstance, site: Site): Promise<void> {
  editorHook(app, site);
  await app.register(routes, { site });
}

/** A plug-in, so that its way of showing errors stays its own. */
async function routes(app: FastifyInstance, { site }: { site: Site }): Promise<void> {
  app.setErrorHandler((error, request, reply) => {
    const refused = error instanceof Refusal;
    if (!refused) request.log.error(error);
    const { status, message } = refused ? error : { status: 500, message: NO_ANSWER };
    const wanted = preferred(reply.code(status), ['text/plain', 'text/html', 'application/json']);
    if (wanted === 'application/json' || parametersOf(request.url).get('format') === 'json') {
      return send(reply, 'application/json', JSON.stringify({ error: message }));
    }
    const visited = visit(site, reply);
    return wanted === 'text/html'
      ? sendPage(reply, visited, troublePage(visited, status, message))
      : send(reply, 'text/plain', `${message}\n`);
  });

  for (const add of [datasetRoutes, pageRoutes, crawlerRoutes, iriRoutes]) add(app, site);
}
