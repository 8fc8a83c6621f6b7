import type { Resource } from '../../rdf/graph.js';
import { PREFIXES, shorten, TYPE } from '../../rdf/vocabulary.js';
import { DATE_PROPERTIES } from './dates.js';
import { PRESENTATION } from './presentation.js';

const RANKS = new Map([...PRESENTATION.headings.keys()].map((predicate, i) => [predicate, i]));

/** The last part of a term's IRI as words: `hasOrHadMainSubject` gives `Main subject`. */
export function inWords(iri: string): string {
  const words = (iri.match(/[^/#:]+(?=\/?$)/)?.[0] ?? iri)
    .replace(/^(hasOrHad|has|isOrWas|is)(?=[A-Z])/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function headingOf(predicate: string): string {
  return PRESENTATION.headings.get(predicate) ?? inWords(predicate);
}

function compareProperties(a: string, b: string): number {
  const rank = (predicate: string) => RANKS.get(predicate) ?? RANKS.size;
  return rank(a) - rank(b) || a.localeCompare(b);
}

/** The properties of a node that a visitor is shown, in order, but for its dates. schema.org only repeats RiC-O. */
export function shownProperties(node: Resource): string[] {
  const { hidden, shortCuts } = PRESENTATION;
  const isRico = node.links(TYPE).some((type) => type.startsWith(PREFIXES.rico));
  return [...new Set(node.predicates)]
    .filter((predicate) => !hidden.has(predicate) && !DATE_PROPERTIES.includes(predicate))
    .filter(
      (predicate) => !node.first(shortCuts.get(predicate) ?? '') && !(isRico && predicate.startsWith(PREFIXES.schema)),
    )
    .sort(compareProperties);
}

/** What kind of thing it is, by the class with the longest name, which is mostly the most exact. */
export function kindOf(resource: Resource): string | undefined {
  const types = resource.links(TYPE).map(shorten);
  const preferred = types.filter((type) => /^(rico|eac):/.test(type) && type !== 'rico:RecordResource');
  return (preferred.length ? preferred : types).map(inWords).sort((a, b) => b.length - a.length)[0];
}
