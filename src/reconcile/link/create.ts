import { exportRecord } from '../../exchange/graphs.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { UnitFacts } from '../../model/headings.js';
import { addMaintenanceEvent } from '../../model/maintenance-event.js';
import { type NewAuthority, newAuthority } from '../../model/new-authority.js';
import type { Problem } from '../../problem.js';
import { including, type Literal } from '../../rdf/graph.js';
import { decodeId } from '../../values/iri.js';
import { type LifeDate, marginOf } from '../../values/lifetime.js';
import { foldName, nameWords } from '../../values/name-matching.js';
import { type FindingAid, formsOf, type Heading, isCreator, isShared, isSubdivided, linksInside } from '../heading.js';

/** How new records are written. */
export interface Creation {
  base: string;
  mappings: Mappings;
  dialect: string;
  /** The archive that maintains them. Default: the holder of what each creator made. */
  agency?: string;
  /** Whom their first maintenance event names. */
  reviewer?: string;
  /** Whether a record or a file already has this identifier. */
  isTaken(id: string): boolean;
}

/** A new authority record, and the headings that it was made from. */
export interface CreatedRecord {
  id: string;
  agent: string;
  label: string;
  xml: string;
  notes: Problem[];
  headings: Heading[];
}

const LONGEST_ID = 60;

/**
 * An authority record for each creator among these headings. Headings share one when they have the same identifier,
 * or differ only in punctuation.
 */
export function* createRecords(headings: Heading[], creation: Creation): Generator<CreatedRecord> {
  const { base, mappings, dialect, reviewer } = creation;
  const given = new Set<string>();
  for (const group of groupsOf(headings)) {
    if (!group.some(isCreator)) continue;
    const facts = factsOf(group, base);
    const [first] = group as [Heading];
    const [label = ''] = facts.names;
    const linked = linksInside(first, base) && decodeId(first.link?.slice(`${base}agent/`.length) ?? '');
    const id = linked || freeId(label, (each) => given.has(each) || creation.isTaken(each));
    given.add(id);
    const agency = creation.agency ?? first.places.find(({ aid }) => aid.keeper)?.aid.keeper;
    const { graph, record, agent } = newAuthority(base, { ...facts, id, agency });
    addMaintenanceEvent(graph, record, { type: 'derived', description: 'Made from finding aids.', agent: reviewer });
    const { xml, notes } = exportRecord(graph, record, mappings, { to: dialect });
    if (facts.kind === 'person' && !group.some(isShared) && first.places.length > 1) {
      const message = `"${label}" has no dates and stands in ${first.places.length} finding aids; check that all mean one person`;
      notes.push({ severity: 'warning', code: 'bare-name', message });
    }
    yield {
      id,
      agent,
      label,
      xml,
      notes,
      headings: group.filter((heading) => isCreator(heading) || heading.link || !isSubdivided(heading)),
    };
  }
}

function groupsOf(headings: Heading[]): Heading[][] {
  const wordsOf = (heading: Heading): string => `${heading.kind} ${foldName(formsOf(heading)[0] ?? '')}`;
  const identifierOf = ({ link, code, source }: Heading) => link ?? (code && `${source} ${code}`);
  // A heading without an identifier joins the one that has the same words, unless several identifiers have them.
  const identified = new Map<string, string | undefined>();
  for (const heading of headings) {
    const [words, identifier] = [wordsOf(heading), identifierOf(heading)];
    const isAmbiguous = identified.has(words) && identified.get(words) !== identifier;
    if (identifier) identified.set(words, isAmbiguous ? undefined : identifier);
  }
  const groups = new Map<string, Heading[]>();
  for (const heading of headings) {
    const key = identifierOf(heading) ?? identified.get(wordsOf(heading)) ?? wordsOf(heading);
    groups.set(key, including(groups.get(key), heading));
  }
  // The first of a group gives the record its preferred name and its identifier.
  const rank = (heading: Heading): number => 2 * Number(Boolean(heading.link)) + Number(isCreator(heading));
  return [...groups.values()].map((group) => group.sort((a, b) => rank(b) - rank(a)));
}

function factsOf(group: Heading[], base: string): Omit<NewAuthority, 'id'> {
  const forms = group.flatMap(formsOf).map((form) => form.replace(/(?<=\d|\p{Ll}{4}|\))[.,]$/u, ''));
  const places = group.flatMap((heading) => heading.places);
  const histories = places.flatMap(({ aid, usage }) =>
    usage.created.flatMap((unit) => historiesOf(usage.iri, unit, aid)),
  );
  const links = group.flatMap((heading) => (heading.link && !linksInside(heading, base) ? [heading.link] : []));
  // Years of activity are not those of a life.
  const ofLife = (dates: LifeDate[]): LifeDate[] => dates.filter(({ margin }) => margin !== marginOf('active'));
  return {
    kind:
      group.find(({ kind }) => kind !== 'agent')?.kind ??
      (/^[^,.]+, \p{Lu}/u.test(forms[0] ?? '') ? 'person' : 'agent'),
    names: distinct(forms, foldName),
    begin: ofLife(group.flatMap(({ begin }) => begin)),
    end: ofLife(group.flatMap(({ end }) => end)),
    sameAs: [...new Set(links)],
    histories: distinct(histories, ({ text }) => text),
    units: distinct(
      places.flatMap(({ usage }) => usage.created),
      ({ iri }) => iri,
    ),
  };
}

/** Where a unit has several creators, each life goes to the one whom it names first or, if it names none, to the first creator. */
function historiesOf(heading: string, unit: UnitFacts, aid: FindingAid): Literal[] {
  if (unit.histories.length === 0) return [];
  const creators = aid.usages.filter(({ created }) => created.some(({ iri }) => iri === unit.iri));
  const words = creators.map(
    ({ name }) => new Set(nameWords(name).filter((word) => /^(?!the$|and$|for$)\D{3}/.test(word))),
  );
  const bearers = (word: string) => creators.filter((_, i) => words[i]?.has(word));
  return unit.histories.filter(({ text }) => {
    const telling = nameWords(text.replace(/<[^>]*>/g, ' ')).find((word) => bearers(word).length === 1);
    return (telling ? bearers(telling) : creators)[0]?.iri === heading;
  });
}

function freeId(name: string, isTaken: (id: string) => boolean): string {
  const stem = [...nameWords(name).join('-')].slice(0, LONGEST_ID).join('').replace(/-$/, '') || 'agent';
  let id = stem;
  for (let n = 2; isTaken(id); n++) id = `${stem}-${n}`;
  return id;
}

function distinct<T>(things: T[], keyOf: (thing: T) => string): T[] {
  const first = new Map<string, T>();
  for (const thing of things) if (!first.has(keyOf(thing))) first.set(keyOf(thing), thing);
  return [...first.values()];
}
