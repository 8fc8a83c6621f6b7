import type { Resource } from '../../rdf/graph.js';
import { rico } from '../../rdf/vocabulary.js';
import { type Content, html } from '../markup/html.js';
import type { Subject } from '../reading/subject.js';
import { ARCHIVE_LINKS, compareTexts, isUnit, labelOf } from '../reading/terms.js';
import { datedLink } from './links.js';
import { foldedList } from './lists.js';
import { tieParticulars } from './values.js';

/** A repository may hold a hundred thousand units; search is the way to those. */
const MOST = 500;
const SHOWN = 8;

/** The archives that an agent made, holds or is the subject of, by heading, whichever record says so. */
export async function archivesOf(subject: Subject): Promise<Map<string, Resource[]>> {
  const { description, resource, ties } = subject;
  const groups = new Map<string, Resource[]>();
  const seen = new Set<string>();
  const add = (heading: string, iris: string[]) => {
    const fresh = [...new Set(iris)].filter((iri) => !seen.has(iri));
    for (const iri of fresh) seen.add(iri);
    const units = fresh.map((iri) => description.of(iri)).sort((a, b) => compareTexts(labelOf(a), labelOf(b)));
    if (units.length) groups.set(heading, units);
  };
  for (const { heading, from, to } of ARCHIVE_LINKS) {
    const pointing = await description.pointingAt([resource.iri], to, MOST);
    const stated = from.flatMap((property) => resource.links(property));
    await description.outline([...stated.slice(0, MOST), ...pointing]);
    // An authority record has a creator too, but is not among anyone's archives.
    await description.fetch(pointing, [rico('describesOrDescribed')]);
    const units = pointing.filter(
      (iri) => isUnit(description.of(iri)) && !description.of(iri).first(rico('describesOrDescribed')),
    );
    const isAll = pointing.length < MOST && stated.length <= MOST;
    add(
      isAll ? heading : `${heading}, among others`,
      stated.length >= MOST ? stated.slice(0, MOST) : [...stated, ...units],
    );
  }
  add(
    'Related material',
    ties
      .map(({ other }) => other)
      .filter(isUnit)
      .map(({ iri }) => iri),
  );
  return groups;
}

export function archives(subject: Subject, groups: Map<string, Resource[]>): Content {
  const item = (unit: Resource) => [
    datedLink(subject, unit),
    tieParticulars(
      subject,
      subject.ties.filter(({ other }) => other === unit),
    ),
  ];
  return [...groups].map(([heading, units]) => html`<h3>${heading}</h3>${foldedList(units.map(item), SHOWN)}`);
}
