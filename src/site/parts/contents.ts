/** The tree of a unit's parts. */
import { texts } from '../../model/labels.js';
import { TERMS } from '../../model/page-terms.js';
import { ONLINE } from '../../model/units.js';
import { hashOf } from '../../store/packing/node-keys.js';
import type { StoredEntry } from '../../store/tables/entry-index.js';
import { type Content, html, isolated } from '../markup/html.js';
import { phrase, prose } from '../markup/text.js';
import { type Subject, unitBeside } from '../reading/subject.js';
import { requestLink } from './citation.js';
import { digitalObjects } from './digital-objects.js';
import { factList, qualifiedValue } from './facts.js';
import { onlineBadge } from './hits.js';
import { aside, pager } from './sections.js';
import { datesOfUnit, factsOfUnit, levelOfUnit, referenceOf, shelfOfUnit, titleOfUnit } from './unit-facts.js';

export const PARTS_ON_A_PAGE = 50;
/** How many rows of lower levels a page holds ready to be opened. Beyond that, a level opens as a page. */
const ROWS_BELOW = 150;

/** The `id` of a unit's row. */
export function anchorOf(iri: string): string {
  return `u${hashOf(iri).toString(36)}${hashOf(iri, iri.lastIndexOf('/')).toString(36).slice(0, 3)}`;
}

/** The number of the page of its parent's contents that lists a unit, if that is not the first. */
export function pageWith({ rank = 0 }: StoredEntry): number | undefined {
  return rank < PARTS_ON_A_PAGE ? undefined : Math.floor(rank / PARTS_ON_A_PAGE) + 1;
}

/** One page of the parts of the subject, which is the last unit of `line`. */
export function contents(subject: Subject, line: StoredEntry[], current: number): Content {
  const { addresses, words, store } = subject.site;
  const { iri } = subject.resource;
  const total = store.entries.countChildren(iri);
  const pages = pager(words, total, PARTS_ON_A_PAGE, current, (page) => `${addresses.page(iri, { page })}#contents`);
  const first = (current - 1) * PARTS_ON_A_PAGE;
  const parts = store.entries.children(iri, first, PARTS_ON_A_PAGE);
  if (parts.length === 0) return undefined;
  const below = levelsBelow(subject, parts);
  const list = (units: StoredEntry[], above: StoredEntry[]): Content =>
    html`<ol class="tree">${units.map((unit) => {
      const inner = below.get(unit.iri);
      const count = words.count('{n} parts', unit.parts);
      const isOpen = !addresses.hasPage(unit.iri) || units.length === 1;
      return html`<li id="${anchorOf(unit.iri)}">${row(unitBeside(subject, unit), above)}${
        inner
          ? html`<details${isOpen && html` open`}><summary>${count}</summary>${list(inner, [...above, unit])}</details>`
          : unit.parts > 0 && html`<a class="further" href="${addresses.page(unit.iri)}#contents">${count}</a>`
      }</li>`;
    })}</ol>`;
  const stretch = { first: first + 1, last: first + parts.length, total: words.number(total) };
  return [
    pages && html`<p class="meta">${words.say('{first} to {last} of {total}', stretch)}</p>`,
    list(parts, line),
    pages,
  ];
}

/** The parts of as many units as fit, level by level, and of all that have no page to show them on. */
function levelsBelow({ site: { addresses, store } }: Subject, parts: StoredEntry[]): Map<string, StoredEntry[]> {
  const below = new Map<string, StoredEntry[]>();
  const units = [...parts];
  let room = ROWS_BELOW;
  for (const { iri, parts: count } of units) {
    // On a static site a row tells all, which it should do on one page only.
    const opens = addresses.isServed ? count <= Math.min(room, PARTS_ON_A_PAGE) : !addresses.hasPage(iri);
    if (count === 0 || !opens || below.has(iri)) continue;
    const children = store.entries.children(iri);
    room -= count;
    below.set(iri, children);
    units.push(...children);
  }
  return below;
}

/** A unit in a line. Where it is `whole`, all else that is said of it stands below that. */
export function row(
  unit: Subject,
  above: StoredEntry[],
  whole = !unit.site.addresses.hasPage(unit.resource.iri),
): Content {
  const { site, resource } = unit;
  const { words, addresses } = site;
  const [title, reference, level] = [titleOfUnit(unit, resource), referenceOf(resource), levelOfUnit(unit)];
  const hasParts = Boolean(unit.entry?.parts);
  const shelf = shelfOfUnit(unit, hasParts ? [] : above);
  const facts = aside(
    reference !== title.text && reference && isolated(reference),
    datesOfUnit(unit),
    hasParts && level && words.say(level),
    !whole && resource.first(ONLINE) !== undefined && onlineBadge(words),
    !addresses.hasPage(resource.iri) && requestLink(unit, above),
  );
  const name = whole
    ? html`<span class="title">${phrase(title)}</span>`
    : html`<a class="title" href="${addresses.page(resource.iri)}">${phrase(title)}</a>`;
  return [
    html`<div class="row"><div>${name}${facts}</div>${shelf && html`<span class="shelf">${shelf}</span>`}</div>`,
    whole && [
      texts(resource, TERMS.abstract).map(prose),
      factList(words, factsOfUnit(unit, reference ?? ''), (term) => qualifiedValue(unit, term)),
      digitalObjects(unit),
    ],
  ];
}
