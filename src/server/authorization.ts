import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Store } from '../store/store.js';
import { HttpError } from './http-error.js';

/** Throws unless the request bears the token and the store can be written to. */
export function authorize(request: FastifyRequest, store: Store, token: string | undefined): void {
  if (!token) throw new HttpError(403, 'this server is read-only: it was started without EAC_RDF_TOKEN');
  if (!store.folder.isWritable) throw new HttpError(403, 'this server is read-only: its data is in another store');
  if (bearsToken(request, token)) return;
  throw new HttpError(401, 'writing needs the header "Authorization: Bearer" with the token');
}

/** Whether a request has the token in its `Authorization` header. */
export function bearsToken(request: FastifyRequest, token: string): boolean {
  return isSameSecret(/^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '', token);
}

/** Hashes have one length, so the time taken tells nothing of the secret, not even how long it is. */
export function isSameSecret(given: string, secret: string): boolean {
  return timingSafeEqual(hash(given), hash(secret));
}

function hash(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
