import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { isRecord } from '../../model/node-kinds.js';
import type { Site } from '../../site/context.js';
import { FORMATS, type Format } from '../../site/download-formats.js';
import { wholeFindingAid } from '../../site/pages/finding-aid.js';
import { pageOf } from '../../site/pages/thing.js';
import { NOTHING_HERE } from '../../site/pages/trouble.js';
import { parametersOf, Refusal } from '../../site/parameters.js';
import { statementsAbout } from '../../site/reading/statements.js';
import { readSubject, type Subject } from '../../site/reading/subject.js';
import { documentOfRecord } from '../../store/downloads/rdf.js';
import { pagePolicy, send, sendGraph, sendPage, wantedFormat } from './reply.js';
import { visit } from './visit.js';

type Asked = Format | 'html' | undefined;

/** Some IRIs that a request may mean, with the format that it then asks for. */
type Reading = [iris: string[], asked: Asked];

const CHUNK = 32_768;

/** A long document in chunks, between which other requests get their turn. */
async function* inTurns(pieces: Iterable<string>): AsyncGenerator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
    await setImmediate();
  }
  yield chunk;
}

async function describe(reply: FastifyReply, subject: Subject, asked: Asked): Promise<FastifyReply> {
  const { site, entry, resource } = subject;
  const format = asked ?? wantedFormat(reply);
  if (format && format !== 'html') {
    // A record is sent as its own graph.
    const document = isRecord(resource) && (await documentOfRecord(site.store, resource.iri, format.name));
    return document ? send(reply, format.mediaType, document) : sendGraph(reply, statementsAbout(subject), format);
  }
  const parameters = parametersOf(reply.request.url);
  if (parameters.get('view') !== 'print' || !entry?.parts)
    return sendPage(
      reply,
      site,
      site.store.read(() => pageOf(subject, parameters)),
    );
  const document = Readable.from(inTurns(wholeFindingAid(subject)), { objectMode: false });
  return reply.header('content-security-policy', pagePolicy(site)).type('text/html; charset=utf-8').send(document);
}

/** Answers for the first reading that the store knows or, failing that, for the first whose thing has moved. */
function answer(site: Site, reply: FastifyReply, readings: Reading[]): Promise<FastifyReply> | FastifyReply {
  const tries = readings.flatMap(([iris, asked]) => iris.map((iri) => ({ iri, asked })));
  for (const { iri, asked } of tries) {
    const subject = site.store.read(() => readSubject(site, iri));
    if (subject) return describe(reply, subject, asked);
  }
  for (const { iri, asked } of tries) {
    const moved = site.store.redirect(iri);
    if (!moved) continue;
    const link = asked
      ? site.addresses.download(moved, asked === 'html' ? asked : asked.extension)
      : site.addresses.page(moved);
    return reply.redirect(link.replace(/[^!-~]+/g, encodeURIComponent), 301);
  }
  throw new Refusal(404, NOTHING_HERE);
}

function formatNamed(extension: string | null | undefined): Asked {
  return extension === 'html' ? extension : FORMATS.find((format) => format.extension === extension);
}

/** Answers for every IRI under the base at its own address, and for any other at `/describe`. */
export function iriRoutes(app: FastifyInstance, site: Site): void {
  app.get('/describe', async (request, reply) => {
    const parameters = parametersOf(request.url);
    const iri = parameters.get('iri');
    if (!iri) throw new Refusal(400, 'Say what to describe, as in describe?iri=https://example.org/agent/1.');
    return answer(visit(site, reply), reply, [[[iri], formatNamed(parameters.get('format'))]]);
  });

  app.get('/*', async (request, reply) => {
    const path = request.url.slice(1).replace(/\?.*/s, '');
    const [, stem = '', extension] = path.match(/^(.+)\.(\w+)$/) ?? [];
    const format = formatNamed(extension);
    // An identifier may itself end like a suffix, so the whole path is tried first.
    const readings: Reading[] = [[site.addresses.irisOf(path), undefined]];
    if (format) readings.push([site.addresses.irisOf(stem), format]);
    return answer(visit(site, reply), reply, readings);
  });
}
