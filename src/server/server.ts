import compress from '@fastify/compress';
import cors from '@fastify/cors';
import formbody from '@fastify/formbody';
import Fastify, { type FastifyInstance } from 'fastify';
import type { ConvertOptions } from '../convert/convert-options.js';
import type { Problem } from '../problem.js';
import { Stored } from '../reconcile/stored.js';
import { siteOf } from '../site/context.js';
import type { SiteSettings } from '../site/site-settings.js';
import type { Archive } from '../sparql/archive.js';
import { ENDPOINT_LIMITS, type QueryLimits } from '../sparql/limits.js';
import { authorize } from './authorization.js';
import { sendFailure } from './http-error.js';
import { logRequests } from './log.js';
import { pages } from './pages/page-routes.js';
import { checkStored, problems } from './problem-routes.js';
import { reconciliation } from './reconciliation/reconciliation-routes.js';
import { markRecordTags } from './records/entity-tags.js';
import { answerWithXml } from './records/read.js';
import { recordWrites } from './records/write.js';
import { review } from './review/review-routes.js';
import { SignIn } from './sign-in/sign-in.js';
import { endpoint } from './sparql/endpoint.js';

export interface ServerOptions {
  /** What a request must bear to write. Without one, the server is read-only. */
  token?: string;
  queryLimits?: Partial<QueryLimits>;
  /** How the XML of a PUT is converted. */
  conversion?: ConvertOptions;
  /** Takes a line for each request, and for each fault. */
  log?: (line: string) => void;
  site?: SiteSettings;
  /** Gives what `/problems` counts. By default, the problems of the XML that the store exports. */
  check?(): AsyncIterable<Problem>;
}

const MAX_HEADER_BYTES = 128 * 1024;
const RECEIVE_MS = 120_000;

/** The endpoint, the records and the pages of a store. The caller makes it listen, and closes the store after it. */
export async function createServer(archive: Archive, options: ServerOptions = {}): Promise<FastifyInstance> {
  const { token, log } = options;
  const { base, store } = archive;
  const app = Fastify({
    http: { maxHeaderSize: MAX_HEADER_BYTES },
    requestTimeout: RECEIVE_MS,
    routerOptions: { maxParamLength: MAX_HEADER_BYTES },
    rewriteUrl: withoutPathOf(base),
    frameworkErrors: sendFailure,
    logger: log && { level: 'error', stream: { write: (line: string) => log(line.trimEnd()) } },
  });
  if (log) logRequests(app, log);
  app.addHook('onRequest', async (_, reply) => {
    reply.header('x-content-type-options', 'nosniff');
  });
  await app.register(cors, {
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'DELETE'],
    exposedHeaders: ['etag'],
    maxAge: 86_400,
    strictPreflight: false,
  });
  await app.register(compress, { encodings: ['gzip', 'br', 'deflate'], globalDecompression: false });
  await app.register(formbody);

  app.get('/health', async (_, reply) => {
    reply.header('cache-control', 'no-store');
    try {
      const { records } = store.totals();
      const sparql = await archive.engine.check();
      const isUp = sparql.state !== 'failed';
      return reply.code(isUp ? 200 : 503).send({ status: isUp ? 'ok' : 'unavailable', records, sparql });
    } catch {
      return reply.code(503).send({ status: 'unavailable' });
    }
  });
  await app.register(endpoint, { archive, token, limits: { ...ENDPOINT_LIMITS, ...options.queryLimits } });
  await app.register(recordWrites, { store, token, conversion: options.conversion });
  markRecordTags(app, store);
  app.addHook('onRequest', answerWithXml(store));
  const site = siteOf(store, options.site);
  await pages(app, site);
  if (token && store.folder.isWritable) {
    const signIn = new SignIn(site, token);
    signIn.routes(app, 'review');
    await app.register(review, { site, store: new Stored(archive), signIn });
    await app.register(problems, { site, signIn, check: options.check ?? (() => checkStored(store)) });
  } else {
    for (const path of ['/review', '/problems'])
      app.get(path, { errorHandler: sendFailure }, (request) => authorize(request, store, token));
  }
  await app.register(reconciliation, { store, title: options.site?.title });
  return app;
}

/** A proxy may pass on the path of the base, or take it off. Routes see a request without it either way. */
function withoutPathOf(base: string): (request: { url?: string }) => string {
  const prefix = /^https?:/i.test(base) ? new URL(base).pathname.slice(0, -1) : '';
  return ({ url = '/' }) => {
    const rest = prefix && url.startsWith(prefix) ? url.slice(prefix.length) : undefined;
    if (rest === undefined || /^[^/?]/.test(rest)) return url;
    return rest.startsWith('/') ? rest : `/${rest}`;
  };
}
