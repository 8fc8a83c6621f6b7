import { Graph, type Resource, statementKey } from '../../rdf/graph.js';
import { eac, owl, rdfs, rico, schema, TYPE } from '../../rdf/vocabulary.js';
import { isQueryable } from '../../search/entries.js';
import type { SparqlSource } from '../../search/source.js';
import { CHILD_PROPERTIES, hasDetailIri, isAnonymous, isDetail, LABEL_PROPERTIES, TO_ARCHIVES } from './terms.js';

/** Enough to show a link to something: what it is, its name and its dates. */
const OUTLINE = [
  TYPE,
  ...LABEL_PROPERTIES,
  ...['identifier', 'beginningDate', 'endDate', 'date', 'isOrWasDescribedBy'].map(rico),
];
/** Links that are shown bare, or that may be too many to follow at once. */
const NOT_FOLLOWED = new Set([
  TYPE,
  owl('sameAs'),
  rdfs('seeAlso'),
  ...CHILD_PROPERTIES,
  ...TO_ARCHIVES,
  ...['thingIsSourceOfRelation', 'thingIsTargetOfRelation', 'thingIsConnectedToRelation'].map(rico),
  schema('subjectOf'),
  schema('hasPart'),
  rico('includesOrIncluded'),
]);
const DEPTH = 5;
const BATCH = 500;

function among(predicates: string[]): string {
  return `FILTER(?p IN (${predicates.map((predicate) => `<${predicate}>`).join(', ')}))`;
}

function batches(iris: Iterable<string>): string[] {
  const terms = [...new Set(iris)].filter(isQueryable).map((iri) => `<${iri}>`);
  return Array.from({ length: Math.ceil(terms.length / BATCH) }, (_, i) =>
    terms.slice(i * BATCH, (i + 1) * BATCH).join(' '),
  );
}

/**
 * The statements that one page needs, fetched step by step. Every query starts from known IRIs,
 * so that its cost follows the size of the description and not that of the store.
 */
export class Description {
  readonly graph = new Graph();
  private readonly whole = new Set<string>();
  private readonly followed = new Set<string>();
  private readonly outlined = new Set<string>();

  constructor(private readonly source: SparqlSource) {}

  /** What is known so far of an IRI; it may be nothing. */
  of(iri: string): Resource {
    return this.graph.resource(iri);
  }

  /** Fetches all about some subjects and their details (names, events, relations), and outlines what they link to. */
  async read(iris: string[]): Promise<void> {
    let next = iris;
    for (let depth = 0; depth < DEPTH && next.length; depth++) {
      const subjects = next.filter((iri) => !this.followed.has(iri));
      for (const iri of subjects) this.followed.add(iri);
      await this.fetchWhole(subjects.filter((iri) => !this.whole.has(iri)));
      const linked = new Set<string>();
      for (const subject of subjects) {
        for (const [predicate, object] of this.of(subject).statements()) {
          if (typeof object === 'string' && !NOT_FOLLOWED.has(predicate)) linked.add(object);
        }
      }
      await this.outline([...linked].filter((iri) => !hasDetailIri(iri) && !isAnonymous(iri)));
      next = [...linked].filter((iri) => isDetail(this.of(iri)));
    }
  }

  /** Takes in all the statements of a subject, but for its layout, from a graph that is at hand. */
  take(resource: Resource): void {
    for (const [predicate, object] of resource.statements()) {
      if (predicate !== eac('layout')) this.graph.add(resource.iri, predicate, object);
    }
    this.whole.add(resource.iri);
  }

  isWhole(iri: string): boolean {
    return this.whole.has(iri);
  }

  /** Fetches the types, names and dates of some subjects. */
  async outline(iris: string[]): Promise<void> {
    const unknown = iris.filter((iri) => !this.whole.has(iri) && !this.outlined.has(iri));
    for (const iri of unknown) this.outlined.add(iri);
    await this.fetch(unknown, OUTLINE);
  }

  /** Fetches some properties of some subjects. */
  async fetch(iris: string[], predicates: string[]): Promise<void> {
    await this.match('?s', iris, predicates);
  }

  /** Fetches some properties of all that a subject links to, however many those are, without naming each. */
  async fetchOfLinked(iri: string, links: string[], predicates: string[]): Promise<void> {
    for (const link of links) await this.add(`{ <${iri}> <${link}> ?s . ?s ?p ?o ${among(predicates)} }`);
  }

  /** Fetches the statements of some properties that point at some IRIs, and gives their subjects. */
  async pointingAt(iris: string[], predicates: string[], limit?: number): Promise<string[]> {
    return this.match('?o', iris, predicates, limit);
  }

  /** Fetches up to `limit` statements of any property that point at an IRI, and outlines their subjects. */
  async mentionsOf(iri: string, limit: number): Promise<{ subject: string; predicate: string }[]> {
    const rows = await this.source.select(`SELECT DISTINCT ?s ?p { ?s ?p <${iri}> } LIMIT ${limit}`);
    const mentions = rows.map(({ s, p }) => ({ subject: String(s), predicate: String(p) }));
    for (const { subject, predicate } of mentions) this.graph.add(subject, predicate, iri);
    await this.outline(mentions.map(({ subject }) => subject));
    return mentions;
  }

  private async match(known: '?s' | '?o', iris: string[], predicates: string[], limit?: number): Promise<string[]> {
    const bound = limit ? `LIMIT ${limit}` : '';
    const found: string[][] = [];
    for (const values of batches(iris)) {
      found.push(await this.add(`{ VALUES ${known} { ${values} } ?s ?p ?o ${among(predicates)} } ${bound}`));
    }
    return [...new Set(found.flat())];
  }

  private async fetchWhole(iris: string[]): Promise<void> {
    for (const iri of iris) this.whole.add(iri);
    for (const values of batches(iris))
      await this.add(`{ VALUES ?s { ${values} } ?s ?p ?o FILTER(?p != <${eac('layout')}>) }`);
  }

  private async add(pattern: string): Promise<string[]> {
    const subjects = new Set<string>();
    const rows = await this.source.select(`SELECT ?s ?p ?o ${pattern}`);
    // A store gives its rows in any order, and the same statements must give the same page, and so the same tag.
    const keyed = rows.map((row) => ({ row, key: `${row.s} ${statementKey(String(row.p), row.o ?? '')}` }));
    for (const { s, p, o } of keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ row }) => row)) {
      if (typeof s !== 'string' || typeof p !== 'string' || o === undefined) continue;
      this.graph.add(s, p, o);
      subjects.add(s);
    }
    return [...subjects];
  }
}
