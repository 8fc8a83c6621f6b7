import type { Resource } from '../rdf/graph.js';
import { rico, TYPE } from '../rdf/vocabulary.js';
import type { AgentKind } from '../values/written-names.js';

/** The class of each kind of agent, the most general last. */
export const AGENT_CLASSES: Record<AgentKind, string> = {
  person: rico('Person'),
  corporateBody: rico('CorporateBody'),
  family: rico('Family'),
  agent: rico('Agent'),
};

const KINDS = Object.keys(AGENT_CLASSES) as AgentKind[];

/** The kind of agent that a node is, if it is one. `property` is the one that gives its classes. */
export function kindOfAgent(node: Resource | undefined, property = TYPE): AgentKind | undefined {
  return node && KINDS.find((kind) => node.has(property, AGENT_CLASSES[kind]));
}
