import { nameOf } from '../../model/labels.js';
import { isAgent, isPerson, isUnit } from '../../model/node-kinds.js';
import type { Resource, Term } from '../../rdf/graph.js';
import { owl, PREFIXES, TYPE } from '../../rdf/vocabulary.js';
import { type Content, embeddedJson, html } from '../markup/html.js';
import { plain } from '../markup/text.js';
import type { Addresses } from '../page-addresses.js';
import type { Subject } from '../reading/subject.js';

const MOST_VALUES = 100;

const localName = (iri: string) => (iri.startsWith(PREFIXES.schema) ? [iri.slice(PREFIXES.schema.length)] : []);

/** For data that has no schema.org of its own. */
function nearestType(resource: Resource): string {
  if (isPerson(resource)) return 'Person';
  return isAgent(resource) ? 'Organization' : isUnit(resource) ? 'ArchiveComponent' : 'Thing';
}

function identity(addresses: Addresses, resource: Resource): Record<string, unknown> {
  const types = resource.links(TYPE).flatMap(localName);
  const name = nameOf(resource);
  return {
    '@id': resource.iri.startsWith('_:') ? undefined : addresses.citable(resource.iri),
    '@type': types.length > 1 ? types : (types[0] ?? nearestType(resource)),
    name: name && plain(name),
  };
}

/** The subject's schema.org statements as JSON-LD in the page, for search engines. */
export function structuredData({ site: { addresses }, description, resource }: Subject): Content {
  const json = (term: Term) => {
    if (typeof term !== 'string') return plain(term);
    return nameOf(description.of(term))
      ? identity(addresses, description.of(term))
      : { '@id': addresses.citable(term) };
  };
  const sameAs = resource.links(owl('sameAs'));
  const data: Record<string, unknown> = {
    '@context': 'https://schema.org',
    ...identity(addresses, resource),
    sameAs: sameAs.length ? sameAs : undefined,
  };
  for (const predicate of new Set(resource.predicates.filter((each) => each.startsWith(PREFIXES.schema)))) {
    const values = resource.all(predicate).slice(0, MOST_VALUES).map(json);
    for (const name of localName(predicate)) data[name] ??= values.length > 1 ? values : values[0];
  }
  return html`<script type="application/ld+json">${embeddedJson(data)}</script>`;
}
