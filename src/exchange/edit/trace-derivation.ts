import type { Derivation } from '../../mapping/rules/derived-rules.js';
import { Graph, Resource, type Term } from '../../rdf/graph.js';

/** What some derivations give for a subject, and where they looked. */
export interface Traced {
  values: Term[];
  /** By subject, the properties that were asked for, whether or not it has them. */
  reads: Map<string, Set<string>>;
}

/** Runs derivations and notes what they read, which needs no knowledge of how they are written. */
export function trace(derivations: Derivation[], subject: string, graph: Graph, base: string): Traced {
  const watched = new WatchedGraph(graph);
  const node = watched.get(subject);
  return { values: node ? derivations.flatMap((each) => each.values(node, watched, base)) : [], reads: watched.reads };
}

class WatchedGraph extends Graph {
  readonly reads = new Map<string, Set<string>>();

  constructor(private readonly graph: Graph) {
    super();
  }

  override get(iri: Term | undefined): Resource | undefined {
    const resource = this.graph.get(iri);
    const note = (property: string): void => {
      this.reads.set(iri as string, (this.reads.get(iri as string) ?? new Set()).add(property));
    };
    return resource && new WatchedResource(resource, note);
  }
}

class WatchedResource extends Resource {
  constructor(
    { iri, predicates, objects }: Resource,
    private readonly note: (property: string) => void,
  ) {
    super(iri);
    this.predicates = predicates;
    this.objects = objects;
  }

  override all(property: string): Term[] {
    this.note(property);
    return super.all(property);
  }

  override first(property: string): Term | undefined {
    this.note(property);
    return super.first(property);
  }

  override links(property: string): string[] {
    this.note(property);
    return super.links(property);
  }
}
