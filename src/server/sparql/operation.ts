import type { FastifyRequest } from 'fastify';
import type { Dataset } from '../../sparql/request.js';
import { HttpError } from '../http-error.js';

export const QUERY_TYPE = 'application/sparql-query';
export const UPDATE_TYPE = 'application/sparql-update';

/** What a request to the endpoint asks for. */
export interface Operation {
  kind: 'query' | 'update';
  text: string;
  dataset?: Dataset;
  format?: string;
}

type Parameters = Record<string, string | string[] | undefined>;

const DATASET_PARAMETERS = {
  query: ['default-graph-uri', 'named-graph-uri'],
  update: ['using-graph-uri', 'using-named-graph-uri'],
} as const;

/** Reads a request by the SPARQL 1.1 Protocol. Undefined when it has neither a query nor an update. */
export function readOperation(request: FastifyRequest): Operation | undefined {
  const { body } = request;
  const form = typeof body === 'string' ? { [bodyType(request) === UPDATE_TYPE ? 'update' : 'query']: body } : body;
  const all = (name: string) => [request.query, form].flatMap((source) => (source as Parameters)?.[name] ?? []);
  const [text, ...more] = [...all('query'), ...all('update')];
  if (text === undefined) return undefined;
  if (more.length > 0) throw new HttpError(400, 'a request takes one query or one update');
  const kind = all('update').length > 0 ? 'update' : 'query';
  if (kind === 'update' && request.method !== 'POST') throw new HttpError(400, 'an update must be sent by POST');
  const [defaults = [], named = []] = DATASET_PARAMETERS[kind].map((name) => all(name).filter(Boolean));
  const dataset = defaults.length + named.length > 0 ? { default: defaults, named } : undefined;
  return { kind, text, dataset, format: all('format')[0] };
}

/** The media type of a request's body, without its parameters. */
export function bodyType(request: FastifyRequest): string {
  return (request.headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase();
}
