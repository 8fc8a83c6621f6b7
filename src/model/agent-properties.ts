import { owl, rdfs, rico } from '../rdf/vocabulary.js';

/** The links from an agent to a value. A step that starts with `^` is taken backwards. With no steps, it is the agent. */
export type Path = string[];

/** Something that can be asked about an agent, or given to help find one. */
export interface AgentProperty {
  id: string;
  name: string;
  path: Path;
  /** What its values are. An `authority` is an identifier in the authority file that the property is named for. */
  holds: 'begin' | 'end' | 'link' | 'authority' | 'name' | 'text' | 'agent';
  /** The only class that it is proposed for. */
  of?: string;
}

function direct(id: string, name: string, holds: AgentProperty['holds'], of?: string): AgentProperty {
  return { id, name, holds, of, path: [rico(id)] };
}

/** The agent's identifiers in authority files, as IRIs. */
export const SAME_AS: AgentProperty = {
  id: 'sameAs',
  name: 'Identifiers elsewhere (same as)',
  holds: 'link',
  path: [owl('sameAs')],
};

/** The agent's life or history in prose. */
export const HISTORY = direct('history', 'Biography or history', 'text');

export const AGENT_PROPERTIES: AgentProperty[] = [
  direct('beginningDate', 'Start date (birth or founding)', 'begin'),
  direct('endDate', 'End date (death or dissolution)', 'end'),
  direct('birthDate', 'Birth date', 'begin', 'Person'),
  direct('deathDate', 'Death date', 'end', 'Person'),
  { id: 'label', name: 'Preferred name', holds: 'name', path: [rdfs('label')] },
  { id: 'name', name: 'All names', holds: 'name', path: [rico('hasOrHadAgentName'), rico('textualValue')] },
  {
    id: 'identifier',
    name: 'Record identifier',
    holds: 'text',
    path: [`^${rico('describesOrDescribed')}`, rico('identifier')],
  },
  { id: 'iri', name: 'IRI', holds: 'link', path: [] },
  HISTORY,
  {
    ...direct('hasOrHadOccupationOfType', 'Occupation', 'text', 'Person'),
    path: [rico('hasOrHadOccupationOfType'), rdfs('label')],
  },
  direct('isSuccessorOf', 'Predecessor', 'agent', 'CorporateBody'),
  direct('hasSuccessor', 'Successor', 'agent', 'CorporateBody'),
  SAME_AS,
];
