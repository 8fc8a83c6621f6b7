import type { Resource } from '../../rdf/graph.js';
import { owl, rico } from '../../rdf/vocabulary.js';
import type { Site } from '../context.js';
import { Description } from './description.js';
import { isRelation } from './terms.js';
import { readRelations, type Tie, tiesOf } from './ties.js';

/** The thing that a page is about, with what has been read around it. */
export interface Subject {
  site: Site;
  description: Description;
  resource: Resource;
  ties: Tie[];
  /** The records that describe it. */
  records: Resource[];
}

const DESCRIBES = rico('describesOrDescribed');

/**
 * Takes an authority record's details and relations from its graph, which is far quicker than asking for each by name.
 * Other records may say more about its agents, so those are still to be read.
 */
async function takeRecord({ source }: Site, description: Description, iri: string): Promise<void> {
  const record = await source.record(iri);
  const owners = [iri, ...(record?.get(iri)?.links(DESCRIBES) ?? [])];
  const prefixes = owners.flatMap((owner) => [`${owner}#`, `${owner}/mentioned/`]);
  for (const resource of record?.resources() ?? []) {
    const isOwn = resource.iri === iri || prefixes.some((prefix) => resource.iri.startsWith(prefix));
    if (isOwn || isRelation(resource)) description.take(resource);
  }
}

/** Reads what the store says about an IRI. Gives nothing when no statement has it as subject or object. */
export async function readSubject(site: Site, iri: string): Promise<Subject | undefined> {
  const description = new Description(site.source);
  const records = (await description.pointingAt([iri], [DESCRIBES])).map((record) => description.of(record));
  // A finding aid's graph may be huge, and a page shows little of it.
  if (iri.startsWith(`${site.addresses.base}agent/`))
    for (const record of records) await takeRecord(site, description, record.iri);
  await description.read([iri]);
  const resource = description.of(iri);
  if (!resource.predicates.length && !(await description.mentionsOf(iri, 1)).length) return undefined;
  await readRelations(site.source, description, iri);
  return { site, description, resource, ties: tiesOf(description, resource), records };
}

/** For each of some IRIs, the described agent that is known by it in another authority file, if there is one. */
export async function describedAs({ description }: Subject, iris: string[]): Promise<Map<string, Resource>> {
  const claimants = await description.pointingAt(iris, [owl('sameAs')]);
  await description.outline(claimants);
  const records = await description.pointingAt(claimants, [DESCRIBES]);
  const agents = records.flatMap((record) => description.of(record).links(DESCRIBES)).map((iri) => description.of(iri));
  return new Map(agents.flatMap((agent) => agent.links(owl('sameAs')).map((iri) => [iri, agent] as const)));
}
