/** An agent or a unit as an item of a list. This module also runs in the browser. */
import type { Container } from '../../model/units.js';
import type { Hit } from '../../search/search-index.js';
import type { Clause } from '../../search/search-query.js';
import { type Marked, mark, snippetOf } from '../../search/snippet.js';
import type { Display } from '../context.js';
import { TYPE_NAMES } from '../entry-types.js';
import { type Content, html, isolated, joined } from '../markup/html.js';
import { excerpt } from '../markup/text-excerpt.js';
import { capitalised, type Words } from '../translations.js';
import { aside } from './sections.js';

const STEP = 60;
const SUMMARY = 220;

/** Such as `Box 3, Folder 7`. */
export function shelfMarkInWords(words: Words, containers: Container[] = []): string {
  return containers
    .map(({ kind, number }) => (kind ? `${words.say(capitalised(kind.toLowerCase()))} ${number}` : number))
    .join(', ');
}

export function onlineBadge(words: Words): Content {
  return html`<span class="badge">${words.say('Online')}</span>`;
}

/** The passage that shows why something was found, where its title and reference do not. */
export function passageOf({ label, reference = '', names, notes }: Hit, clauses: Clause[]): Marked | undefined {
  const unmet = clauses.filter((clause) => [label, reference].every((text) => mark(text, [clause]).length === 1));
  return snippetOf([...names, ...notes], unmet);
}

/** With `clauses`, what matches them is marked. */
export function hitItem({ addresses, words }: Display, hit: Hit, clauses: Clause[] = []): Content {
  const { iri, type, label, language, path, reference, summary } = hit;
  const passage = passageOf(hit, clauses);
  const shelf = shelfMarkInWords(words, hit.containers);
  const steps = path.map(
    (unit) => html`<a href="${addresses.page(unit.iri)}">${isolated(excerpt(unit.label, STEP))}</a>`,
  );
  return [
    html`<a href="${addresses.page(iri)}">${isolated(marked(mark(label, clauses)), language)}</a>`,
    aside(
      type !== 'component' && words.say(TYPE_NAMES[type].one),
      !/\d{4}/.test(label) && words.period(hit),
      reference !== label && reference && isolated(marked(mark(reference, clauses))),
      shelf && html`<b>${shelf}</b>`,
      hit.isOnline && onlineBadge(words),
    ),
    steps.length > 0 && html`<p class="path">${joined(steps, ' › ')}</p>`,
    (passage || summary) &&
      html`<p class="snippet" dir="auto">${passage ? marked(passage) : excerpt(summary ?? '', SUMMARY)}</p>`,
  ];
}

function marked(pieces: Marked): Content {
  return pieces.map((piece, i) => (i % 2 ? html`<mark>${piece}</mark>` : piece));
}
