import { stemOf } from '../../model/iris.js';
import type { Resource, Term } from '../../rdf/graph.js';
import { readBlock } from '../packing/blocks.js';
import { bulkRole, keyOf, nodeRows, ROLE } from '../packing/node-keys.js';
import { VIEW_BITS, VIEWS, type View } from '../stored-record.js';
import type { Database } from './database.js';
import type { Version, Versions } from './versions.js';

/** Which statements to find. It has a subject, an object or both. */
export interface Pattern {
  subject?: string;
  object?: string;
  predicates?: readonly string[];
  /** Predicates that are not wanted. Leaving out those that a subject has in bulk saves reading them. */
  except?: readonly string[];
  /** The only graph to look in. */
  graph?: string;
  /** Default: the store's. */
  view?: View;
  /** The most statements to give. */
  limit?: number;
  /** The most blocks to read, for a caller that can do with a part of what very many records say. */
  effort?: number;
}

/** A statement with the graph that holds it. */
export interface Quad {
  subject: string;
  predicate: string;
  object: Term;
  graph: string;
}

interface Place {
  id: number;
  block: number;
  graph: string;
}

const CACHED_BLOCKS = 128;
const PLACES_AT_ONCE = 64;

/** Finds statements by their subject or their object, without reading the rest of their records. */
export class NodeIndex {
  /** A block never changes, and its id is never given to another. */
  private readonly cache = new Map<number, Map<string, Resource>>();

  constructor(
    private readonly db: Database,
    private readonly versions: Versions,
    private readonly view: View,
  ) {}

  /** The statements that fit. One that several graphs hold is given for each. */
  match(pattern: Pattern): Quad[] {
    const { limit = Infinity } = pattern;
    const found: Quad[] = [];
    this.db.read(() => {
      for (const quad of this.matches(pattern)) if (found.push(quad) >= limit) return;
    });
    return found;
  }

  /** The same, read as they are wanted, for a caller that sees to it that the store stays as it is. */
  *matches(pattern: Omit<Pattern, 'limit'>): Generator<Quad> {
    let { effort = Infinity } = pattern;
    for (const { block, graph } of this.places(pattern)) {
      if (effort-- <= 0) return;
      yield* matchesIn(this.block(block), graph, pattern);
    }
  }

  /** The blocks that hold a subject, by their ids. Their nodes must not be changed. */
  blocksWith(pattern: Pattern & { subject: string }): Map<number, ReadonlyMap<string, Resource>> {
    const blocks = Array.from(this.places(pattern), ({ block }) => [block, this.block(block)] as const);
    return new Map(blocks.filter(([, nodes]) => nodes.has(pattern.subject)));
  }

  /** The nodes of the block in which a graph has a subject. They lack what they have in bulk, and must not be changed. */
  around(subject: string, graph: string): ReadonlyMap<string, Resource> | undefined {
    for (const { block } of this.places({ subject, graph, predicates: [] })) {
      if (this.block(block).has(subject)) return this.block(block);
    }
    return undefined;
  }

  /** Whether a subject may have values in bulk, of any predicate but some. */
  hasBulk(subject: string, except: readonly string[]): boolean {
    const roles = this.bulkRoles(keyOf(subject));
    return roles.length > 0 && roles.some((role) => !except.some((predicate) => bulkRole(predicate) === role));
  }

  /** The graphs that hold a statement that fits, or `most` of them. */
  graphs(pattern: Pattern, most = Infinity): string[] {
    const graphs = new Set<string>();
    this.db.read(() => {
      for (const { block, graph } of this.places(pattern)) {
        if (!graphs.has(graph) && !matchesIn(this.block(block), graph, pattern).next().done) graphs.add(graph);
        if (graphs.size >= most) return;
      }
    });
    return [...graphs];
  }

  /** Passes from one version of a graph to another. Only the blocks in which they differ are touched. */
  revise(graph: number, before: Version | undefined, after: Version | undefined, rows?: Map<number, string>): void {
    const [old, current] = [viewsOfBlocks(before), viewsOfBlocks(after)];
    for (const block of new Set([...old.keys(), ...current.keys()])) {
      const views = current.get(block);
      if (views === old.get(block)) continue;
      const nodes = rows?.get(block) ?? this.rowsOf(block);
      if (views) {
        const sql = 'INSERT OR REPLACE INTO nodes SELECT value ->> 0, value ->> 1, ?, ?, ? FROM json_each(?)';
        this.db.run(sql, graph, block, views, nodes);
      } else if (nodes) {
        const sql = `DELETE FROM nodes WHERE (key, role, graph, block) IN
          (SELECT value ->> 0, value ->> 1, ?, ? FROM json_each(?))`;
        this.db.run(sql, graph, block, nodes);
      } else this.db.run('DELETE FROM nodes WHERE block = ?', block);
    }
  }

  /** Nothing for a damaged block, which must not keep its record from being replaced. */
  private rowsOf(id: number): string | undefined {
    const [block] = this.versions.blocks([id]);
    try {
      const { resources, bulk } = readBlock(block?.bytes ?? new Uint8Array());
      return nodeRows(resources, bulk);
    } catch {
      return undefined;
    }
  }

  /** The blocks that may hold a match, each once. They are fetched as they are wanted, since a node may be in thousands. */
  private *places({ subject, object, predicates, except, graph, view = this.view }: Pattern): Generator<Place> {
    const iri = subject ?? object ?? '';
    const [wanted, unwanted] = [predicates?.map(bulkRole), except?.map(bulkRole)];
    const key = keyOf(iri);
    const bulks = subject === undefined || predicates?.length === 0 ? [] : this.bulkRoles(key);
    const lookUps = [
      [key, ROLE.subject],
      ...(stemOf(iri) === iri ? [] : [[keyOf(stemOf(iri)), ROLE.subject]]),
      ...(subject === undefined ? [[key, ROLE.object]] : []),
      ...bulks
        .filter((role) => (wanted?.includes(role) ?? true) && !unwanted?.includes(role))
        .map((role) => [key, role]),
    ];
    const sql = `SELECT n.graph AS id, block, iri AS graph FROM nodes n CROSS JOIN graphs g ON g.id = n.graph
      WHERE key = ?1 AND role = ?2 AND views & ?3 AND ${
        graph === undefined
          ? '(n.graph, block) > (?4, ?5)'
          : 'n.graph = (SELECT id FROM graphs WHERE iri = ?4) AND block > ?5'
      } ORDER BY n.graph, block LIMIT ${PLACES_AT_ONCE}`;
    const seen = new Set<number>();
    for (const [each, role] of lookUps) {
      for (let last: Partial<Place> | undefined = {}; last; ) {
        const places: Place[] = this.db.all(sql, each, role, VIEW_BITS[view], graph ?? last.id ?? 0, last.block ?? 0);
        for (const place of places) if (seen.size < seen.add(place.block).size) yield place;
        last = places[PLACES_AT_ONCE - 1];
      }
    }
  }

  private bulkRoles(key: number): number[] {
    return this.db.column('SELECT DISTINCT role FROM nodes WHERE key = ? AND role > ?', key, ROLE.subject);
  }

  private block(id: number): Map<string, Resource> {
    const read = () => this.versions.blocks([id]).flatMap(({ bytes }) => readBlock(bytes).resources);
    const block = this.cache.get(id) ?? new Map(read().map((resource) => [resource.iri, resource]));
    this.cache.delete(id);
    this.cache.set(id, block);
    if (this.cache.size > CACHED_BLOCKS) this.cache.delete(this.cache.keys().next().value as number);
    return block;
  }
}

function* matchesIn(block: Map<string, Resource>, graph: string, pattern: Pattern): Generator<Quad> {
  const { subject, object, predicates, except } = pattern;
  for (const resource of subject === undefined ? block.values() : [block.get(subject)]) {
    for (let i = 0; resource && i < resource.objects.length; i++) {
      if (object !== undefined && resource.objects[i] !== object) continue;
      const predicate = resource.predicates[i] as string;
      if ((predicates && !predicates.includes(predicate)) || except?.includes(predicate)) continue;
      yield { subject: resource.iri, predicate, object: resource.objects[i] as Term, graph };
    }
  }
}

function viewsOfBlocks(version: Version | undefined): Map<number, number> {
  const views = new Map<number, number>();
  for (const view of VIEWS) {
    for (const block of version?.blocks[view] ?? []) views.set(block, (views.get(block) ?? 0) | VIEW_BITS[view]);
  }
  return views;
}
