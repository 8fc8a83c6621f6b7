import { mayMark } from '../../export/internal/marks.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import { CONFORMS_TO } from '../../model/record-terms.js';
import type { Graph } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { idsIn } from './element-ids.js';
import { childrenOf, type IndexedRecord, type IndexedView, MOST_NODES, type Neighbourhood } from './neighbourhood.js';
import { nodeLinks } from './node-links.js';
import { Parts } from './parts.js';

/** One view of a neighbourhood before and after an update, and how the two differ. */
export interface Outcome {
  before: Graph;
  after: Graph;
  edits: Edit[];
}

/** The units that an update bears on. It starts with those that were edited, and grows by what a trial shows. */
export class Reach {
  readonly units = new Set<string>();
  /** The units whose children change in number or order. */
  readonly listed = new Set<string>();
  /** Whether only the whole record will do. */
  isEverything = false;
  /** The shared nodes that have been given one more of their users. */
  private readonly shared = new Set<string>();
  /** The ids that have been looked for. */
  private readonly ids = new Set<string>();

  constructor(
    private readonly record: IndexedRecord,
    edits: Edit[],
  ) {
    const { whole, mapping } = record;
    const { own } = nodeLinks(mapping);
    for (const edit of edits) {
      // Without its dialect and its layout, a record is read in another way altogether.
      if (edit.subject === record.iri && [CONFORMS_TO, LAYOUT].includes(edit.property)) this.isEverything = true;
      if (this.isEverything) return;
      this.add(unitsOf(edit.subject, whole));
      for (const object of [...edit.removed, ...edit.added].filter((term) => typeof term === 'string'))
        if (whole.above(object) || (own.has(edit.property) && !mapping.relations.get(edit.property)))
          this.add(unitsOf(object, whole));
      this.list(edit);
    }
  }

  /** Takes in whatever a trial on a neighbourhood has touched at its edge. Tells whether there was anything. */
  async grow(near: Neighbourhood, whole: Outcome, shown: Outcome): Promise<boolean> {
    const { iri, mapping } = this.record;
    const size = (): number => this.units.size + this.listed.size;
    const sizeBefore = size();
    await this.addSharersOfIds(whole.edits);
    const parts = [whole.before, whole.after].map((graph) => new Parts(graph, iri, mapping));
    this.addHidden(near, whole.edits, parts[0] as Parts);
    const isOwn = (node: unknown): boolean => parts.some(({ of }) => of.has(node as string));
    const [comeOrGo, shared] = [new Set<string>(), new Set<string>()];
    for (const { before, after, edits } of new Set([whole, shown])) {
      for (const edit of edits) {
        const { subject, property, removed, added } = edit;
        const stays = before.get(subject) !== undefined && after.get(subject) !== undefined;
        const parent = near.standIns.get(subject);
        if (this.isEverything) return true;
        if (parent !== undefined) {
          if (stays && this.isOfOrder(property)) this.listed.add(parent);
          else this.addAllBelow(parent);
        } else if (!isOwn(subject)) {
          if (!stays || ![...removed, ...added].every(isOwn)) shared.add(subject);
        } else if (stays) this.list(edit);
        else comeOrGo.add(subject);
      }
    }
    for (const node of comeOrGo) this.addAllThatLinkTo(node, near);
    for (const node of shared) this.addUsers(node, near);
    return this.isEverything || size() > sizeBefore;
  }

  /** Takes in the units that may have, or refer to, an id that some edits bring or take away. */
  async addSharersOfIds(edits: Edit[]): Promise<void> {
    const { whole, mapping } = this.record;
    const ids = edits.flatMap(({ property, removed, added }) => {
      const [old, now] = [removed, added].map((terms) => idsIn(property, terms, mapping)) as [string[], string[]];
      return [...old.filter((id) => !now.includes(id)), ...now];
    });
    const unknown = ids.filter((id) => this.ids.size < this.ids.add(id).size);
    if (unknown.length === 0 || this.isEverything) return;
    for await (const node of whole.saying(unknown)) {
      this.add(unitsOf(node, whole));
      if (this.isEverything) return;
    }
  }

  private add(units: Iterable<string>): void {
    for (const unit of units) {
      if (this.units.add(unit).size > MOST_NODES / 5) this.isEverything = true;
      if (this.isEverything) return;
    }
  }

  private list({ subject, property }: Edit): void {
    const { whole, mapping } = this.record;
    const unit = nodeLinks(mapping).units.has(property) ? subject : this.isOfOrder(property) && whole.above(subject);
    if (unit) this.listed.add(unit);
  }

  private isOfOrder(property: string): boolean {
    const { orders, chains } = nodeLinks(this.record.mapping);
    return orders.has(property) || chains.has(property);
  }

  /** A stand-in does not know why it is internal. Where that may no longer be so, the real units must tell. */
  private addHidden(near: Neighbourhood, edits: Edit[], parts: Parts): void {
    const { whole, shown, mapping } = this.record;
    const unmarking = edits.filter(({ removed }) => removed.some((term) => mayMark(term, mapping)));
    const unmarked = new Set(unmarking.map(({ subject }) => parts.of.get(subject)));
    for (const unit of near.hiding) {
      if (mapping.withheld.length === 0 && !unmarked.has(parts.of.get(unit))) continue;
      const seen = new Set(childrenOf(shown.get(unit), mapping));
      this.add(childrenOf(whole.get(unit), mapping).filter((child) => !seen.has(child)));
    }
  }

  private addAllBelow(unit: string): void {
    const { whole, mapping } = this.record;
    const below = new Set([unit]);
    for (const each of below) {
      const children = childrenOf(whole.get(each), mapping);
      this.add(children);
      if (this.isEverything) return;
      for (const child of children) below.add(child);
    }
  }

  /** A node that comes or goes does so for all that link to it, the units below it among them. */
  private addAllThatLinkTo(node: string, near: Neighbourhood): void {
    const { whole } = this.record;
    if (near.units.has(node)) this.addAllBelow(node);
    for (const { subject, predicate } of whole.linksTo(node)) {
      if (this.isEverything) return;
      if (!near.has(subject) && !this.isOfOrder(predicate)) this.add(unitsOf(subject, whole));
    }
  }

  /** With one more of its users there, a shared node seems neither to come nor to go. If it changes still, it does so for all. */
  private addUsers(node: string, near: Neighbourhood): void {
    const needsAll = this.shared.has(node);
    for (const view of new Set([this.record.whole, this.record.shown])) {
      for (const unit of unitsOf(node, view)) {
        if (near.has(unit)) continue;
        this.shared.add(node);
        this.add([unit]);
        if (!needsAll || this.isEverything) break;
      }
    }
  }
}

/** The units that a node belongs to or is named by. A node of the header has only the top one. */
function* unitsOf(iri: string, view: IndexedView, seen = new Set<string>()): Generator<string> {
  if (seen.size === seen.add(iri).size) return;
  if (view.above(iri) !== undefined) yield iri;
  else for (const { subject } of view.linksTo(iri)) yield* unitsOf(subject, view, seen);
}
