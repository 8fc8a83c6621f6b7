import { type Graph, lexical, type Resource } from '../rdf/graph.js';
import { eac, rico } from '../rdf/vocabulary.js';

/** The ways in which RiC-O joins a unit to the units directly below it. */
export const CHILD_LINKS = ['directlyIncludes', 'hasDirectPart', 'hasDirectConstituent'].map(rico);

const NEXT = rico('directlyPrecedesInSequence');
const RANKS = [rico('rankInSequence'), eac('position')];
const BY_NUMBERS = new Intl.Collator('en', { numeric: true });

/** The IRIs of the units directly below a unit, in order: by rank or, where there is none, by which follows which. */
export function childrenIn(graph: Graph, unit: Resource): string[] {
  const linked = CHILD_LINKS.flatMap((link) => unit.links(link));
  if (linked.length < 2) return linked;
  const ranked = Array.from(new Set(linked), (iri) => ({ iri, rank: rankOf(graph.get(iri)) }));
  ranked.sort((a, b) => a.rank - b.rank || BY_NUMBERS.compare(a.iri, b.iri));
  const children = ranked.map(({ iri }) => iri);
  return ranked[0]?.rank === Number.MAX_SAFE_INTEGER ? inSequence(graph, children) : children;
}

function rankOf(unit: Resource | undefined): number {
  const rank = unit && (unit.first(RANKS[0] as string) ?? unit.first(RANKS[1] as string));
  const number = rank ? Number(lexical(rank)) : Number.NaN;
  return Number.isNaN(number) ? Number.MAX_SAFE_INTEGER : number;
}

function inSequence(graph: Graph, siblings: string[]): string[] {
  const nextOf = (iri: string) => graph.get(iri)?.links(NEXT)[0];
  const followers = new Set(siblings.map(nextOf));
  const unplaced = new Set(siblings);
  const ordered: string[] = [];
  for (const start of [...siblings.filter((iri) => !followers.has(iri)), ...siblings]) {
    for (let iri: string | undefined = start; iri && unplaced.delete(iri); iri = nextOf(iri)) ordered.push(iri);
  }
  return ordered;
}
