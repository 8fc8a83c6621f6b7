import { PREFIXES, TYPE } from '../../rdf/vocabulary.js';
import { type Content, html } from '../markup/html.js';
import type { Subject } from '../reading/subject.js';
import { compareTexts, isAnonymous, isDetail, labelOf, RELATION_ENDS, TO_ARCHIVES } from '../reading/terms.js';
import { headingOf } from '../reading/wording.js';
import { datedLink } from './links.js';
import { aside, foldedList } from './lists.js';

const MOST = 1000;
const SHOWN = 25;

/** Everything that links to the subject. A link from a detail, such as an event, counts as one from its owner. */
export async function mentions(subject: Subject): Promise<Content> {
  const { description, resource, ties } = subject;
  const found = await description.mentionsOf(resource.iri, MOST);
  const stated = TO_ARCHIVES.flatMap((property) => resource.links(property)).slice(0, MOST);
  const ways = new Map([...ties.map(({ other }) => other.iri), ...stated].map((iri) => [iri, new Set<string>()]));
  for (const { subject: from, predicate } of found) {
    if (RELATION_ENDS.includes(predicate) || isAnonymous(from)) continue;
    const owner = isDetail(description.of(from)) ? from.replace(/#.*/, '') : from;
    const headings = ways.get(owner) ?? new Set();
    if (owner === from && predicate !== TYPE && !predicate.startsWith(PREFIXES.schema))
      headings.add(headingOf(predicate));
    if (owner !== resource.iri) ways.set(owner, headings);
  }
  await description.outline([...ways.keys()]);
  const items = [...ways]
    .map(([iri, headings]) => ({ owner: description.of(iri), headings }))
    .sort((a, b) => compareTexts(labelOf(a.owner), labelOf(b.owner)))
    .map(({ owner, headings }) => [datedLink(subject, owner), aside(...headings)]);
  return [
    foldedList(items, SHOWN),
    found.length === MOST && html`<p class="meta">There are more; a query can list them all.</p>`,
  ];
}
