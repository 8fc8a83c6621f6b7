import { decodeHTML } from 'entities/decode';
import type { Graph, Literal, Resource } from '../rdf/graph.js';
import { eac, PREFIXES, rdf, rdfs, rico } from '../rdf/vocabulary.js';
import { memoise } from '../values/memo.js';
import type { Entry } from './entries.js';
import { stemOf } from './iris.js';

const [HTML, LABEL, LAYOUT] = [rdf('HTML'), rdfs('label'), eac('layout')];

/** Links to what has a text of its own in the catalogue. */
const TO_OTHER_UNITS = new Set(
  `directlyIncludes isDirectlyIncludedIn hasDirectPart isDirectPartOf hasDirectConstituent isDirectConstituentOf
  directlyPrecedesInSequence directlyFollowsInSequence includesOrIncluded isOrWasIncludedIn isOrWasDescribedBy`
    .split(/\s+/)
    .map(rico),
);

/** RiC-O's texts are for reading. Ours are also codes, which have no space. schema.org only repeats. */
const useOf = memoise((predicate: string): 'always' | 'prose' | 'never' => {
  if (predicate === LAYOUT || predicate.startsWith(PREFIXES.schema) || TO_OTHER_UNITS.has(predicate)) return 'never';
  return predicate.startsWith(PREFIXES.eac) ? 'prose' : 'always';
});

/** What a reader is told of an entry besides its names: its notes, those of its details, and the names of its headings. */
export function notesOf(graph: Graph, { iri, names }: Entry): string[] {
  const notes = new Set<string>();
  const resources = new Set<Resource | undefined>([graph.get(iri)]);
  for (const resource of resources) {
    const { predicates = [], objects = [] } = resource ?? {};
    for (let i = 0; i < predicates.length; i++) {
      const [use, object] = [useOf(predicates[i] as string), objects[i] ?? ''];
      if (use === 'never') continue;
      if (typeof object !== 'string') {
        if (isReadable(object) && (use === 'always' || object.text.includes(' '))) notes.add(plainText(object));
      } else if (stemOf(object) === iri) {
        resources.add(graph.get(object));
      } else {
        const label = graph.get(object)?.first(LABEL);
        if (label && typeof label !== 'string') notes.add(plainText(label));
      }
    }
  }
  for (const name of names) notes.delete(plainText(name));
  return [...notes];
}

/** A literal's words, without any markup. */
export function plainText({ text, datatype }: Literal): string {
  if (datatype !== HTML) return text;
  return decodeHTML(text.replace(/<\/?(?:span|a|em|strong|i|b|cite|sup|sub|u)\b[^>]*>/g, '').replace(/<[^>]*>/g, ' '));
}

function isReadable({ datatype }: Literal): boolean {
  return datatype === '' || datatype === HTML;
}
