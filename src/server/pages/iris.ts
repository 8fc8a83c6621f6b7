import type { FastifyInstance, FastifyReply } from 'fastify';
import { Graph } from '../../rdf/graph.js';
import { rico, TYPE } from '../../rdf/vocabulary.js';
import { createWriter } from '../../rdf/write-rdf.js';
import { isQueryable } from '../../search/entries.js';
import { parametersOf, Refusal, type Site } from '../../site/context.js';
import { FORMATS, type Format } from '../../site/formats.js';
import { agentPage } from '../../site/pages/agent.js';
import type { Page } from '../../site/pages/frame.js';
import { thingPage } from '../../site/pages/thing.js';
import { unitPage } from '../../site/pages/unit.js';
import { readSubject, type Subject } from '../../site/reading/subject.js';
import { isAgent, isUnit } from '../../site/reading/terms.js';
import { partOfRecord } from '../../store/downloads/rdf.js';
import { send, sendGraph, sendPage, wantedFormat } from './reply.js';

const MOST_MENTIONS = 1000;
const NOTHING_HERE = 'There is nothing at this address. It may have been mistyped, or its record withdrawn.';

function pageOf(subject: Subject, parameters: URLSearchParams): Promise<Page> {
  const { resource, site } = subject;
  const presumed = (folder: string) =>
    !resource.first(TYPE) && resource.iri.startsWith(`${site.addresses.base}${folder}/`);
  if (isAgent(resource) || presumed('agent')) return agentPage(subject);
  const isDescription = resource.first(rico('describesOrDescribed'));
  return (isUnit(resource) && !isDescription) || presumed('resource')
    ? unitPage(subject, parameters)
    : thingPage(subject);
}

/** A record is sent as its own graph. */
async function documentOf({ site, resource }: Subject, format: Format): Promise<Buffer | undefined> {
  if (!resource.first(rico('describesOrDescribed'))) return undefined;
  const part = await partOfRecord(site.store, resource.iri, { format: format.name, base: site.addresses.base });
  const { header, footer } = createWriter(format.name);
  return part && Buffer.concat([Buffer.from(header), ...part, Buffer.from(footer)]);
}

/** The subject with its details, its relations and the names of what it links to. */
async function statementsOf({ description, resource, records }: Subject): Promise<Graph> {
  if (!records.length) await description.mentionsOf(resource.iri, MOST_MENTIONS);
  const graph = new Graph();
  graph.resource(resource.iri);
  for (const each of description.graph.resources()) {
    for (const statement of each.statements()) graph.add(each.iri, ...statement);
  }
  return graph;
}

async function firstKnown(site: Site, iris: string[]): Promise<Subject | undefined> {
  for (const iri of iris.filter(isQueryable)) {
    const subject = await readSubject(site, iri);
    if (subject) return subject;
  }
  return undefined;
}

async function answer(
  reply: FastifyReply,
  subject: Subject | undefined,
  asked?: Format | 'html',
): Promise<FastifyReply> {
  if (!subject) throw new Refusal(404, NOTHING_HERE);
  const format = asked ?? wantedFormat(reply);
  if (!format || format === 'html')
    return sendPage(reply, subject.site, await pageOf(subject, parametersOf(reply.request.url)));
  const document = await documentOf(subject, format);
  return document ? send(reply, format.mediaType, document) : sendGraph(reply, await statementsOf(subject), format);
}

function formatNamed(extension: string | null | undefined): Format | 'html' | undefined {
  return extension === 'html' ? extension : FORMATS.find((format) => format.extension === extension);
}

/** Answers for every IRI under the base at its own address, and for any other at `/describe`. */
export function iriRoutes(app: FastifyInstance, site: Site): void {
  app.get('/describe', async (request, reply) => {
    const parameters = parametersOf(request.url);
    const iri = parameters.get('iri');
    if (!iri) throw new Refusal(400, 'Say what to describe, as in describe?iri=https://example.org/agent/1.');
    return answer(reply, await firstKnown(site, [iri]), formatNamed(parameters.get('format')));
  });

  app.get('/*', async (request, reply) => {
    const path = request.url.slice(1).replace(/\?.*/s, '');
    // An identifier may itself end like a suffix, so the whole path is tried first.
    const whole = await firstKnown(site, site.addresses.irisOf(path));
    const [, stem = '', extension] = path.match(/^(.+)\.(\w+)$/) ?? [];
    const format = formatNamed(extension);
    if (whole || !format) return answer(reply, whole);
    return answer(reply, await firstKnown(site, site.addresses.irisOf(stem)), format);
  });
}
