import { authorityIri, authorityOf } from '../../values/authority-iris.js';
import { readDate } from '../../values/date.js';
import { encodeId } from '../../values/iri.js';
import { type LifeDate, type Lifetime, lifetimeInHeading, marginOf } from '../../values/lifetime.js';
import { propertyNamed } from './properties.js';
import type { Query } from './requests.js';

/** What a query says about the agent that it seeks. */
export interface Clues extends Lifetime {
  names: string[];
  /** IRIs that the agent may have, or be the same as. */
  links: string[];
}

/** Gathers the clues of a query. A property that the service does not know, or cannot weigh, gives none. */
export function cluesOf({ text, properties }: Query, base: string): Clues {
  const asLink = authorityIri(text) ?? (text.startsWith(`${base}agent/`) ? text.trim() : undefined);
  const clues: Clues = { names: asLink || !text ? [] : [text], links: asLink ? [asLink] : [], begin: [], end: [] };
  for (const { id, values } of properties) {
    const property = propertyNamed(id);
    const holds = property?.holds;
    for (const value of values.map((each) => each.trim())) {
      if (holds === 'begin' || holds === 'end') clues[holds].push(...dateIn(value));
      else if (holds === 'name') clues.names.push(value);
      else if (holds === 'link' || holds === 'authority') clues.links.push(authorityIri(value, property?.id) ?? value);
      else if (property?.id === 'identifier')
        clues.links.push(authorityIri(value) ?? `${base}agent/${encodeId(value)}`);
    }
  }
  return clues.begin.length + clues.end.length > 0 ? clues : { ...clues, ...lifetimeInHeading(text) };
}

/** Whether the query and the agent give different identifiers in one authority file. */
export function linksDiffer(asked: string[], held: string[]): boolean {
  const authorities = new Set(held.map((link) => authorityOf(link)?.name));
  return asked.some((link) => authorityOf(link) && authorities.has(authorityOf(link)?.name) && !held.includes(link));
}

/** A spreadsheet's cell may come as `1802.0`, or with a time of day. */
function dateIn(value: string): LifeDate[] {
  const reading = readDate(value.replace(/(?<=\d)T\d\d:.*|\.0$/, ''));
  if (reading.kind !== 'date') return [];
  return [{ value: reading.date.value, margin: marginOf(reading.date.qualifier) }];
}
