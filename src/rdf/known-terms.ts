import { nearMiss } from '../values/near-miss.js';
import { ontologyTerms } from './ontology.js';
import { renamedTerm } from './upgrade-rico.js';
import { PREFIXES, shorten } from './vocabulary.js';

/** Whether an IRI is in the namespace of RiC-O or of our extension, and is none of its terms. */
export function isUnknownTerm(iri: string): boolean {
  const isOurs = [PREFIXES.rico, PREFIXES.eac].some((namespace) => iri.startsWith(namespace) && iri !== namespace);
  return isOurs && !ontologyTerms().has(iri);
}

/** The term, in either namespace, that an unknown one was most likely meant to be. */
export function nearestTerm(iri: string): string | undefined {
  const renamed = renamedTerm(iri);
  if (renamed && ontologyTerms().has(renamed)) return renamed;
  const nameOf = (term: string) => term.slice(term.indexOf('#') + 1);
  const terms = [...ontologyTerms().keys()];
  // People leave out the past tense of RiC-O's verbs, or the verb altogether.
  const spellings = [
    nameOf,
    (term: string) => nameOf(term).replace(/Or(Had|Was|[A-Z][a-z]+ed)/, ''),
    (term: string) => nameOf(term).replace(/^(has(OrHad)?|is(OrWas)?)(?=[A-Z])/, ''),
  ];
  const isLower = (term: string) => /^[a-z]/.test(nameOf(term));
  const sameKind = terms.filter((term) => isLower(term) === isLower(iri));
  const exact = (spell: (term: string) => string, among: string[]) =>
    among.find((term) => spell(term).toLowerCase() === spell(iri).toLowerCase());
  const near = (spell: (term: string) => string, among: string[]) => {
    const spelling = nearMiss(spell(iri), among.map(spell));
    return among.find((term) => spell(term) === spelling);
  };
  const found = [exact, near].flatMap((match) => spellings.map((spell) => match(spell, sameKind)));
  return found[0] ?? exact(nameOf, terms) ?? found.find((term) => term !== undefined);
}

/** What to tell someone who wrote an unknown term, or undefined if the IRI is not one. */
export function describeUnknownTerm(iri: string): string | undefined {
  if (!isUnknownTerm(iri)) return undefined;
  const ontology = iri.startsWith(PREFIXES.rico) ? 'RiC-O 1.1' : 'the eac: ontology';
  const nearest = nearestTerm(iri);
  return `${shorten(iri)} is not a term of ${ontology}${nearest ? `; did you mean ${shorten(nearest)}?` : ''}`;
}
