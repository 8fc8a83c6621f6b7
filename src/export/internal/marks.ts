import type { Mapping } from '../../mapping/mapping.js';
import { isInternal } from '../../mapping/rules/internal-content.js';
import type { Graph, Term } from '../../rdf/graph.js';
import { childElements, type XmlElement } from '../../xml/tree.js';
import { loadSupplies } from '../conform/supplies.js';

const patterns = new WeakMap<Mapping, RegExp>();

/** Whether a dialect's schema has a way to mark content as internal. */
export function canMark({ name }: Mapping): boolean {
  return loadSupplies(name).restricted !== undefined;
}

/** Whether a term may be the mark of internal content, or hold it as the value of an attribute in markup or a layout. */
export function mayMark(term: Term, mapping: Mapping): boolean {
  if (typeof term === 'string' || !mapping.internal) return false;
  let pattern = patterns.get(mapping);
  if (!pattern) {
    const words = mapping.internal.values.map((word) => word.replace(/\W/g, '.')).join('|');
    pattern = new RegExp(
      String.raw`(?:${words})(?<=(?:^|["'=])(?:\s|\\[nrt])*(?:${words}))(?:\s|\\[nrt])*(?:$|[\\"'>\s])`,
      'i',
    );
    patterns.set(mapping, pattern);
  }
  return pattern.test(term.text);
}

/** A quick look that never misses a mark. Only writing the record tells whether anything is internal after all. */
export function mayHoldInternal(graph: Graph, mapping: Mapping): boolean {
  for (const { objects } of graph.resources()) for (const object of objects) if (mayMark(object, mapping)) return true;
  return false;
}

/** Whether any element below this one is internal. */
export function holdsInternal(element: XmlElement, mapping: Mapping): boolean {
  return childElements(element).some((child) => isInternal(child, mapping, element) || holdsInternal(child, mapping));
}
