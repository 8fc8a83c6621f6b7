import { type Graph, including, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { PathError, splitBrackets, splitCondition, splitOutside } from './path.js';
import { matchesAny } from './place.js';
import type { Terms } from './prefixed-names.js';

export type Walk = (subject: Resource, graph: Graph) => Term[];

type Test = (resource: Resource | undefined, graph: Graph) => boolean;

/** With no property, a step stays where it is. */
interface WalkStep {
  property: string | undefined;
  tests: Test[];
}

/** Finds the nodes at a path that match one of some values. */
export type LookUp = (values: Term[], start: Resource, graph: Graph) => Resource[];

/** Compiles a path that ends with a condition on the value, such as `a:b[c:d=$value]`. */
export function compileLookUp(path: string, terms: Terms): LookUp {
  const condition = splitBrackets(splitOutside(path, '/').at(-1) ?? '')[1].at(-1) ?? '';
  if (!condition.endsWith('=$value')) throw new PathError(`"${path}" must end with a condition such as [a:b=$value]`);
  const nodes = compileWalk(path.slice(0, -`[${condition}]`.length), terms);
  const key = compileWalk(condition.slice(0, -'=$value'.length), terms);
  return (values, start, graph) => {
    const wanted = values.map(lexical);
    return nodes(start, graph)
      .flatMap((term) => graph.get(term) ?? [])
      .filter((node) => key(node, graph).some((term) => wanted.includes(lexical(term))));
  };
}

/** Compiles a path through the graph, such as `a:b[c:d=e]/f:g`. The step `.` stays at the subject. */
export function compileWalk(path: string, terms: Terms): Walk {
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

/** The properties without which a path leads nowhere. The first is one of the subject's own. */
export function neededBy(path: string, terms: Terms): string[] {
  return splitOutside(path, '/').flatMap((step) => {
    const [head, bracketed] = splitBrackets(step.trim());
    const asked = bracketed.map((text) => splitCondition(/^one\((.*)\)$/.exec(text)?.[1] ?? text));
    const inTests = asked.flatMap(([each, test]) => (test === 'absent' || each === 'a' ? [] : neededBy(each, terms)));
    return head === '.' ? inTests : [terms.iri(head), ...inTests];
  });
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
  const last = depth === steps.length - 1;
  if (!property) {
    if (!passes(from, tests, graph)) return found;
    return last ? including(found, from.iri) : follow(from, steps, depth + 1, graph, found);
  }
  let more = found;
  const { predicates, objects } = from;
  for (let i = from.first(property) === undefined ? predicates.length : 0; i < predicates.length; i++) {
    if (predicates[i] !== property) continue;
    const term = objects[i] as Term;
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
  if (text.startsWith('one(') && text.endsWith(')')) {
    const counted = compileWalk(text.slice('one('.length, -1), terms);
    return (resource, graph) => resource !== undefined && counted(resource, graph).length === 1;
  }
  const [path, test, written] = splitCondition(text);
  if (test === 'absent') {
    const present = compileTest(path, terms);
    return (resource, graph) => !present(resource, graph);
  }
  if (test === 'exists' && /^[\w-]+:[\w-]+$/.test(path)) {
    const property = terms.iri(path);
    return (resource) => resource?.first(property) !== undefined;
  }
  const walk: Walk = path === 'a' ? (subject) => subject.all(TYPE) : compileWalk(path, terms);
  const values = written.map((value) => lexical(terms.term(value)));
  const fits = (term: Term): boolean =>
    test === 'exists' ||
    (typeof term === 'string' && test === 'equals' ? values.includes(term) : matchesAny(lexical(term), test, values));
  return (resource, graph) => resource !== undefined && walk(resource, graph).some(fits);
}
