import { FACET_LINKS } from '../../model/facets.js';
import { linked, nameOf } from '../../model/labels.js';
import type { StoredEntry } from '../../store/tables/entry-index.js';
import { type Content, html } from '../markup/html.js';
import { safeHref } from '../markup/sanitise.js';
import { plain } from '../markup/text.js';
import type { Subject } from '../reading/subject.js';
import { datesOfUnit, referenceOf, shelfOfUnit, titleOfUnit } from './unit-facts.js';

/** What tells a unit from all others, for a footnote or for the reading room. */
function particularsOf(subject: Subject, above: StoredEntry[]) {
  const { site, description, resource } = subject;
  const line = [...above.map(({ iri }) => description.of(iri)), resource];
  const [top = resource] = line;
  const holder = line.map((unit) => linked(description, unit, ...FACET_LINKS.repository)[0]).findLast(Boolean);
  const holderName = holder && nameOf(holder);
  return {
    title: [plain(titleOfUnit(subject, resource)), datesOfUnit(subject)].filter(Boolean).join(', '),
    reference: line.map(referenceOf).findLast(Boolean) ?? '',
    container: shelfOfUnit(subject, above),
    collection: plain(titleOfUnit(subject, top)),
    repository: (holderName && plain(holderName)) ?? site.settings.publisher ?? '',
    url: site.addresses.citable(resource.iri),
  };
}

/** From the unit outwards, as archives ask to be cited. */
export function citation(subject: Subject, above: StoredEntry[]): Content {
  const { title, reference, container, collection, repository, url } = particularsOf(subject, above);
  const parts = [title, container, above.length > 0 && collection, reference !== title && reference, repository];
  const sentences = parts.flatMap((part) => (part ? `${part.replace(/[\s.,;:]+$/, '')}. ` : []));
  return html`<p class="citation" dir="auto">${sentences}${url}</p>`;
}

/** The link by which a unit is asked for, if the archive has one. */
export function requestLink(subject: Subject, above: StoredEntry[], className = ''): Content {
  const { settings, words } = subject.site;
  if (!settings.request) return undefined;
  const values = new Map(Object.entries(particularsOf(subject, above)));
  const address = settings.request.replace(/\{(\w+)\}/g, (whole, name) =>
    encodeURIComponent((values.get(name) ?? whole).replace(/\p{Cs}/gu, '')),
  );
  const href = safeHref(address.replaceAll(' ', '%20'));
  return (
    href &&
    html`<a class="${className} request" href="${href}" rel="nofollow">${words.say('Request this material')}</a>`
  );
}
