import { setImmediate } from 'node:timers/promises';
import { type Literal, lexical, literal, type Term } from '../rdf/graph.js';
import { PREFIXES, rico } from '../rdf/vocabulary.js';
import { linkIri } from '../values/iri.js';
import type { SparqlSource } from './source.js';

/** The kinds of agent. `agent` is one whose record does not say which kind it is. */
export const AGENT_TYPES = ['person', 'corporateBody', 'family', 'agent'] as const;

/** `collection` is the top of a finding aid, and `component` anything below it. */
export type EntryType = (typeof AGENT_TYPES)[number] | 'collection' | 'component';

/** Something that can be found by name. */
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
  /** The record that describes it. A component has its `parent` instead. */
  record?: string;
  parent?: string;
}

/** The ways in which RiC-O joins a unit to the units directly below it. */
const CHILD_PATH = 'rico:directlyIncludes|rico:hasDirectPart|rico:hasDirectConstituent';

const CLASSES = new Map<string, EntryType>([
  [rico('Person'), 'person'],
  [rico('CorporateBody'), 'corporateBody'],
  [rico('Family'), 'family'],
  [rico('Agent'), 'agent'],
  [rico('Group'), 'agent'],
  [rico('Position'), 'agent'],
  [rico('Mechanism'), 'agent'],
]);

/** A small query for each fact: one query with optional parts would multiply its rows. */
const PATTERNS = {
  record: '?o rico:describesOrDescribed ?s',
  parent: `?o ${CHILD_PATH} ?s`,
  name: '?s rico:hasOrHadAgentName ?name . ?name rico:textualValue ?o',
  title: '?s rico:title ?o',
  label: '?s rdfs:label ?o',
  type: `?s a ?o VALUES ?o { ${[...CLASSES.keys()].map((iri) => `<${iri}>`).join(' ')} }`,
  begin: '?s rico:beginningDate|rico:birthDate ?o',
  end: '?s rico:endDate|rico:deathDate ?o',
};
type Fact = keyof typeof PATTERNS;

/** How many entries are asked for by name, or indexed, before the server gets a turn. */
const BATCH = 500;

/** Whether an IRI is valid, and so can stand between angle brackets in a query. */
export function isQueryable(iri: string): boolean {
  return linkIri(iri) === iri;
}

async function ask(source: SparqlSource, fact: Fact, iris?: string[]): Promise<Map<string, Term[]>> {
  const values = iris ? `VALUES ?s { ${iris.map((iri) => `<${iri}>`).join(' ')} }` : '';
  const prologue = `PREFIX rico: <${PREFIXES.rico}> PREFIX rdfs: <${PREFIXES.rdfs}>`;
  // Oxigraph does not carry bound subjects into an alternative path, so each alternative is a pattern of its own.
  const [paths = ''] = PATTERNS[fact].match(/\S+\|\S+/) ?? [];
  const branches = paths.split('|').map((path) => `{ ${values} ${PATTERNS[fact].replace(paths, path)} }`);
  const found = new Map<string, Term[]>();
  for (const { s, o } of await source.select(`${prologue} SELECT DISTINCT ?s ?o { ${branches.join(' UNION ')} }`)) {
    if (typeof s !== 'string' || o === undefined) continue;
    const terms = found.get(s);
    if (terms) terms.push(o);
    else found.set(s, [o]);
  }
  return found;
}

function toEntry(iri: string, facts: (fact: Fact) => Term[]): Entry | undefined {
  const texts = (fact: Fact) => facts(fact).filter((term) => typeof term !== 'string');
  const dates = (fact: Fact) =>
    texts(fact)
      .map(lexical)
      .filter((text) => /^-?\d{4}/.test(text))
      .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10) || a.localeCompare(b));
  const [record] = facts('record').map(lexical);
  const [parent] = facts('parent').map(lexical);
  const kinds = facts('type').flatMap((type) => CLASSES.get(lexical(type)) ?? []);
  const kind = kinds.find((each) => each !== 'agent') ?? kinds[0] ?? (facts('name').length ? 'agent' : undefined);
  if (!record && !parent && !facts('name').length) return undefined;
  const forms = [...texts('label'), ...texts('name'), ...texts('title')];
  const names = forms.filter((form, i) => forms.findIndex((other) => other.text === form.text) === i);
  const type = kind ?? (parent ? 'component' : 'collection');
  const label = names[0] ?? literal(kind ? iri : 'Untitled');
  return { iri, type, label, names, begin: dates('begin')[0], end: dates('end').at(-1), record, parent };
}

/** Reads the entries for the given IRIs or, with none given, all that the source holds. */
export async function* readEntries(source: SparqlSource, only?: string[]): AsyncGenerator<Entry[]> {
  const askAll = async (iris?: string[]) => {
    const answers = new Map<Fact, Map<string, Term[]>>();
    for (const fact of Object.keys(PATTERNS) as Fact[]) answers.set(fact, await ask(source, fact, iris));
    return answers;
  };
  const everything = only ? undefined : await askAll();
  const subjects =
    only ?? (['record', 'parent', 'name'] as const).flatMap((fact) => [...(everything?.get(fact)?.keys() ?? [])]);
  const iris = [...new Set(subjects)].filter(isQueryable).sort();
  for (let start = 0; start < iris.length; start += BATCH) {
    const batch = iris.slice(start, start + BATCH);
    const answers = everything ?? (await askAll(batch));
    yield batch.flatMap((iri) => toEntry(iri, (fact) => answers.get(fact)?.get(iri) ?? []) ?? []);
    await setImmediate();
  }
}
