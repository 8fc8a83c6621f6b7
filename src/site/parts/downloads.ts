import { FORMATS } from '../download-formats.js';
import { type Content, html, joined } from '../markup/html.js';
import type { Subject } from '../reading/subject.js';
import { fact } from './facts.js';

/** A link for each RDF format. */
export function formatLinks(href: (extension: string) => string): Content {
  return joined(
    FORMATS.map(({ extension, title }) => html`<a href="${href(extension)}">${title}</a>`),
    ' · ',
  );
}

/** The subject's IRI, its statements in each format, and the XML of the record that holds it. */
export function downloads({ site: { addresses, words }, resource }: Subject, record?: string): Content {
  const whole =
    record &&
    addresses.pathOf(record)?.startsWith('record/') &&
    html`<a href="${addresses.download(record, 'xml')}" download>${words.say('Download XML')}</a> ·
      <a href="${addresses.download(record, 'ttl')}">${words.say('All its statements')}</a>`;
  return html`<dl class="facts">
    ${fact(words, 'The whole record', whole)}
    ${fact(words, 'Linked data', addresses.isServed && formatLinks((extension) => addresses.download(resource.iri, extension)))}
    ${fact(words, 'Permanent address', addresses.citable(resource.iri))}
  </dl>`;
}

/** Tells programs where a page's statements are. */
export function alternateLinks({ site: { addresses }, resource: { iri } }: Subject): Content {
  return (
    addresses.isServed && [
      addresses.pathOf(iri) && /^https?:/.test(iri) && html`<link rel="canonical" href="${addresses.citable(iri)}">`,
      FORMATS.map(
        ({ extension, mediaType }) =>
          html`<link rel="alternate" type="${mediaType}" href="${addresses.download(iri, extension)}">`,
      ),
    ]
  );
}
