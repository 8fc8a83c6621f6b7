import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ConvertOptions } from '../../convert/convert-options.js';
import { inputFile } from '../../input/input-file.js';
import { recordIri } from '../../model/iris.js';
import { formatProblem, type Problem } from '../../problem.js';
import type { PackedRecord } from '../../store/packing/pack-record.js';
import type { Store } from '../../store/store.js';
import { authorize } from '../authorization.js';
import { HttpError, sendFailure } from '../http-error.js';
import { requestedId } from './address.js';
import { checkPreconditions, currentTag } from './entity-tags.js';

export interface RecordWriteOptions {
  store: Store;
  token?: string;
  /** How the XML of a PUT is converted. */
  conversion?: ConvertOptions;
}

const MAX_BODY_BYTES = 64 * 1024 * 1024;

/** PUT and DELETE of `/record/{id}`. */
export async function recordWrites(
  app: FastifyInstance,
  { store, token, conversion }: RecordWriteOptions,
): Promise<void> {
  app.setErrorHandler(sendFailure);
  // The XML tells its own encoding, and curl calls any body a form unless it is told otherwise.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, async (_: FastifyRequest, body: Buffer) => body);
  app.addHook('onRequest', async (request) => {
    authorize(request, store, token);
  });

  app.put('/record/:id', { bodyLimit: MAX_BODY_BYTES }, async (request, reply) => {
    const { harmToInternal } = await import('../../store/loading/objections.js');
    const { replacing } = await import('../../store/loading/into-store.js');
    const id = requestedId(request.url) ?? '';
    const { record, warnings } = await convertBody((request.body as Buffer) ?? Buffer.alloc(0), id, store, conversion);
    const outcome = await store.inTurn(() => {
      checkPreconditions(request, store, id);
      const stored = store.facts(record.iri);
      if (stored?.digest === record.digest && !stored.edited) return 'unchanged';
      // The XML may well be what GET gave, which lacks that content without showing so.
      const isBlind = store.view === 'public' && !Object.hasOwn(request.query as object, 'force');
      const harm = stored && isBlind && harmToInternal(store, stored, record);
      if (harm) throw new HttpError(409, `the record is left as it is: ${harm}, or add ?force`);
      store.commit(new Map([[record.iri, replacing(store, record)]]), { kind: 'put', text: record.iri });
      return stored ? 'replaced' : 'added';
    });
    reply.header('etag', currentTag(store, id));
    if (outcome === 'added') reply.code(201).header('location', new URL(record.iri).href);
    return { record: record.iri, outcome, warnings };
  });

  app.delete('/record/:id', async (request, reply) => {
    const id = requestedId(request.url) ?? '';
    const iri = recordIri(store.base, id);
    await store.inTurn(() => {
      checkPreconditions(request, store, id);
      if (!store.facts(iri)) throw new HttpError(404, 'there is no such record');
      store.commit(new Map([[iri, undefined]]), { kind: 'remove', text: iri });
    });
    return reply.code(204).send();
  });
}

async function convertBody(body: Buffer, id: string, store: Store, conversion: ConvertOptions = {}) {
  const { readInputs } = await import('../../store/loading/read-inputs.js');
  const { base } = store;
  const iri = recordIri(base, id);
  const rules = store.settings.rules ?? store.facts(iri)?.rules;
  const options = {
    ...conversion,
    base,
    profile: rules?.profile,
    mappingFiles: rules?.files,
    shard: undefined,
    // With more than one, a large record is converted on a worker, and keeps no other caller waiting.
    jobs: 2,
  };
  // A record with no identifier takes the stem of its file's name.
  const file = inputFile(`${id}.xml`, async function* () {
    yield body;
  });
  const records: PackedRecord[] = [];
  const warnings: string[] = [];
  const describe = (problem: Problem) => formatProblem({ ...problem, file: 'body' });
  for await (const item of readInputs([file], options)) {
    if (!('severity' in item)) records.push(item.record);
    else if (item.severity === 'warning') warnings.push(describe(item));
    else throw new HttpError(400, describe(item));
  }
  const [record] = records;
  if (!record || records.length > 1)
    throw new HttpError(400, `the body must hold one record, and holds ${records.length}`);
  if (record.iri !== iri)
    throw new HttpError(400, `the XML is that of ${record.iri}; PUT it there, or change its identifier`);
  return { record, warnings };
}
