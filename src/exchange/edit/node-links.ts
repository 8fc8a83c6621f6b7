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
  /** The properties that hold the ids of elements. */
  ids: ReadonlySet<string>;
  /** The attributes that refer to an id, each with the properties that hold it. */
  references: ReadonlyMap<string, string[]>;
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
    const ids = new Set([...attributesOfType(/^ID$/, mapping).values()].flat());
    const chains = new Map(
      [...mapping.derived.values()]
        .flat()
        .flatMap(({ property, chain }) => (chain ? [[property, chain] as const] : [])),
    );
    const fragments = [...mapping.derived.values()].flat().flatMap(({ node }) => node?.fragment ?? []);
    links = {
      fragments,
      chains,
      ids,
      references: attributesOfType(/^IDREFS?$/, mapping),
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

function attributesOfType(type: RegExp, mapping: Mapping): Map<string, string[]> {
  const attributes = mapping.model.elements().flatMap((element) => [...element.attributes.values()]);
  const names = new Set(attributes.filter(({ base }) => type.test(base)).map(({ name }) => name));
  const sets = [...mapping.ruleSets()];
  const propertiesOf = (name: string): string[] =>
    sets.flatMap((set) => set.attributes.get(name) ?? []).map(({ property }) => property);
  return new Map([...names].map((name) => [name, [...new Set(propertiesOf(name))]]));
}
