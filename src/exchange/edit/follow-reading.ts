import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import type { Graph, Term } from '../../rdf/graph.js';
import { editsOf, replaceValue } from '../../rdf/revised-graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { changesOf } from './carry.js';
import { derivationsOf } from './derivations.js';
import { nodeLinks } from './node-links.js';
import type { Parts } from './parts.js';
import { isSchemaOrg } from './rereading.js';
import { sameValues, sameWords } from './same-words.js';

/**
 * One element may give several statements, as a date gives its value, its words and its standard form. Where the edit
 * of one has changed what the XML says of another, that one follows. Tells whether any did.
 */
export function followReading(
  draft: Graph,
  old: Graph,
  was: Graph,
  is: Graph,
  parts: Parts,
  mapping: Mapping,
): boolean {
  const { orders, mark } = nodeLinks(mapping);
  const spent = new Set<Term>();
  let changed = false;
  for (const resource of draft.resources()) {
    const [had, read, reread] = [old, was, is].map((graph) => graph.get(resource.iri));
    // A new unit need not be given all the classes that its element stands for.
    for (const type of had || !parts.of.has(resource.iri) ? [] : (reread?.links(TYPE) ?? []))
      if (!isSchemaOrg(TYPE, type) && resource.add(TYPE, type)) changed = true;
    if (!had || !read || !parts.of.has(resource.iri)) continue;
    if (!reread) {
      // Nothing is left for it to be about: the words of a date that now only repeat it, or the annotation of a deleted value.
      if (resource.iri.includes('#') && editsOf(resource.iri, had, resource).every(({ added }) => added.length === 0))
        spent.add(resource.iri);
      continue;
    }
    for (const edit of editsOf(resource.iri, read, reread)) {
      const { property, removed, added } = edit;
      const isWords = [...removed, ...added].every((term) => typeof term !== 'string');
      if (!isWords || property === LAYOUT || property === mark || orders.has(property)) continue;
      if (derivationsOf(resource, property, mapping).some(({ alsoPrimary }) => !alsoPrimary)) continue;
      const values = resource.all(property);
      if (!sameValues(values, had.all(property)) || !sameValues(values, read.all(property))) continue;
      for (const change of changesOf(edit)) {
        const held = values.find((each) => change.old !== undefined && sameWords(each, change.old));
        replaceValue(resource, property, held, change.value);
      }
      changed = true;
    }
  }
  for (const iri of spent) draft.delete(iri as string);
  for (const resource of spent.size > 0 ? draft.resources() : []) resource.retain((_, object) => !spent.has(object));
  return changed || spent.size > 0;
}
