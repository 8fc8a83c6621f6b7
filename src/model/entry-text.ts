import { decodeHTML } from 'entities/decode';
import type { Literal, Resource } from '../rdf/graph.js';
import { expand, PREFIXES, rdf, rdfs, rico, TYPE } from '../rdf/vocabulary.js';
import { memoise } from '../values/memo.js';
import type { Entry } from './entries.js';
import { stemOf } from './iris.js';
import { IDENTIFIER, type Nodes } from './labels.js';

const [HTML, LABEL, NAME] = [rdf('HTML'), rdfs('label'), rico('name')];

/** Links to what has a text of its own in the catalogue. */
const TO_OTHER_UNITS = new Set(
  `directlyIncludes isDirectlyIncludedIn hasDirectPart isDirectPartOf hasDirectConstituent isDirectConstituentOf
  directlyPrecedesInSequence directlyFollowsInSequence includesOrIncluded isOrWasIncludedIn isOrWasDescribedBy
  hasOrHadInstantiation thingIsSourceOfRelation thingIsTargetOfRelation thingIsConnectedToRelation`
    .split(/\s+/)
    .map(rico),
);

/** Our properties whose values are codes, or words for machines and for the way back to XML. */
const CODES = new Set(
  `eac:layout eac:inferred eac:inSection eac:level eac:otherLevel eac:audience eac:position eac:rendering eac:altRender
  eac:encodingAnalog eac:section eac:localTypeDeclaration eac:label eac:heading eac:shortHeading eac:script
  eac:scriptName eac:standardDate eac:dateCharacter eac:certainty eac:calendar eac:era eac:status eac:parallel
  eac:coverage eac:approximate eac:vocabularySource eac:preferredForm eac:formalIdentifier eac:wrappedBinary`
    .split(/\s+/)
    .map((name) => expand(name)),
);
const LIKE_A_CODE = /#(link(?!Title)\w+|\w+(Code|Id|Uri|Type|Kind|Class|Under|Encoding))$/;

/** schema.org only repeats, and so does an annotation. */
const isForReading = memoise(
  (predicate: string): boolean =>
    !CODES.has(predicate) &&
    !(predicate.startsWith(PREFIXES.eac) && LIKE_A_CODE.test(predicate)) &&
    !predicate.startsWith(PREFIXES.schema) &&
    !TO_OTHER_UNITS.has(predicate) &&
    ![TYPE, rdf('object'), rico('type'), rico('hasRecordSetType')].includes(predicate),
);

/** The reference codes of an entry, each as it is written and, if that differs, as it may be typed. */
export function referencesOf(nodes: Nodes, { iri }: Entry): string[] {
  return (nodes.get(iri)?.all(IDENTIFIER) ?? []).flatMap((code) => {
    if (typeof code === 'string') return [];
    const apart = code.text.replace(/(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/gu, ' ').replace(/\b0+(?=\d)/g, '');
    return apart === code.text ? code.text : [code.text, apart];
  });
}

/** What a reader is told of an entry besides its names: its notes, those of its details, and the names of its headings. */
export function notesOf(graph: Nodes, { iri, names }: Entry): string[] {
  const notes = new Set<string>();
  const resources = new Set<Resource | undefined>([graph.get(iri)]);
  for (const resource of resources) {
    const { predicates = [], objects = [] } = resource ?? {};
    for (let i = 0; i < predicates.length; i++) {
      const object = objects[i] ?? '';
      if (!isForReading(predicates[i] as string)) continue;
      if (typeof object !== 'string') {
        if (isReadable(object)) notes.add(plainText(object));
      } else if (stemOf(object) === iri) {
        resources.add(graph.get(object));
      } else {
        const label = graph.get(object)?.first(LABEL) ?? graph.get(object)?.first(NAME);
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
