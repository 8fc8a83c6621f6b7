/**
 * The ETag of a record, in whatever format it is sent, starts with a mark of the record's stored version. So the tag
 * from any GET can guard a PUT or a DELETE.
 */
import { hash } from 'node:crypto';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { recordIri } from '../../model/iris.js';
import type { Store } from '../../store/store.js';
import { HttpError } from '../http-error.js';
import { requestedId } from './address.js';

const MARK = /(?<=")v[\w-]{11}\./g;

/** Adds the mark to the tags that the routes of `/record/{id}` make from their content. */
export function markRecordTags(app: FastifyInstance, store: Store): void {
  const marks = new WeakMap<FastifyRequest, string>();
  app.addHook('onRequest', async (request) => {
    const id = request.method === 'GET' || request.method === 'HEAD' ? requestedId(request.url) : undefined;
    const mark = id && (markOf(store, id) ?? markOf(store, id.replace(/\.\w+$/, '')));
    if (!mark) return;
    marks.set(request, mark);
    const held = request.headers['if-none-match'];
    if (held) request.headers['if-none-match'] = held.replace(MARK, '');
  });
  app.addHook('onSend', async (request, reply) => {
    const [mark, tag] = [marks.get(request), reply.getHeader('etag')];
    if (mark && tag) reply.header('etag', String(tag).replace('"', `"${mark}`));
  });
}

/** A tag for a record as it is stored now, if there is one. */
export function currentTag(store: Store, id: string): string | undefined {
  const mark = markOf(store, id);
  return mark && `W/"${mark}"`;
}

/** Refuses a write whose `If-Match` or `If-None-Match` does not hold. Call it in the write's turn. */
export function checkPreconditions({ headers }: FastifyRequest, store: Store, id: string): void {
  const mark = markOf(store, id);
  const fits = (tags: string) => mark !== undefined && (tags.trim() === '*' || tags.includes(`"${mark}`));
  if (headers['if-match'] !== undefined && !fits(headers['if-match'])) {
    throw new HttpError(412, 'the record has changed or gone since you read it; GET it again, and redo your change');
  }
  if (headers['if-none-match'] !== undefined && fits(headers['if-none-match'])) {
    throw new HttpError(412, 'the record exists already');
  }
}

function markOf(store: Store, id: string): string | undefined {
  const version = store.facts(recordIri(store.base, id))?.version;
  return version === undefined ? undefined : `v${hash('sha256', `${store.id} ${version}`, 'base64url').slice(0, 11)}.`;
}
