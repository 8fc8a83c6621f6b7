import { type Graph, lexical, literal, type Resource, type Term } from '../rdf/graph.js';
import { copyOf } from '../rdf/revised-graph.js';
import { eac, PREFIXES, rdf, rdfs, rico, schema, TYPE } from '../rdf/vocabulary.js';
import { authorityIri } from '../values/authority-iris.js';
import { languageName, languageTag, namesScript } from '../values/language.js';
import { TARGET_CLASS } from './relation-nodes.js';
import { type Heading, headingIri, headingOf, VOCABULARY } from './shared-headings.js';

/**
 * Rules describe a language or a place as a node of the record's own, a wording. In the graph its link goes to a shared
 * heading instead, and the wording stands beside it with what this record says. These functions go between the two forms.
 */
export const WORDING = eac('Wording');
export const HAS_WORDING = eac('hasWording');
export const STANDS_FOR = eac('standsFor');
const LINK = rdf('predicate');
const [NAME, CODE, LANGUAGE] = [rico('name'), eac('languageCode'), rico('Language')];
const [VALUE_URI, COORDINATES] = [eac('valueUri'), eac('hasCoordinates')];
const [LATITUDE, LONGITUDE, ALTITUDE] = ['lat', 'long', 'alt'].map(
  (name) => `http://www.w3.org/2003/01/geo/wgs84_pos#${name}`,
) as [string, string, string];
/** What tells namesakes apart, beside an identifier. */
const DISTINCTIONS = [eac('countryCode'), LATITUDE, LONGITUDE];
/** What a wording says of the thing itself, and not of this use of it. */
const ABOUT_THE_THING = new Set([
  NAME,
  CODE,
  VALUE_URI,
  VOCABULARY,
  ALTITUDE,
  `${PREFIXES.skos}closeMatch`,
  ...DISTINCTIONS,
]);

const textOf = (node: Resource | undefined, property: string): string => lexical(node?.first(property) ?? '');

/** Points each link to a wording at the shared heading. */
export function shareWordings(graph: Graph, base: string): void {
  const wordings = new Map<Term, Resource>();
  for (const node of graph.resources()) if (node.is(WORDING)) wordings.set(node.iri, node);
  if (wordings.size === 0) return;
  for (const wording of wordings.values()) {
    for (const type of wording.links(TYPE)) if (type !== WORDING) wording.add(TARGET_CLASS, type);
    // What it stands for, and by which links, is said anew below: an edit may have taken one of its uses away.
    wording.retain((property, object) =>
      property === TYPE ? object === WORDING : property !== STANDS_FOR && property !== LINK,
    );
  }
  for (const holder of graph.resources()) {
    if (!holder.objects.some((object) => typeof object === 'string' && wordings.has(object))) continue;
    for (const [property, object] of [...holder.statements()]) {
      const wording = property === HAS_WORDING ? undefined : wordings.get(object);
      if (!wording) continue;
      const heading = wording.has(TARGET_CLASS, LANGUAGE) ? ofLanguage(wording) : ofPlace(wording, holder, graph);
      holder.remove(property, object);
      holder.add(HAS_WORDING, object);
      wording.add(LINK, property);
      if (!heading) continue;
      holder.add(property, headingIri(base, heading));
      wording.add(STANDS_FOR, headingIri(base, heading));
    }
  }
}

/** Points a node's links back at its wordings, as the rules know them. One whose link was deleted stays without. */
export function openWordings(holder: Resource, graph: Graph): void {
  if (holder.first(HAS_WORDING) === undefined) return;
  const links = holder.links(HAS_WORDING).flatMap((iri) => {
    const wording = graph.get(iri);
    const headings = wording?.links(STANDS_FOR) ?? [];
    for (const type of wording?.links(TARGET_CLASS) ?? []) wording?.add(TYPE, type);
    return (wording?.links(LINK) ?? [])
      .filter((link) => headings.length === 0 || headings.some((heading) => holder.has(link, heading)))
      .map((link) => ({ link, iri, headings }));
  });
  holder.remove(HAS_WORDING);
  for (const { link, iri, headings } of links) {
    for (const heading of headings) holder.remove(link, heading);
    holder.add(link, iri);
  }
}

/** A node as its layout knows it, which leaves the node itself as it is. */
export function asWorded(holder: Resource, graph: Graph): Resource {
  const node = holder.first(HAS_WORDING) === undefined ? holder : copyOf(holder);
  openWordings(node, graph);
  return node;
}

/** Emits what the wordings say of their headings. */
export function describeHeadings(graph: Graph, emit: (subject: string, predicate: string, object: Term) => void): void {
  for (const holder of [...graph.resources()]) {
    if (holder.first(HAS_WORDING) === undefined) continue;
    for (const wording of holder.links(HAS_WORDING).flatMap((iri) => graph.get(iri) ?? [])) {
      const isLinked = (heading: string): boolean => wording.links(LINK).some((link) => holder.has(link, heading));
      for (const heading of wording.links(STANDS_FOR).filter(isLinked)) {
        for (const type of wording.links(TARGET_CLASS)) emit(heading, TYPE, type);
        for (const [property, object] of wording.statements())
          if (ABOUT_THE_THING.has(property)) emit(heading, property, object);
        const label = labelOf(wording);
        if (label) emit(heading, rdfs('label'), label);
      }
    }
  }
}

/** The property of a wording that a property of its heading is copied from, if any. */
export function primaryOfHeading(property: string): string | undefined {
  if (property === rdfs('label') || property === schema('name')) return NAME;
  return ABOUT_THE_THING.has(property) ? property : undefined;
}

function tagOf(wording: Resource): string | undefined {
  return languageTag(textOf(wording, CODE)) ?? languageTag(textOf(wording, NAME));
}

/** The label that a wording gives its heading. The words for a language may be a whole sentence, or missing. */
export function labelOf(wording: Resource): Term | undefined {
  if (!wording.has(TARGET_CLASS, LANGUAGE)) return wording.first(NAME);
  const [tag, words] = [tagOf(wording), textOf(wording, NAME).replace(/\.$/, '')];
  if (!tag) return wording.first(NAME) ?? wording.first(CODE);
  return literal(words.length > 3 && languageTag(words) === tag ? words : languageName(tag));
}

/** Gives undefined for a wording that names only a script. */
function ofLanguage(wording: Resource): Heading | undefined {
  const [code, name] = [textOf(wording, CODE), textOf(wording, NAME)];
  if (!code && (!name || namesScript(name, textOf(wording, eac('scriptCode'))))) return undefined;
  return { type: LANGUAGE, words: tagOf(wording) ?? (name || code), normal: '', vocabulary: '', identifier: '' };
}

/** The identifier and coordinates of a place may stand on the relation that leads to it. */
function ofPlace(wording: Resource, holder: Resource, graph: Graph): Heading {
  const heading = headingOf(wording, textOf(wording, TARGET_CLASS), textOf(wording, NAME));
  const around = holder.is(rico('PlaceRelation')) ? holder : undefined;
  const vocabulary = heading.vocabulary || textOf(around, VOCABULARY);
  const link = textOf(wording, VALUE_URI) || textOf(around, VALUE_URI);
  const entry = authorityIri(link) ?? authorityIri(vocabulary);
  if (entry) return { ...heading, vocabulary: entry, identifier: entry };
  const marks = [link, ...DISTINCTIONS.map((property) => textOf(wording, property))];
  marks.push(textOf(graph.get(around?.first(COORDINATES)), rico('measure')));
  return { ...heading, vocabulary, words: [heading.words, ...marks.filter(Boolean)].join('|') };
}
