import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Queryable } from '../store/queryable.js';
import { RecordStore } from '../store/store.js';
import { HttpError } from './failure.js';

/** The store to write to, if the request bears the token. Otherwise it throws. */
export function authorize(request: FastifyRequest, store: Queryable, token: string | undefined): RecordStore {
  if (!(store instanceof RecordStore))
    throw new HttpError(403, 'this server is read-only: its data is in another store');
  if (!token) throw new HttpError(403, 'this server is read-only: it was started without EAC_RDF_TOKEN');
  const given = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  // Hashes have one length, so the time taken tells nothing of the token, not even how long it is.
  if (timingSafeEqual(hash(given), hash(token))) return store;
  throw new HttpError(401, 'writing needs the header "Authorization: Bearer" with the token');
}

function hash(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
