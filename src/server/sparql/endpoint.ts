import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { formatOfMediaType } from '../../rdf/format.js';
import type { Archive } from '../../sparql/archive.js';
import { hintsFor } from '../../sparql/hints.js';
import type { QueryLimits } from '../../sparql/limits.js';
import { authorize } from '../authorization.js';
import { HttpError, sendFailure } from '../http-error.js';
import { chooseTypes, contentType, GRAPH_TYPES } from './media-types.js';
import { bodyType, QUERY_TYPE, readOperation, UPDATE_TYPE } from './operation.js';
import { describeService } from './service-description.js';

export interface EndpointOptions {
  archive: Archive;
  limits: QueryLimits;
  token?: string;
}

const MAX_BODY_BYTES = 10 * 1024 * 1024;

/** The SPARQL 1.1 Protocol at `/sparql`. */
export async function endpoint(app: FastifyInstance, { archive, limits, token }: EndpointOptions): Promise<void> {
  const { store, engine } = archive;
  app.setErrorHandler(sendFailure);
  app.removeContentTypeParser(['application/json', 'text/plain']);
  app.addContentTypeParser(
    [QUERY_TYPE, UPDATE_TYPE],
    { parseAs: 'buffer' },
    async (_: FastifyRequest, body: Buffer) => {
      try {
        return new TextDecoder('utf-8', { fatal: true }).decode(body);
      } catch {
        throw new HttpError(400, 'the body must be UTF-8');
      }
    },
  );

  function describe(request: FastifyRequest, reply: FastifyReply) {
    const { graphType = GRAPH_TYPES.ttl } = chooseTypes(request.headers.accept);
    const format = formatOfMediaType(graphType) ?? 'ttl';
    return reply.type(contentType(graphType)).send(describeService(store.base, Boolean(token), format));
  }

  app.route({
    method: ['GET', 'POST'],
    url: '/sparql',
    bodyLimit: MAX_BODY_BYTES,
    async onRequest(request) {
      // An update that would be refused is not read first.
      if (request.method === 'POST' && bodyType(request) === UPDATE_TYPE) authorize(request, store, token);
    },
    async handler(request, reply) {
      reply.header('vary', 'Accept');
      const operation = readOperation(request);
      if (!operation && request.method !== 'POST') return describe(request, reply);
      if (!operation) throw new HttpError(400, 'the request has no query and no update');
      const { kind, text, dataset, format } = operation;
      if (kind === 'update') {
        authorize(request, store, token);
        await archive.update(text, { dataset, limits });
        return reply.code(204).send();
      }
      const types = chooseTypes(request.headers.accept, format);
      const answer = await engine.query({ text, dataset, ...types }, limits);
      const { mediaType, body } = answer;
      const hints = hintsFor(text, store.base, answer).join(' | ');
      if (hints)
        reply.header(
          'query-hint',
          hints.replace(/[^ -~]+/g, (each) => encodeURI(Buffer.from(each).toString())),
        );
      // A browser shows XML, and would only offer to save the more exact type.
      const isShown = !format && mediaType.endsWith('+xml') && request.headers.accept?.startsWith('text/html');
      return reply
        .type(isShown ? 'application/xml' : contentType(mediaType))
        .send(Buffer.from(body.buffer, body.byteOffset, body.length));
    },
  });

  app.route({
    method: ['PUT', 'PATCH', 'DELETE'],
    url: '/sparql',
    async onRequest(_, reply) {
      reply.header('allow', 'GET, HEAD, POST, OPTIONS');
      throw new HttpError(405, 'the endpoint takes GET and POST');
    },
    handler() {},
  });
}
