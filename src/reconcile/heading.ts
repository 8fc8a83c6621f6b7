import { digest, longDigest, withoutBase } from '../model/digest.js';
import { factsOfUnit, type HeadingWords, headingUses, keeperOf, topUnitOf, type UnitFacts } from '../model/headings.js';
import { type Graph, literal } from '../rdf/graph.js';
import { type Lifetime, lifetimeInHeading } from '../values/lifetime.js';
import { type Agent, forWikidata } from './wanted-agent.js';

/** The uses of one heading in one finding aid. */
export interface Usage extends HeadingWords {
  /** See {@link headingIri}. */
  iri: string;
  count: number;
  /** The units that name it as their creator. */
  created: UnitFacts[];
  /** The year in which the oldest of the units that use it ends. */
  usedBy?: number;
}

/** A finding aid, as far as authority control needs it. */
export interface FindingAid {
  record: string;
  unit: string;
  title: string;
  /** The name of the archive that holds it, or else published it. */
  keeper?: string;
  usages: Usage[];
}

/** A heading with all of its uses. Its dates are those in its words. */
export interface Heading extends HeadingWords, Lifetime {
  iri: string;
  count: number;
  places: { aid: FindingAid; usage: Usage }[];
}

/** The dash of an open date, as in `1941---Trials`, stays with the name. */
const SUBDIVISIONS = /(?<=\S) ?--(?!-).*/;
const HEADING_IRI = /^(.*\/name\/[0-9a-v]{16})(?:-[0-9a-v]{8})?$/;

/**
 * What a sheet calls a heading: an IRI made from its kind and words (case, spacing and a closing stop aside), and a
 * suffix for any identifier. So a name has one row, however many finding aids use it, even where the graph
 * gives each of them a node of its own.
 */
export function headingIri(base: string, { kind, name, normal = '', link, code, source }: HeadingWords): string {
  const words = `${base}name/${longDigest([kind, plain(name), plain(normal)].join('\n'))}`;
  const identifier = link ? withoutBase(link, base) : code && `${source?.toLowerCase()} ${code}`;
  return identifier ? `${words}-${digest(identifier)}` : words;
}

/** The part of a heading's IRI that stays when the heading is linked. Undefined for any other IRI. */
export function wordsIri(iri: string): string | undefined {
  return HEADING_IRI.exec(iri)?.[1];
}

/** The headings of a record, if it is a finding aid. The lives that it tells are kept only `withHistories`. */
export function readFindingAid(
  graph: Graph,
  record: string,
  base: string,
  withHistories = false,
): FindingAid | undefined {
  const top = topUnitOf(graph, record);
  if (!top) return undefined;
  const whole = factsOfUnit(top);
  const usages = new Map<string, Usage>();
  for (const use of headingUses(graph)) {
    const { name, kind, normal, source, link, code } = use;
    const iri = headingIri(base, use);
    const usage = usages.get(iri) ?? { iri, name, kind, normal, source, link, code, count: 0, created: [] };
    usages.set(iri, usage);
    usage.count++;
    usage.source ??= source;
    const unit = use.unit === top ? whole : factsOfUnit(use.unit);
    const year = unit.lastYear ?? whole.lastYear;
    if (year !== undefined) usage.usedBy = Math.min(year, usage.usedBy ?? year);
    if (use.isCreator) usage.created.push(withHistories ? unit : { ...unit, histories: [] });
  }
  return {
    record,
    unit: top.iri,
    title: whole.title,
    keeper: keeperOf(graph, record, top),
    usages: [...usages.values()],
  };
}

/** The distinct headings of some finding aids, the most used first. */
export function distinctHeadings(aids: Iterable<FindingAid>): Heading[] {
  const headings = new Map<string, Heading>();
  for (const aid of aids) {
    for (const usage of aid.usages) {
      const heading = headings.get(usage.iri) ?? firstUse(usage);
      headings.set(usage.iri, heading);
      heading.count += usage.count;
      heading.source ??= usage.source;
      heading.places.push({ aid, usage });
    }
  }
  return [...headings.values()].sort((a, b) => b.count - a.count);
}

/** The forms of a heading's name, the regular one first, without subdivisions. */
export function formsOf({ name, normal }: HeadingWords): string[] {
  const forms = normal && plain(normal) !== plain(name) ? [normal, name] : [name];
  return forms.map((form) => form.replace(SUBDIVISIONS, '').trim());
}

/** Whether a heading goes on after the name, as `Port Board--Finance` does. */
export function isSubdivided({ name }: HeadingWords): boolean {
  return SUBDIVISIONS.test(name);
}

/** Whether a heading links to an authority record of the archive's own. */
export function linksInside({ link }: HeadingWords, base: string): boolean {
  return link?.startsWith(`${base}agent/`) ?? false;
}

/** Whether a heading means one agent wherever it stands: it has an identifier, a vocabulary or dates. */
export function isShared({ link, code, source, begin, end }: Heading): boolean {
  return Boolean(link || code || source) || begin.length + end.length > 0;
}

/** Whether any unit names a heading as its creator. */
export function isCreator({ places }: Heading): boolean {
  return places.some(({ usage }) => usage.created.length > 0);
}

/** A heading as someone to look for. */
export function asAgent(heading: Heading): Agent {
  const names = formsOf(heading).map((text) => literal(text));
  return forWikidata({ ...heading, label: heading.name, names, sameAs: heading.link ? [heading.link] : [] });
}

function firstUse({ iri, name, kind, normal, source, link, code }: Usage): Heading {
  const lifetimes = formsOf({ name, kind, normal }).map(lifetimeInHeading);
  const lifetime = lifetimes.find(({ begin, end }) => begin.length + end.length > 0) ?? { begin: [], end: [] };
  return { iri, name, kind, normal, source, link, code, ...lifetime, count: 0, places: [] };
}

function plain(words: string): string {
  return words.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim().replace(/ ?\.$/, '');
}
