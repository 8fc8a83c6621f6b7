import { IN_BULK } from '../model/page-terms.js';
import { Resource } from '../rdf/graph.js';
import type { Store } from './store.js';
import type { StoredEntry } from './tables/entry-index.js';
import type { Pattern, Quad } from './tables/node-index.js';

/** How many blocks are read for a node: more than one graph has of it, and few of those of a node that all share. */
const EFFORT = { own: 40, others: 6 };
/** Loaded RDF may have a hierarchy that runs in a circle. */
const DEEPEST = 100;

/**
 * Reads nodes from a store as they are asked for, each once, without the links that a node can have by the thousand.
 * It looks first in the graph `home`, where there is one.
 */
export class NodeReader {
  private readonly resources = new Map<string, Resource>();
  private readonly entries = new Map<string, StoredEntry | undefined>();

  constructor(
    readonly store: Store,
    readonly home?: string,
  ) {}

  /** What is said of an IRI; it may be nothing. */
  of(iri: string): Resource {
    return this.resources.get(iri) ?? this.keep(iri, this.statementsOf(iri));
  }

  get(iri: string): Resource | undefined {
    const resource = this.of(iri);
    return resource.predicates.length > 0 ? resource : undefined;
  }

  /** The agent or unit that the store describes under an IRI. */
  entry(iri: string): StoredEntry | undefined {
    if (!this.entries.has(iri)) this.entries.set(iri, this.store.entries.get(iri));
    return this.entries.get(iri);
  }

  /** The units above a unit, from the top down. */
  above(entry: StoredEntry): StoredEntry[] {
    const line = [entry];
    for (let unit = entry; unit.parent && line.length < DEEPEST; ) {
      const parent = this.entry(unit.parent);
      if (!parent || line.some(({ iri }) => iri === parent.iri)) break;
      line.unshift(parent);
      unit = parent;
    }
    return line.slice(0, -1);
  }

  protected statementsOf(iri: string): Quad[] {
    const own = this.home === undefined ? [] : this.match(iri, { graph: this.home, effort: EFFORT.own });
    return own.length > 0 ? own : this.match(iri, { effort: EFFORT.others });
  }

  protected match(subject: string, where: Pick<Pattern, 'graph' | 'effort'>): Quad[] {
    return this.store.nodes.match({ subject, except: IN_BULK, ...where });
  }

  protected keep(iri: string, statements: Quad[]): Resource {
    const resource = new Resource(iri);
    for (const { predicate, object } of statements) resource.add(predicate, object);
    this.resources.set(iri, resource);
    return resource;
  }
}
