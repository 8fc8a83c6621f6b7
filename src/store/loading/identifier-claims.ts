import { derive } from '../../convert/engine/derive.js';
import { mappingOf } from '../../mapping/layout/origin.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import { baseOf } from '../../model/record-terms.js';
import { HAS_STATEMENT, STATES } from '../../model/relation-nodes.js';
import { Graph, statementKey, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';

/**
 * In this project's own triples, which records gave each statement that follows from a relation. A record that states
 * a relation says things about the other end, and that end's record must not take them for its own.
 */
export class Claims {
  private readonly claimants = new Map<string, Set<string>>();

  constructor(all: Graph, owners: Map<string, Set<string>>, mappings: Mappings) {
    for (const holder of all.resources()) {
      const [record] = holder.first(HAS_STATEMENT) ? (owners.get(holder.iri) ?? []) : [];
      const mapping = record && mappingOf(all.resource(record), all, mappings);
      if (!record || !mapping) continue;
      const statements = holder.links(HAS_STATEMENT);
      const stated = new Graph();
      for (const iri of [
        holder.iri,
        ...statements,
        ...statements.flatMap((each) => all.get(each)?.links(STATES) ?? []),
      ]) {
        for (const [predicate, object] of all.get(iri)?.statements() ?? []) {
          if (iri !== holder.iri || predicate === TYPE || predicate === HAS_STATEMENT)
            stated.add(iri, predicate, object);
        }
      }
      derive(stated, mapping, baseOf(record), (subject, predicate, object) => {
        stated.add(subject, predicate, object);
        const key = keyOf(subject, predicate, object);
        this.claimants.set(key, (this.claimants.get(key) ?? new Set()).add(record));
      });
    }
  }

  of(subject: string, predicate: string, object: Term): Set<string> | undefined {
    return this.claimants.size > 0 ? this.claimants.get(keyOf(subject, predicate, object)) : undefined;
  }
}

function keyOf(subject: string, predicate: string, object: Term): string {
  return `${subject} ${statementKey(predicate, object)}`;
}
