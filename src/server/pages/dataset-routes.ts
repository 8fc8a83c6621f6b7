import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { createWriter } from '../../rdf/write-rdf.js';
import type { Site } from '../../site/context.js';
import { describeDataset } from '../../site/dataset.js';
import { DUMP_FORMATS, FORMATS, type Format } from '../../site/download-formats.js';
import { homePage } from '../../site/pages/home-page.js';
import { partOfRecord } from '../../store/downloads/rdf.js';
import { preferred, sendGraph, sendPage, wantedFormat } from './reply.js';
import { visit } from './visit.js';

/** One graph at a time, at the pace of the client. */
async function* dump(
  { store, addresses }: Site,
  iris: Iterable<string>,
  format: Format,
): AsyncGenerator<string | Uint8Array> {
  const writer = createWriter(format.name, { base: addresses.base });
  yield writer.header;
  let separator = '';
  for (const iri of iris) {
    const graphName = FORMATS.includes(format) ? undefined : iri;
    const part = await partOfRecord(store, iri, { format: format.name, base: addresses.base, graphName });
    if (!part) continue;
    yield separator;
    yield* part;
    separator = writer.separator;
  }
  yield writer.footer;
}

/** The home page, the description of the data set, and its download. */
export function datasetRoutes(app: FastifyInstance, site: Site): void {
  const sendDescription = async (reply: FastifyReply, format: Format) =>
    sendGraph(reply, describeDataset(visit(site, reply)), format);

  app.get('/', async (_, reply) => {
    const format = wantedFormat(reply);
    const visited = visit(site, reply);
    return format ? sendDescription(reply, format) : sendPage(reply, visited, homePage(visited));
  });

  for (const path of ['/.well-known/void', '/void']) {
    app.get(path, async (_, reply) => {
      const wanted = preferred(
        reply,
        FORMATS.map(({ mediaType }) => mediaType),
      );
      return sendDescription(reply, FORMATS.find(({ mediaType }) => mediaType === wanted) ?? (FORMATS[0] as Format));
    });
  }
  for (const format of FORMATS)
    app.get(`/void.${format.extension}`, async (_, reply) => sendDescription(reply, format));

  for (const format of DUMP_FORMATS) {
    app.get(`/dump.${format.extension}`, async (request, reply) => {
      const iris = request.method === 'HEAD' ? [] : site.store.graphIris();
      reply.header('content-disposition', `attachment; filename="dump.${format.extension}"`);
      return reply
        .type(`${format.mediaType}; charset=utf-8`)
        .send(Readable.from(dump(site, iris, format), { objectMode: false }));
    });
  }
}
