import { Graph, Resource, sameTerm, type Term } from './graph.js';

/** What happened to one property of one subject. */
export interface Edit {
  subject: string;
  property: string;
  removed: Term[];
  added: Term[];
}

/**
 * A graph that starts as another and leaves that as it is. The two share each resource until it is asked for with
 * `resource`, so what `get` gives must not be changed.
 */
export class RevisedGraph extends Graph {
  readonly touched = new Set<string>();

  constructor(readonly before: Graph) {
    super();
    for (const resource of before.resources()) this.put(resource);
  }

  override resource(iri: string): Resource {
    const shared = this.touched.has(iri) ? undefined : this.get(iri);
    if (shared) this.put(copyOf(shared));
    this.touched.add(iri);
    return super.resource(iri);
  }

  override delete(iri: string): void {
    this.touched.add(iri);
    super.delete(iri);
  }

  /** How it differs from the graph that it started as. */
  edits(): Edit[] {
    return [...this.touched].flatMap((iri) => editsOf(iri, this.before.get(iri), this.get(iri)));
  }

  /** Takes away the resources that edits have left with no statement. */
  sweep(): void {
    for (const iri of this.touched) if (this.get(iri)?.predicates.length === 0) this.delete(iri);
  }
}

/** A copy of a resource, or of those of its statements that pass a test. */
export function copyOf(resource: Resource, test?: (predicate: string, object: Term) => boolean): Resource {
  const copy = new Resource(resource.iri);
  copy.predicates = resource.predicates.slice();
  copy.objects = resource.objects.slice();
  if (test) copy.retain(test);
  return copy;
}

/** How two versions of a subject differ, by property. */
export function editsOf(subject: string, before: Resource | undefined, after: Resource | undefined): Edit[] {
  const edits = new Map<string, Edit>();
  const gather = (from: Resource | undefined, other: Resource | undefined, side: 'removed' | 'added'): void => {
    for (const [property, object] of from?.statements() ?? []) {
      if (other?.has(property, object)) continue;
      const edit = edits.get(property) ?? { subject, property, removed: [], added: [] };
      edits.set(property, edit);
      edit[side].push(object);
    }
  };
  if (before !== after) {
    gather(before, after, 'removed');
    gather(after, before, 'added');
  }
  return [...edits.values()];
}

/** Puts a new value where an old one stands, which keeps the order of the values. */
export function replaceValue(
  resource: Resource,
  property: string,
  old: Term | undefined,
  value: Term | undefined,
): void {
  const index =
    old === undefined
      ? -1
      : resource.objects.findIndex((each, i) => resource.predicates[i] === property && sameTerm(each, old));
  if (index >= 0 && value !== undefined && !resource.all(property).some((each) => sameTerm(each, value)))
    resource.set(index, value);
  else {
    if (old !== undefined) resource.remove(property, old);
    if (value !== undefined) resource.add(property, value);
  }
}
