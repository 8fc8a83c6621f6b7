import { readInSetting } from '../../values/date/setting.js';
import type { DateReading } from '../../values/date.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Mapping } from '../mapping.js';
import type { Place } from './path.js';
import { OWN_TEXT, valueAt } from './place.js';
import type { ValueRule } from './rule-set.js';

const YEARS = /^\d{4}(?:\/\d{4})?$/;

/** Reads the text that a rule for a date found at a place, in the light of all else that the element says of it. */
export function readDateAt(
  text: string,
  place: Place,
  rule: ValueRule,
  element: XmlElement,
  { dates }: Mapping,
): DateReading {
  const at = (each: Place | undefined): string => (each && element.attributes.length > 0 ? valueAt(element, each) : '');
  const calendar = at(dates.calendar);
  const asksForWords = place !== OWN_TEXT && rule.from.includes(OWN_TEXT) && (calendar !== '' || !YEARS.test(text));
  return readInSetting(text, place === OWN_TEXT, {
    standard: rule.codec.bound && place === OWN_TEXT ? at(rule.at) : '',
    words: dates.precision === 'words' && asksForWords ? at(OWN_TEXT) : '',
    era: at(dates.era),
    calendar,
  });
}
