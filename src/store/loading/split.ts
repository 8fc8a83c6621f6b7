import type { Mappings } from '../../mapping/load-mappings.js';
import { signsIn } from '../../mapping/signs.js';
import { findRecords } from '../../model/find-records.js';
import { looseGraph } from '../../model/iris.js';
import { dropJoinedLinks } from '../../model/joined-links.js';
import { findOwners, graphsOf } from '../../model/owners.js';
import { Graph } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { Claims } from './identifier-claims.js';

/** A named graph with what it describes. */
export interface Part {
  graph: Graph;
  entities: string[];
}

/** Sorts triples into the graphs of their records, by name. What belongs to no record goes to one graph more. */
export function splitIntoRecords(all: Graph, base: string, mappings: Mappings): Map<string, Part> {
  dropJoinedLinks(all);
  const records = graphsOf(findRecords(all, signsIn(all, mappings)), base);
  const { owners, anchored } = findOwners(all, records);
  const claims = new Claims(all, owners, mappings);
  const parts = new Map<string, Part>();
  const add = (name: string, ...statement: Parameters<Graph['add']>) => {
    const part = parts.get(name) ?? { graph: new Graph(), entities: records.get(name) ?? [] };
    parts.set(name, part);
    part.graph.add(...statement);
  };
  for (const resource of all.resources()) {
    const own = owners.get(resource.iri) ?? new Set([looseGraph(base)]);
    for (const [predicate, object] of resource.statements()) {
      const claimants = claims.of(resource.iri, predicate, object);
      for (const name of claimants ?? []) add(name, resource.iri, predicate, object);
      // What others say of an entity's class or name, its own record may say too.
      if (claimants && !(anchored.has(resource.iri) && (predicate === TYPE || typeof object !== 'string'))) continue;
      // A node that many records share, such as an agent that they all mention, links back to each of them.
      const target = own.size > 2 && typeof object === 'string' ? owners.get(object) : undefined;
      const concerned = target ? [...target].filter((name) => own.has(name)) : [];
      for (const name of concerned.length > 0 ? concerned : own) add(name, resource.iri, predicate, object);
    }
  }
  // A record needs the names of the places and terms that it links to, even if another record is nearer to them.
  for (const [name, { graph }] of parts) {
    for (const link of [...graph.resources()].flatMap(({ objects }) => objects)) {
      if (typeof link !== 'string' || anchored.has(link) || graph.get(link)) continue;
      for (const [predicate, object] of all.get(link)?.statements() ?? []) {
        if (!all.get(object)) add(name, link, predicate, object);
      }
    }
  }
  return parts;
}
