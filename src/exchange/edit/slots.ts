import { LayoutError, readLayoutPart } from '../../export/engine/layout-reader.js';
import {
  LAYOUT,
  type Layout,
  type LayoutElement,
  type LayoutPart,
  NODE_SLOT,
  SLOT,
} from '../../mapping/layout/layout.js';
import { DIGEST_LENGTH, digestOf, digestOfStatement } from '../../model/digest.js';
import { asWorded } from '../../model/wordings.js';
import { type Graph, lexical, type Resource, type Statement, type Term } from '../../rdf/graph.js';
import { expand } from '../../rdf/vocabulary.js';
import { derivedDigests } from './record-layout.js';

type Scope = [subject: Resource | undefined, outer: Resource | undefined];

/** What a record's layouts tell of its primary statements as they were at conversion. */
export class Slots {
  /** The digest of every value, those of deleted nodes too. */
  private readonly all = new Set<string>();
  private readonly held = new Map<string, Set<string>>();
  private readonly targets = new Map<string, Map<string, Term>>();

  private derived: Set<string> | undefined;
  private isRead = false;

  constructor(
    private readonly record: Resource,
    private readonly layout: Layout,
    private readonly graph: Graph,
    private readonly base: string,
  ) {}

  /** Whether any primary statement had this value. */
  had(term: Term): boolean {
    return this.ready().all.has(digestOf(term, this.base));
  }

  /** Whether a subject had this value. */
  holds(subject: string, property: string, term: Term): boolean {
    return this.ready().held.get(`${subject} ${property}`)?.has(digestOf(term, this.base)) ?? false;
  }

  /** Whether a value that a subject had has since been changed or deleted. */
  hasLost(subject: Resource, property: string): boolean {
    const held = this.ready().held.get(`${subject.iri} ${property}`) ?? [];
    return [...held].some((digest) => !this.valuesOf(subject, property).has(digest));
  }

  /** Whether the layout lists a statement among the derived ones that could be taken for additions. */
  lists(statement: Statement): boolean {
    this.derived ??= new Set(derivedDigests(this.layout));
    return this.derived.has(digestOfStatement(...statement, this.base));
  }

  /** The layouts are read only once there is a doubt, which in most files there never is. */
  private ready(): this {
    if (!this.isRead) this.read(this.layout, this.layout.tree, [undefined, undefined], this.record);
    this.isRead = true;
    return this;
  }

  private valuesOf(subject: Resource, property: string): Map<string, Term> {
    const key = `${subject.iri} ${property}`;
    const values =
      this.targets.get(key) ??
      new Map(
        asWorded(subject, this.graph)
          .all(property)
          .map((term) => [digestOf(term, this.base), term]),
      );
    this.targets.set(key, values);
    return values;
  }

  private readPart(node: Resource, outer: Resource | undefined): void {
    try {
      const part = readLayoutPart(lexical(node.first(LAYOUT) ?? ''));
      this.read(part, part.tree, [outer, undefined], node);
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
    }
  }

  private read(part: LayoutPart, element: LayoutElement, scope: Scope, given?: Resource): void {
    const slots = (part.shapes[element[0]]?.[2] ?? []).map(([at, name, , flags], index) => {
      const digest = element[1].slice(index * DIGEST_LENGTH, (index + 1) * DIGEST_LENGTH);
      return { at, property: expand(name) ?? name, flags, digest };
    });
    const link = slots.find(({ at }) => at === NODE_SLOT);
    const node = given ?? this.graph.get(link && scope[0] && this.valuesOf(scope[0], link.property).get(link.digest));
    for (const { property, flags, digest } of slots) {
      const subject = flags.includes(SLOT.outer) ? scope[0] : flags.includes(SLOT.farOuter) ? scope[1] : node;
      const key = `${subject?.iri} ${property}`;
      this.all.add(digest);
      // A link to a node that has gone counts as lost.
      this.held.set(key, (this.held.get(key) ?? new Set()).add(digest === link?.digest && !node ? '' : digest));
    }
    if (node && link?.flags.includes(SLOT.ownLayout) && !this.held.has(node.iri)) {
      this.held.set(node.iri, new Set());
      this.readPart(node, scope[0]);
    }
    const inner: Scope = given || (link && !link.flags.includes(SLOT.annotation)) ? [node, scope[0]] : scope;
    const visit = (child: unknown): void => {
      if (!Array.isArray(child)) return;
      if (child[0] === 'block') child.forEach(visit);
      else if (typeof child[0] === 'number')
        this.read(part, child as LayoutElement, part.shapes[child[0]]?.[3] ? [node, inner[0]] : inner);
    };
    element.forEach(visit);
  }
}
