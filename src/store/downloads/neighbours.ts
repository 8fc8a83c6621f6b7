import { CONFORMS_TO } from '../../mapping/record-terms.js';
import type { Graph, Statement } from '../../rdf/graph.js';
import { rdfs, rico, TYPE } from '../../rdf/vocabulary.js';
import type { RecordStore } from '../store.js';

const LABEL = rdfs('label');
const NAMES = [LABEL, rico('name'), rico('title')];

/** A link that an update added, or that came from someone else's RDF, has its target's name only in the target's record. */
export function unnamedLinks(graph: Graph, record: string, edited: boolean): string[] {
  if (!edited && graph.get(record)?.first(CONFORMS_TO)) return [];
  const objects = new Set([...graph.resources()].flatMap((resource) => resource.objects));
  const links = [...objects].filter((object) => typeof object === 'string');
  return links.filter((link) => !NAMES.some((name) => graph.get(link)?.first(name)));
}

/** Finds the classes and labels of things in the records that describe them. */
export class Neighbours {
  private describers: Map<string, string> | undefined;

  constructor(private readonly store: RecordStore) {}

  async namesOf(links: string[]): Promise<Statement[]> {
    const statements: Statement[] = [];
    for (const link of links) {
      const record = this.describerOf(link);
      const neighbour = record === undefined ? undefined : (await this.store.record(record))?.get(link);
      for (const predicate of [TYPE, LABEL])
        for (const object of neighbour?.all(predicate) ?? []) statements.push([link, predicate, object]);
    }
    return statements;
  }

  private describerOf(link: string): string | undefined {
    this.describers ??= new Map(
      [...this.store.stored.values()].flatMap(({ iri, entities }) => entities.map((entity) => [entity, iri])),
    );
    return this.describers.get(link);
  }
}
