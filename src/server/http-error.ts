import type { FastifyReply, FastifyRequest } from 'fastify';
import { InputError, UsageError } from '../problem.js';

/** A request that is refused, with the status that says why. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

/** The status for each kind of problem that is not the caller's plain mistake. */
const STATUS: Record<string, number> = {
  'not-acceptable': 406,
  'internal-content': 409,
  'query-too-large': 413,
  'result-too-large': 422,
  endpoint: 502,
  timeout: 503,
  busy: 503,
  closed: 503,
  'store-too-large': 503,
  'engine-failed': 503,
  'out-of-memory': 503,
  'disk-full': 507,
  'store-damaged': 500,
};

const DISK_FULL = new Set(['ENOSPC', 'EDQUOT', 'EFBIG']);

/** Answers a failed request with its status and one line of plain text. A fault of ours is logged, not shown. */
export function sendFailure(error: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { statusCode, message } = classify(error);
  if (statusCode === 500) request.log.error(error);
  if (statusCode === 503) reply.header('retry-after', '5');
  if (statusCode === 401) reply.header('www-authenticate', 'Bearer realm="eac-rdf"');
  return reply.code(statusCode).type('text/plain; charset=utf-8').send(`${message}\n`);
}

function classify(error: unknown): { statusCode: number; message: string } {
  if (error instanceof InputError)
    return { statusCode: STATUS[error.problem.code] ?? 400, message: error.problem.message };
  const { statusCode, code = '', message } = error as Error & { statusCode?: number; code?: string };
  if (statusCode && statusCode < 500) return { statusCode, message };
  if (DISK_FULL.has(code)) return { statusCode: 507, message: 'the disk is full; nothing was changed' };
  const cause = error instanceof UsageError ? "the server's mapping files cannot be used" : 'the server failed';
  return { statusCode: 500, message: `${cause}; its log has the details` };
}
