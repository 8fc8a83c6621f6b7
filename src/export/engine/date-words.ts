import { OWN_TEXT, setValueAt } from '../../mapping/rules/place.js';
import { digestOf } from '../../model/digest.js';
import { lexical, literal, type Resource } from '../../rdf/graph.js';
import { type Bounds, boundsOfWords, reword } from '../../values/date/reword.js';
import { isElement, textOf, tidy, type XmlElement } from '../../xml/tree.js';
import type { Claim } from './claimed.js';
import { isDateCodec } from './new-values.js';

/** Where a date was edited and its words were not, words that only said the old date come to say the new one. */
export function followDate(element: XmlElement, claims: Claim[], node: Resource | undefined): void {
  const dates = claims.filter(({ codec }) => codec && isDateCodec(codec));
  const words = claims.find((claim) => claim.at === OWN_TEXT.text && !dates.includes(claim));
  if (!words || words.changed || !dates.some(({ changed }) => changed) || element.children.some(isElement)) return;
  const text = tidy(textOf(element));
  // The layout has only a digest of the old date, but the words, or what else is said of the element, may still have it.
  const known = [text, ...(node?.objects.map(lexical) ?? [])].flatMap(boundsOfWords);
  const own = (side: string): Claim[] =>
    dates.filter(({ codec, at }) => (codec?.bound ?? side) === side && at === dates[0]?.at);
  const sides = ['begin', 'end'].map((side) => own(side).find(({ changed }) => changed) ?? own(side)[0]);
  const old = sides.map((claim) => known.find((date) => date && digestOf(literal(date), '') === claim?.digest));
  const now = sides.map((claim) => claim?.term && lexical(claim.term));
  const followed = reword(text, old as Bounds, now as Bounds);
  if (followed !== text) setValueAt(element, OWN_TEXT, followed);
}
