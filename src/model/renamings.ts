import { type Graph, lexical, type Resource } from '../rdf/graph.js';
import { rdfs, rico, TYPE } from '../rdf/vocabulary.js';
import { foldName } from '../values/name-matching.js';
import { childrenIn } from './child-links.js';
import { HAS_STATEMENT, otherEnd, STATES, TARGET_NAME } from './relation-nodes.js';

const [TITLE, CODE, DATE, LABEL] = [rico('title'), rico('identifier'), rico('date'), rdfs('label')];
const CONTAINERS = rico('hasOrHadAnalogueInstantiation');
/** Past this many pairs of siblings that are gone and new, only those that stand side by side are compared. */
const MOST_PAIRS = 20_000;

/** What a unit is known by. `after` is the nearest earlier sibling that both versions have. */
interface Traits {
  iri: string;
  title: string;
  code: string;
  date: string;
  place: string;
  parts: string;
  after: string;
}

/**
 * The IRIs that an old version of a record has and a new one lacks, each with the IRI that its thing has now. `sameXml`
 * tells that only the rules have changed.
 */
export function renamings(before: Graph, after: Graph, entities: string[], sameXml = false): Map<string, string> {
  const matcher = new UnitMatcher(before, after);
  for (const entity of entities) matcher.descend(entity, entity);
  matcher.findMoved();
  const { moved } = matcher;
  const renamed = (iri: string): string => {
    const [stem = '', fragment] = iri.split('#', 2);
    return moved.get(iri) ?? (fragment !== undefined && moved.has(stem) ? `${moved.get(stem)}#${fragment}` : iri);
  };
  const isLost = (iri: string): boolean =>
    !iri.includes('#') && !moved.has(iri) && !after.get(iri) && before.get(iri) !== undefined;
  for (const old of before.resources()) {
    const now = after.get(renamed(old.iri));
    if (!now) continue;
    for (const statement of old.links(HAS_STATEMENT)) {
      const [said, says] = [before.get(statement), after.get(renamed(statement))];
      const [had, has] = [before.get(said?.first(STATES)), after.get(says?.first(STATES))];
      if (!had || !has || !(sameXml || textOf(said, TARGET_NAME) === textOf(says, TARGET_NAME))) continue;
      const [end, newEnd] = [otherEnd(had, old.iri), otherEnd(has, now.iri)];
      if (isLost(had.iri) && (sameXml || end === newEnd)) moved.set(had.iri, has.iri);
      if (end && newEnd && isLost(end) && (sameXml || textOf(said, TARGET_NAME))) moved.set(end, newEnd);
    }
    old.objects.forEach((object, index) => {
      if (!sameXml || typeof object !== 'string' || !isLost(object) || old.predicates[index] === TYPE) return;
      const others = now.links(old.predicates[index] as string).filter((iri) => !before.get(iri));
      const label = textOf(before.get(object), LABEL);
      const heir =
        others.length === 1 ? others[0] : others.find((iri) => label && textOf(after.get(iri), LABEL) === label);
      if (heir && before.get(object)?.first(LABEL)) moved.set(object, heir);
    });
  }
  return moved;
}

function textOf(node: Resource | undefined, property: string): string {
  return (node?.all(property) ?? [])
    .map((term) => foldName(lexical(term)))
    .sort()
    .join(' ');
}

/** Pairs the units that have lost their IRI with those that have a new one, from the top down. */
class UnitMatcher {
  readonly moved = new Map<string, string>();
  private readonly gone: Traits[] = [];
  private readonly fresh: Traits[] = [];

  constructor(
    private readonly before: Graph,
    private readonly after: Graph,
  ) {}

  descend(oldParent: string | undefined, newParent: string | undefined): void {
    const { before, after } = this;
    const [old, now] = [childrenOf(before, oldParent), childrenOf(after, newParent)];
    const [gone, fresh] = [strangers(before, old, after), strangers(after, now, before)];
    for (const iri of old) if (after.get(iri)) this.descend(iri, iri);
    const taken = new Set<Traits>();
    for (const [unit, heir] of pairs(gone, fresh)) {
      if (taken.has(unit) || taken.has(heir)) continue;
      taken.add(unit).add(heir);
      this.pair(unit, heir);
    }
    for (const unit of gone) if (!taken.has(unit)) this.gone.push(unit);
    for (const unit of fresh) if (!taken.has(unit)) this.fresh.push(unit);
    for (const { iri } of gone.filter((unit) => !taken.has(unit))) this.descend(iri, undefined);
    for (const { iri } of fresh.filter((unit) => !taken.has(unit))) this.descend(undefined, iri);
  }

  /** A unit that went to another parent is known by being the only one of its description, before and after. */
  findMoved(): void {
    const [gone, fresh] = [byKey(this.gone, signature), byKey(this.fresh, signature)];
    for (const [key, [unit, twin]] of gone) {
      const [heir, rival] = fresh.get(key) ?? [];
      if (unit && heir && !twin && !rival && (unit.title || unit.code)) this.moved.set(unit.iri, heir.iri);
    }
  }

  private pair(unit: Traits, heir: Traits): void {
    this.moved.set(unit.iri, heir.iri);
    this.descend(unit.iri, heir.iri);
  }
}

function childrenOf(graph: Graph, iri: string | undefined): string[] {
  const unit = graph.get(iri);
  return unit ? childrenIn(graph, unit) : [];
}

/** The traits of those siblings that the other version does not have. */
function strangers(graph: Graph, siblings: string[], other: Graph): Traits[] {
  let after = '';
  return siblings.flatMap((iri) => {
    const unit = graph.get(iri);
    if (other.get(iri)) after = iri;
    if (!unit || other.get(iri)) return [];
    const [title = '', code = '', date = ''] = [TITLE, CODE, DATE].map((property) => textOf(unit, property));
    const place = unit.links(CONTAINERS).map((each) => textOf(graph.get(each), CODE));
    const parts = childrenOf(graph, iri).map((each) => textOf(graph.get(each), TITLE));
    return { iri, title, code, date, place: place.join(), parts: parts.join(), after };
  });
}

const signature = ({ title, code, date }: Traits): string => [title, code, date].join('\n');

function byKey(units: Traits[], keyOf: (unit: Traits) => string): Map<string, Traits[]> {
  const groups = new Map<string, Traits[]>();
  for (const unit of units) if (!groups.get(keyOf(unit))?.push(unit)) groups.set(keyOf(unit), [unit]);
  return groups;
}

/** The pairs that may be one unit, the surest first. */
function pairs(gone: Traits[], fresh: Traits[]): [Traits, Traits][] {
  const alike = byKey(fresh, signature);
  const same = gone.flatMap((unit): [Traits, Traits][] => {
    const heir = alike.get(signature(unit))?.shift();
    return heir ? [[unit, heir]] : [];
  });
  const matched = new Set(same.flat());
  const [old, now] = [gone, fresh].map((units) => units.filter((unit) => !matched.has(unit))) as [Traits[], Traits[]];
  const [oldGaps, newGaps] = [old, now].map((units) => byKey(units, ({ after }) => after));
  const scored = old.flatMap((unit) => {
    const [beside = [], there = []] = [oldGaps?.get(unit.after), newGaps?.get(unit.after)];
    const opposite = beside.length === there.length ? there[beside.indexOf(unit)] : undefined;
    const candidates = old.length * now.length <= MOST_PAIRS ? now : opposite ? [opposite] : [];
    return candidates
      .map((heir) => ({ unit, heir, score: likeness(unit, heir) + (heir === opposite ? 1 : 0) }))
      .filter(({ score }) => score >= 1);
  });
  return [...same, ...scored.sort((a, b) => b.score - a.score).map(({ unit, heir }): [Traits, Traits] => [unit, heir])];
}

/** From 1 on, enough to take two units for one. Standing in the same place adds 1, so that is enough unless they disagree. */
function likeness(a: Traits, b: Traits): number {
  const agreement = (trait: keyof Traits): number => (a[trait] && b[trait] ? (a[trait] === b[trait] ? 1 : -1) : 0);
  const wording = similarity(a.title, b.title);
  const title = wording === 1 ? 1.2 : wording >= 0.7 ? wording + 0.1 : 0;
  return (
    title +
    1.5 * agreement('code') +
    0.4 * agreement('date') +
    0.3 * agreement('place') +
    Math.max(0, agreement('parts'))
  );
}

/** The share of their pairs of letters that two texts have in common. */
function similarity(a: string, b: string): number {
  const [x, y] = [a, b].map(
    (text) => new Set(Array.from(text.slice(1, 200), (letter, index) => text[index] + letter)),
  ) as [Set<string>, Set<string>];
  return x.size === 0 || y.size === 0 ? 0 : (2 * [...x].filter((pair) => y.has(pair)).length) / (x.size + y.size);
}
