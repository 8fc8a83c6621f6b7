import type { FastifyInstance } from 'fastify';
import { Refusal, type Site } from '../../site/context.js';
import { html } from '../../site/markup/html.js';
import { send } from './reply.js';

/** The protocol allows 50,000; fewer keep each file quick to make and to fetch. */
const SITEMAP_SIZE = 10_000;

async function publicLinks({ search, addresses }: Site): Promise<string[]> {
  const iris = [...(await search.catalogue()).entries()].map(({ iri }) => iri);
  return [addresses.route(''), ...iris.sort().map((iri) => addresses.page(iri))];
}

function sitemap({ addresses }: Site, list: 'urlset' | 'sitemapindex', links: string[]): string {
  const item = list === 'urlset' ? 'url' : 'sitemap';
  const items = links.map((link) => html`<${item}><loc>${addresses.absolute(link)}</loc></${item}>\n`);
  return html`<?xml version="1.0" encoding="UTF-8"?>
    <${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
    ${items}</${list}>`.markup;
}

/** What search engines ask for: `robots.txt`, and a sitemap that is an index of parts when it is large. */
export function crawlerRoutes(app: FastifyInstance, site: Site): void {
  const { addresses } = site;

  app.get('/robots.txt', async (_, reply) => {
    const closed = ['search', 'sparql', 'reconcile', 'dump.'].map((path) => `Disallow: ${addresses.route(path)}\n`);
    return send(
      reply,
      'text/plain',
      `User-agent: *\n${closed.join('')}\nSitemap: ${addresses.absolute(addresses.route('sitemap.xml'))}\n`,
    );
  });

  app.get('/sitemap.xml', async (_, reply) => {
    const links = await publicLinks(site);
    const parts = Array.from({ length: Math.ceil(links.length / SITEMAP_SIZE) }, (_, i) =>
      addresses.route(`sitemap-${i + 1}.xml`),
    );
    return send(
      reply,
      'application/xml',
      parts.length > 1 ? sitemap(site, 'sitemapindex', parts) : sitemap(site, 'urlset', links),
    );
  });

  app.get<{ Params: { part: string } }>('/sitemap-:part(^[1-9]\\d*).xml', async (request, reply) => {
    const start = (Number(request.params.part) - 1) * SITEMAP_SIZE;
    const links = (await publicLinks(site)).slice(start, start + SITEMAP_SIZE);
    if (!links.length) throw new Refusal(404, 'The sitemap has no such part.');
    return send(reply, 'application/xml', sitemap(site, 'urlset', links));
  });
}
