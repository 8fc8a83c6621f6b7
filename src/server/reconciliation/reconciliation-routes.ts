import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { DEFAULT_BASE } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { type Candidate, findCandidates } from './candidates.js';
import { extend } from './extension.js';
import { iriOfServiceId } from './ids.js';
import { PREVIEW_POLICY, preview } from './preview-card.js';
import { PROPERTIES } from './properties.js';
import { RequestError, readExtension, readQueries } from './requests.js';
import { manifest } from './service-manifest.js';
import { proposeProperties, suggestEntities, suggestTerms } from './suggestions.js';
import { TYPES } from './types.js';

/** What the service is given. */
export interface ReconciliationOptions {
  store: Store;
  /** The name that OpenRefine lists the service under. */
  title?: string;
}

const CALLBACK = /^[A-Za-z_$][\w$.]{0,127}$/;

/** The Reconciliation Service API 0.2 at `/reconcile`. The app must parse forms and allow other origins. */
export async function reconciliation(app: FastifyInstance, options: ReconciliationOptions): Promise<void> {
  const { store } = options;
  const { base } = store;
  const { title = `Agents of ${new URL(base).host}` } = options;
  const route = (url: string, answer: (request: FastifyRequest) => object | Promise<object>): void => {
    app.route({ method: ['GET', 'POST'], url, handler: (request, reply) => respond(request, reply, answer) });
  };

  for (const url of ['/reconcile', '/reconcile/']) {
    route(url, async (request) => {
      const { queries, extend: extension } = parameters(request);
      if (extension !== undefined) return extend(readExtension(extension), store);
      if (queries !== undefined) return answerBatch(queries, store);
      if (request.method === 'POST') throw new RequestError('send a form with the field queries or extend');
      return manifest(`${rootOf(request, base)}reconcile`, base, title);
    });
  }
  route('/reconcile/suggest/entity', async (request) => ({
    result: suggestEntities(text(request, 'prefix'), count(request, 'cursor'), store),
  }));
  for (const [what, terms] of Object.entries({ type: TYPES, property: PROPERTIES })) {
    route(`/reconcile/suggest/${what}`, (request) => ({
      result: suggestTerms(terms, text(request, 'prefix'), count(request, 'cursor')),
    }));
  }
  route('/reconcile/properties', (request) => proposeProperties(text(request, 'type'), count(request, 'limit')));

  app.get('/reconcile/preview', async (request, reply) => {
    const entry = store.entries.get(iriOfServiceId(text(request, 'id'), base));
    reply.code(entry ? 200 : 404).header('content-security-policy', PREVIEW_POLICY);
    return reply.type('text/html; charset=utf-8').send(preview(entry, store));
  });
  app.get('/reconcile/view', async (request, reply) => {
    const entry = store.entries.get(iriOfServiceId(text(request, 'id'), base));
    if (!entry) return reply.code(404).type('text/plain; charset=utf-8').send('No agent has this id.\n');
    const page = entry.iri.startsWith(base) ? rootOf(request, base) + entry.iri.slice(base.length) : entry.iri;
    return reply.redirect(page.replace(/[^!-~]+/g, encodeURIComponent), 303);
  });
}

async function answerBatch(parameter: unknown, store: Store): Promise<object> {
  const results: [string, { result: Candidate[] }][] = [];
  for (const [key, query] of readQueries(parameter)) {
    results.push([key, { result: findCandidates(query, store) }]);
    // A long batch must not keep other requests waiting.
    await new Promise(setImmediate);
  }
  return Object.fromEntries(results);
}

/** Sends JSON or, as OpenRefine asks for its list of properties, JSONP. */
async function respond(
  request: FastifyRequest,
  reply: FastifyReply,
  answer: (request: FastifyRequest) => object | Promise<object>,
): Promise<FastifyReply> {
  try {
    const callback = text(request, 'callback');
    if (callback && !CALLBACK.test(callback)) throw new RequestError('callback must be the name of a function');
    const body = await answer(request);
    reply.header('x-content-type-options', 'nosniff');
    if (!callback) return reply.send(body);
    return reply.type('text/javascript; charset=utf-8').send(`/**/${callback}(${JSON.stringify(body)});`);
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    return reply.code(400).send({ status: 'error', message: error.message });
  }
}

function parameters({ query, body }: FastifyRequest): Record<string, unknown> {
  return { ...(query as object), ...(typeof body === 'object' ? body : undefined) };
}

function text(request: FastifyRequest, name: string): string {
  const value = parameters(request)[name];
  return typeof value === 'string' ? value : '';
}

function count(request: FastifyRequest, name: string): number {
  return Math.max(0, Number.parseInt(text(request, name), 10) || 0);
}

/** Where the client finds this server: at the base behind its proxy, and otherwise wherever it has just asked. */
function rootOf({ headers, protocol, host }: FastifyRequest, base: string): string {
  const isProxied = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto'].some(
    (name) => headers[name],
  );
  return host === new URL(base).host || (isProxied && base !== DEFAULT_BASE) ? base : `${protocol}://${host}/`;
}
