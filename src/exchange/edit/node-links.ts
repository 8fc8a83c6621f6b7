import type { Mapping } from '../../mapping/mapping.js';
import { ANNOTATION } from '../../model/record-terms.js';
import { STATES } from '../../model/relation-nodes.js';
import { HAS_WORDING } from '../../model/wordings.js';

/** The properties by which a mapping hangs a record's nodes together. */
export interface NodeLinks {
  /** From a node to one that stands in its element. */
  own: ReadonlySet<string>;
  /** Of those, the links to units, which have a layout of their own. */
  units: ReadonlySet<string>;
  /** The properties that number a node among its siblings, each with the links to such nodes. */
  orders: ReadonlyMap<string, string[]>;
  /** The derived links from a node to its next sibling, each with the property that orders them. */
  chains: ReadonlyMap<string, string>;
  /** The properties that repeat a value on the node of its element, each with the links to it and the value's properties. */
  echoes: ReadonlyMap<string, { link: string; property: string }[]>;
  /** What derivations put after a subject's IRI to name the nodes that they make. */
  fragments: string[];
  /** The properties, and the attributes in the HTML of prose, that hold the id of an element or a reference to one. */
  naming: ReadonlyMap<string, 'id' | 'reference'>;
  namingInMarkup: ReadonlyMap<string, 'id' | 'reference'>;
  /** All properties that a rule states. */
  ruled: ReadonlySet<string>;
  /** The property that holds the mark of internal content. */
  mark: string | undefined;
}

const known = new WeakMap<Mapping, NodeLinks>();

export function nodeLinks(mapping: Mapping): NodeLinks {
  let links = known.get(mapping);
  if (!links) {
    const [own, units] = [new Set([ANNOTATION.link, STATES, HAS_WORDING]), new Set<string>()];
    const orders = new Map<string, string[]>();
    const echoes = new Map<string, { link: string; property: string }[]>();
    for (const { node, value } of [...mapping.ruleSets()].flatMap((set) => set.elements)) {
      if (!node) continue;
      own.add(node.link);
      if (node.ownLayout) units.add(node.link);
      if (node.order) orders.set(node.order, [...new Set([...(orders.get(node.order) ?? []), node.link])]);
      if (node.echo && value)
        echoes.set(node.echo, [...(echoes.get(node.echo) ?? []), { link: node.link, property: value.property }]);
    }
    const mark = mapping.everywhere.attributes.get(mapping.internal?.place.attribute ?? '')?.[0]?.property;
    const ruled = new Set([...mapping.ruleSets()].flatMap((set) => [...set.properties]));
    const chains = new Map(
      [...mapping.derived.values()]
        .flat()
        .flatMap(({ property, chain }) => (chain ? [[property, chain] as const] : [])),
    );
    const fragments = [...mapping.derived.values()].flat().flatMap(({ node }) => node?.fragment ?? []);
    links = {
      fragments,
      chains,
      ...namingsOf(mapping),
      ruled,
      own,
      units,
      orders,
      echoes,
      mark,
    };
    known.set(mapping, links);
  }
  return links;
}

function namingsOf(mapping: Mapping): Pick<NodeLinks, 'naming' | 'namingInMarkup'> {
  const attributes = mapping.model.elements().flatMap((element) => [...element.attributes.values()]);
  const kinds = new Map(
    attributes
      .filter(({ base }) => /^ID(REFS?)?$/.test(base))
      .map(({ name, base }) => [name, base === 'ID' ? 'id' : 'reference'] as const),
  );
  const sets = [...mapping.ruleSets()];
  const propertiesOf = (name: string): string[] =>
    sets.flatMap((set) => set.attributes.get(name) ?? []).map(({ property }) => property);
  return {
    naming: new Map(
      [...kinds].flatMap(([name, kind]) => propertiesOf(name).map((property) => [property, kind] as const)),
    ),
    namingInMarkup: new Map([...kinds].map(([name, kind]) => [mapping.markup.htmlAttribute(name) ?? '', kind])),
  };
}
