import { type Graph, type Literal, lexical, type Resource } from '../rdf/graph.js';
import { eac, expand, rdfs, rico, TYPE } from '../rdf/vocabulary.js';
import type { AgentKind } from '../values/written-names.js';
import { kindOfAgent } from './agent-kinds.js';
import { longDigest, withoutBase } from './digest.js';
import { type Mention, mentionsBy } from './mentions.js';
import { ANNOTATED_SECTION, ANNOTATION, IN_SECTION } from './record-terms.js';
import { ENDS, HAS_STATEMENT, STATES, TARGET_CLASS, TARGET_NAME } from './relation-nodes.js';

/** What a finding aid says to name a person, a family or a body. */
export interface HeadingWords {
  name: string;
  kind: AgentKind;
  /** The form that the heading gives as the regular one. */
  normal?: string;
  /** The vocabulary that it says it is from. */
  source?: string;
  /** The IRI that its identifier stands for. */
  link?: string;
  /** Its identifier, where that stands for no IRI. */
  code?: string;
}

/** One use of such a heading. */
export interface HeadingUse extends HeadingWords, Mention {
  unit: Resource;
  isCreator: boolean;
}

/** A unit of description, as far as an authority record would cite it. */
export interface UnitFacts {
  iri: string;
  title: string;
  /** The year of its latest material. */
  lastYear?: number;
  /** The lives of its creators, as it tells them. */
  histories: Literal[];
}

const SOURCE = expand('eac:vocabularySource') as string;
const CODE = eac('formalIdentifier');
/** What cataloguers and systems write where there is no identifier. */
const NO_CODE = /^(?:0+|n\/?a|none|null|unknown|[-?]*)$/i;
const END_PROPERTIES = new Set(Object.values(ENDS).map(({ to }) => to));

/** The unit that a record describes, if the record is a finding aid. */
export function topUnitOf(graph: Graph, record: string): Resource | undefined {
  const described = graph.get(graph.get(record)?.first(rico('describesOrDescribed')));
  return kindOfAgent(described) ? undefined : described;
}

/** Every use of a heading for a person, a family or a body in a finding aid, whatever its role. */
export function* headingUses(graph: Graph): Generator<HeadingUse> {
  for (const unit of graph.resources()) {
    if (unit.first(HAS_STATEMENT) === undefined) continue;
    for (const mention of mentionsBy(graph, unit)) {
      const { statement, node, name } = mention;
      const kind = kindOfAgent(statement, TARGET_CLASS) ?? (kindOfAgent(graph.get(node)) && 'agent');
      if (!kind || !name) continue;
      const code = textOf(statement, CODE);
      yield {
        ...mention,
        kind,
        normal: textOf(statement, eac('normalForm')),
        source: textOf(statement, SOURCE),
        code: code && !NO_CODE.test(code) ? code : undefined,
        unit,
        isCreator: statement.is(eac('CreatorStatement')) && unit.has(rico('hasOrganicProvenance'), node),
      };
    }
  }
}

/** The name of the archive that holds a finding aid's top unit or, failing that, published the finding aid. */
export function keeperOf(graph: Graph, record: string, top: Resource): string | undefined {
  const holder = mentionsBy(graph, top).find(({ node }) => top.has(rico('hasOrHadHolder'), node));
  return holder?.name || textOf(graph.resource(record), eac('publisher'));
}

/** What an authority record would cite of a unit. */
export function factsOfUnit(unit: Resource): UnitFacts {
  const years = unit.all(rico('endDate')).map((date) => Number.parseInt(lexical(date), 10));
  return {
    iri: unit.iri,
    title: textOf(unit, rdfs('label')) ?? '',
    lastYear: years.length > 0 ? Math.max(...years) : undefined,
    histories: unit.all(eac('creatorHistory')).filter((term) => typeof term !== 'string'),
  };
}

/** Makes uses of headings link to other nodes, in place of any identifier that they had. Derived statements are left for a refresh. */
export function linkHeadings(graph: Graph, base: string, links: [HeadingUse, string][]): void {
  const targets = new Map(links.map(([use, target]) => [use.statement.iri, target]));
  // By relation node: where the statements that share it are to lead.
  const wanted = new Map<string, Set<string | undefined>>();
  for (const resource of graph.resources()) {
    for (const iri of resource.links(STATES))
      wanted.set(iri, (wanted.get(iri) ?? new Set()).add(targets.get(resource.iri)));
  }
  const left = new Set<string>();
  for (const [use, target] of links) {
    const statement = givenElement(graph, graph.resource(use.statement.iri), graph.resource(use.unit.iri));
    const old = graph.get(statement.first(STATES));
    if (!old) continue;
    // The node is changed where it is, since an internal use may share it unseen. It is left behind where it also serves
    // a use that stays, or the record at its other end.
    const isOwn = wanted.get(old.iri)?.size === 1 && !use.link;
    const content = [old.iri, target].map((iri) => withoutBase(iri, base)).join(' ');
    const relation = isOwn ? old : graph.resource(`${base}relation/${longDigest(content)}`);
    for (const [property, object] of [...old.statements()]) {
      const isEnd = END_PROPERTIES.has(property) && object === use.node;
      if (isEnd) relation.remove(property, object);
      relation.add(property, isEnd ? target : object);
    }
    statement.remove(STATES);
    statement.add(STATES, relation.iri);
    statement.remove(CODE);
    // The source of an identifier that goes would be taken for that of the new one.
    if (use.link ?? use.code) statement.remove(SOURCE);
    left.add(old.iri);
  }
  for (const resource of graph.resources()) for (const iri of resource.links(STATES)) left.delete(iri);
  for (const iri of left) graph.delete(iri);
}

/**
 * A creator or a holder in plain words has no element of its own to hold a link. Its statement is then replaced by one
 * that has, and what was said of the section around it moves to an annotation.
 */
function givenElement(graph: Graph, plain: Resource, unit: Resource): Resource {
  if (plain.first(ANNOTATED_SECTION) === undefined) return plain;
  const [named, section] = [graph.resource(`${plain.iri}.name`), graph.resource(`${plain.iri}.section`)];
  for (const [property, object] of plain.statements()) {
    (property === TYPE || property === TARGET_NAME || property === STATES ? named : section).add(property, object);
  }
  for (const type of ANNOTATION.types) section.add(TYPE, type);
  named.add(IN_SECTION, section.iri);
  unit.add(ANNOTATION.link, section.iri);
  unit.remove(HAS_STATEMENT, plain.iri);
  unit.add(HAS_STATEMENT, named.iri);
  graph.delete(plain.iri);
  return named;
}

function textOf(node: Resource, property: string): string | undefined {
  const term = node.first(property);
  return term === undefined ? undefined : lexical(term);
}
