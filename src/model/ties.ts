/** Relations, as one of their ends sees them. */
import type { Literal, Resource } from '../rdf/graph.js';
import { eac, rico } from '../rdf/vocabulary.js';
import { texts } from './labels.js';

export interface Tie {
  node: Resource;
  other: Resource;
  /** The property that leads from the node to the other end. */
  end: string;
  /** What this end's own record says of the relation, then what the other end's does. */
  ours: Resource[];
  theirs: Resource[];
}

/** Leads from an agent or a unit to what its record says of one of its relations. */
export const HAS_STATEMENT = eac('hasRelationStatement');
/** Leads from what one record says of a relation to the relation. */
export const STATES = eac('states');

/** The words for the kind of a relation that its ends gave. */
export function statedKindsOf({ node, ours, theirs }: Tie): Literal[] {
  return ours.length + theirs.length > 0 ? texts(node, rico('type')) : [];
}

/** What only the other end's record says of a relation, when this end's says nothing. */
export function borrowedNotesOf({ node, ours, theirs }: Tie): Literal[] {
  const note = rico('note');
  if (ours.some((each) => each.first(note))) return [];
  const shared = texts(node, note).map(({ text }) => text);
  return theirs.flatMap((each) => texts(each, note)).filter(({ text }) => !shared.includes(text));
}
