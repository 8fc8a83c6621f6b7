import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import { stemOf } from '../../model/iris.js';
import { baseOf } from '../../model/record-terms.js';
import { ENDS } from '../../model/relation-nodes.js';
import { isHeading } from '../../model/shared-headings.js';
import { Graph, literal, type Resource } from '../../rdf/graph.js';
import { copyOf, replaceValue } from '../../rdf/revised-graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { nodeLinks } from './node-links.js';
import { emptyUnit } from './record-excerpt.js';
import { UnitRuns } from './unit-runs.js';

/** One view of a finding aid that is read a node at a time. */
export interface IndexedView {
  get(iri: string): Resource | undefined;
  /** The statements that link to a node. */
  linksTo(iri: string): Iterable<{ subject: string; predicate: string }>;
  /** The nodes with a text that has one of some words. This alone goes through the whole record. */
  saying(words: string[]): AsyncIterable<string>;
  /** What a unit stands in: another unit or, for the top one, the record. Undefined for a node that is no unit. */
  above(iri: string): string | undefined;
}

/** Without internal content, the two views are one. */
export interface IndexedRecord {
  iri: string;
  mapping: Mapping;
  whole: IndexedView;
  shown: IndexedView;
}

const TO_RELATIONS = new Set<string>(Object.values(ENDS).map(({ from }) => from));
/** A neighbourhood with more nodes saves too little, and would keep a server's main thread too long. */
export const MOST_NODES = 2500;

/**
 * A small finding aid that is cut from a large one without reading the rest. It has the header, some units, the units
 * above them, and the things that they name. An empty unit stands in for each run of their other children.
 */
export class Neighbourhood {
  readonly graph = new Graph();
  /** The units that are there with all their own nodes. */
  readonly units = new Set<string>();
  /** The empty units, each with the unit that it stands in. */
  readonly standIns = new Map<string, string>();
  readonly runs: UnitRuns;
  /** The units in which one of those bears a mark, because it stands for internal units. */
  readonly hiding = new Set<string>();
  /** Each node that was read, with whether it is the record's own. */
  private readonly nodes = new Map<string, boolean>();
  /** The objects of the links that were not followed. */
  private readonly passed = new Set<string>();

  private constructor(private readonly record: IndexedRecord) {
    this.runs = new UnitRuns(baseOf(record.iri));
  }

  /** The neighbourhood of some units, unless it is too large. In a `listed` unit, each child has a stand-in of its own. */
  static of(record: IndexedRecord, units: Iterable<string>, listed: ReadonlySet<string>): Neighbourhood | undefined {
    const near = new Neighbourhood(record);
    near.nodes.set(record.iri, true);
    for (const unit of units) near.keep(unit);
    for (const [iri, isOwn] of near.nodes) {
      if (near.nodes.size > MOST_NODES) return undefined;
      near.follow(iri, isOwn);
    }
    // The children of a unit that the index does not know would get no stand-ins, and so be lost from its layout.
    const isUnindexed = (iri: string): boolean =>
      !near.units.has(iri) && childrenOf(record.whole.get(iri), record.mapping).length > 0;
    if ([...near.nodes.keys()].some(isUnindexed)) return undefined;
    const layouts = [...near.units].map((unit) => near.standInForChildren(unit, listed.has(unit)));
    if (near.nodes.size + near.standIns.size > MOST_NODES) return undefined;
    near.copy();
    for (const [holder, layout] of layouts.flatMap((each) => (each ? [each] : []))) {
      const resource = near.graph.resource(holder);
      replaceValue(resource, LAYOUT, resource.first(LAYOUT), layout);
    }
    return near;
  }

  /** Whether a node is there in its own right, not as a stand-in. */
  has(iri: string): boolean {
    return this.nodes.has(iri);
  }

  private keep(iri: string): void {
    const { whole, iri: record } = this.record;
    for (let unit = iri; unit !== record && !this.units.has(unit); unit = whole.above(unit) ?? record) {
      this.units.add(unit);
      this.nodes.set(unit, true);
    }
  }

  /** From a shared node, no link is followed back to its other users. */
  private follow(iri: string, isOwn: boolean): void {
    const { whole, mapping } = this.record;
    const { own, chains } = nodeLinks(mapping);
    const resource = whole.get(iri);
    const children = new Set(childrenOf(resource, mapping));
    for (const child of children) this.passed.add(child);
    for (const [link, object] of resource?.statements() ?? []) {
      if (typeof object !== 'string' || link === TYPE || children.has(object) || this.nodes.has(object)) continue;
      const isRelating = mapping.relations.get(link) !== undefined;
      if (chains.has(link) || (!isOwn && (isRelating || TO_RELATIONS.has(link)))) {
        this.passed.add(object);
        continue;
      }
      const stem = stemOf(object);
      const isOfUnit = this.units.has(stem) || whole.above(stem) !== undefined;
      if (isOfUnit && !isOwn) this.passed.add(object);
      else if (whole.get(object)) {
        if (isOfUnit) this.keep(stem);
        this.nodes.set(object, isOfUnit || (isOwn && own.has(link) && !isRelating && !isHeading(object)));
      }
    }
  }

  /** Gives the node that has the unit's layout, and that layout as it is with the stand-ins. */
  private standInForChildren(unit: string, isListed: boolean) {
    const { iri: record, whole, shown, mapping } = this.record;
    const others = childrenOf(whole.get(unit), mapping).filter((child) => !this.units.has(child));
    const holder = whole.above(unit) === record ? record : unit;
    const layout = isListed || others.length < 2 ? undefined : whole.get(holder)?.first(LAYOUT);
    const seen = new Set(layout && shown !== whole ? childrenOf(shown.get(unit), mapping) : []);
    const kinds = new Map(layout ? others.map((child) => [child, seen.has(child) ? 'seen' : '']) : []);
    const short = layout ? this.runs.fold(layout, kinds) : undefined;
    for (const child of others) if (!short?.folded.has(child)) this.standIns.set(child, unit);
    return short ? ([holder, short.layout] as const) : undefined;
  }

  private copy(): void {
    const { whole, shown, mapping } = this.record;
    const [{ mark }, word] = [nodeLinks(mapping), mapping.internal?.values[0]];
    const put = (resource: Resource): void =>
      this.graph.put(copyOf(resource, (_, object) => typeof object !== 'string' || !this.isLeftOut(object)));
    for (const resource of [...this.nodes.keys()].flatMap((iri) => whole.get(iri) ?? [])) put(resource);
    for (const [iri, parent] of this.standIns) {
      const resource = whole.get(iri);
      if (!resource) continue;
      const empty = emptyUnit(resource, mapping);
      for (const next of [...nodeLinks(mapping).chains.keys()].flatMap((link) => empty.links(link)))
        this.passed.add(next);
      if (mark && word && !shown.get(iri) && shown.get(parent)) {
        empty.append(mark, literal(word));
        this.hiding.add(parent);
      }
      put(empty);
    }
  }

  private isLeftOut(iri: string): boolean {
    return this.passed.has(iri) && !this.nodes.has(iri) && !this.standIns.has(iri);
  }
}

/** The units directly below a unit, in no order. */
export function childrenOf(unit: Resource | undefined, mapping: Mapping): string[] {
  return ([] as string[]).concat(...Array.from(nodeLinks(mapping).units, (link) => unit?.links(link) ?? []));
}
