import { type Literal, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { eac, rdfs, rico } from '../../rdf/vocabulary.js';
import { type Content, html, isEmpty, joined } from '../markup/html.js';
import { safeHref } from '../markup/sanitise.js';
import { dateInWords, isMarkup, languageName, phrase, prose } from '../markup/text.js';
import { textsInOrder } from '../reading/annotations.js';
import { datesInWords } from '../reading/dates.js';
import { PRESENTATION } from '../reading/presentation.js';

import type { Subject } from '../reading/subject.js';
import { compareTexts, inOrder, isDetail, labelOf, nameOf, RELATION_ENDS, texts } from '../reading/terms.js';
import type { Tie } from '../reading/ties.js';
import { headingOf, kindOf, shownProperties } from '../reading/wording.js';
import { link, outsideLink } from './links.js';
import { aside } from './lists.js';

const NOTES = new Set(['note', 'generalDescription'].map(rico));

const ADDRESSES = [rdfs('seeAlso'), eac('valueUri')];
const DEEPEST = 4;
const LONG_TEXT = 140;

export function isLong(term: Term): boolean {
  return typeof term !== 'string' && (isMarkup(term) || term.text.length > LONG_TEXT || term.text.includes('\n'));
}

function literalValue(value: Literal): Content {
  if (isLong(value) || /https?:\/\//.test(value.text)) return prose(value);
  return /#(gYear|gYearMonth|date|dateTime)$/.test(value.datatype) ? dateInWords(value.text) : phrase(value);
}

/** The values of a property in a steady order: texts and details as their source had them, then links by name. */
export function valuesOf({ description }: Subject, node: Resource, predicate: string): Term[] {
  const nodes = node.links(predicate).map((iri) => description.of(iri));
  const others = nodes.filter((each) => !isDetail(each)).sort((a, b) => compareTexts(labelOf(a), labelOf(b)));
  const isImplied = ({ text }: Literal) => predicate === rico('type') && PRESENTATION.impliedTypes.has(text);
  return [
    ...textsInOrder(description, node, predicate).filter((text) => !isImplied(text)),
    ...[...inOrder(nodes.filter(isDetail)), ...others].map(({ iri }) => iri),
  ];
}

/**
 * Any value. A detail, such as a name or a source, is shown in place with all that is said of it.
 * `said` holds the IRIs and texts that are on the page already, which also stops a walk in a circle.
 */
export function value(subject: Subject, term: Term, said: string[] = [subject.resource.iri], depth = 0): Content {
  if (typeof term !== 'string') return literalValue(term);
  const node = subject.description.of(term);
  if (!isDetail(node)) return link(subject, node);
  const name = nameOf(node);
  const rest = (...more: string[]) => depth < DEEPEST && particulars(subject, [node], [...said, ...more], { depth });
  if (node.is(rico('Language'))) {
    const codes = texts(node, rico('identifier'), eac('languageCode')).map(lexical);
    return [name ? phrase(name) : (languageName(codes[0] ?? '') ?? codes[0]), rest(name?.text ?? '', ...codes)];
  }
  if (node.is(eac('Container'))) {
    const words = texts(node, PRESENTATION.kindOfIdentifier, rico('identifier')).map(lexical);
    return [words.join(' ').replace(/^./, (first) => first.toUpperCase()), rest(...words)];
  }
  const address = ADDRESSES.flatMap((property) => node.links(property)).find(safeHref);
  if (address && !(name && isLong(name)))
    return [outsideLink(address, name && phrase(name)), rest(address, name?.text ?? '')];
  if (name) return [literalValue(name), rest(name.text)];
  // A node with no name, such as an activity, goes by the first named thing that it links to.
  const linked = shownProperties(node).flatMap((property) => node.links(property));
  const namesake = !depth && linked.find((iri) => !said.includes(iri) && nameOf(subject.description.of(iri)));
  if (namesake) return [value(subject, namesake, [...said, term], depth + 1), rest(namesake)];
  return isEmpty(rest()) ? kindOf(node) : rest();
}

/** What some nodes say besides what has been said: dates and short facts in small print, and notes below. */
export function particulars(
  subject: Subject,
  nodes: Resource[],
  said: string[],
  { depth = 0, first }: { depth?: number; first?: Content } = {},
): Content {
  const dates = nodes.map((node) => datesInWords(subject.description, node)).findLast(Boolean);
  const seen = new Set([...said, ...nodes.map(({ iri }) => iri)]);
  // A copy often repeats the creator and holder of what it is a copy of.
  const repeatsOwner = (term: Term) =>
    nodes[0]?.is(rico('Instantiation')) && typeof term === 'string' && subject.resource.objects.includes(term);
  const isNew = (term: Term) => {
    const words = typeof term === 'string' ? nameOf(subject.description.of(term))?.text : undefined;
    if (repeatsOwner(term) || seen.has(lexical(term)) || (words && seen.has(words))) return false;
    // A local type is often an address, which says nothing to a reader.
    return typeof term === 'string' || !/^(https?:\S+|#\S+)$/.test(term.text);
  };
  const brief: Content[] = [first, !seen.has(dates ?? '') && dates];
  const notes: Content[] = [];
  for (const node of nodes) {
    for (const predicate of shownProperties(node).filter((each) => !RELATION_ENDS.includes(each))) {
      const terms = valuesOf(subject, node, predicate).filter(isNew);
      const isNote = (term: Term): term is Literal =>
        typeof term !== 'string' && (NOTES.has(predicate) || isLong(term));
      notes.push(...terms.filter(isNote).map(prose));
      const rest = terms.filter((term) => !isNote(term)).map((term) => value(subject, term, [...seen], depth + 1));
      if (rest.length)
        brief.push([!PRESENTATION.selfEvident.has(predicate) && `${headingOf(predicate)}: `, joined(rest, ', ')]);
      for (const term of terms) seen.add(lexical(term));
    }
  }
  return [aside(...brief), notes.length > 0 && html`<div class="remarks">${notes}</div>`];
}

/** The dates and notes of some relations, as the subject's own record has them or else as the other end's does. */
export function tieParticulars(subject: Subject, ties: Tie[], ...said: string[]): Content {
  return ties.map(({ node, other, ours, theirs }) => {
    // The heading above the relation has said which kind it is.
    const kinds = ours.length + theirs.length > 0 ? texts(node, rico('type')).map(lexical) : [];
    const notes = texts(node, rico('note')).map(lexical);
    const borrowed = ours.some((each) => each.first(rico('note')))
      ? []
      : theirs.flatMap((each) => texts(each, rico('note')));
    const source = aside(['From the record of ', phrase(labelOf(other))]);
    return [
      particulars(subject, [node, ...ours], [subject.resource.iri, other.iri, ...kinds, ...said]),
      borrowed
        .filter(({ text }) => !notes.includes(text))
        .map((note) => html`<div class="remarks">${prose(note)}${source}</div>`),
    ];
  });
}
