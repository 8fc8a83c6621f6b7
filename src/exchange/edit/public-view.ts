import { withInferred } from '../../convert/engine/derive.js';
import { primaryProperties } from '../../export/engine/mapped-properties.js';
import { mayHoldInternal, mayMark } from '../../export/internal/marks.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { hasInferred, withoutInferred } from '../../model/inference.js';
import { baseOf } from '../../model/record-terms.js';
import { Graph, lexical, Resource, type Term } from '../../rdf/graph.js';
import { copyOf, RevisedGraph } from '../../rdf/revised-graph.js';
import { nodeLinks } from './node-links.js';
import { Parts } from './parts.js';
import { Excerpt } from './record-excerpt.js';
import { completed } from './record-layout.js';
import { ownMapping, Rereading } from './rereading.js';
import { sameValues, sameWords } from './same-words.js';

export interface PublicView {
  /** The very graph that was given, if nothing in it is internal. Otherwise it shares resources with that. */
  graph: Graph;
  /** How many internal elements it lacks, each with all that it holds. */
  withheld: number;
}

/**
 * A record without its internal content, from its whole graph and nothing else. What is internal is a matter of the XML,
 * so the parts that bear a mark are written and read again, with and without it, and lose what the two differ in.
 */
export function publicView(whole: Graph, iri: string, mappings: Mappings, known?: Parts): PublicView {
  const mapping = ownMapping(whole, iri, mappings);
  if (!mapping || (mapping.withheld.length === 0 && !mayHoldInternal(whole, mapping)))
    return { graph: whole, withheld: 0 };
  if (hasInferred(whole)) {
    const stated = withoutInferred(whole);
    const { graph, withheld } = publicView(stated, iri, mappings);
    return { graph: graph === stated ? whole : withInferred(graph, mapping, baseOf(iri)), withheld };
  }
  const parts = known ?? new Parts(whole, iri, mapping);
  const { mark = '' } = nodeLinks(mapping);
  const isMarked = (term: Term): boolean => mapping.withheld.length > 0 || mayMark(term, mapping);
  const marked: string[] = [];
  for (const { iri: node, objects } of whole.resources())
    if (objects.some(isMarked)) marked.push(parts.of.get(node) ?? iri);
  let hidden = marked.filter((part) => whole.get(part)?.all(mark).some(isMarked));
  for (;;) {
    const focus = new Set([...marked, ...parts.below(hidden), ...hidden.map((unit) => parts.above.get(unit) ?? iri)]);
    const excerpt = new Excerpt([parts], focus, mapping);
    const reading = new Rereading(excerpt.of(parts), iri, mappings);
    const { graph: shown, withheld } = reading.shown();
    if (withheld === 0) return { graph: whole, withheld };
    if (shown.size === 0) return { graph: new Graph(), withheld };
    const all = reading.whole();
    const gone = [...parts.above.keys()].filter((unit) => all.get(unit) && !shown.get(unit));
    const isComplete = (unit: string): boolean => focus.has(unit) && focus.has(parts.above.get(unit) ?? '');
    if ([...parts.below(gone)].every(isComplete))
      return { graph: new Withholding(parts, excerpt, all, shown, mapping, mappings).view(), withheld };
    hidden = [...hidden, ...gone];
  }
}

/** Takes from a record's graph what two readings of an excerpt differ in. */
class Withholding {
  private readonly graph: RevisedGraph;
  private readonly whole: Graph;
  /** The nodes that the public does not see at all. */
  private readonly gone = new Set<string>();
  /** The nodes with a sibling that has gone, whose ranks would tell of that. */
  private readonly renumbered = new Set<string>();

  constructor(
    private readonly parts: Parts,
    private readonly excerpt: Excerpt,
    private readonly all: Graph,
    private readonly shown: Graph,
    private readonly mapping: Mapping,
    private readonly mappings: Mappings,
  ) {
    this.whole = parts.graph;
    this.graph = new RevisedGraph(parts.graph);
  }

  view(): Graph {
    const { graph, whole, all, shown, gone } = this;
    this.findGone();
    for (const resource of shown.resources()) {
      const [had, read] = [whole.get(resource.iri), all.get(resource.iri) ?? new Resource(resource.iri)];
      if (had) graph.put(this.revised(had, read, resource));
    }
    for (const iri of gone) graph.delete(iri);
    const leadsAway = (object: Term): boolean => typeof object === 'string' && gone.has(object);
    for (const resource of gone.size > 0 ? graph.resources() : [])
      if (resource.objects.some(leadsAway)) graph.put(copyOf(resource, (_, object) => !leadsAway(object)));
    // The XML may need a node, such as an identifier, for what is a single statement in the graph.
    const pending = [...shown.resources()].flatMap(({ iri }) => graph.get(iri) ?? []);
    for (const { objects } of pending) {
      for (const node of objects.flatMap((object) => (graph.get(object) ? [] : (shown.get(object) ?? [])))) {
        graph.put(node);
        pending.push(node);
      }
    }
    return graph;
  }

  private findGone(): void {
    const { whole, all, shown, gone, mapping } = this;
    const { own, orders } = nodeLinks(mapping);
    const ordered = [...orders.values()].flat();
    for (const { iri } of all.resources()) if (!shown.get(iri)) gone.add(iri);
    for (const resource of all.resources()) {
      for (const link of shown.get(resource.iri) ? ordered : []) {
        const siblings = resource.links(link);
        if (siblings.some((each) => gone.has(each))) for (const each of siblings) this.renumbered.add(each);
      }
    }
    // A node that had no place in the XML goes if it bears a mark, or with the node that it hangs from.
    for (const [iri] of this.parts.of) {
      const isUnread = !all.get(iri) && this.excerpt.holds(iri);
      if (isUnread && whole.get(iri)?.objects.some((object) => mayMark(object, mapping))) gone.add(iri);
    }
    for (const iri of gone) {
      for (const [predicate, object] of whole.get(iri)?.statements() ?? []) {
        if (typeof object !== 'string' || shown.get(object) || !whole.get(object)) continue;
        if (own.has(predicate) || !this.parts.of.has(object)) gone.add(object);
      }
    }
  }

  /** One node as the public sees it. `read` and `seen` are what the XML says of it, with and without internal content. */
  private revised(had: Resource, read: Resource, seen: Resource): Resource {
    const { iri } = had;
    const { orders } = nodeLinks(this.mapping);
    const isRewritten = this.isRewritten(this.parts.of.get(iri));
    const hidden = read.objects.filter(
      (term) => typeof term !== 'string' && !seen.objects.some((each) => sameWords(each, term)),
    );
    const revised = new Resource(iri);
    for (const property of new Set([...(isRewritten ? seen : had).predicates, ...had.predicates, ...seen.predicates])) {
      const [old, all, shown] = [had.all(property), read.all(property), seen.all(property)];
      let values = old;
      if (orders.has(property)) values = this.renumbered.has(iri) ? shown : old;
      else if (property === LAYOUT) values = isRewritten ? this.layout(iri, old, all, shown) : old;
      else if (all.length + shown.length === 0) values = this.unplaced(property, old, hidden);
      else if (isRewritten && ![...old, ...all].some((term) => this.parts.above.has(term as string)))
        values = shown.map((term) => old.find((each) => sameWords(each, term)) ?? term);
      else if (!sameValues(all, shown)) values = this.without(old, all, shown, this.parts.of.has(iri));
      for (const value of values) revised.append(property, value);
    }
    return revised;
  }

  /** A part whose layout changes takes all its statements from the public XML, since the two must fit each other. */
  private isRewritten(part: string | undefined): boolean {
    if (part === undefined || !this.excerpt.focus.has(part)) return false;
    const [all, shown] = [this.all, this.shown].map((graph) => graph.get(part)?.first(LAYOUT));
    return all === undefined || shown === undefined || lexical(all) !== lexical(shown);
  }

  private layout(iri: string, [old]: Term[], [all]: Term[], shown: Term[]): Term[] {
    return iri === this.parts.record && old && all ? shown.map((made) => completed(made, old, all)) : shown;
  }

  /** What the XML does not say stays, unless it repeats internal words or may have gone into an internal note. */
  private unplaced(property: string, values: Term[], hidden: Term[]): Term[] {
    const hasLayout = this.whole.get(this.parts.record)?.first(LAYOUT) !== undefined;
    if (!hasLayout && primaryProperties(this.mappings).has(property)) return [];
    return values.filter((term) => !hidden.some((each) => sameWords(each, term)));
  }

  private without(old: Term[], all: Term[], shown: Term[], isOwn: boolean): Term[] {
    const [inAll, inShown, inOld] = [all, shown, old].map((terms) => new Set(terms.map(lexical))) as Set<string>[];
    const stays = (term: Term): boolean =>
      inShown?.has(lexical(term)) ||
      (typeof term === 'string' ? !inAll?.has(term) : !isOwn && this.excerpt.isNamedElsewhere(term));
    return [...old.filter(stays), ...shown.filter((term) => !inAll?.has(lexical(term)) && !inOld?.has(lexical(term)))];
  }
}
