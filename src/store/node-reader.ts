import { dropInferred } from '../model/inference.js';
import { IN_BULK } from '../model/page-terms.js';
import { Resource } from '../rdf/graph.js';
import type { Store } from './store.js';
import type { StoredEntry } from './tables/entry-index.js';
import type { Pattern, Quad } from './tables/node-index.js';

/** How many blocks are read for a node: more than one graph has of it, and few of those of a node that all share. */
const EFFORT = { own: 40, others: 6 };
const BLOCKS_AT_HAND = 8;
/** Loaded RDF may have a hierarchy that runs in a circle. */
const DEEPEST = 100;

/**
 * Reads nodes from a store as they are asked for, each once, without the links that a node can have by the thousand.
 * It looks first in the graph `home`, where there is one.
 */
export class NodeReader {
  private readonly resources = new Map<string, Resource>();
  private readonly entries = new Map<string, StoredEntry | undefined>();
  private blocks: ReadonlyMap<string, Resource>[] = [];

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

  /** Saves looking up an entry that is at hand. */
  remember(entry: StoredEntry): void {
    this.entries.set(entry.iri, entry);
  }

  protected statementsOf(iri: string): Quad[] {
    const own = this.home === undefined ? [] : this.atHome(iri, this.home);
    return own.length > 0 ? own : this.match(iri, { effort: EFFORT.others });
  }

  /** The next node that is asked for mostly stands beside the last, where finding it needs no index. */
  private atHome(subject: string, graph: string): Quad[] {
    const { nodes } = this.store;
    if (nodes.hasBulk(subject, IN_BULK)) return this.match(subject, { graph, effort: EFFORT.own });
    const block = this.blocks.find((each) => each.has(subject)) ?? nodes.around(subject, graph);
    if (block && !this.blocks.includes(block)) this.blocks = [block, ...this.blocks.slice(0, BLOCKS_AT_HAND)];
    return [...(block?.get(subject)?.statements() ?? [])]
      .filter(([predicate]) => !IN_BULK.includes(predicate))
      .map(([predicate, object]) => ({ subject, predicate, object, graph }));
  }

  protected match(subject: string, where: Pick<Pattern, 'graph' | 'effort'>): Quad[] {
    return this.store.nodes.match({ subject, except: IN_BULK, ...where });
  }

  protected keep(iri: string, statements: Quad[]): Resource {
    const resource = new Resource(iri);
    // What was inferred only says again, in broader terms, what the record says.
    for (const graph of new Set(statements.map((statement) => statement.graph))) {
      const said = new Resource(iri);
      for (const each of statements) if (each.graph === graph) said.append(each.predicate, each.object);
      dropInferred(said);
      for (const statement of said.statements()) resource.add(...statement);
    }
    this.resources.set(iri, resource);
    return resource;
  }
}
