import { compareTexts, labelOf } from '../../model/labels.js';
import { isUnit } from '../../model/node-kinds.js';
import { ASSOCIATE, ROLES, type Role, roleOf } from '../../model/relation-roles.js';
import type { Tie } from '../../model/ties.js';
import type { Resource } from '../../rdf/graph.js';
import { bareName } from '../../values/name-matching.js';
import { type Content, html } from '../markup/html.js';
import { describedAs, type Subject } from '../reading/subject.js';
import { link } from './links.js';
import { relationPicture } from './relation-picture.js';
import { foldedList } from './sections.js';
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

/** The agents that an agent is related to, by its relation nodes and, where there is none, by direct properties. */
export function relatedAgents(subject: Subject): Related[] {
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
  const knownAs = (agent: Resource) => (!description.entry(agent.iri) && describedAs(subject, agent.iri)) || agent;
  const all = [...byAgent.values()].flat().map((related) => ({ ...related, known: knownAs(related.agent) }));
  // One agent may be named twice, by its own IRI and by another address.
  const twice = new Set(all.filter(({ agent, known }) => agent !== known).map(({ known }) => known));
  return all
    .filter(({ agent, ties: own }) => own.length > 0 || !twice.has(agent))
    .sort((a, b) => compareTexts(labelOf(a.known), labelOf(b.known)));
}

/** The picture of an agent's relations, and the list of them all. */
export function relations(subject: Subject, related: Related[]): Content {
  const { site, description, resource } = subject;
  const { words } = site;
  const groups = ROLES.map((role) => ({ role, members: related.filter((each) => each.role === role) })).filter(
    ({ members }) => members.length,
  );
  // Where the picture must choose, it takes those who have a story to follow.
  const hasRecord = ({ known }: Related) => description.entry(known.iri) !== undefined;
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
    <h3>${words.say(members.length === 1 ? role.one : role.many)}${members.length > SHOWN_IN_A_GROUP && ` (${words.number(members.length)})`}</h3>
    ${foldedList(words, members.map(item), SHOWN_IN_A_GROUP)}
  </div>`,
  );
  return (
    lists.length > 0 && [
      relationPicture(words, { ...labelOf(resource), text: bareName(labelOf(resource).text) }, neighbours),
      html`<div class="relation-groups">${lists}</div>`,
    ]
  );
}
