import type { FastifyReply } from 'fastify';
import Negotiator from 'negotiator';
import { DEFAULT_BASE } from '../../rdf/vocabulary.js';
import type { Site } from '../../site/context.js';
import { Addresses } from '../../site/page-addresses.js';

/** Marks a reply as depending on a header of the request. */
export function vary(reply: FastifyReply, header: string): void {
  const varied = String(reply.getHeader('vary') ?? '').split(/, */);
  reply.header('vary', [...new Set([...varied.filter(Boolean), header])].join(', '));
}

/**
 * The site as one visitor gets it: in the language that their browser asks for and, where nobody chose a base, with
 * links that lead to where they found it.
 */
export function visit(site: Site, reply: FastifyReply): Site {
  const { headers, protocol, host } = reply.request;
  vary(reply, 'Accept-Language');
  const words = site.languages.words(new Negotiator({ headers }).language(site.languages.tags));
  const isMoved = site.addresses.base === DEFAULT_BASE && /^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`);
  return {
    ...site,
    words,
    addresses: isMoved ? new Addresses(DEFAULT_BASE, `${protocol}://${host}/`) : site.addresses,
  };
}
