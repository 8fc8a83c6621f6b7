import { Graph, type Resource, type Term } from '../../rdf/graph.js';
import type { Packed } from '../packing/packed.js';
import type { StoredGraph } from '../tables/stored-graph.js';

/** A stored view with some nodes changed. It gives any node, and lists only those. */
export class PatchedGraph extends Graph {
  constructor(
    readonly stored: StoredGraph,
    changed: Resource[],
  ) {
    super();
    for (const node of changed) this.put(node);
  }

  override get(iri: Term | undefined): Resource | undefined {
    const node = super.get(iri) ?? this.stored.get(iri);
    return node?.predicates.length ? node : undefined;
  }

  /** The view as it is to be stored. It had this many `statements`. */
  packed(statements: number): Packed {
    const changed = [...this.resources()];
    const replaced = changed.reduce((sum, { iri }) => sum + (this.stored.get(iri)?.predicates.length ?? 0), 0);
    return { blocks: this.stored.blocksWith(changed), statements: statements - replaced + this.size };
  }
}
