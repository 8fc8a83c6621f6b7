import { stemOf } from '../../model/iris.js';
import { compareTexts, labelOf } from '../../model/labels.js';
import { isAnonymous, isRelation } from '../../model/node-kinds.js';
import { PREFIXES, TYPE } from '../../rdf/vocabulary.js';
import { type Content, html } from '../markup/html.js';
import type { Subject } from '../reading/subject.js';
import { headingOf } from '../reading/wording.js';
import { datedLink } from './links.js';
import { aside, foldedList } from './sections.js';

const MOST = 200;
const EFFORT = 40;
const SHOWN = 25;

/**
 * What links to the subject, but for what the index of headings lists. A link from a detail, such as an event, counts
 * as one from its owner.
 */
export function mentions(subject: Subject, isListed: (iri: string) => boolean): Content {
  const { site, description, resource, ties } = subject;
  const found = site.store.nodes.match({ object: resource.iri, effort: EFFORT });
  const ways = new Map(ties.map(({ other }) => [other.iri, new Set<string>()]));
  for (const { subject: from, predicate } of found) {
    const owner = stemOf(from);
    if (ways.size > MOST) break;
    if (owner === resource.iri || isAnonymous(from) || isListed(owner) || isRelation(description.of(owner))) continue;
    const headings = ways.get(owner) ?? new Set();
    if (owner === from && predicate !== TYPE && !predicate.startsWith(PREFIXES.schema))
      headings.add(site.words.say(headingOf(predicate)));
    ways.set(owner, headings);
  }
  const items = [...ways]
    .map(([iri, headings]) => ({ owner: description.of(iri), headings }))
    .sort((a, b) => compareTexts(labelOf(a.owner), labelOf(b.owner)))
    .map(({ owner, headings }) => [datedLink(subject, owner), aside(...headings)]);
  return [
    foldedList(site.words, items, SHOWN),
    ways.size > MOST && html`<p class="meta">${site.words.say('These are only the first.')}</p>`,
  ];
}
