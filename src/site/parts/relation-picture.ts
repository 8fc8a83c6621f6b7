import type { Role } from '../../model/relation-roles.js';
import type { Literal } from '../../rdf/graph.js';
import { type Content, html } from '../markup/html.js';
import { phrase } from '../markup/text.js';
import type { Words } from '../translations.js';

/** An agent at the other end of a relation. */
export interface Neighbour {
  role: Role;
  label: Literal;
  href: string;
}

const MOST_ON_A_SIDE = 6;

/** Takes from each group in turn, so that one parent is not crowded out by three hundred correspondents. */
function fairShare(groups: Neighbour[][]): { left: Neighbour[]; right: Neighbour[] } {
  const wings = { left: [] as Neighbour[], right: [] as Neighbour[] };
  const sidedFirst = groups.toSorted(
    (a, b) => Number(a[0]?.role.side === 'either') - Number(b[0]?.role.side === 'either'),
  );
  for (let turn = 0; turn < 2 * MOST_ON_A_SIDE; turn++) {
    for (const neighbour of sidedFirst.flatMap((group) => group[turn] ?? [])) {
      const { side } = neighbour.role;
      const shorter = wings.left.length < wings.right.length ? wings.left : wings.right;
      const wing = side === 'either' ? shorter : wings[side];
      if (wing.length < MOST_ON_A_SIDE) wing.push(neighbour);
    }
  }
  const all = groups.flat();
  for (const wing of Object.values(wings)) wing.sort((a, b) => all.indexOf(a) - all.indexOf(b));
  return wings;
}

/**
 * An agent between its relations. The names are HTML, so that they wrap and keep their size on a phone, and only the
 * lines are SVG. It is hidden from screen readers and the keyboard, since the list beside it has every link.
 */
export function relationPicture(words: Words, subject: Literal, groups: Neighbour[][]): Content {
  const { left, right } = fairShare(groups);
  const rows = Math.max(left.length, right.length);
  const [shown, total] = [left.length + right.length, groups.flat().length];
  const wing = (neighbours: Neighbour[]) =>
    html`<div class="wing">${neighbours.map(
      ({ role, label, href }) =>
        html`<a class="tone-${role.tone}" href="${href}" tabindex="-1" title="${label.text}"><small>${words.say(role.one)}</small>${phrase(label)}</a>`,
    )}</div>`;
  const threads = (neighbours: Neighbour[], outer: 0 | 2) =>
    html`<svg class="threads" viewBox="0 ${-rows} 2 ${2 * rows}" preserveAspectRatio="none">${neighbours.map(
      ({ role }, i) => {
        const y = 2 * i + 1 - neighbours.length;
        return html`<path class="tone-${role.tone}" d="M${outer} ${y}C1 ${y} 1 0 ${2 - outer} 0"/>`;
      },
    )}</svg>`;
  return (
    total > 1 &&
    html`<figure class="constellation">
      <div aria-hidden="true">${wing(left)}${threads(left, 0)}<div class="hub">${phrase(subject)}</div>${threads(right, 2)}${wing(right)}</div>
      ${shown < total && html`<figcaption class="meta">${words.say('The picture shows {shown} of {total}. All are listed below.', { shown, total: words.number(total) })}</figcaption>`}
    </figure>`
  );
}
