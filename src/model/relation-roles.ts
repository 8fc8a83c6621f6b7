import type { Resource } from '../rdf/graph.js';
import { rico } from '../rdf/vocabulary.js';
import { isAgent, isUnit } from './node-kinds.js';
import type { Tie } from './ties.js';

/** What others are to an agent, such as its successors. */
export interface Role {
  one: string;
  many: string;
  tone: 'family' | 'succession' | 'hierarchy' | 'association';
  /** Where the picture puts them: what came before or stands above is on the left. */
  side: 'left' | 'right' | 'either';
  /** The class of the relation's node, and which of its ends the other agent is. */
  node: string;
  end?: string;
  /** The direct properties that lead from the agent to the other. */
  properties: string[];
}

type Wording = [one: string, many: string, properties: string];

function role(node: string, tone: Role['tone'], side: Role['side'], [one, many, properties]: Wording): Role {
  const end = side === 'either' ? undefined : rico(side === 'left' ? 'relationHasSource' : 'relationHasTarget');
  return { one, many, tone, side, node: rico(node), end, properties: properties.split(' ').filter(Boolean).map(rico) };
}

const directed = (node: string, tone: Role['tone'], source: Wording, target: Wording) => [
  role(node, tone, 'left', source),
  role(node, tone, 'right', target),
];
const mutual = (node: string, tone: Role['tone'], wording: Wording) => role(node, tone, 'either', wording);

/** The role of an agent about whom nothing more exact is said. */
export const ASSOCIATE = mutual('AgentToAgentRelation', 'association', [
  'Associate',
  'Associates',
  'isAgentAssociatedWithAgent isRelatedTo',
]);

export const [PREDECESSOR, SUCCESSOR] = directed(
  'AgentTemporalRelation',
  'succession',
  ['Predecessor', 'Predecessors', 'isSuccessorOf'],
  ['Successor', 'Successors', 'hasSuccessor'],
) as [Role, Role];

/** In the order of a page. Within a tone, an exact role stands before the broader ones that it implies. */
export const ROLES: readonly Role[] = [
  PREDECESSOR,
  SUCCESSOR,
  ...directed('ChildRelation', 'family', ['Parent', 'Parents', 'isChildOf'], ['Child', 'Children', 'hasChild']),
  mutual('SpouseRelation', 'family', ['Spouse', 'Spouses', 'hasOrHadSpouse']),
  mutual('SiblingRelation', 'family', ['Sibling', 'Siblings', 'hasSibling']),
  ...directed(
    'DescendanceRelation',
    'family',
    ['Ancestor', 'Ancestors', 'hasAncestor'],
    ['Descendant', 'Descendants', 'hasDescendant'],
  ),
  ...directed(
    'LeadershipRelation',
    'hierarchy',
    ['Leader', 'Leaders', 'hasOrHadLeader'],
    ['Leader of', 'Leader of', 'isOrWasLeaderOf'],
  ),
  ...directed(
    'StudyAtRelation',
    'association',
    ['Studied at', 'Studied at', 'studiesOrStudiedAt'],
    ['Student', 'Students', 'isOrWasAttendedByStudent'],
  ),
  ...directed(
    'MembershipRelation',
    'family',
    ['Member of', 'Member of', 'isOrWasMemberOf'],
    ['Member', 'Members', 'hasOrHadMember'],
  ),
  mutual('FamilyRelation', 'family', ['Relative', 'Relatives', 'hasFamilyAssociationWith']),
  ...directed(
    'GroupSubdivisionRelation',
    'hierarchy',
    ['Part of', 'Part of', 'isOrWasSubdivisionOf isDirectSubdivisionOf wasSubdivisionOf'],
    ['Subdivision', 'Subdivisions', 'hasOrHadSubdivision hasDirectSubdivision hadSubdivision'],
  ),
  ...directed(
    'AgentControlRelation',
    'hierarchy',
    ['Controlled by', 'Controlled by', 'hasOrHadController'],
    ['In control of', 'In control of', 'isOrWasControllerOf'],
  ),
  ...directed(
    'AgentHierarchicalRelation',
    'hierarchy',
    ['Subordinate to', 'Subordinate to', 'isOrWasSubordinateTo isDirectSubordinateTo wasSubordinateTo'],
    ['Subordinate', 'Subordinates', 'hasOrHadSubordinate hasDirectSubordinate hadSubordinate'],
  ),
  ...directed(
    'TeachingRelation',
    'association',
    ['Teacher', 'Teachers', 'hasOrHadTeacher'],
    ['Student', 'Students', 'hasOrHadStudent'],
  ),
  ...directed(
    'WorkRelation',
    'association',
    ['Employer', 'Employers', 'hasOrHadEmployer'],
    ['Employee', 'Employees', 'isOrWasEmployerOf'],
  ),
  ...directed(
    'OwnershipRelation',
    'hierarchy',
    ['Owner', 'Owners', 'hasOrHadOwner'],
    ['Owner of', 'Owner of', 'isOrWasOwnerOf'],
  ),
  mutual('CorrespondenceRelation', 'association', ['Correspondent', 'Correspondents', 'hasOrHadCorrespondent']),
  mutual('WorkRelation', 'association', ['Worked with', 'Worked with', 'hasOrHadWorkRelationWith']),
  mutual('KnowingRelation', 'association', ['Acquaintance', 'Acquaintances', 'knows']),
  mutual('AgentTemporalRelation', 'succession', ['Earlier or later', 'Earlier or later', '']),
  mutual('AgentHierarchicalRelation', 'hierarchy', ['In one hierarchy', 'In one hierarchy', '']),
  ASSOCIATE,
];

/** Between a family and a person, a family relation is membership, though it does not say which end is which. */
function membership(agent: Resource, { node, other }: Tie): Role | undefined {
  const isKin = node.is(rico('FamilyRelation')) && agent.is(rico('Family')) !== other.is(rico('Family'));
  const ends = [agent, other].filter((end) => end.is(rico('Person')));
  if (ends.length !== 1 || !(isKin || node.is(rico('MembershipRelation')))) return undefined;
  const property = rico(ends[0] === other ? 'hasOrHadMember' : 'isOrWasMemberOf');
  return ROLES.find((role) => role.properties.includes(property));
}

/** What the other end of a relation is to an agent, if it is an agent too. */
export function roleOf(agent: Resource, tie: Tie): Role | undefined {
  const { node, end, other } = tie;
  if (isUnit(other)) return undefined;
  const role = ROLES.find((each) => node.is(each.node) && (!each.end || each.end === end));
  return (role?.end ? role : membership(agent, tie)) ?? role ?? (isAgent(other) ? ASSOCIATE : undefined);
}
