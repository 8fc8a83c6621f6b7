import type { Literal } from '../../rdf/graph.js';
import { rdf } from '../../rdf/vocabulary.js';
import { type Content, type Html, html, isolated, joined } from './html.js';
import { sanitise, withoutTags } from './sanitise.js';
import { excerpt } from './text-excerpt.js';

const ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/;
const LONGEST_ADDRESS = 60;

export function isMarkup({ datatype }: Literal): boolean {
  return datatype === rdf('HTML') || datatype === rdf('XMLLiteral');
}

/** A literal's words, without any markup. */
export function plain(value: Literal): string {
  return isMarkup(value) ? withoutTags(value.text) : value.text;
}

/** The `lang` attribute for a literal that has a language. */
function langOf({ language }: Literal): Content {
  return language && html` lang="${language}"`;
}

/** A literal as a short text. */
export function phrase(value: Literal): Html {
  return isolated(plain(value), value.language);
}

function withLinks(text: string): Content {
  return text
    .split(ADDRESS)
    .map((part, i) => (i % 2 ? html`<a href="${part}" rel="nofollow">${excerpt(part, LONGEST_ADDRESS)}</a>` : part));
}

/** A literal as paragraphs, lists and links. */
export function prose(value: Literal): Html {
  const paragraph = (text: string) => html`<p dir="auto">${joined(text.split('\n').map(withLinks), html`<br>`)}</p>`;
  const body = isMarkup(value)
    ? sanitise(value.text)
    : value.text
        .trim()
        .split(/\n\s*\n/)
        .map(paragraph);
  return html`<div class="prose"${langOf(value)}>${body}</div>`;
}
