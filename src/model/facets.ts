/** The values by which a search is narrowed, and by which headings find what is about them. */
import { type Graph, lexical, type Resource } from '../rdf/graph.js';
import { eac, PREFIXES, rico, TYPE } from '../rdf/vocabulary.js';
import { memoise } from '../values/memo.js';
import type { Entry } from './entries.js';
import { plainText } from './entry-text.js';
import { stemOf } from './iris.js';
import { IDENTIFIER, nameOf } from './labels.js';
import { isAgent, isAnonymous, isDetail, isPlace, isUnit } from './node-kinds.js';
import { levelOf, ONLINE } from './units.js';

/** `in` is a unit's collection, and `mention` a heading in any role that has no facet of its own. A store knows them by position. */
export const ALL_FACETS = [
  'type',
  'in',
  'creator',
  'subject',
  'place',
  'genre',
  'repository',
  'level',
  'language',
  'online',
  'mention',
] as const;

export type Facet = (typeof ALL_FACETS)[number];

/** `own` is 0 for a value that an entry has only from a unit above it. */
export type FacetValue = [facet: Facet, value: string, label: string, own: 0 | 1];

const names = (list: string) => list.split(/\s+/).map(rico);

/** The properties that lead from an agent or a unit to the values of each facet. */
export const FACET_LINKS = {
  creator: names('hasOrganicProvenance hasCreator hasAuthor hasAccumulator'),
  repository: names('hasOrHadHolder'),
  subject: names('hasOrHadSubject hasOrHadMainSubject'),
  place: names('isAssociatedWithPlace isAgentAssociatedWithPlace hasOrHadLocation hasBirthPlace hasDeathPlace'),
  genre: names(`hasDocumentaryFormType hasOrHadSomeMembersWithDocumentaryFormType
    hasOrHadAllMembersWithDocumentaryFormType hasContentOfType`),
  language: names('hasOrHadLanguage hasOrHadSomeMembersWithLanguage hasOrHadAllMembersWithLanguage'),
};

/** What a unit has from the one above it, unless it says otherwise. What a whole is about, its parts need not be. */
const INHERITED = new Set<Facet>(['in', 'creator', 'repository', 'language']);
const FACET_OF = new Map(
  Object.entries(FACET_LINKS).flatMap(([facet, links]) => links.map((link) => [link, facet as Facet] as const)),
);
const MENTIONS = ['mentions', 'hasDonor', 'hasContributor'].map(eac);
const NO_HEADING = /Include|Part|Constituent|Sequence|Relation$|DescribedBy|RecordSetType|Instantiation|Extent|Date$/;

const facetOf = memoise(
  (predicate): Facet | undefined =>
    FACET_OF.get(predicate) ??
    (MENTIONS.includes(predicate) || (predicate.startsWith(PREFIXES.rico) && !NO_HEADING.test(predicate))
      ? 'mention'
      : undefined),
);

/** What the parts of a unit have from it, and the whole sets of those parts, by their own values. */
interface Legacy {
  values: FacetValue[];
  sets: Map<string, FacetValue[]>;
}

/**
 * The facet values of each of a graph's entries, of which each unit must stand before those below it. Parts that have
 * the same values mostly get the same array.
 */
export function facetValuesOf(graph: Graph, entries: Entry[]): FacetValue[][] {
  const legacies = new Map<string | undefined, Legacy>();
  return entries.map((entry) => {
    const own = ownValues(graph, entry);
    const above = legacies.get(entry.parent) ?? { values: [], sets: new Map() };
    const key = own.join();
    const values: FacetValue[] = above.sets.get(key) ?? [
      ...own,
      ...above.values.filter(([facet]) => !own.some(([stated]) => stated === facet)),
    ];
    above.sets.set(key, values);
    if (entry.parts === 0) return values;
    legacies.set(entry.iri, handedDown(own).length > 0 ? { values: handedDown(values), sets: new Map() } : above);
    return values;
  });
}

/** What the parts of a unit with these values have from it. */
export function handedDown(values: FacetValue[]): FacetValue[] {
  return values.filter(([facet]) => INHERITED.has(facet)).map(([facet, value, label]) => [facet, value, label, 0]);
}

function ownValues(graph: Graph, { iri, type }: Entry): FacetValue[] {
  const values: FacetValue[] = [['type', type, '', 1]];
  // Its own entry has a collection's title, so a new one leaves the entries of its parts as they are.
  if (type === 'collection') values.push(['in', iri, '', 1]);
  const resource = graph.get(iri);
  if (!resource) return values;
  const isArchives = type === 'collection' || type === 'component';
  const level = isArchives && levelOf(graph, resource);
  if (level) values.push(['level', level.toLowerCase(), '', 1]);
  if (resource.first(ONLINE)) values.push(['online', '1', '', 1]);
  const headings = new Map<string, FacetValue>();
  for (let i = 0; i < resource.objects.length; i++) {
    const object = resource.objects[i];
    const facet = typeof object === 'string' && facetOf(resource.predicates[i] as string);
    const value = facet && headingOf(facet, object, graph.get(object), isArchives);
    if (value && stemOf(value[1]) !== iri) headings.set(`${value[0]} ${value[1]}`, value);
  }
  if (headings.size === 0) return values;
  // A broader property only repeats what an exact one has said.
  const inRole = new Set([...headings.values()].filter(([facet]) => facet !== 'mention').map(([, value]) => value));
  return [...values, ...[...headings.values()].filter(([facet, value]) => facet !== 'mention' || !inRole.has(value))];
}

function headingOf(facet: Facet, iri: string, node: Resource | undefined, ofArchives: boolean): FacetValue | undefined {
  if (facet === 'language') {
    const code = node?.first(IDENTIFIER) ?? node?.first(eac('languageCode'));
    return code ? [facet, lexical(code).toLowerCase().replace(/-.*/, ''), '', 1] : undefined;
  }
  if (iri.includes('#') && facet === 'mention') return undefined;
  if (isAnonymous(iri) || (node && (isDetail(node) || isUnit(node)))) return undefined;
  const name = node && nameOf(node);
  // An agent's page lists its relations to other agents.
  if (facet === 'mention' && (!node || !name || (!ofArchives && (isAgent(node) || !node.first(TYPE)))))
    return undefined;
  return [node && isPlace(node) && facet !== 'repository' ? 'place' : facet, iri, name ? plainText(name) : '', 1];
}
