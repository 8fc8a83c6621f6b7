import { LAYOUT } from '../../mapping/layout/layout.js';
import { derivationStamp } from '../../mapping/layout/stamp.js';
import type { Mapping } from '../../mapping/mapping.js';
import { digestOf } from '../../model/digest.js';
import { baseOf } from '../../model/record-terms.js';
import { type Graph, lexical } from '../../rdf/graph.js';
import { replaceValue } from '../../rdf/revised-graph.js';
import { derivationsOf } from './derivations.js';
import { nodeLinks } from './node-links.js';
import type { Parts } from './parts.js';
import { completed, withDigests } from './record-layout.js';
import { sameValues, sameWords } from './same-words.js';

/**
 * A layout knows each value by the digest that it had at conversion, so an old one would take this edit for a part of the
 * next. A part gets the layout of its XML as that is now, where the XML gives back just the statements that the part has.
 */
export function renewLayouts(
  graph: Graph,
  read: Graph,
  parts: Parts,
  focus: ReadonlySet<string>,
  mapping: Mapping,
): void {
  const { record } = parts;
  if (!lexical(graph.get(record)?.first(LAYOUT) ?? '').includes(`"${derivationStamp(mapping)}"`)) return;
  const { orders, units } = nodeLinks(mapping);
  const renewable = new Map([...focus].map((part) => [part, new Map<string, string>()]));
  for (const resource of read.resources()) {
    const part = parts.of.get(resource.iri) ?? parts.of.get(resource.iri.replace(/#.*/, '')) ?? '';
    const links = graph.get(resource.iri)?.predicates.filter((each) => units.has(each)) ?? [];
    for (const property of renewable.has(part) ? new Set([...resource.predicates, ...links]) : []) {
      if (property === LAYOUT || orders.has(property)) continue;
      const [said, stated] = [resource.all(property), graph.get(resource.iri)?.all(property) ?? []];
      if (sameValues(said, stated)) {
        // A text may be stated in another language than the XML gives it.
        for (const term of said.filter((each) => typeof each !== 'string')) {
          const [from, to] = [term, stated.find((each) => sameWords(each, term)) ?? term].map((each) =>
            digestOf(each, baseOf(record)),
          );
          if (from && to && from !== to) renewable.get(part)?.set(from, to);
        }
      } else if (derivationsOf(resource, property, mapping).every(({ alsoPrimary }) => alsoPrimary))
        renewable.delete(part);
    }
  }
  for (const [part, digests] of renewable) {
    const [had, made] = [graph, read].map((each) => each.get(part)?.first(LAYOUT));
    if (had === undefined || made === undefined) continue;
    replaceValue(
      graph.resource(part),
      LAYOUT,
      had,
      withDigests(part === record ? completed(made, had) : made, digests),
    );
  }
}
