import type { Graph } from '../rdf/graph.js';
import { nTriplesTerm } from '../rdf/writers/term-syntax.js';
import { graphOf, type Packed } from '../store/packing/packed.js';
import type { Store } from '../store/store.js';
import type { Pattern, Quad } from '../store/tables/node-index.js';

/** A store as an update has left it so far: some of its graphs are replaced, or gone. */
export class Overlay {
  private readonly graphs = new Map<string, Graph>();

  constructor(
    readonly store: Store,
    readonly changed: ReadonlyMap<string, Packed | undefined> = new Map(),
  ) {}

  packed(iri: string): Packed | undefined {
    return this.changed.has(iri) ? this.changed.get(iri) : this.store.packed(iri);
  }

  /** The number of a graph's statements, known without reading them. */
  sizeOf(iri: string): number {
    const { changed, store } = this;
    return (changed.has(iri) ? changed.get(iri)?.statements : store.facts(iri)?.statements[store.view]) ?? 0;
  }

  /**
   * The statements that fit a pattern, which has a subject, an object or a graph. With a `limit` there may be more
   * than that, and there are fewer only if that is all.
   */
  match(pattern: Pick<Pattern, 'subject' | 'object' | 'predicates' | 'graph' | 'limit'>): Quad[] {
    const { subject, object, graph, limit = Infinity } = pattern;
    const isIndexed = subject !== undefined || object !== undefined;
    if (graph !== undefined && (!isIndexed || this.changed.has(graph))) return this.scan(graph, pattern);
    const stored = this.store.nodes.match(pattern);
    if (graph !== undefined || this.changed.size === 0) return stored;
    const kept = stored.filter((quad) => !this.changed.has(quad.graph));
    const found = kept.concat([...this.changed.keys()].flatMap((iri) => this.scan(iri, pattern)));
    return stored.length >= limit && found.length < limit ? this.match({ ...pattern, limit: limit * 8 }) : found;
  }

  private scan(graph: string, { subject, object, predicates }: Pattern): Quad[] {
    const statements = this.graphs.get(graph) ?? graphOf(this.packed(graph) ?? { blocks: [] });
    this.graphs.set(graph, statements);
    const found: Quad[] = [];
    for (const resource of subject === undefined ? statements.resources() : [statements.get(subject)]) {
      for (const [predicate, value] of resource?.statements() ?? []) {
        const fits = (object === undefined || value === object) && (predicates?.includes(predicate) ?? true);
        if (resource && fits) found.push({ subject: resource.iri, predicate, object: value, graph });
      }
    }
    return found;
  }
}

/** A statement as a line of N-Triples. */
export function lineOf({ subject, predicate, object }: Omit<Quad, 'graph'>): string {
  return `${nTriplesTerm(subject)} ${nTriplesTerm(predicate)} ${nTriplesTerm(object)} .\n`;
}
