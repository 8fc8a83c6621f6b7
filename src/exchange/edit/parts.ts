import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import { ENDS } from '../../model/relation-nodes.js';
import { isHeading } from '../../model/shared-headings.js';
import type { Graph, Resource } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { nodeLinks } from './node-links.js';

/**
 * A record cut into the parts that have a layout each: one for each unit, and one, named by the record, for the rest.
 * A node that no element stands for, such as the other end of a relation, is in none.
 */
export class Parts {
  /** The part of each of the record's own nodes. A part comes before those below it. */
  readonly of: Map<string, string>;
  /** The part that each unit stands in. */
  readonly above: Map<string, string>;

  constructor(
    readonly graph: Graph,
    readonly record: string,
    private readonly mapping: Mapping,
    same?: Parts,
  ) {
    this.of = same?.of ?? new Map([[record, record]]);
    this.above = same?.above ?? new Map();
    if (same) return;
    const { own, units } = nodeLinks(mapping);
    for (const [iri, part] of this.of) {
      const { predicates = [], objects = [] } = graph.get(iri) ?? {};
      for (let i = 0; i < predicates.length; i++) {
        const object = objects[i];
        if (typeof object !== 'string' || !own.has(predicates[i] as string) || this.of.has(object)) continue;
        const node = graph.get(object);
        if (!node || isHeading(object) || (mapping.relations.get(predicates[i]) && isOtherEnd(node, iri, graph)))
          continue;
        const isUnit = units.has(predicates[i] as string) && node.first(LAYOUT) !== undefined;
        if (isUnit) this.above.set(object, part);
        this.of.set(object, isUnit ? object : part);
      }
    }
  }

  /** The parts after some edits. Most edits change only words, and then there is no need to find them again. */
  after(graph: Graph, edits: Edit[]): Parts {
    const isWords = ({ subject, removed, added }: Edit): boolean =>
      [this.graph, graph].every((each) => each.get(subject)) &&
      [...removed, ...added].every((term) => typeof term !== 'string');
    return new Parts(graph, this.record, this.mapping, edits.every(isWords) ? this : undefined);
  }

  /** Some units and all that lie below them. */
  below(units: Iterable<string>): Set<string> {
    const found = new Set(units);
    if (found.size > 0) for (const [unit, part] of this.above) if (found.has(part)) found.add(unit);
    return found;
  }
}

/** A property that links to a node of the record in one rule may be the direct property of a relation in another. */
function isOtherEnd(node: Resource, holder: string, graph: Graph): boolean {
  return (
    !node.iri.startsWith(`${holder.replace(/#.*/, '')}#`) &&
    Object.values(ENDS).some(({ from }) => graph.get(node.first(from)))
  );
}
