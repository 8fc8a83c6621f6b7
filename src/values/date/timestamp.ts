import type { CalendarDate } from './calendar.js';

/** A moment, or a date where no time was given. */
export interface DateTime {
  value: string;
  datatype: CalendarDate['datatype'] | 'dateTime';
}

const DATE_AND_TIME =
  /^(\S{8,11}?)[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?[ :]?(?:(Z|UTC|GMT)|([+-])(\d\d)(?::?(\d\d))?)?$/i;
/** Oxigraph keeps this many decimals of a second. */
const DECIMALS = 18;

/** Reads a date with a time of day, in the canonical form of XML Schema. A time that cannot be leaves the date. */
export function readTimestamp(text: string, readDay: (text: string) => CalendarDate | undefined): DateTime | undefined {
  const match = DATE_AND_TIME.exec(text.trim());
  if (!match) return undefined;
  const [, day = '', hour = '', minute = '', second = '00', decimals = '', utc, sign, zoneHour, zoneMinute = '00'] =
    match;
  const date = readDay(day);
  const offset = Number(zoneHour ?? 0) * 60 + Number(zoneMinute);
  const inRange = Number(hour) < 24 && Number(minute) < 60 && Number(second) < 60 && Number(zoneMinute) < 60;
  if (date?.datatype !== 'date' || !inRange || offset > 14 * 60) return date;
  const fraction = `.${decimals.slice(0, DECIMALS)}`.replace(/\.?0*$/, '');
  const zone = offset > 0 ? `${sign}${zoneHour}:${zoneMinute}` : utc || sign ? 'Z' : '';
  return {
    value: `${date.value}T${hour.padStart(2, '0')}:${minute}:${second}${fraction}${zone}`,
    datatype: 'dateTime',
  };
}
