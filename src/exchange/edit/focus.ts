import type { Mapping } from '../../mapping/mapping.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { idsIn } from './element-ids.js';
import { nodeLinks } from './node-links.js';
import type { Parts } from './parts.js';

/** The parts of a record that some edits bear on. */
export function focusOf(edits: Edit[], before: Parts, after: Parts, mapping: Mapping): Set<string> {
  const { orders, units } = nodeLinks(mapping);
  // An id must be unique, and a reference sound, in the record as a whole.
  if (
    edits.some(({ subject, property, added }) => before.of.has(subject) && idsIn(property, added, mapping).length > 0)
  )
    return new Set([...before.of.values(), ...after.of.values()]);
  const focus = new Set<string>();
  const moved = new Set<string>();
  const shared = new Set<string>();
  const add = (iri: string | undefined, where: 'of' | 'above'): void => {
    for (const parts of iri === undefined ? [] : [before, after]) focus.add(parts[where].get(iri as string) ?? '');
  };
  for (const { subject, property, removed, added } of edits) {
    const objects = [...removed, ...added].filter((term) => typeof term === 'string');
    for (const iri of [subject, ...objects]) add(iri, 'of');
    if (orders.has(property)) add(subject, 'above');
    if (units.has(property)) for (const unit of objects) moved.add(unit);
    if (!before.of.has(subject) && !after.of.has(subject)) shared.add(subject);
  }
  // What is derived for a unit may depend on the units above it, and on those beside it.
  for (const unit of after.below(moved)) focus.add(unit);
  for (const unit of before.above.keys()) {
    if (after.above.has(unit)) continue;
    focus.add(unit);
    add(unit, 'above');
  }
  for (const [iri, part] of shared.size > 0 ? after.of : [])
    if (after.graph.get(iri)?.objects.some((object) => shared.has(object as string))) focus.add(part);
  focus.delete('');
  return focus;
}
