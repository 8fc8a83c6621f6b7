import { mappingOf } from '../../mapping/layout/origin.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { wholeName } from '../../mapping/rules/element-text.js';
import { inOrder } from '../../model/natural-order.js';
import { baseOf } from '../../model/record-terms.js';
import { openWordings, shareWordings } from '../../model/wordings.js';
import { Graph, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { DEFAULT_BASE } from '../../rdf/vocabulary.js';
import { derive, recordIn } from './derive.js';
import { followRenamings } from './share-relations.js';

/** Gives an edited record's graph with its derived statements made anew. Neither argument is changed. */
export function refreshRecord(before: Graph, after: Graph, mappings: Mappings): Graph {
  const record = recordIn(before) ?? recordIn(after);
  const mapping = (record && mappingOf(record, after, mappings)) ?? mappings.dialect(mappings.names[0] as string);
  const stale = new Graph();
  const base = baseOf(record?.iri ?? '') || DEFAULT_BASE;
  derive(before, mapping, base, (subject, predicate, object) => stale.add(subject, predicate, object), true);

  const fresh = new Graph();
  for (const resource of after.resources()) {
    const derived = stale.get(resource.iri);
    for (const [predicate, object] of resource.statements()) {
      if (!derived?.has(predicate, object)) fresh.add(resource.iri, predicate, object);
    }
  }
  rejoinNames(before, fresh, mapping);
  followRenamings(before, { graph: fresh, mapping, base, record: record?.iri ?? '' });
  for (const holder of fresh.resources()) openWordings(holder, fresh);
  shareWordings(fresh, base);
  derive(fresh, mapping, base, (subject, predicate, object) => fresh.add(subject, predicate, object));
  return fresh;
}

/** Where a part of a name was edited and the whole was not, the whole follows. */
function rejoinNames(before: Graph, after: Graph, mapping: Mapping): void {
  const rules = [...mapping.ruleSets()].flatMap((set) => set.joined ?? []);
  const same = (a: Term | undefined, b: Term | undefined): boolean =>
    a !== undefined && b !== undefined && sameTerm(a, b);
  for (const name of after.resources()) {
    const old = before.get(name.iri);
    for (const { joins, node } of rules) {
      if (!old || !joins || !node || !same(old.first(joins.property), name.first(joins.property))) continue;
      const joined = (resource: Resource, graph: Graph): Term | undefined =>
        wholeName(inOrder(graph, resource.links(node.link), node.order), mapping);
      const whole = joined(name, after);
      if (!whole || same(whole, joined(old, before))) continue;
      name.remove(joins.property);
      name.add(joins.property, whole);
    }
  }
}
