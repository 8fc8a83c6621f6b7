import { mayMark } from '../../export/internal/marks.js';
import type { Mapping } from '../../mapping/mapping.js';
import { InputError } from '../../problem.js';
import { describeTerm } from '../../rdf/describe-statement.js';
import type { Graph } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { nodeLinks } from './node-links.js';
import { sameWords } from './same-words.js';

/** The last guard: a text that was withheld becomes public only by an update that deletes a mark, however else it got there. */
export function checkExposure(
  before: { whole: Graph; shown: Graph },
  shown: Graph,
  edits: Edit[],
  mapping: Mapping,
): void {
  if (before.whole === before.shown || edits.some(({ removed }) => removed.some((term) => mayMark(term, mapping))))
    return;
  const { ruled, orders } = nodeLinks(mapping);
  for (const resource of shown.resources()) {
    const [had, seen] = [before.whole.get(resource.iri), before.shown.get(resource.iri)];
    if (!had || seen === resource) continue;
    for (const [property, term] of resource.statements()) {
      if (typeof term === 'string' || !ruled.has(property) || orders.has(property) || !had.has(property, term))
        continue;
      if (seen?.all(property).some((each) => sameWords(each, term))) continue;
      const message = `this would make public an internal value of ${describeTerm(property)} on <${resource.iri}>; make the change with --include-internal, and mark or delete that value too`;
      throw new InputError({ code: 'internal-content', message });
    }
  }
}
