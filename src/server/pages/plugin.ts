import type { FastifyInstance } from 'fastify';
import type { NameIndex } from '../../search/name-index.js';
import type { SparqlSource } from '../../search/source.js';
import { Addresses } from '../../site/addresses.js';
import { parametersOf, Refusal, type Site, type SiteSettings } from '../../site/context.js';
import { troublePage } from '../../site/pages/trouble.js';
import type { Store } from '../../store/store.js';
import { crawlerRoutes } from './crawlers.js';
import { editorHook } from './editor.js';
import { datasetRoutes } from './home.js';
import { iriRoutes } from './iris.js';
import { preferred, send, sendPage } from './reply.js';
import { pageRoutes } from './searching.js';

export interface SiteOptions {
  store: Store;
  source: SparqlSource;
  base: string;
  search: NameIndex;
  settings?: SiteSettings;
}

/**
 * Adds the public site to a server: a page for every IRI, search, the query editor and downloads.
 * It must come before the endpoint, whose address the editor shares.
 */
export async function site(
  app: FastifyInstance,
  { store, source, base, search, settings = {} }: SiteOptions,
): Promise<Site> {
  const context: Site = {
    store,
    source,
    search,
    addresses: new Addresses(base),
    settings: { ...settings, title: settings.title || 'Archival catalogue' },
  };
  editorHook(app, context);
  await app.register(routes, { context });
  return context;
}

/** A plug-in, so that its way of showing errors stays its own. */
async function routes(app: FastifyInstance, { context }: { context: Site }): Promise<void> {
  app.setErrorHandler((error, request, reply) => {
    const refused = error instanceof Refusal;
    if (!refused) request.log.error(error);
    const { status, message } = refused
      ? error
      : { status: 500, message: 'The catalogue could not answer. Please try again in a moment.' };
    const wanted = preferred(reply.code(status), ['text/plain', 'text/html', 'application/json']);
    if (wanted === 'application/json' || parametersOf(request.url).get('format') === 'json') {
      return send(reply, 'application/json', JSON.stringify({ error: message }));
    }
    return wanted === 'text/html'
      ? sendPage(reply, context, troublePage(context, status, message))
      : send(reply, 'text/plain', `${message}\n`);
  });

  for (const add of [datasetRoutes, pageRoutes, crawlerRoutes, iriRoutes]) add(app, context);
}
