import type { RelationSource } from '../files/mapping-source.js';
import { located, type Terms } from './prefixed-names.js';

/** A relation as one of its ends sees it. Its name is the direct property from that end, where it has its own. */
export interface RelationKind {
  name: string;
  /** The classes of the relation node, the most exact last. */
  types: string[];
  /** The word that the node is typed with, where its classes do not tell it from another kind. */
  label: string | undefined;
  /** Which end of the node this one is. */
  end: 'source' | 'target' | 'either';
  property: string;
  /** Broader direct properties that are stated too. */
  also: string[];
  /** The same relation, seen from the other end. */
  opposite: RelationKind;
  /** The classes that this end may have; any, when empty. */
  domain: string[];
  broader: RelationKind | undefined;
  /** What {@link lineage} gave. */
  lineage?: RelationKind[];
  /** Whether it gives way to another stated kind that is not broader. */
  yields: boolean;
  /** More exact kinds that follow from the classes of the two ends. */
  refinements: RelationKind[];
}

/** The kinds of relation of a mapping. */
export class RelationKinds {
  /** By name, and by the other properties that mean the same. */
  private readonly byName = new Map<string, RelationKind>();
  private readonly byType = new Map<string, RelationKind[]>();

  constructor(sources: Record<string, RelationSource | string>, terms: Terms) {
    const entries = Object.entries(sources).flatMap(([name, source]) =>
      typeof source === 'string'
        ? []
        : { source, kind: located(source, () => this.add(terms.iri(name), source, terms)) },
    );
    for (const [alias, name] of Object.entries(sources)) {
      const kind = typeof name === 'string' && this.get(terms.iri(name));
      if (kind) this.byName.set(terms.iri(alias), kind);
    }
    for (const { kind, source } of entries) {
      located(source, () => {
        kind.broader = this.get(terms.optional(source.broader));
        if (kind.opposite !== kind) kind.opposite.broader = kind.broader?.opposite;
        for (const general of (source.refines ?? []).flatMap((name) => this.get(terms.iri(name)) ?? [])) {
          general.refinements.push(kind);
          general.opposite.refinements.push(kind.opposite);
        }
        kind.also = (source.property ?? []).slice(1).map((name) => terms.iri(name));
        if (kind.opposite !== kind)
          kind.opposite.also = kind.also.flatMap((name) => this.get(name)?.opposite.property ?? []);
      });
    }
  }

  get(name: string | undefined): RelationKind | undefined {
    return name === undefined ? undefined : this.byName.get(name);
  }

  /** The kinds whose most exact class this is. */
  ofType(type: string): RelationKind[] {
    return this.byType.get(type) ?? [];
  }

  /** Every direct property that names a kind. */
  get properties(): string[] {
    return [...this.byName.keys()];
  }

  private add(name: string, source: RelationSource, terms: Terms): RelationKind {
    const iris = (names: string[] = []): string[] => names.map((each) => terms.iri(each));
    const inverse = terms.optional(source.inverse);
    const [from = 'any', to = from] = source.between ?? [];
    const domain = (types: string): string[] => (types === 'any' ? [] : iris(types.split('|')));
    const kind = {
      name,
      types: iris(source.node),
      label: source.type,
      end: inverse ? 'source' : 'either',
      property: terms.optional(source.property?.[0]) ?? name,
      domain: domain(from),
      yields: source.yields ?? false,
      refinements: [] as RelationKind[],
    } as RelationKind;
    kind.opposite = inverse
      ? {
          ...kind,
          name: inverse,
          property: inverse,
          end: 'target',
          domain: domain(to),
          opposite: kind,
          refinements: [],
        }
      : kind;
    for (const each of new Set([kind, kind.opposite])) {
      const type = each.types.at(-1) ?? '';
      this.byType.set(type, [...(this.byType.get(type) ?? []), each]);
      this.byName.set(each.name, each);
    }
    return kind;
  }
}

/** A kind and the broader ones above it. */
export function lineage(kind: RelationKind): RelationKind[] {
  if (kind.lineage) return kind.lineage;
  const kinds: RelationKind[] = [];
  kind.lineage = kinds;
  for (let each: RelationKind | undefined = kind; each && !kinds.includes(each); each = each.broader) kinds.push(each);
  return kinds;
}
