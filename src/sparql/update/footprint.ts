/**
 * Finds, from the store's indexes, all the statements that the WHERE of an update can match. It may find more, since
 * Oxigraph then matches the pattern in them. It gives up where a pattern has no IRI to start from.
 */
import { TYPE } from '../../rdf/vocabulary.js';
import type { Quad } from '../../store/tables/node-index.js';
import type { Overlay } from '../pending-changes.js';
import { type Expression, type Pattern, type Triple, visit } from '../syntax.js';
import { ANY_GRAPH, Gatherer, type Nodes } from './gatherer.js';

/** For some variables that are surely bound, a set that has every value which they can take. */
type Candidates = Map<string, Nodes>;

/** A pattern that is joined with its neighbours, so that the order among them is free. */
type Step = Triple | Pattern;

/** The statements that a pattern needs, or undefined if the indexes cannot tell. */
export function footprintOf(where: Pattern[], source: Overlay, most: number): Quad[] | undefined {
  const gatherer = new Gatherer(source, most);
  return group(where, new Map(), gatherer) && !gatherer.isFull ? gatherer.quads : undefined;
}

/** `graph` is the IRI of the enclosing GRAPH, or `ANY_GRAPH`. Gives the candidates that the group binds. */
function group(patterns: Pattern[], outer: Candidates, gatherer: Gatherer, graph?: string): Candidates | undefined {
  const known = new Map(outer);
  /** The place of the first pattern that surely binds each variable. */
  const boundAt = new Map<string, number>();
  const narrow = (found: Candidates, place: number) => {
    for (const [name, nodes] of found) {
      const before = known.get(name);
      known.set(name, before ? new Set([...nodes].filter((node) => before.has(node))) : nodes);
      boundAt.set(name, Math.min(place, boundAt.get(name) ?? Infinity));
    }
  };
  const boundBefore = (place: number) =>
    new Map([...known].filter(([name]) => (boundAt.get(name) ?? Infinity) < place));

  for (const each of patterns) if (each.type === 'filter') narrow(allowedBy(each.expression), patterns.length);
  const waiting = patterns.flatMap((each, place) => stepsOf(each).map((step) => ({ step, place })));
  while (waiting.length > 0) {
    waiting.sort((a, b) => costOf(a.step, known) - costOf(b.step, known));
    const done = waiting.findIndex(({ step, place }) => {
      const found = join(step, known, gatherer, graph);
      if (found) narrow(found, place);
      return found !== undefined;
    });
    if (done < 0 || gatherer.isFull) return undefined;
    waiting.splice(done, 1);
  }

  // What is optional or negated may lean only on its own group. A variable from outside is not yet bound for it.
  for (const [place, each] of patterns.entries()) {
    const leanOn = boundBefore(each.type === 'filter' ? patterns.length : place);
    // A MINUS is given to us as a NOT EXISTS, so that may not lean on the patterns after it either.
    for (const { inner, isNegated } of dependentsOf(each)) {
      if (!group(inner, isNegated ? boundBefore(place) : leanOn, gatherer, graph)) return undefined;
    }
  }
  return boundBefore(Infinity);
}

function stepsOf(pattern: Pattern): Step[] {
  if (pattern.type === 'bgp') return pattern.triples;
  if (pattern.type === 'bind') return 'termType' in pattern.expression ? [pattern] : [];
  return pattern.type === 'filter' || pattern.type === 'optional' ? [] : [pattern];
}

/** The patterns of an OPTIONAL, or of each EXISTS in an expression. */
function dependentsOf(pattern: Pattern): { inner: Pattern[]; isNegated: boolean }[] {
  if (pattern.type === 'optional') return [{ inner: pattern.patterns, isNegated: false }];
  const found: { inner: Pattern[]; isNegated: boolean }[] = [];
  visit('expression' in pattern && pattern.expression, (node) => {
    if (!('operator' in node && 'args' in node) || !/exists$/.test(node.operator as string)) return true;
    found.push({ inner: node.args as Pattern[], isNegated: node.operator === 'notexists' });
    return false;
  });
  return found;
}

/** Values cost nothing, and a subject has fewer statements than a class has members. */
function costOf(step: Step, known: Candidates): number {
  if ('type' in step) return step.type === 'values' || step.type === 'bind' ? 0 : 3;
  if (nodesOf(step.subject, known)) return 1;
  return step.object.termType === 'NamedNode' && 'value' in step.predicate && step.predicate.value === TYPE ? 4 : 2;
}

function join(step: Step, known: Candidates, gatherer: Gatherer, graph?: string): Candidates | undefined {
  if (!('type' in step)) return triple(step, known, gatherer, graph);
  switch (step.type) {
    case 'values': {
      const columns = Object.keys(step.values[0] ?? {}).map(
        (name) => [name, step.values.map((row) => row[name])] as const,
      );
      const ofIris = columns.filter(([, terms]) => terms.every((term) => term?.termType === 'NamedNode'));
      return new Map(ofIris.map(([name, terms]) => [name.slice(1), new Set(terms.map((term) => term?.value ?? ''))]));
    }
    case 'bind': {
      const { variable, expression } = step;
      return new Map(isIri(expression) ? [[variable.value, new Set([expression.value])]] : []);
    }
    case 'group':
      return group(step.patterns, known, gatherer, graph);
    case 'graph': {
      // Without a triple of its own, it would also ask which graphs exist.
      if (!step.patterns.some((each) => each.type === 'bgp' && each.triples.length > 0)) return undefined;
      return group(step.patterns, known, gatherer, isIri(step.name) ? step.name.value : ANY_GRAPH);
    }
    case 'union': {
      const branches = step.patterns.map((branch) => group([branch], known, gatherer, graph));
      if (!branches.every((branch) => branch !== undefined)) return undefined;
      const inAll = [...(branches[0]?.keys() ?? [])].filter((name) => branches.every((branch) => branch.has(name)));
      return new Map(inAll.map((name) => [name, new Set(branches.flatMap((branch) => [...(branch.get(name) ?? [])]))]));
    }
    default:
      return undefined;
  }
}

function triple({ subject, predicate, object }: Triple, known: Candidates, gatherer: Gatherer, graph?: string) {
  const ends = gatherer.follow(nodesOf(subject, known), predicate, nodesOf(object, known), graph);
  if (!ends) return undefined;
  const bound = [[subject, ends.subjects] as const, [object, ends.objects] as const];
  return new Map(bound.flatMap(([term, nodes]) => (nameOf(term) ? [[nameOf(term), nodes] as const] : [])));
}

/** A blank node in a pattern is a variable too. */
function nameOf({ termType, value }: Triple['object']): string {
  return termType === 'Variable' ? value : termType === 'BlankNode' ? `_:${value}` : '';
}

function nodesOf(term: Triple['object'], known: Candidates): Nodes | undefined {
  return isIri(term) ? new Set([term.value]) : known.get(nameOf(term));
}

/** The IRIs that a filter such as `?s = <a>` or `?s IN (<a>, <b>)` lets through. */
function allowedBy(expression: Expression): Candidates {
  if (!('operator' in expression)) return new Map();
  const args = expression.args as Expression[];
  if (expression.operator === '&&') return new Map(args.flatMap((each) => [...allowedBy(each)]));
  const [variable, ...values] = args.flat();
  const isTest = ['=', 'in', 'sameterm'].includes(expression.operator) && values.every(isIri);
  const name = isTest && variable && 'termType' in variable && variable.termType === 'Variable' && variable.value;
  return new Map(name ? [[name, new Set(values.flatMap((each) => (isIri(each) ? each.value : [])))]] : []);
}

function isIri(node: object): node is { termType: 'NamedNode'; value: string } {
  return 'termType' in node && node.termType === 'NamedNode';
}
