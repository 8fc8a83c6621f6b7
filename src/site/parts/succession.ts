import { labelOf } from '../../model/labels.js';
import { compareDates, periodOf } from '../../model/periods.js';
import { PREDECESSOR, type Role, SUCCESSOR } from '../../model/relation-roles.js';
import { type Content, html } from '../markup/html.js';
import { phrase } from '../markup/text.js';
import type { Subject } from '../reading/subject.js';
import { aside } from './sections.js';

const GENERATIONS = 4;
const MOST_IN_A_ROW = 4;
const EFFORT = 40;

/** The agents of one generation, each with those of the generation nearer the subject that it is joined to. */
type Generation = Map<string, string[]>;

/** An agent's chain of predecessors and successors, the earliest at the top. Names are HTML, and lines are SVG. */
export function succession(subject: Subject): Content {
  const { site, description, resource } = subject;
  const seen = new Set([resource.iri]);
  const [before, after] = [generations(subject, PREDECESSOR, seen), generations(subject, SUCCESSOR, seen)];
  if (before.length + after.length === 0) return undefined;
  const rows = [...before.toReversed(), new Map([[resource.iri, []]]), ...after];
  const centre = (row: Generation, iri: string) => (100 * ([...row.keys()].indexOf(iri) + 0.5)) / row.size;
  const lines = (upper: Generation, lower: Generation) =>
    [...upper].flatMap(([from, next]) =>
      [...lower]
        .filter(([to, previous]) => next.includes(to) || previous.includes(from))
        .map(([to]) => [centre(upper, from).toFixed(1), centre(lower, to).toFixed(1)])
        .map(([x, y]) => html`<path d="M${x} 0C${x} 1 ${y} 1 ${y} 2"/>`),
    );
  const box = (iri: string) => {
    const agent = description.of(iri);
    const name = phrase(labelOf(agent));
    const years = !/\d{4}/.test(labelOf(agent).text) && aside(site.words.period(periodOf(agent)));
    return iri === resource.iri
      ? html`<li aria-current="true">${name}${years}</li>`
      : html`<li><a href="${site.addresses.page(iri)}">${name}</a>${years}</li>`;
  };
  return html`<ol class="succession tone-succession">${rows.map(
    (row, i) => html`<li>
      ${i > 0 && html`<svg class="threads" viewBox="0 0 100 2" preserveAspectRatio="none" aria-hidden="true">${lines(rows[i - 1] as Generation, row)}</svg>`}
      <ul class="generation">${[...row.keys()].map(box)}</ul>
    </li>`,
  )}</ol>`;
}

/** The generations in one direction, the nearest first. Each agent stands once, even where records make a circle. */
function generations({ site, description, resource }: Subject, role: Role, seen: Set<string>): Generation[] {
  const found: Generation[] = [];
  const beginning = (iri: string) => periodOf(description.of(iri)).begin ?? '9999';
  for (let row = [resource.iri]; found.length < GENERATIONS; ) {
    const next: Generation = new Map();
    for (const subject of row) {
      for (const { object } of site.store.nodes.match({ subject, predicates: role.properties, effort: EFFORT })) {
        if (typeof object === 'string' && !seen.has(object)) next.set(object, [...(next.get(object) ?? []), subject]);
      }
    }
    // Where the picture must choose, it takes those whose chain can go on.
    const described = (iri: string) => Number(description.entry(iri) !== undefined);
    row = [...next.keys()]
      .sort((a, b) => described(b) - described(a))
      .slice(0, MOST_IN_A_ROW)
      .sort((a, b) => compareDates(beginning(a), beginning(b)));
    if (row.length === 0) break;
    for (const iri of row) seen.add(iri);
    found.push(new Map(row.map((iri) => [iri, next.get(iri) ?? []])));
  }
  return found;
}
