import { readDateAt } from '../../mapping/rules/date-places.js';
import { type Place, parsePlace } from '../../mapping/rules/path.js';
import { OWN_TEXT, setValueAt, valueAt } from '../../mapping/rules/place.js';
import type { ValueRule } from '../../mapping/rules/rule-set.js';
import { lexical, type Resource, type Term } from '../../rdf/graph.js';
import { writeInterval } from '../../values/date/bounds.js';
import { boundsOfWords } from '../../values/date/reword.js';
import { removeAttribute, type XmlElement } from '../../xml/tree.js';
import type { Claim } from './claimed.js';
import type { Writing } from './writing.js';

/** Writes a span of time anew when one of its two statements has changed or gone. */
export function restoreSpan(element: XmlElement, claims: Claim[]): void {
  const edited = claims.find(({ codec, changed, term }) => codec?.bound && (changed || term === undefined));
  if (!edited) return;
  const [begin, end] = ['begin', 'end'].map((side) => claims.find(({ codec }) => codec?.bound === side)?.term);
  const place = parsePlace(edited.at);
  const text = writeInterval(begin && lexical(begin), end && lexical(end));
  // A span that was read from the words needs no standard form while they still say it.
  if (valueAt(element, place) === '' && writeInterval(...boundsOfWords(valueAt(element, OWN_TEXT))) === text) return;
  if (text) setValueAt(element, place, text);
  else removeAttribute(element, place.attribute ?? '');
}

/** The beginnings and ends of a subject, each pair of which has one place in an element. */
export class Spans {
  /** `rules` are those of the two ends, the beginning first. */
  constructor(
    private readonly writing: Writing,
    private readonly subject: Resource,
    private readonly rules: ValueRule[],
  ) {}

  /** Marks as placed the dates that an element gives already. */
  recognise(element: XmlElement): void {
    for (const rule of this.rules) {
      const date = this.stated(element, rule);
      if (date !== undefined) this.writing.usage.markValue(this.subject, rule.property, date);
    }
  }

  /** Gives an element the ends that it lacks, from those with no place yet. Tells whether there were any. */
  complete(element: XmlElement): boolean {
    const { writing, subject, rules } = this;
    let added = false;
    const [begin, end] = rules.map((rule) => {
      const date = this.stated(element, rule);
      const [index] = date === undefined ? writing.available(subject, rule.property) : [];
      if (index === undefined) return date && lexical(date);
      writing.usage.mark(subject, index);
      writing.noteValue(element, rule.at, [subject.iri, rule.property, subject.objects[index] as Term], rule.codec);
      added = true;
      return lexical(subject.objects[index] as Term);
    });
    if (added && rules[0]) setValueAt(element, rules[0].at, writeInterval(begin, end));
    return added;
  }

  private stated(element: XmlElement, rule: ValueRule): Term | undefined {
    const { from, codec, property } = rule;
    const read = (place: Place) => readDateAt(valueAt(element, place), place, rule, element, this.writing.mapping);
    const date = from
      .flatMap((place) => [codec.ofDate?.(read(place)), codec.read(valueAt(element, place), this.writing)])
      .find((each) => each !== undefined && this.subject.has(property, each));
    return date;
  }
}
