import type { ElementRule } from '../../mapping/rules/rule-set.js';
import { inOrder } from '../../model/natural-order.js';
import {
  ANNOTATED_PROPERTY,
  ANNOTATED_SECTION,
  ANNOTATED_VALUE,
  ANNOTATION,
  IN_SECTION,
} from '../../model/record-terms.js';
import { lexical, literal, type Resource, type Term } from '../../rdf/graph.js';
import { fitsBest } from './choice.js';
import type { Scope } from './scope.js';
import type { Candidate } from './value-writer.js';
import type { Writing } from './writing.js';

/** A node's annotations that have no place yet. */
export function freeAnnotations(writing: Writing, { node, pending }: Scope): Resource[] {
  const { usage, graph } = writing;
  const free = pending.has(ANNOTATION.link) ? usage.free(node, ANNOTATION.link) : [];
  return inOrder(
    graph,
    free.map((index) => lexical(node.objects[index] as Term)),
    undefined,
  );
}

/** Statements have no order, but annotations are numbered, and so keep the order of the values that have one. */
export function inAnnotatedOrder(writing: Writing, candidates: Candidate[], scope: Scope): Candidate[] {
  const annotations = candidates.length > 1 ? freeAnnotations(writing, scope) : [];
  const rank = ({ term }: Candidate): number => annotations.findIndex((each) => each.has(ANNOTATED_VALUE, term));
  return candidates.toSorted((a, b) => rank(a) - rank(b));
}

/** An annotation whose value has been edited since is about the value that took its place. */
export function takeAnnotation(
  writing: Writing,
  rule: ElementRule,
  scope: Scope,
  value: Term | undefined,
): Resource | undefined {
  const { node } = scope;
  const property = value === undefined ? undefined : rule.value?.property;
  const about = freeAnnotations(writing, scope).filter((each) =>
    property ? each.has(ANNOTATED_PROPERTY, property) : isSection(each, rule) && !scope.gathered?.has(each.iri),
  );
  const isStated = (term: Term): boolean =>
    [property, rule.value?.otherwise, rule.rules.text?.property].some(
      (each) => each !== undefined && node.has(each, term),
    );
  const found =
    property && value !== undefined
      ? (about.find((each) => each.has(ANNOTATED_VALUE, value)) ??
        about.find((each) => !isStated(each.first(ANNOTATED_VALUE) ?? value)))
      : (about.find((each) => value !== undefined && each.has(ANNOTATED_VALUE, value)) ??
        about.find((each) => !each.all(ANNOTATED_VALUE).some(isStated)));
  if (found) writing.usage.markValue(node, ANNOTATION.link, found.iri);
  return found;
}

/** The annotations of the sections with nodes that this rule writes. Adds every section with nodes to `scope.gathered`. */
export function filledSections(writing: Writing, rule: ElementRule, scope: Scope): Resource[] {
  const sections = freeAnnotations(writing, scope).filter((annotation) => isSection(annotation, rule));
  const filled = new Set<Term | undefined>();
  for (const { node: nodeRule } of sections.length > 0 ? rule.rules.elements : []) {
    if (!nodeRule) continue;
    for (const member of scope.node.all(nodeRule.link).flatMap((iri) => writing.graph.get(iri) ?? [])) {
      scope.gathered ??= new Set();
      scope.gathered.add(member.first(IN_SECTION));
      if (fitsBest(nodeRule, member, scope.rules)) filled.add(member.first(IN_SECTION));
    }
  }
  return sections.filter(({ iri }) => filled.has(iri));
}

/** Whether an annotation stands for an element of this rule as a whole, and not for a value. */
export function isSection(annotation: Resource, { names }: ElementRule): boolean {
  return names.some((name) => annotation.has(ANNOTATED_SECTION, literal(name)));
}
