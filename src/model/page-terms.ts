/** The properties that pages give a place of their own. `mappings/pages.yaml` presents all others. */
import { eac, owl, rdf, rdfs, rico, schema } from '../rdf/vocabulary.js';
import { CHILD_LINKS } from './child-links.js';

const names = (list: string) => list.split(/\s+/).map(rico);

export const TERMS = {
  title: rico('title'),
  abstract: eac('abstract'),
  agentName: rico('hasOrHadAgentName'),
  identifierNode: rico('hasOrHadIdentifier'),
  sameAs: owl('sameAs'),
  event: rico('isOrWasParticipantIn'),
  /** The words of a detail, which a shorter statement may repeat. */
  words: rico('textualValue'),
  kind: rico('type'),
  role: eac('targetRole'),
  componentOf: rico('isDirectComponentOf'),
  documentaryForm: rico('hasDocumentaryFormType'),
  languageCode: eac('languageCode'),
  changedBy: eac('agentName'),
  annotation: eac('hasAnnotation'),
  annotated: rdf('object'),
  ownHeading: eac('heading'),
  layout: eac('layout'),
} as const;

export const EVENT_WORDS = names('name generalDescription');
export const NOTES = names('note generalDescription');
export const ADDRESSES = [rdfs('seeAlso'), eac('valueUri')];

/** The links from an agent to archives, by the facet in which those name the agent. */
export const TO_ARCHIVES = {
  creator: names('isOrganicProvenanceOf isCreatorOf isAuthorOf isAccumulatorOf'),
  subject: names('isOrWasSubjectOf isOrWasMainSubjectOf'),
  repository: names('isOrWasHolderOf'),
};

/** The links of a unit to those above and beside it. */
export const IN_TREE = names(`isDirectlyIncludedIn isOrWasIncludedIn isDirectPartOf isOrWasPartOf isDirectConstituentOf
  isOrWasConstituentOf directlyPrecedesInSequence directlyFollowsInSequence`);

/** What a node can have by the thousand, or at great length, and what no page reads from it. */
export const IN_BULK = [
  ...CHILD_LINKS,
  ...names('includesOrIncluded thingIsSourceOfRelation thingIsTargetOfRelation thingIsConnectedToRelation'),
  schema('hasPart'),
  schema('subjectOf'),
  TERMS.layout,
];
