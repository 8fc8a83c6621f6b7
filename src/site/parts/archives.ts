import type { Facet } from '../../model/facets.js';
import { compareTexts, labelOf } from '../../model/labels.js';
import { isRecord, isUnit } from '../../model/node-kinds.js';
import { TO_ARCHIVES } from '../../model/page-terms.js';
import { aliasesOf } from '../../search/aliases.js';
import { HeadingIndex } from '../../search/heading-index.js';
import { HitReader } from '../../search/hit-reader.js';
import { type Content, html } from '../markup/html.js';
import type { Subject } from '../reading/subject.js';
import { hitItem } from './hits.js';
import { datedLink } from './links.js';
import { foldedList } from './sections.js';
import { tieParticulars } from './values.js';

/** What stands to a name or a heading in one way. */
export interface Holding {
  title: string;
  /** The first of them. */
  iris: string[];
  total: number;
  /** The parameters of a search that finds them. */
  search?: Record<string, string>;
}

/** A repository may hold a hundred thousand units; search is the way to those. */
const MOST = 50;
const SHOWN = 10;

export const HOLDING_TITLES: Partial<Record<Facet, string>> = {
  creator: 'Creator of',
  repository: 'Holder of',
  subject: 'Subject of',
  place: 'About this place',
  genre: 'In this form',
  mention: 'Named in',
};

/** The archives that name the subject, under any of its IRIs, and those that its own record names. */
export function archivesOf({ site, description, resource, ties }: Subject): Holding[] {
  const index = new HeadingIndex(site.store);
  const names = aliasesOf(site.store, resource.iri);
  const byName = (a: string, b: string) => compareTexts(labelOf(description.of(a)), labelOf(description.of(b)));
  const own = description.home ? site.store.nodes.match({ subject: resource.iri, graph: description.home }) : [];
  const holdings = (Object.entries(HOLDING_TITLES) as [Facet, string][]).map(([facet, title]): Holding => {
    const found = names.map((iri) => ({ iri, ...index.naming(iri, facet, MOST) })).sort((a, b) => b.total - a.total);
    const listed = found.flatMap(({ items }) => items.map(({ iri }) => iri));
    const unlisted = found.reduce((sum, { total, items }) => sum + total - items.length, 0);
    const properties: string[] = TO_ARCHIVES[facet as keyof typeof TO_ARCHIVES] ?? [];
    const stated = own
      .flatMap(({ predicate, object }) => (properties.includes(predicate) && typeof object === 'string' ? object : []))
      .filter((iri) => !(unlisted && description.entry(iri)));
    const iris = [...new Set([...listed, ...stated.sort(byName)])];
    const search = unlisted ? { [facet === 'mention' ? 'heading' : facet]: found[0]?.iri ?? '' } : undefined;
    return { title, iris, total: iris.length + unlisted, search };
  });
  const seen = new Set(holdings.flatMap(({ iris }) => iris));
  const units = ties.map(({ other }) => other).filter((other) => isUnit(other) && !isRecord(other));
  const related = [...new Set(units.map(({ iri }) => iri))].filter((iri) => !seen.has(iri)).sort(byName);
  return [...holdings, { title: 'Related material', iris: related, total: related.length }].filter(
    ({ total }) => total,
  );
}

export function archives(subject: Subject, holdings: Holding[]): Content {
  const { site, description, ties } = subject;
  const { words, addresses } = site;
  const reader = new HitReader(site.store);
  const item = (iri: string) => {
    const entry = description.entry(iri);
    return [
      entry ? hitItem(site, reader.listed(entry)) : datedLink(subject, description.of(iri)),
      tieParticulars(
        subject,
        ties.filter(({ other }) => other.iri === iri),
      ),
    ];
  };
  return holdings.map(
    ({ title, iris, total, search }) => html`<h3>${words.say(title)}${total > SHOWN && ` (${words.number(total)})`}</h3>
      ${foldedList(words, iris.map(item), SHOWN, 'entries')}
      ${search && html`<p><a class="button" href="${addresses.route('search', search)}">${words.say('See them all in the search')}</a></p>`}`,
  );
}

/** Tells what some holdings list, or leave to the search. */
export function isAmong({ description }: Subject, holdings: Holding[]): (iri: string) => boolean {
  const listed = new Set(holdings.flatMap(({ iris }) => iris));
  const isCut = holdings.some(({ search }) => search);
  return (iri) => listed.has(iri) || (isCut && description.entry(iri) !== undefined);
}
