import { createHash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { recordIri } from '../../model/iris.js';
import { MEDIA_TYPES } from '../../rdf/format.js';
import { mappingsWith } from '../../store/record-rules.js';
import type { Store } from '../../store/store.js';
import { negotiate } from '../accept.js';
import { HttpError, sendFailure } from '../http-error.js';
import { requestedId } from './address.js';

const XML_TYPES = ['application/xml', 'text/xml'];
const OFFERS = ['text/html', ...Object.values(MEDIA_TYPES), ...XML_TYPES];
/** A record may hold elements of any vocabulary, XHTML's scripts among them. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

/**
 * A hook that answers with a record's XML, when that is asked for by `Accept` or by the suffix `.xml`.
 * It is not a route, because the same address is also the record's page.
 */
export function answerWithXml(store: Store) {
  function wanted(id: string, request: FastifyRequest): string | undefined {
    // An identifier can itself end in ".xml".
    if (id.endsWith('.xml') && !store.facts(recordIri(store.base, id))?.statements[store.view])
      return id.slice(0, -'.xml'.length);
    return XML_TYPES.includes(negotiate(request.headers.accept, OFFERS) ?? '') ? id : undefined;
  }

  return async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply | undefined> => {
    const asked = request.method === 'GET' || request.method === 'HEAD' ? requestedId(request.url) : undefined;
    try {
      const id = asked && wanted(asked, request);
      if (!id) return undefined;
      reply.header('vary', 'Accept');
      const xml = await exportXml(store, recordIri(store.base, id), (request.query as { to?: unknown }).to);
      const tag = `W/"${createHash('sha256').update(xml).digest('base64url').slice(0, 27)}"`;
      reply.headers({ etag: tag, 'cache-control': 'no-cache', 'content-security-policy': POLICY });
      if (request.headers['if-none-match']?.includes(tag)) return reply.code(304).send();
      return reply.type('application/xml; charset=utf-8').send(xml);
    } catch (error) {
      return sendFailure(error, request, reply);
    }
  };
}

async function exportXml(store: Store, iri: string, to: unknown): Promise<string> {
  const { exportOne } = await import('../../store/downloads/xml.js');
  const { names } = await mappingsWith();
  if (to !== undefined && !names.includes(to as string)) throw new HttpError(400, `"to" is one of ${names.join(', ')}`);
  for (const event of await exportOne(store, iri, { to: to as string | undefined })) {
    if (event.kind === 'record') return event.xml;
    if (event.kind === 'problem') throw new HttpError(422, event.problem.message);
  }
  throw new HttpError(404, 'there is no such record');
}
