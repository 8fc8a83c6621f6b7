import { type Content, Html, html, isEmpty, joined } from '../markup/html.js';
import { Refusal } from '../parameters.js';
import type { Words } from '../translations.js';

/** A titled part of a page. */
export class Section extends Html {
  constructor(
    readonly title: string,
    readonly id: string,
    content: Content,
  ) {
    super(html`<section id="${id}"><h2>${title}</h2>${content}</section>`.markup);
  }
}

/** A section, or nothing when it has no content. */
export function section(words: Words, title: string, content: Content, id = idOf(title)): Content {
  return !isEmpty(content) && new Section(words.say(title), id, content);
}

/** The same in every language. */
function idOf(title: string): string {
  return title.toLowerCase().replace(/[^\p{L}\d]+/gu, '-');
}

/** A list that shows its first items and keeps the rest one click away. Items that look the same are shown once. */
export function foldedList(words: Words, all: Content[], shown: number, className = 'plain'): Content {
  const items = [...new Set(all.map((item) => html`${item}`.markup))].map((markup) => new Html(markup));
  const list = (some: Content[]) => html`<ul class="${className}">${some.map((item) => html`<li>${item}</li>`)}</ul>`;
  if (items.length <= shown + 2) return items.length > 0 && list(items);
  const rest = items.slice(shown);
  return [
    list(items.slice(0, shown)),
    html`<details><summary>${words.count('{n} more', rest.length)}</summary>${list(rest)}</details>`,
  ];
}

/** Small print, with a dot between its items. It runs on in the line, but may hold paragraphs. */
export function aside(...items: Content[]): Content {
  return !isEmpty(items) && html` <div class="meta">${joined(items, ' · ')}</div>`;
}

/** Links to the first, last and nearby pages of a long list. A page beyond the last is not found. */
export function pager(
  words: Words,
  total: number,
  size: number,
  current: number,
  link: (page: number | undefined) => string,
): Content {
  const last = Math.max(1, Math.ceil(total / size));
  if (current > last) throw new Refusal(404, `There is no page ${current}: this list has ${last}.`);
  if (last === 1) return undefined;
  const to = (page: number) => link(page > 1 ? page : undefined);
  const near = [1, current - 2, current - 1, current, current + 1, current + 2, last];
  const pages = [...new Set(near.filter((page) => page >= 1 && page <= last))];
  return html`<nav class="tabs pager" aria-label="${words.say('Pages')}">
    ${current > 1 && html`<a rel="prev" href="${to(current - 1)}">${words.say('Previous')}</a>`}
    ${pages.map((page, i) => [page - (pages[i - 1] ?? 0) > 1 && html`<span>…</span>`, tab(to(page), page, page === current)])}
    ${current < last && html`<a rel="next" href="${to(current + 1)}">${words.say('Next')}</a>`}
  </nav>`;
}

/** One of a row of links, which may be the one to the page that is shown. */
export function tab(href: string, label: Content, current: boolean): Content {
  return html`<a href="${href}"${current && html` aria-current="page"`}>${label}</a>`;
}
