/** What a unit's own page and its row on another page both say. */
import { IDENTIFIER, LABEL_PROPERTIES, labelOf, texts } from '../../model/labels.js';
import { IN_TREE, TERMS } from '../../model/page-terms.js';
import { periodOf, writtenDatesOf } from '../../model/periods.js';
import { IN_CONTAINER, isShelfOrCopy, LEVELS, levelOf, ONLINE, shelfMarkOf } from '../../model/units.js';
import { type Literal, lexical, literal, type Resource } from '../../rdf/graph.js';
import type { StoredEntry } from '../../store/tables/entry-index.js';
import { plain } from '../markup/text.js';
import type { Subject } from '../reading/subject.js';
import { levelInWords } from '../reading/wording.js';
import { type Facts, factsOf } from './facts.js';
import { shelfMarkInWords } from './hits.js';

const IN_OWN_PLACE = new Set([...IN_TREE, ...LEVELS, TERMS.abstract, ONLINE, IN_CONTAINER]);

/** Cataloguers end a title with a comma where a date is to follow. */
function withoutComma(title: Literal): Literal {
  return { ...title, text: title.text.replace(/(?<=\S),\s*$/, '') };
}

export function titleOfUnit({ site, entry }: Subject, unit: Resource): Literal {
  const label = labelOf(unit);
  return label.text === unit.iri && entry ? literal(site.words.say('Untitled')) : withoutComma(label);
}

/** In English, to be translated. */
export function levelOfUnit({ description, resource }: Subject): string | undefined {
  const level = levelOf(description, resource);
  return level && levelInWords(level);
}

/** The dates in the archivist's words, where there are any, but not those that the title has. */
export function datesOfUnit({ site, resource }: Subject): string {
  const written = writtenDatesOf(resource).map(plain);
  const title = plain(labelOf(resource));
  return (written.length ? written : [site.words.period(periodOf(resource), 'days')])
    .filter((text) => !title.includes(text))
    .join(', ');
}

export function referenceOf(unit: Resource): string | undefined {
  return texts(unit, IDENTIFIER)[0]?.text;
}

/** Such as `Box 3, Folder 7`, or nothing. */
export function shelfOfUnit({ site, description, resource }: Subject, above: StoredEntry[]): string {
  return shelfMarkInWords(site.words, shelfMarkOf(description, [...above.map(({ iri }) => iri), resource.iri]));
}

/** All that is said of a unit and has no place of its own. */
export function factsOfUnit(subject: Subject, ...leftOut: string[]): Facts {
  const { description, resource } = subject;
  const title = labelOf(resource).text;
  return factsOf(
    subject,
    resource,
    (predicate, object) =>
      IN_OWN_PLACE.has(predicate) ||
      leftOut.includes(lexical(object)) ||
      (LABEL_PROPERTIES.includes(predicate) && lexical(object) === title) ||
      (typeof object === 'string' && isShelfOrCopy(resource, description.of(object))),
  );
}
