import { labelOf, nameOf } from '../../model/labels.js';
import { isAgent, isAnonymous } from '../../model/node-kinds.js';
import { periodOf } from '../../model/periods.js';
import type { Resource } from '../../rdf/graph.js';
import { StoreIndex } from '../../search/store-index.js';
import { authorityOf } from '../../values/authority-iris.js';
import { type Content, html } from '../markup/html.js';
import { safeHref } from '../markup/sanitise.js';
import { phrase } from '../markup/text.js';
import { excerpt } from '../markup/text-excerpt.js';
import { decoded } from '../page-addresses.js';
import type { Subject } from '../reading/subject.js';
import { inWords } from '../reading/wording.js';
import { aside } from './sections.js';

/** A link that leaves the site, named after its authority file where that is known. */
export function outsideLink(iri: string, label?: Content): Content {
  const authority = authorityOf(iri);
  const text = label ?? authority?.name ?? excerpt(decoded(iri).replace(/^https?:\/\/(www\.)?/, ''), 70);
  return [
    safeHref(iri) ? html`<a href="${iri}" rel="external">${text}</a>` : (label ?? iri),
    !label && aside(authority?.id),
  ];
}

/** A link to something by its name: to our page about it or, if it is only named here, to where it is described. */
export function link({ site: { addresses, words, store }, description }: Subject, resource: Resource): Content {
  const { iri } = resource;
  const name = nameOf(resource);
  if (isAnonymous(iri)) return name ? phrase(name) : words.say('Unnamed');
  const isListed = () => description.entry(iri) || (name && new StoreIndex(store).labelOf(iri));
  if (iri.startsWith(addresses.base) || isAgent(resource) || isListed()) {
    return html`<a href="${addresses.page(iri)}">${phrase(labelOf(resource))}</a>`;
  }
  if (!name && iri.includes('/standards/RiC/')) return words.say(inWords(iri));
  return outsideLink(iri, name && phrase(name));
}

/** A link with the years of its target, unless its name has them already. */
export function datedLink(subject: Subject, resource: Resource): Content {
  return [
    link(subject, resource),
    !/\d{4}/.test(nameOf(resource)?.text ?? '') && aside(subject.site.words.period(periodOf(resource))),
  ];
}
