import { createHash } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import type { Graph } from '../../rdf/graph.js';
import { writeGraph } from '../../rdf/write-rdf.js';
import type { Site } from '../../site/context.js';
import { FORMATS, type Format } from '../../site/download-formats.js';
import { frame, type Page } from '../../site/pages/frame.js';
import { Refusal } from '../../site/parameters.js';
import { negotiate } from '../accept.js';
import { vary } from './visit.js';

const POLICY = "default-src 'none'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'self'";

/** A page may load our style sheets and nothing else; no script at all can run in it. */
const PAGE_POLICY = `${POLICY}; style-src 'self'`;

/** The editor runs our scripts and asks our endpoint. YASGUI sets styles on its elements. */
export const EDITOR_POLICY = `${POLICY}; style-src 'self' 'unsafe-inline'; script-src 'self'; connect-src 'self'`;

/** Thumbnails lie wherever the records say. */
export function pagePolicy({ settings }: Site): string {
  return settings.thumbnails === false ? PAGE_POLICY : PAGE_POLICY.replace('data:', 'data: https: http:');
}

/** Sends a body with a tag of its content, or only 304 to a client that holds it already. */
export function send(
  reply: FastifyReply,
  mediaType: string,
  body: string | Buffer,
  policy = PAGE_POLICY,
): FastifyReply {
  const tag = `"${createHash('sha1').update(mediaType).update(body).digest('base64url')}"`;
  reply.header('content-security-policy', policy);
  if (!reply.hasHeader('cache-control')) reply.header('cache-control', 'no-cache');
  if (reply.statusCode === 200) {
    // The tag is weak because the body may be compressed on its way.
    reply.header('etag', `W/${tag}`);
    const held = reply.request.headers['if-none-match'];
    if (held === '*' || held?.includes(tag)) return reply.code(304).send();
  }
  return reply.type(/^image\/(?!svg)/.test(mediaType) ? mediaType : `${mediaType}; charset=utf-8`).send(body);
}

export function sendPage(reply: FastifyReply, site: Site, page: Page, policy = pagePolicy(site)): FastifyReply {
  return send(reply, 'text/html', frame(site, page).markup, policy);
}

export function sendGraph(reply: FastifyReply, graph: Graph, format: Format): FastifyReply {
  return send(reply, format.mediaType, writeGraph(graph, format.name));
}

/** The one of some media types that the client wants most. The reply is marked as depending on that. */
export function preferred(reply: FastifyReply, offers: string[]): string | undefined {
  vary(reply, 'Accept');
  return negotiate(reply.request.headers.accept, offers);
}

/** The RDF format that the client asks for, or nothing when it wants a page. */
export function wantedFormat(reply: FastifyReply): Format | undefined {
  const offers = ['text/html', ...FORMATS.map(({ mediaType }) => mediaType)];
  const wanted = preferred(reply, [...offers, 'application/xhtml+xml', 'application/json']);
  if (!wanted) throw new Refusal(406, `This address answers with ${offers.join(', ')}.`);
  return FORMATS.find(({ mediaType }) => mediaType === wanted.replace('/json', '/ld+json'));
}
