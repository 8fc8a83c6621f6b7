import { type Graph, type Literal, literal, type Resource } from '../rdf/graph.js';
import { rdfs, rico, TYPE } from '../rdf/vocabulary.js';
import { childrenIn } from './child-links.js';
import { CONFORMS_TO, DESCRIBES } from './record-terms.js';

/** The kinds of agent. `agent` is one whose record does not say which kind it is. */
export const AGENT_TYPES = ['person', 'corporateBody', 'family', 'agent'] as const;

/** `collection` is the top of a finding aid, and `component` anything below it. */
export type EntryType = (typeof AGENT_TYPES)[number] | 'collection' | 'component';

/** An agent or a unit, as a catalogue lists it. */
export interface Entry {
  iri: string;
  type: EntryType;
  /** The preferred name, or the title. */
  label: Literal;
  /** Every name form or title, the label first. */
  names: Literal[];
  /** Lexical dates at the precision given, such as `1802` or `1802-02-26`. */
  begin?: string;
  end?: string;
  /** The record that describes it. A component has its `parent` instead, and its `rank` there, from 0. */
  record?: string;
  parent?: string;
  rank?: number;
  /** How many units stand directly below it. */
  parts: number;
}

/** The class of each kind of agent. */
export const AGENT_CLASSES = {
  person: rico('Person'),
  corporateBody: rico('CorporateBody'),
  family: rico('Family'),
} as const;

const OTHER_AGENTS = new Set(['Agent', 'Group', 'Position', 'Mechanism'].map(rico));
const KINDS = new Map(Object.entries(AGENT_CLASSES).map(([type, iri]) => [iri, type as EntryType]));
const [LABEL, TITLE, NAME, VALUE] = [rdfs('label'), rico('title'), rico('hasOrHadAgentName'), rico('textualValue')];
const BEGINNINGS = ['beginningDate', 'birthDate'].map(rico);
const ENDINGS = ['endDate', 'deathDate'].map(rico);

/** The label of a unit that has no title. */
export const UNTITLED = 'Untitled';

/** A start with no end is taken to run on, but for a person no longer than this many years. */
const LIFETIME = 100;
const LAST_YEAR = 9999;

/** Where an entry stands. */
export type Place = Pick<Entry, 'record' | 'parent' | 'rank'>;

/**
 * The agents and units that a graph describes, each unit before those below it. A record of ours only mentions its
 * other agents; in someone else's graph, any agent with a name node counts. With `only`, just those units and the ones above them.
 */
export function entriesOf(graph: Graph, name: string, only?: ReadonlySet<string>): Entry[] {
  const isOurs = graph.get(name)?.first(CONFORMS_TO) !== undefined;
  const tops = new Map<string, Place>();
  const children = new Map<string, string[]>();
  for (const resource of graph.resources()) {
    for (const entity of resource.links(DESCRIBES)) tops.set(entity, { record: resource.iri });
    if (!isOurs && resource.first(NAME) && !tops.has(resource.iri)) tops.set(resource.iri, {});
    const below = childrenIn(graph, resource);
    if (below.length > 0) children.set(resource.iri, below);
  }
  const below = (parent: string) => (children.get(parent) ?? []).map((iri, rank) => [iri, { parent, rank }] as const);
  const entries = new Map<string, Entry>();
  const wanted = only && withAncestors(only, children);
  const walk = (pending: (readonly [string, Place])[]) => {
    for (let next = pending.reverse().pop(); next; next = pending.pop()) {
      const [iri, place] = next;
      if (entries.has(iri) || (wanted && place.parent && !wanted.has(iri))) continue;
      entries.set(iri, entryOf(graph, iri, { ...tops.get(iri), ...place }, children.get(iri)?.length ?? 0));
      for (const child of below(iri).reverse()) pending.push(child);
    }
  };
  const parts = new Set([...children.values()].flat());
  walk([...tops].filter(([iri]) => !parts.has(iri)));
  // What is left hangs from a unit that no record describes, or stands in a circle.
  for (const parent of children.keys()) if (!entries.has(parent) && !only) walk(below(parent));
  return [...entries.values()];
}

function withAncestors(units: ReadonlySet<string>, children: Map<string, string[]>): Set<string> {
  const parents = new Map([...children].flatMap(([parent, below]) => below.map((child) => [child, parent] as const)));
  const found = new Set(units);
  for (const unit of found) found.add(parents.get(unit) ?? unit);
  return found;
}

/** The years in which an entry existed, as far as its dates tell. */
export function yearsOf({ type, begin, end }: Entry): [from: number, to: number] | undefined {
  if (!begin && !end) return undefined;
  const from = Number.parseInt(begin ?? end ?? '', 10);
  if (end) return [from, Number.parseInt(end, 10)];
  if (type === 'collection' || type === 'component') return [from, from];
  return [from, type === 'person' ? from + LIFETIME : LAST_YEAR];
}

/** The entry of one agent or unit, which has `parts` units directly below it. */
export function entryOf(graph: Graph, iri: string, place: Place, parts: number): Entry {
  const resource = graph.get(iri);
  const nameNodes = resource?.links(NAME) ?? [];
  const forms = [
    ...texts(resource, [LABEL]),
    ...nameNodes.flatMap((node) => texts(graph.get(node), [VALUE])),
    ...texts(resource, [TITLE]),
  ];
  const names = forms.filter((form, i) => forms.findIndex((other) => other.text === form.text) === i);
  const kind = kindOf(resource) ?? (nameNodes.length > 0 ? 'agent' : undefined);
  const type = kind ?? (place.parent ? 'component' : 'collection');
  const label = names[0] ?? literal(kind ? iri : UNTITLED);
  const [begin, end] = [dates(resource, BEGINNINGS)[0], dates(resource, ENDINGS).at(-1)];
  return { iri, type, label, names, begin, end, ...place, parts };
}

function kindOf(resource: Resource | undefined): EntryType | undefined {
  let kind: EntryType | undefined;
  for (const type of resource?.links(TYPE) ?? []) {
    if (KINDS.has(type)) return KINDS.get(type);
    if (OTHER_AGENTS.has(type)) kind = 'agent';
  }
  return kind;
}

function texts(resource: Resource | undefined, predicates: string[]): Literal[] {
  const found: Literal[] = [];
  for (const predicate of predicates) {
    for (const term of resource?.all(predicate) ?? []) if (typeof term !== 'string') found.push(term);
  }
  return found;
}

function dates(resource: Resource | undefined, predicates: string[]): string[] {
  return texts(resource, predicates)
    .map(({ text }) => text)
    .filter((text) => /^-?\d{4}/.test(text))
    .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10) || a.localeCompare(b));
}
