import { type Address, addressKey, isJoined, KNOWN_AS } from '../../model/public-addresses.js';
import { Graph } from '../../rdf/graph.js';
import type { View } from '../stored-record.js';
import type { Database } from './database.js';
import type { NodeIndex } from './node-index.js';

interface Claim {
  /** The address as the linking record writes it, and as the record of the entity does. */
  link: string;
  known: string;
  entity: string;
  record: string;
}

const MEETING = 'addresses l JOIN addresses c ON c.key = l.key AND l.entity IS NULL AND c.entity IS NOT NULL';

/**
 * A record alone cannot know that the address it links to is that of another record's entity. The store does, and keeps
 * the links that follow in a graph beside the linking record, whose own statements stay as they were converted.
 */
export class Joins {
  /** The records whose links may have come to meet, or ceased to. */
  readonly touched = new Set<string>();

  constructor(
    private readonly db: Database,
    private readonly nodes: NodeIndex,
  ) {}

  /** Notes the addresses that a graph has from now on. */
  revise(graph: number, before: Address[] = [], after: Address[] = []): void {
    const { db } = this;
    if (before.length > 0) {
      this.touch(graph);
      db.run('DELETE FROM addresses WHERE graph = ?', graph);
    }
    if (after.length === 0) return;
    const rows = JSON.stringify(after.map(([iri, entity]) => [addressKey(iri), iri, entity]));
    db.run('INSERT INTO addresses SELECT value ->> 0, value ->> 1, value ->> 2, ? FROM json_each(?)', graph, rows);
    this.touch(graph);
  }

  /** What a record's links say of the entities that they meet. An address that two entities claim leads to neither. */
  linksOf(record: string, view: View): Graph {
    const { db, nodes } = this;
    const sql = `SELECT l.iri AS link, c.iri AS known, c.entity, g.iri AS record FROM ${MEETING}
      JOIN graphs g ON g.id = c.graph WHERE l.graph = (SELECT id FROM graphs WHERE iri = ?)
      AND NOT EXISTS (SELECT 1 FROM owners WHERE node = l.iri) ORDER BY 1`;
    const claimants = new Map<string, Set<string>>();
    for (const { link, known, entity, record: graph } of db.all<Claim>(sql, record)) {
      if (nodes.match({ subject: entity, object: known, predicates: KNOWN_AS, graph, view, limit: 1 }).length > 0)
        claimants.set(link, (claimants.get(link) ?? new Set<string>()).add(entity));
    }
    const links = new Graph();
    for (const [link, [entity, rival]] of claimants) {
      if (entity === undefined || rival !== undefined) continue;
      for (const { subject, predicate } of nodes.match({ object: link, graph: record, view }))
        if (subject !== entity && isJoined(predicate, subject)) links.add(subject, predicate, entity);
      for (const { predicate, object } of nodes.match({ subject: link, graph: record, view }))
        if (typeof object === 'string' && object !== entity && isJoined(predicate, object))
          links.add(entity, predicate, object);
    }
    return links;
  }

  private touch(graph: number): void {
    const linking = (side: string) =>
      `SELECT g.iri FROM ${MEETING} JOIN graphs g ON g.id = l.graph WHERE ${side}.graph = ?1`;
    for (const iri of this.db.column<string>(`${linking('l')} UNION ${linking('c')}`, graph)) this.touched.add(iri);
  }
}
