import { UnreadableDate } from './calendar.js';
import type { Token } from './date-tokens.js';
import type { Fields } from './numbers.js';

/** One date as it was typed. It may lack fields that it shares with a neighbour, as "4" does in "4-20 March 1848". */
export interface Point extends Fields {
  /** How it is joined to the point before it. */
  link: 'to' | 'and' | 'comma';
  qualifiers: string[];
  era?: 'bce' | 'ce';
  unit?: 'century' | 'decade';
  /** It is the only end of a range that is given. */
  side?: 'since' | 'until';
  /** The year was typed before the month. */
  yearFirst?: boolean;
}

const FIELD_NAMES = ['year', 'month', 'day', 'small'] as const;

/** Whether the point has no number and no month, as the open end of a range has not. */
export function isEmpty(point: Point): boolean {
  return FIELD_NAMES.every((name) => point[name] === undefined);
}

function overlaps(point: Point, fields: Fields): boolean {
  return FIELD_NAMES.some((name) => point[name] !== undefined && fields[name] !== undefined);
}

function fill(point: Point, fields: Fields): void {
  if (overlaps(point, fields)) throw new UnreadableDate('its numbers do not form a date');
  if (fields.month !== undefined && point.year !== undefined) point.yearFirst = true;
  for (const name of [...FIELD_NAMES, 'years', 'masked'] as const) {
    if (fields[name] !== undefined) Object.assign(point, { [name]: fields[name] });
  }
}

/** Cuts the tokens at every dash, conjunction and comma. */
function cut(tokens: Token[]): Point[] {
  let point: Point = { link: 'and', qualifiers: [] };
  const points = [point];
  let between = false;
  const begin = (link: Point['link'], ...qualifiers: string[]): void => {
    point = { link, qualifiers };
    points.push(point);
  };
  for (const token of tokens) {
    const { kind } = token;
    if (kind === 'number') {
      // In "15 March 44 BC" the second small number is the year.
      if (token.fields.small && point.small && point.month && !point.day) {
        point.day = Number(point.small);
        point.small = undefined;
      }
      fill(point, token.fields);
      if (token.bracketed) point.qualifiers.push('inferred');
    } else if (kind === 'month') fill(point, { month: token.month });
    else if (kind === 'qualifier') point.qualifiers.push(token.qualifier);
    else if (kind === 'century' || kind === 'decade') point.unit = kind;
    else if (kind === 'between') between = true;
    else if (kind === 'ad') point.era = 'ce';
    else if (kind === 'bce' || kind === 'ce') {
      if (isEmpty(point)) throw new UnreadableDate('its era follows no year');
      point.era = kind;
    } else if (kind === 'since' || kind === 'until') {
      if (!isEmpty(point)) begin(kind === 'until' ? 'to' : 'and');
      point.side = kind;
    } else if (kind === 'or') {
      point.qualifiers.push('uncertain');
      begin('and', 'uncertain');
    } else if (kind === 'and' && between) {
      between = false;
      point.qualifiers.push('approximate');
      begin('to', 'approximate');
    } else if (kind === 'to' && point.link === 'to' && isEmpty(point)) continue;
    else if (kind !== 'filler' && (kind === 'to' || point.link === 'to' || !isEmpty(point))) begin(kind);
  }
  return points;
}

function isBareYear(point: Point | undefined): boolean {
  return point?.year !== undefined && point.month === undefined && point.small === undefined;
}

/** Groups tokens into dates. A comma stands inside a date ("May 17, 1889") when what it divides fits together. */
export function readPoints(tokens: Token[]): Point[] {
  const points: Point[] = [];
  const pieces = cut(tokens);
  pieces.forEach((piece, index) => {
    const last = points.at(-1);
    // "1920, ca."
    if (piece.link !== 'to' && isEmpty(piece)) last?.qualifiers.push(...piece.qualifiers);
    const fits = last && piece.link === 'comma' && !isEmpty(last) && !isEmpty(piece) && !overlaps(last, piece);
    if (!fits || (last.month ?? piece.month ?? pieces[index - 2]?.month) === undefined) {
      points.push(piece);
      return;
    }
    const next = pieces[index + 1];
    if (isBareYear(last) && next?.link === 'comma' && isBareYear(next) && pieces[index + 2]?.month === undefined) {
      throw new UnreadableDate('the month could belong to the year before it or the one after it');
    }
    fill(last, piece);
    last.qualifiers.push(...piece.qualifiers);
    last.era ??= piece.era;
  });
  return points;
}
