import { FORMATS } from '../formats.js';
import { type Content, html, joined } from '../markup/html.js';
import type { Subject } from '../reading/subject.js';

/** A link for each RDF format. */
export function formatLinks(href: (extension: string) => string): Content {
  return joined(
    FORMATS.map(({ extension, title }) => html`<a href="${href(extension)}">${title}</a>`),
    ' · ',
  );
}

/** The subject's IRI, its statements in each format, and the XML of the record that holds it. */
export function downloads({ site: { addresses }, resource }: Subject, record?: string): Content {
  const hasXml = record && addresses.pathOf(record)?.startsWith('record/');
  return html`<dl class="facts">
    ${hasXml && html`<dt>The whole record</dt><dd><a href="${addresses.download(record, 'xml')}" download>Download XML</a> · <a href="${addresses.download(record, 'ttl')}">All its statements</a></dd>`}
    <dt>Linked data</dt><dd>${formatLinks((extension) => addresses.download(resource.iri, extension))}</dd>
    <dt>Permanent address</dt><dd>${resource.iri}</dd>
  </dl>`;
}

/** Tells programs where a page's statements are. */
export function alternateLinks({ site: { addresses }, resource: { iri } }: Subject): Content {
  return [
    addresses.pathOf(iri) && /^https?:/.test(iri) && html`<link rel="canonical" href="${iri}">`,
    FORMATS.map(
      ({ extension, mediaType }) =>
        html`<link rel="alternate" type="${mediaType}" href="${addresses.download(iri, extension)}">`,
    ),
  ];
}
