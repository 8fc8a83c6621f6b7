import { inOrder } from '../../model/labels.js';
import { isUnit, RELATION_ENDS } from '../../model/node-kinds.js';
import { HAS_STATEMENT, STATES, type Tie } from '../../model/ties.js';
import type { Resource } from '../../rdf/graph.js';
import { entitiesAt } from '../../search/aliases.js';
import type { StoredEntry } from '../../store/tables/entry-index.js';
import type { Site } from '../context.js';
import { Description } from './description.js';

/** The thing that a page is about, with the way to what is around it. */
export interface Subject {
  site: Site;
  description: Description;
  resource: Resource;
  /** If it is an agent or a unit that the store describes. */
  entry?: StoredEntry;
  ties: Tie[];
}

/** How many blocks of the store are read for what other records say: a few of those of a heading that all share. */
const EFFORT = { agent: 400, other: 24, statement: 6 };

/** Reads what the store says about an IRI. Gives nothing when no statement has it as subject or object. */
export function readSubject(site: Site, iri: string): Subject | undefined {
  const { store } = site;
  const entry = store.entries.get(iri);
  const description = new Description(store, entry?.graph ?? store.ownerOf(iri));
  const isArchives = entry?.type === 'collection' || entry?.type === 'component';
  const effort = entry && !isArchives ? EFFORT.agent : EFFORT.other;
  const resource = description.gather(iri, effort);
  const isKnown = (pattern: object) => store.nodes.match({ ...pattern, limit: 1 }).length > 0;
  if (!entry && !resource.predicates.length && !isKnown({ subject: iri }) && !isKnown({ object: iri }))
    return undefined;
  const ties = isArchives || isUnit(resource) ? statedTies(description, resource) : allTies(description, iri, effort);
  return { site, description, resource, entry, ties };
}

/** Another unit of the same finding aid, for a row that tells all of it. */
export function unitBeside({ site, description }: Pick<Subject, 'site' | 'description'>, entry: StoredEntry): Subject {
  description.remember(entry);
  const resource = description.of(entry.iri);
  return { site, description, resource, entry, ties: statedTies(description, resource) };
}

/** The described agent that is known by another address, if there is one. */
export function describedAs({ site, description, resource }: Subject, iri: string): Resource | undefined {
  const entity = entitiesAt(site.store, [iri]).get(iri);
  return entity === undefined || entity === resource.iri ? undefined : description.of(entity);
}

/** The relations that a unit states itself. All its parts link to it, so what links to it is too much to look through. */
function statedTies(description: Description, unit: Resource): Tie[] {
  const statements = unit.links(HAS_STATEMENT).map((iri) => description.of(iri));
  const nodes = new Set(statements.flatMap((statement) => statement.links(STATES)));
  const stating = (node: string) => statements.filter((each) => each.has(STATES, node));
  return [...nodes].flatMap((node) => tiesAt(description, unit.iri, description.of(node), stating(node)));
}

/** The relations of an agent, but for those that finding aids state: the index of headings has these. */
function allTies(description: Description, iri: string, effort: number): Tie[] {
  const { store, home } = description;
  const pattern = { object: iri, predicates: RELATION_ENDS };
  const found = [
    ...(home ? store.nodes.match({ ...pattern, graph: home }) : []),
    ...store.nodes.match({ ...pattern, effort }),
  ];
  const graphs = new Set(found.map(({ graph }) => graph));
  for (const graph of graphs) {
    const [described] = store.facts(graph)?.entities ?? [];
    if (graph !== home && described && description.entry(described)?.type === 'collection') graphs.delete(graph);
  }
  const nodes = new Set(found.filter(({ graph }) => graphs.has(graph)).map(({ subject }) => subject));
  return inOrder([...nodes].map((node) => description.of(node))).flatMap((node) => {
    const stating = store.nodes.match({ object: node.iri, predicates: [STATES], effort: EFFORT.statement });
    const statements = [...new Set(stating.map(({ subject }) => subject))].map((each) => description.of(each));
    return tiesAt(description, iri, node, statements);
  });
}

function tiesAt(description: Description, iri: string, node: Resource, statements: Resource[]): Tie[] {
  const ours = statements.filter((statement) => statement.iri.startsWith(`${iri}#`));
  const theirs = statements.filter((statement) => !ours.includes(statement));
  return RELATION_ENDS.flatMap((end) =>
    node
      .links(end)
      .filter((other) => other !== iri)
      .map((other) => ({ node, other: description.of(other), end, ours, theirs })),
  );
}
