import { AGENT_PROPERTIES, type AgentProperty, SAME_AS } from '../../model/agent-properties.js';
import type { Term } from '../../rdf/graph.js';
import { plain } from '../../site/markup/text.js';
import type { Store } from '../../store/store.js';
import { AUTHORITIES } from '../../values/authorities.js';
import { authorityOf } from '../../values/authority-iris.js';
import { localName } from './types.js';

/** Authority files of subjects and places name no agents. */
const OF_AGENTS = AUTHORITIES.filter(({ name }) => !/^(?:LC[^N]|MARC|TGN|AAT|GeoNames)/.test(name));

/** What other records add about a node is read from this many of them at most. */
const EFFORT = 50;

function authorityId(name: string): string {
  return name.toLowerCase().replaceAll(' ', '');
}

/** The properties on offer. */
export const PROPERTIES: AgentProperty[] = [
  ...AGENT_PROPERTIES,
  ...OF_AGENTS.map(
    ({ name }): AgentProperty => ({
      ...SAME_AS,
      id: authorityId(name),
      name: `${name} identifier`,
      holds: 'authority',
    }),
  ),
];

/** The property with this id, prefixed name or IRI. */
export function propertyNamed(id: string): AgentProperty | undefined {
  return PROPERTIES.find((property) => localName(property.id) === localName(id));
}

/** A property's values for an agent, as plain text or IRIs, in a fixed order. */
export function valuesOf(store: Store, property: AgentProperty, iri: string): string[] {
  const graph = store.entries.get(iri)?.graph;
  const follow = (node: Term, step: string): Term[] => {
    if (typeof node !== 'string') return [];
    const isBackwards = step.startsWith('^');
    const pattern = isBackwards ? { object: node, predicates: [step.slice(1)] } : { subject: node, predicates: [step] };
    const quads = [...store.nodes.match({ ...pattern, graph }), ...store.nodes.match({ ...pattern, effort: EFFORT })];
    return quads.map((quad) => (isBackwards ? quad.subject : quad.object));
  };
  const terms = property.path.reduce<Term[]>(
    (nodes, step) => [...new Set(nodes)].flatMap((node) => follow(node, step)),
    graph ? [iri] : [],
  );
  return [...new Set(terms.flatMap((term) => textOf(term, property) || []))].sort();
}

function textOf(term: Term, property: AgentProperty): string | undefined {
  if (typeof term !== 'string') return plain(term);
  if (property.holds !== 'authority') return term;
  const entry = authorityOf(term);
  return entry && authorityId(entry.name) === property.id ? entry.id : undefined;
}
