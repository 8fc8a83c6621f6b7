import type { SimpleType } from '../../mapping/content-models/simple-type.js';
import { UsageError } from '../../problem.js';
import { tidy } from '../../xml/tree.js';
import type { Mending } from './mending.js';

/** The same value in a spelling that the type accepts, if there is one. Nothing is lost by it. */
export function respell(value: string, type: SimpleType): string | undefined {
  if (type.accepts(value)) return value;
  const text = tidy(value);
  if (type.values) return type.values.find((allowed) => fold(allowed) === fold(text));
  const lower = text.toLowerCase();
  const spellings = [text, lower, text.toUpperCase(), lower.charAt(0).toUpperCase() + lower.slice(1)];
  if (type.isDate) spellings.push(text.replace(/^(\d{4})[/.]?(\d\d)[/.]?(\d\d)$/, '$1-$2-$3'), text.replace(' ', 'T'));
  if (type.base === 'anyURI') spellings.push(...escapedForms(text));
  return spellings.find(type.accepts);
}

/** The nearest name or token to a value, for a type that allows nothing else. An id and a reference to it change alike. */
export function approximate(value: string, type: SimpleType): string | undefined {
  if (type.base === 'IDREFS' && value.trim().includes(' ')) {
    return tidy(value)
      .split(' ')
      .map((id) => approximate(id, type))
      .join(' ');
  }
  if (type.values || !/^(NMTOKEN|ID|IDREFS?)$/.test(type.base)) return undefined;
  const token = [...tidy(value)].map((character) => (type.accepts(`_${character}_`) ? character : '_')).join('');
  return token ? [token, `_${token}`].find(type.accepts) : undefined;
}

/** What to write for something missing, by the first of these keys that the dialect's supplies have. */
export function suppliedValue(mending: Mending, ...keys: string[]): { value: string; setting?: string } | undefined {
  const template = keys.map((key) => mending.supplies.values.get(key)).find((each) => each !== undefined);
  if (template === undefined) return undefined;
  const setting = /^\{(\w+)\}$/.exec(template)?.[1];
  return setting ? { value: mending.settings[setting] ?? '', setting } : { value: template };
}

/** Gives a value for something required, and reports it. `what` names it in the report. */
export function supply(mending: Mending, type: SimpleType, what: string, ...keys: string[]): string {
  const { value: given, setting } = suppliedValue(mending, ...keys) ?? { value: '' };
  let value = respell(given, type);
  if (value === undefined && setting) {
    const allowed = type.values ? `; use one of ${type.values.join(', ')}` : '';
    throw new UsageError(`${mending.content.title} does not allow "${given}" as the ${setting} to supply${allowed}`);
  }
  value ??= type.values?.[0] ?? 'unspecified';
  const hint = setting && given === mending.supplies.settings[setting] ? `; set it with --supply ${setting}=…` : '';
  mending.warn(
    'supplied',
    `supplied ${what}, which ${mending.content.title} requires${value ? `, as "${value}"` : ', empty'}${hint}`,
  );
  return value;
}

const fold = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');

/** A URI with ever more of it percent-encoded. */
function escapedForms(text: string): string[] {
  const encode = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  const mild = text.replace(/%(?![0-9A-Fa-f]{2})|[[\]]/g, encode).replace(/#(?=.*#)/g, encode);
  return [mild, mild.replace(/[:@]/g, encode)];
}
