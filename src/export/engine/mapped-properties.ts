import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { HAS_INNER_CONTAINER, STORAGE_KIND, STORED_IN } from '../../model/containers.js';
import {
  ANNOTATED_PROPERTY,
  ANNOTATED_SECTION,
  ANNOTATED_VALUE,
  ANNOTATION,
  CONFORMS_TO,
  IDENTIFIER,
  IN_SECTION,
} from '../../model/record-terms.js';
import { INDEXED_UNDER, MENTIONS, REFERS_TO } from '../../model/references.js';
import { ENDS, KIND, STATES, TARGET, TARGET_CLASS } from '../../model/relation-nodes.js';
import { HAS_WORDING, STANDS_FOR } from '../../model/wordings.js';
import { schema, TYPE } from '../../rdf/vocabulary.js';

const STRUCTURE = [
  TYPE,
  LAYOUT,
  CONFORMS_TO,
  IDENTIFIER,
  STATES,
  KIND,
  TARGET,
  TARGET_CLASS,
  ANNOTATED_PROPERTY,
  ANNOTATED_SECTION,
  ANNOTATED_VALUE,
  IN_SECTION,
  HAS_WORDING,
  STANDS_FOR,
];
/** Release 1 derived these, though schema.org has them only for product models. */
const RETIRED = ['successorOf', 'predecessorOf'].map(schema);
const FOLLOWING = [STORED_IN, STORAGE_KIND, HAS_INNER_CONTAINER, REFERS_TO, MENTIONS, INDEXED_UNDER];
const primary = new WeakMap<Mappings, Set<string>>();
const derived = new WeakMap<Mapping, Set<string>>();

/** The properties that a rule of any dialect states. */
export function primaryProperties(mappings: Mappings): ReadonlySet<string> {
  if (!primary.has(mappings)) {
    const sets = mappings.names.flatMap((name) => [...mappings.dialect(name).ruleSets()]);
    primary.set(mappings, new Set([ANNOTATION.link, ...sets.flatMap((set) => [...set.properties])]));
  }
  return primary.get(mappings) as Set<string>;
}

/** The properties whose statements follow from others, or only hold the graph together, and so need no place. */
export function derivedProperties(mapping: Mapping): ReadonlySet<string> {
  if (!derived.has(mapping)) {
    const properties = [
      ...STRUCTURE,
      ...FOLLOWING,
      ...RETIRED,
      ...Object.values(ENDS).flatMap(({ to, from }) => [to, from]),
      ...mapping.relations.properties,
      ...[...mapping.targets.values()].map(({ label }) => label),
      ...[...mapping.derived.values()]
        .flat()
        .flatMap(({ property, node }) =>
          node ? [property, node.into, ...node.copies.map(([copy]) => copy)] : property,
        ),
    ];
    derived.set(mapping, new Set(properties));
  }
  return derived.get(mapping) as Set<string>;
}
