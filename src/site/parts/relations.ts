import type { Resource } from '../../rdf/graph.js';
import { rico } from '../../rdf/vocabulary.js';
import { grouped } from '../../values/counts.js';
import { bareName } from '../../values/name-matching.js';
import { type Content, html } from '../markup/html.js';
import { ASSOCIATE, ROLES, type Role } from '../reading/relation-roles.js';
import { describedAs, type Subject } from '../reading/subject.js';
import { compareTexts, isAgent, isUnit, labelOf } from '../reading/terms.js';
import type { Tie } from '../reading/ties.js';
import { link } from './links.js';
import { foldedList } from './lists.js';
import { relationPicture } from './relation-picture.js';
import { tieParticulars } from './values.js';

/** Another agent in one role, with the relations that put it there. */
export interface Related {
  role: Role;
  agent: Resource;
  /** The agent to link to: a described one, where the relation names it by its address in another authority file. */
  known: Resource;
  ties: Tie[];
}

const SHOWN_IN_A_GROUP = 8;
/** A group of more than this takes the whole width. */
const LARGE_GROUP = 30;

/** Between a family and a person, a family relation is membership, though it does not say which end is which. */
function membership(agent: Resource, { node, other }: Tie): Role | undefined {
  const isKin = node.is(rico('FamilyRelation')) && agent.is(rico('Family')) !== other.is(rico('Family'));
  const ends = [agent, other].filter((end) => end.is(rico('Person')));
  if (ends.length !== 1 || !(isKin || node.is(rico('MembershipRelation')))) return undefined;
  const property = rico(ends[0] === other ? 'hasOrHadMember' : 'isOrWasMemberOf');
  return ROLES.find((role) => role.properties.includes(property));
}

function roleOf(agent: Resource, tie: Tie): Role | undefined {
  const { node, end, other } = tie;
  if (isUnit(other)) return undefined;
  const role = ROLES.find((each) => node.is(each.node) && (!each.end || each.end === end));
  return (role?.end ? role : membership(agent, tie)) ?? role ?? (isAgent(other) ? ASSOCIATE : undefined);
}

/** The agents that an agent is related to, by its relation nodes and, where there is none, by direct properties. */
export async function relatedAgents(subject: Subject): Promise<Related[]> {
  const { description, resource, ties } = subject;
  const byAgent = new Map<string, Related[]>();
  const add = (role: Role, agent: Resource, tie?: Tie) => {
    const roles = byAgent.get(agent.iri) ?? [];
    const same = roles.find((related) => related.role === role);
    if (!same) byAgent.set(agent.iri, [...roles, { role, agent, known: agent, ties: tie ? [tie] : [] }]);
    else if (tie) same.ties.push(tie);
  };
  for (const tie of ties) {
    const role = roleOf(resource, tie);
    if (role) add(role, tie.other, tie);
  }
  const tied = new Set(byAgent.keys());
  for (const role of ROLES) {
    for (const agent of role.properties
      .flatMap((property) => resource.links(property))
      .map((iri) => description.of(iri))) {
      const implied = byAgent.get(agent.iri)?.some((related) => role === ASSOCIATE || related.role.tone === role.tone);
      if (!tied.has(agent.iri) && !implied && !isUnit(agent)) add(role, agent);
    }
  }
  const known = await describedAs(
    subject,
    [...byAgent.keys()].filter((iri) => !iri.startsWith(subject.site.addresses.base)),
  );
  return [...byAgent.values()]
    .flat()
    .map((related) => ({ ...related, known: known.get(related.agent.iri) ?? related.agent }))
    .sort((a, b) => compareTexts(labelOf(a.known), labelOf(b.known)));
}

/** The picture of an agent's relations, and the list of them all. */
export function relations(subject: Subject, related: Related[]): Content {
  const { site, resource } = subject;
  const groups = ROLES.map((role) => ({ role, members: related.filter((each) => each.role === role) })).filter(
    ({ members }) => members.length,
  );
  // Where the picture must choose, it takes those who have a story to follow.
  const hasRecord = ({ known }: Related) => known.first(rico('isOrWasDescribedBy')) !== undefined;
  const neighbours = groups.map(({ role, members }) =>
    members
      .toSorted((a, b) => Number(hasRecord(b)) - Number(hasRecord(a)))
      .map(({ known }) => ({ role, label: labelOf(known), href: site.addresses.page(known.iri) })),
  );
  const item = ({ role, known, ties }: Related) => [
    link(subject, known),
    tieParticulars(subject, ties, role.one.toLowerCase()),
  ];
  const lists = groups.map(
    ({ role, members }) => html`<div${(members.length > LARGE_GROUP || groups.length === 1) && html` class="large"`}>
    <h3>${members.length === 1 ? role.one : role.many}${members.length > SHOWN_IN_A_GROUP && ` (${grouped(members.length)})`}</h3>
    ${foldedList(members.map(item), SHOWN_IN_A_GROUP)}
  </div>`,
  );
  return (
    lists.length > 0 && [
      relationPicture({ ...labelOf(resource), text: bareName(labelOf(resource).text) }, neighbours),
      html`<div class="relation-groups">${lists}</div>`,
    ]
  );
}
