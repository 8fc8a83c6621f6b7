import type { FastifyInstance } from 'fastify';
import { countsByType } from '../../search/heading-index.js';
import type { Site } from '../../site/context.js';
import { Refusal } from '../../site/parameters.js';
import { SITEMAP_SIZE, sitemap, sitemapParts } from '../../site/sitemap.js';
import { send } from './reply.js';
import { visit } from './visit.js';

/** One part of the list of the home page and every agent and unit. */
function pagesIn({ store: { entries }, addresses }: Site, part: number): string[] {
  const start = (part - 1) * SITEMAP_SIZE;
  const sql = `SELECT entry ->> 0 FROM entries e WHERE ${entries.visible} ORDER BY id LIMIT ? OFFSET ?`;
  const iris = entries.db.column<string>(sql, SITEMAP_SIZE - Number(start === 0), Math.max(0, start - 1));
  const links = [...(start === 0 ? [addresses.route('')] : []), ...iris.map((iri) => addresses.page(iri))];
  return links.map((link) => addresses.absolute(link));
}

/** What search engines ask for: `robots.txt`, and a sitemap that is an index of parts when it is large. */
export function crawlerRoutes(app: FastifyInstance, site: Site): void {
  app.get('/robots.txt', async (_, reply) => {
    const { addresses } = visit(site, reply);
    const paths = ['search', 'sparql', 'reconcile', 'dump.', '*view=print'];
    const closed = paths.map((path) => `Disallow: ${addresses.route(path)}\n`).join('');
    const map = addresses.absolute(addresses.route('sitemap.xml'));
    return send(reply, 'text/plain', `User-agent: *\n${closed}\nSitemap: ${map}\n`);
  });

  app.get('/sitemap.xml', async (_, reply) => {
    const visited = visit(site, reply);
    const { addresses } = visited;
    const pages = [...countsByType(site.store).values()].reduce((sum, count) => sum + count, 1);
    const parts = sitemapParts(pages).map((name) => addresses.absolute(addresses.route(name)));
    const body = parts.length ? sitemap('sitemapindex', parts) : sitemap('urlset', pagesIn(visited, 1));
    return send(reply, 'application/xml', body);
  });

  app.get<{ Params: { part: string } }>('/sitemap-:part(^[1-9]\\d{0,5}).xml', async (request, reply) => {
    const pages = pagesIn(visit(site, reply), Number(request.params.part));
    if (!pages.length) throw new Refusal(404, 'The sitemap has no such part.');
    return send(reply, 'application/xml', sitemap('urlset', pages));
  });
}
