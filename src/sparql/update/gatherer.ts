import type { Quad } from '../../store/tables/node-index.js';
import type { Overlay } from '../pending-changes.js';
import type { Triple } from '../syntax.js';

/** IRIs, and {@link A_LITERAL} in place of all literals. */
export type Nodes = Set<string>;

/** The indexes do not know literals, so no look-up starts from one. */
const A_LITERAL = '';

/** For the graph of a GRAPH pattern with a variable. */
export const ANY_GRAPH = '?';

type Path = Triple['predicate'];

/** Collects the statements along properties and paths, up to a number. */
export class Gatherer {
  readonly quads: Quad[] = [];
  private lookUps = 0;

  constructor(
    private readonly source: Overlay,
    private readonly most: number,
  ) {}

  /** Whether it has done so much that an engine would do better. What it has is then incomplete. */
  get isFull(): boolean {
    return this.quads.length + this.lookUps >= this.most;
  }

  /** Collects what joins some subjects to some objects, and gives the possible ends. Either may be unknown. */
  follow(
    subjects: Nodes | undefined,
    path: Path,
    objects: Nodes | undefined,
    graph?: string,
  ): { subjects: Nodes; objects: Nodes } | undefined {
    if ('termType' in path) {
      const fits = ({ object }: Quad) => objects?.has(typeof object === 'string' ? object : A_LITERAL) ?? true;
      const quads = this.statements(subjects, path, objects, graph)?.filter(fits);
      return quads && { subjects: new Set(quads.map(({ subject }) => subject)), objects: objectsOf(quads) };
    }
    const start = subjects ?? objects;
    // A path of no steps would ask which graphs have its start.
    const ends = start && graph === undefined ? this.walk(start, path, !subjects) : undefined;
    if (!start || !ends) return undefined;
    return subjects ? { subjects, objects: ends } : { subjects: ends, objects: start };
  }

  /** The nodes that a path can lead to from some others. */
  private walk(from: Nodes, path: Path, isBackwards: boolean): Nodes | undefined {
    if ('termType' in path || path.pathType === '!') {
      if (!('termType' in path)) return undefined;
      const ends = isBackwards ? this.follow(undefined, path, from) : this.follow(from, path, undefined);
      return isBackwards ? ends?.subjects : ends?.objects;
    }
    const { pathType, items } = path;
    const steps = isBackwards ? items.toReversed() : items;
    const [first] = steps as [Path];
    if (pathType === '^') return this.walk(from, first, !isBackwards);
    if (pathType === '/') {
      return steps.reduce<Nodes | undefined>((nodes, step) => nodes && this.walk(nodes, step, isBackwards), from);
    }
    if (pathType === '|') {
      const ends = steps.map((step) => this.walk(from, step, isBackwards));
      return ends.every((each) => each !== undefined) ? new Set(ends.flatMap((each) => [...each])) : undefined;
    }
    // Oxigraph stays at a node only if some statement has it.
    for (const node of from) this.take({ subject: node }, 1).length > 0 || this.take({ object: node }, 1);
    const reached = new Set(from);
    for (let edge = from; edge.size > 0 && !this.isFull; ) {
      const next = this.walk(edge, first, isBackwards);
      if (!next) return undefined;
      edge = new Set([...next].filter((node) => !reached.has(node)));
      for (const node of edge) reached.add(node);
      if (pathType === '?') break;
    }
    return reached;
  }

  private statements(
    subjects: Nodes | undefined,
    property: { termType: string; value: string },
    objects: Nodes | undefined,
    graph?: string,
  ): Quad[] | undefined {
    const predicates = property.termType === 'NamedNode' ? [property.value] : undefined;
    const where = { predicates, graph: graph === ANY_GRAPH ? undefined : graph };
    if (subjects) return [...subjects].flatMap((subject) => this.take({ ...where, subject }));
    if (objects && !objects.has(A_LITERAL)) return [...objects].flatMap((object) => this.take({ ...where, object }));
    return where.graph === undefined ? undefined : this.take(where);
  }

  private take(pattern: Parameters<Overlay['match']>[0], limit = this.most): Quad[] {
    if (this.isFull || pattern.subject === A_LITERAL || pattern.object === A_LITERAL) return [];
    this.lookUps++;
    const quads = this.source.match({ ...pattern, limit });
    for (const quad of quads) this.quads.push(quad);
    return quads;
  }
}

function objectsOf(quads: Quad[]): Nodes {
  return new Set(quads.map(({ object }) => (typeof object === 'string' ? object : A_LITERAL)));
}
