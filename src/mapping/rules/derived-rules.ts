import { type Graph, including, lexical, literal, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { DerivationSource, DerivationsSource } from '../files/mapping-source.js';
import { PathError, splitBrackets, splitCondition, splitOutside } from './path.js';
import { matchesAny } from './place.js';
import { located, type Terms } from './prefixed-names.js';
import { entryIri, TRANSFORMS } from './transforms.js';

/** A statement that follows from others. */
export interface Derivation {
  source: DerivationSource;
  property: string;
  /** The switches of the source, which is slower to read. */
  ifMissing: boolean;
  reverse: boolean;
  alsoPrimary: boolean;
  /** Where it makes a node: its classes, its properties to the value and to the subject, and what gives its IRI. */
  node: { types: string[]; into: string; back: string | undefined; iri: Walk | undefined } | undefined;
  /** For a fallback: the properties that then need no place of their own. */
  replaces: string[];
  /** The properties of the subject that it takes its values straight from. */
  reads: string[];
  values(subject: Resource, graph: Graph): Term[];
  /** For a fallback that is about other nodes than the subject: those nodes. */
  others: ((subject: Resource, graph: Graph) => Resource[]) | undefined;
  /** For a fallback whose values name nodes of the record: the nodes that one value names. */
  named: ((value: Term, record: Resource, graph: Graph) => Resource[]) | undefined;
}

type Walk = (subject: Resource, graph: Graph) => Term[];

type Test = (resource: Resource | undefined, graph: Graph) => boolean;

/** With no property, a step stays where it is. */
interface WalkStep {
  property: string | undefined;
  tests: Test[];
}

/** Derivations by the class of their subject. */
export function compileDerivations(sources: DerivationsSource, terms: Terms): Map<string, Derivation[]> {
  const byType = new Map<string, Derivation[]>();
  for (const [types, properties] of Object.entries(sources)) {
    for (const [property, list] of Object.entries(properties)) {
      for (const source of list) {
        located(source, () => {
          const derivation = compile(terms.iri(property), source, terms);
          for (const type of types.split('|').map((name) => terms.iri(name.trim()))) {
            byType.set(type, [...(byType.get(type) ?? []), derivation]);
          }
        });
      }
    }
  }
  return byType;
}

function compile(property: string, source: DerivationSource, terms: Terms): Derivation {
  const walks = (source.from ?? ['.']).map((path) => compileWalk(path, terms));
  const transform = source.as === undefined ? undefined : TRANSFORMS.get(source.as);
  if (source.as !== undefined && !transform) {
    throw new PathError(
      `"${source.as}" is not a way to derive a value; use one of ${[...TRANSFORMS.keys()].join(', ')}`,
    );
  }
  const constant = source.is === undefined ? undefined : [terms.term(source.is)];
  const node = source.node && {
    types: source.node.map((type) => terms.iri(type)),
    into: terms.iri(source.into ?? 'rdf:value'),
    back: terms.optional(source.back),
    iri: source.iri && entriesAt(source.iri.map((path) => compileWalk(path, terms))),
  };
  const hints = (source.with ?? []).map((name) => terms.iri(name));
  const except = source.except === undefined ? undefined : compileWalk(source.except, terms);

  const [others, named] = [source.of, source.among].map((path) => compileLookUp(path, source.whose, terms));

  const { first, join } = source;
  const values: Walk = (subject, graph) => {
    let found: Term[] = [];
    for (const walk of walks) {
      const more = walk(subject, graph);
      found = found.length === 0 ? more : found.concat(more);
      if (first && found.length > 0) break;
    }
    if (found.length === 0) return found;
    if (except) for (const other of except(subject, graph)) found = found.filter((term) => !sameTerm(term, other));
    if (transform) found = transform(found, graph, hints);
    if (join !== undefined) found = [joined(found, join)];
    return constant ?? (first ? found.slice(0, 1) : found);
  };
  const reads = (source.from ?? []).filter((path) => /^[\w-]+:[\w-]+$/.test(path)).map((path) => terms.iri(path));
  return {
    source,
    property,
    ifMissing: source.ifMissing ?? false,
    reverse: source.reverse ?? false,
    alsoPrimary: source.alsoPrimary ?? false,
    node,
    replaces: source.replaces?.map((each) => terms.iri(each)) ?? [],
    reads,
    values,
    others:
      others &&
      ((subject, graph) =>
        others(
          walks.flatMap((walk) => walk(subject, graph)),
          subject,
          graph,
        )),
    named: named && ((value, record, graph) => named([value], record, graph)),
  };
}

/** Finds the nodes at a path in which `whose` gives one of some values. */
function compileLookUp(
  path: string | undefined,
  whose: string | undefined,
  terms: Terms,
): ((values: Term[], start: Resource, graph: Graph) => Resource[]) | undefined {
  if (path === undefined) return undefined;
  if (whose === undefined) throw new PathError('"of" and "among" need "whose"');
  const [nodes, key] = [compileWalk(path, terms), compileWalk(whose, terms)];
  return (values, start, graph) => {
    const wanted = values.map(lexical);
    return nodes(start, graph)
      .flatMap((term) => graph.get(term) ?? [])
      .filter((node) => key(node, graph).some((term) => wanted.includes(lexical(term))));
  };
}

function joined(terms: Term[], separator: string): Term {
  const [language] = terms.flatMap((term) => (typeof term === 'string' ? [] : term.language || []));
  return literal(terms.map(lexical).join(separator), language);
}

function entriesAt(walks: Walk[]): Walk {
  return (subject, graph) => walks.flatMap((walk) => walk(subject, graph)).flatMap((term) => entryIri(term) ?? []);
}

/** Compiles a path through the graph, such as `a:b[c:d=e]/f:g`. The step `.` stays at the subject. */
function compileWalk(path: string, terms: Terms): Walk {
  const steps = splitOutside(path, '/').map((step) => {
    const [head, bracketed] = splitBrackets(step.trim());
    return {
      property: head === '.' ? undefined : terms.iri(head),
      tests: bracketed.map((text) => compileTest(text, terms)),
    };
  });
  const [only] = steps;
  const property = steps.length === 1 && only?.tests.length === 0 ? only.property : undefined;
  if (property) return (subject) => subject.all(property);

  return (subject, graph) => follow(subject, steps, 0, graph, undefined) ?? [];
}

/** Adds what the steps from `depth` on lead to. */
function follow(
  from: Resource,
  steps: WalkStep[],
  depth: number,
  graph: Graph,
  found: Term[] | undefined,
): Term[] | undefined {
  const { property, tests } = steps[depth] as WalkStep;
  let more = found;
  for (const term of property ? from.all(property) : [from.iri]) {
    const last = depth === steps.length - 1;
    const next = last && tests.length === 0 ? undefined : graph.get(term);
    if (!passes(next, tests, graph)) continue;
    if (last) more = including(more, term);
    else if (next) more = follow(next, steps, depth + 1, graph, more);
  }
  return more;
}

function passes(resource: Resource | undefined, tests: Test[], graph: Graph): boolean {
  for (const test of tests) if (!test(resource, graph)) return false;
  return true;
}

function compileTest(text: string, terms: Terms): Test {
  const [path, test, written] = splitCondition(text);
  if (test === 'absent') {
    const present = compileTest(path, terms);
    return (resource, graph) => !present(resource, graph);
  }
  const walk: Walk = path === 'a' ? (subject) => subject.all(TYPE) : compileWalk(path, terms);
  const values = written.map((value) => lexical(terms.term(value)));
  return (resource, graph) => {
    const found = resource ? walk(resource, graph) : [];
    if (test === 'exists') return found.length > 0;
    return found.some((term) =>
      typeof term === 'string' && test === 'equals' ? values.includes(term) : matchesAny(lexical(term), test, values),
    );
  };
}
