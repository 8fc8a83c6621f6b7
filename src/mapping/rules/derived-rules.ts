import { type Graph, lexical, literal, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { rdf } from '../../rdf/vocabulary.js';
import type { DerivationSource, DerivationsSource } from '../files/mapping-source.js';
import type { Codec } from './codecs.js';
import { compileLookUp, compileWalk, type LookUp, neededBy, type Walk } from './graph-path.js';
import { PathError, splitOutside } from './path.js';
import { located, type Terms } from './prefixed-names.js';
import { compileTransforms, entryIri } from './transforms.js';

/** A node that a derivation makes for each value. */
export interface DerivedNode {
  types: string[];
  /** Its property to the value. */
  into: string;
  /** Its other statements, given the subject that links to it. */
  states(subject: string): [string, Term][];
  /** The statements that it takes over from the subject. */
  copies: [property: string, Walk][];
  iri: Walk | undefined;
  /** Where `iri` gives none: what follows the subject's IRI in its own. */
  fragment: string | undefined;
  /** Where `iri` gives none: whether it is the shared heading of its words. */
  heading: boolean;
}

/** A statement that follows from others. */
export interface Derivation {
  source: DerivationSource;
  property: string;
  /** The kind of export that a fallback is for, if not for all. */
  when: 'foreign' | 'migrated' | 'new' | undefined;
  ifMissing: boolean;
  reverse: boolean;
  /** Whether export could take it for a statement that someone added, so that the layout must note it. */
  alsoPrimary: boolean;
  node: DerivedNode | undefined;
  /** Where the statement goes from each value to the next: the property that orders them. */
  chain: string | undefined;
  /** For a fallback: the properties that then need no place of their own. */
  replaces: string[];
  /** The properties of the subject that it takes its values straight from. */
  reads: string[];
  /** For each of its paths, the properties without which that gives nothing. */
  needs: string[][];
  /** `withTies` also gives the values that could as well have been the first. */
  values(subject: Resource, graph: Graph, base: string, withTies?: boolean): Term[];
  /** For a fallback that is about other nodes than the subject: those nodes. */
  others: ((subject: Resource, graph: Graph) => Resource[]) | undefined;
  /** For a fallback whose values name nodes of the record: finds those nodes, from the record. */
  named: LookUp | undefined;
}

/** What the derivations of one section of a mapping are compiled with. */
export interface Section {
  terms: Terms;
  codecs: ReadonlyMap<string, Codec>;
  isFallback: boolean;
  /** Whether export reads a property of things of a class, both named as the files name them. */
  isPrimary(type: string, property: string): boolean;
}

const FROM_RECORD = '$record/';
const FROM_SUBJECT = '$subject/';
const HEADING = '{heading}';

/** Derivations by the class of their subject. */
export function compileDerivations(sources: DerivationsSource, section: Section): Map<string, Derivation[]> {
  const { terms } = section;
  const byType = new Map<string, Derivation[]>();
  for (const [names, properties] of Object.entries(sources)) {
    for (const [property, list] of Object.entries(properties)) {
      for (const source of list) {
        located(source, () => {
          const types = names.split('|').map((name) => name.trim());
          const derivation = compile(property, types, source, section);
          for (const type of types.map((name) => terms.iri(name)))
            byType.set(type, [...(byType.get(type) ?? []), derivation]);
        });
      }
    }
  }
  return byType;
}

function compile(property: string, types: string[], source: DerivationSource, section: Section): Derivation {
  const { terms, isFallback } = section;
  const { from = ['.'], when = isFallback ? ['foreign', 'missing'] : [], reverse = false, of } = source;
  const [occasion, another] = when.filter((each) => each !== 'missing');
  const among = source.is?.startsWith(FROM_RECORD) ? source.is.slice(FROM_RECORD.length) : undefined;
  if (another) throw new PathError('"when" can have only one of foreign, migrated and new');
  if (reverse && (isFallback || source.node)) throw new PathError('^ cannot be used in a fallback, or with "node"');
  if (!isFallback && (occasion ?? among ?? of) !== undefined)
    throw new PathError(`"${occasion ?? among ?? of}" can be used only under "fallbacks"`);

  const walks = from.map((path) => compileWalk(path, terms));
  const lookUp = of === undefined ? undefined : compileLookUp(of, terms);
  const found: Walk = (subject, graph) => walks.flatMap((walk) => walk(subject, graph));
  return {
    source,
    property: terms.iri(property),
    when: occasion,
    ifMissing: when.includes('missing'),
    reverse,
    alsoPrimary: !isFallback && (source.alsoPrimary ?? types.some((type) => section.isPrimary(type, property))),
    node: source.node && compileNode(source, terms),
    chain: terms.optional(source.chain),
    replaces: source.replaces?.map((each) => terms.iri(each)) ?? [],
    reads: from.flatMap((path) => /^([\w-]+:[\w-]+)(?:\[.*\])?$/.exec(path)?.[1] ?? []).map((name) => terms.iri(name)),
    needs: from.map((path) => neededBy(path, terms)),
    values: compileValues(walks, among === undefined ? source : { ...source, is: undefined }, section),
    others: lookUp && ((subject, graph) => lookUp(found(subject, graph), subject, graph)),
    named: among === undefined ? undefined : compileLookUp(among, terms),
  };
}

function compileValues(walks: Walk[], source: DerivationSource, { terms, codecs }: Section): Derivation['values'] {
  const { first, join } = source;
  const except = source.except === undefined ? undefined : compileWalk(source.except, terms);
  const transforms = compileTransforms(source, codecs);
  const hintFor = source.with && compileHint(source.from ?? ['.'], source.with, terms);
  const constant = source.is === undefined ? undefined : [terms.term(source.is)];
  return (subject, graph, base, withTies) => {
    let found: Term[] = [];
    for (const walk of walks) {
      const more = walk(subject, graph);
      found = found.length === 0 ? more : found.concat(more);
      if (first && found.length > 0) break;
    }
    if (found.length === 0) return found;
    if (except) for (const other of except(subject, graph)) found = found.filter((term) => !sameTerm(term, other));
    for (const transform of transforms) found = transform(found, base, hintFor?.(subject, graph));
    if (join !== undefined) found = [joined(found, join)];
    return constant ?? (first && !withTies ? found.slice(0, 1) : found);
  };
}

/** Finds what stands beside a value: the first of some properties of the node that it was taken from. */
function compileHint(paths: string[], names: string[], terms: Terms) {
  const properties = names.map((name) => terms.iri(name));
  const holders = paths.map((path) => compileWalk(['.', ...splitOutside(path, '/').slice(0, -1)].join('/'), terms));
  return (subject: Resource, graph: Graph) =>
    (value: Term): string | undefined => {
      const nodes = holders.flatMap((walk) => walk(subject, graph)).map((iri) => graph.get(iri));
      const holder = nodes.find((node) => node?.objects.includes(value));
      const [hint] = properties.flatMap((property) => holder?.all(property) ?? []);
      return hint && lexical(hint);
    };
}

function compileNode({ node = [], states: all = {}, iri = [] }: DerivationSource, terms: Terms): DerivedNode {
  const isCopy = ([, object]: [string, string]): boolean => object.startsWith(FROM_SUBJECT);
  const states = Object.fromEntries(Object.entries(all).filter((entry) => !isCopy(entry)));
  const [fixed, { $value: into = rdf('value'), $subject: back }] = terms.states(states, '$value', '$subject');
  const fragment = iri.find((each) => each.startsWith('#'));
  const paths = iri.filter((each) => each !== fragment && each !== HEADING);
  const walks = paths.length > 0 ? paths.map((path) => compileWalk(path, terms)) : undefined;
  return {
    types: node.map((type) => terms.iri(type)),
    into,
    states: (subject) => (back ? [...fixed, [back, subject]] : fixed),
    copies: Object.entries(all)
      .filter(isCopy)
      .map(([property, path]) => [terms.iri(property), compileWalk(path.slice(FROM_SUBJECT.length), terms)]),
    fragment,
    heading: iri.includes(HEADING),
    iri:
      walks &&
      ((subject, graph) => walks.flatMap((walk) => walk(subject, graph)).flatMap((term) => entryIri(term) ?? [])),
  };
}

function joined(terms: Term[], separator: string): Term {
  const [language] = terms.flatMap((term) => (typeof term === 'string' ? [] : term.language || []));
  return literal(terms.map(lexical).join(separator), language);
}
