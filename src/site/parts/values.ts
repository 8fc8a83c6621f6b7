import { compareTexts, IDENTIFIER, inOrder, labelOf, nameOf, texts } from '../../model/labels.js';
import { isDetail, isExtent, isInstantiation, isLanguage, RELATION_ENDS } from '../../model/node-kinds.js';
import { ADDRESSES, NOTES, TERMS } from '../../model/page-terms.js';
import { isHeading } from '../../model/shared-headings.js';
import { borrowedNotesOf, statedKindsOf, type Tie } from '../../model/ties.js';
import { type Literal, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { type Content, html, isEmpty, joined } from '../markup/html.js';
import { safeHref } from '../markup/sanitise.js';
import { isMarkup, phrase, plain, prose } from '../markup/text.js';
import { datesInWords } from '../reading/dates-in-words.js';
import { PRESENTATION } from '../reading/presentation.js';
import { describedAs, type Subject } from '../reading/subject.js';
import { headingOf, kindOf, shownProperties, textsInOrder } from '../reading/wording.js';
import type { Words } from '../translations.js';
import { link, outsideLink } from './links.js';
import { aside } from './sections.js';

const DEEPEST = 4;
const LONG_TEXT = 140;

export function isLong(term: Term): boolean {
  return typeof term !== 'string' && (isMarkup(term) || term.text.length > LONG_TEXT || term.text.includes('\n'));
}

function literalValue(words: Words, value: Literal): Content {
  if (isLong(value) || /https?:\/\//.test(value.text)) return prose(value);
  return /#(gYear|gYearMonth|date|dateTime)$/.test(value.datatype) ? words.date(value.text) : phrase(value);
}

/** The values of a property in a steady order: texts and details as their source had them, then links by name. */
export function valuesOf({ description }: Subject, node: Resource, predicate: string): Term[] {
  const nodes = node.links(predicate).map((iri) => description.of(iri));
  const others = nodes.filter((each) => !isDetail(each)).sort((a, b) => compareTexts(labelOf(a), labelOf(b)));
  const isImplied = ({ text }: Literal) => predicate === TERMS.kind && PRESENTATION.impliedTypes.has(text);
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
  const { words } = subject.site;
  if (typeof term !== 'string') return literalValue(words, term);
  const node = subject.description.of(term);
  const [code] = isLanguage(node) && isHeading(term) ? texts(node, IDENTIFIER) : [];
  const language = code && words.languageName(code.text);
  if (language) return language;
  if (!isDetail(node)) return link(subject, (!isHeading(term) && describedAs(subject, term)) || node);
  const name = nameOf(node);
  const rest = (...more: string[]) => depth < DEEPEST && particulars(subject, [node], [...said, ...more], { depth });
  if (isLanguage(node)) {
    const codes = texts(node, IDENTIFIER, TERMS.languageCode).map(lexical);
    return [name ? phrase(name) : (words.languageName(codes[0] ?? '') ?? codes[0]), rest(name?.text ?? '', ...codes)];
  }
  const address = ADDRESSES.flatMap((property) => node.links(property)).find(safeHref);
  if (address && !(name && isLong(name)))
    return [outsideLink(address, name && phrase(name)), rest(address, name?.text ?? '')];
  if (name) return [literalValue(words, name), rest(name.text)];
  // A node with no name, such as an activity, goes by the first named thing that it links to.
  const linked = shownProperties(node).flatMap((property) => node.links(property));
  const namesake = !depth && linked.find((iri) => !said.includes(iri) && nameOf(subject.description.of(iri)));
  if (namesake) return [value(subject, namesake, [...said, term], depth + 1), rest(namesake)];
  return isEmpty(rest()) ? words.say(kindOf(node) ?? '') : rest();
}

/** What some nodes say besides what has been said: dates and short facts in small print, and notes below. */
export function particulars(
  subject: Subject,
  nodes: Resource[],
  said: string[],
  { depth = 0, first }: { depth?: number; first?: Content } = {},
): Content {
  const dates = nodes.map((node) => datesInWords(subject, node)).findLast(Boolean);
  const seen = new Set([...said, ...nodes.map(({ iri }) => iri)]);
  // A copy often repeats the creator and holder of what it is a copy of.
  const repeatsOwner = (term: Term) =>
    nodes[0] && isInstantiation(nodes[0]) && typeof term === 'string' && subject.resource.objects.includes(term);
  // The words of an extent hold its number and its unit again.
  const name = nodes[0] && isExtent(nodes[0]) && nameOf(nodes[0]);
  const isNew = (term: Term) => {
    if (name && typeof term !== 'string' && plain(name).includes(plain(term))) return false;
    const words = typeof term === 'string' ? nameOf(subject.description.of(term))?.text : undefined;
    if (repeatsOwner(term) || seen.has(lexical(term)) || (words && seen.has(words))) return false;
    // A local type is often an address, which says nothing to a reader.
    return typeof term === 'string' || !/^(https?:\S+|#\S+)$/.test(term.text);
  };
  const brief: Content[] = [first, !seen.has(dates ?? '') && dates];
  const notes: Content[] = [];
  for (const node of nodes) {
    for (const predicate of shownProperties(node).filter((each) => !RELATION_ENDS.includes(each))) {
      // A relator code, such as `ctb`, has already chosen the heading above it.
      const isCode = (term: Term) => predicate === TERMS.role && /^[a-z]{3}$/.test(lexical(term));
      const terms = valuesOf(subject, node, predicate).filter((term) => isNew(term) && !isCode(term));
      const isNote = (term: Term): term is Literal =>
        typeof term !== 'string' && (NOTES.includes(predicate) || isLong(term));
      notes.push(...terms.filter(isNote).map(prose));
      const rest = terms.filter((term) => !isNote(term)).map((term) => value(subject, term, [...seen], depth + 1));
      if (rest.length)
        brief.push([
          !PRESENTATION.selfEvident.has(predicate) &&
            subject.site.words.say('{heading}: ', { heading: subject.site.words.say(headingOf(predicate)) }),
          joined(rest, ', '),
        ]);
      for (const term of terms) seen.add(lexical(term));
    }
  }
  return [aside(...brief), notes.length > 0 && html`<div class="remarks">${notes}</div>`];
}

/** The dates and notes of some relations, as the subject's own record has them or else as the other end's does. */
export function tieParticulars(subject: Subject, ties: Tie[], ...said: string[]): Content {
  return ties.map((tie) => {
    const { node, other, ours } = tie;
    // The heading above the relation has said which kind it is.
    const kinds = statedKindsOf(tie).map(lexical);
    const source = () => aside(subject.site.words.fill('From the record of {name}', { name: phrase(labelOf(other)) }));
    return [
      particulars(subject, [node, ...ours], [subject.resource.iri, other.iri, ...kinds, ...said]),
      borrowedNotesOf(tie).map((note) => html`<div class="remarks">${prose(note)}${source()}</div>`),
    ];
  });
}
