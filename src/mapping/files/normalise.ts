import type { GroupSource, MappingSource, RuleSource } from './mapping-source.js';

type Keys = (string | number)[];
export type Data = Record<PropertyKey, unknown>;

/** Under this key, an item that was upgraded from format 1 brings what the schema has no key for. */
export const CARRIED = Symbol('carried');

/** Gives the `file:line` of a path of keys. */
export type Locate = (keys: Keys) => string;

/** Keys that take a list, of which one item may be written alone. */
const LISTS = new Set(
  'property link from with node iri when for include detect roots between refines use replaces'.split(' '),
);

/** Spells out the short forms that the schema allows, and notes where each rule stands. */
export function normalise(data: Data, locate: Locate): MappingSource {
  const located = (value: Data, keys: Keys): Data => ({
    ...mapValues(value, (item, key) => (LISTS.has(key) ? listOf(item) : item)),
    where: locate(keys),
    ...(value[CARRIED] as Data),
  });

  /** One item or a list of them, where a string is short for an item with one key. */
  const items = <T>(value: unknown, keys: Keys, shortFor: string, read: (item: Data, keys: Keys) => T): T[] =>
    listOf(value).map((item, index) =>
      read(
        typeof item === 'string' ? { [shortFor]: item } : (item as Data),
        Array.isArray(value) ? [...keys, index] : keys,
      ),
    );

  const linesOf = (value: Data, keys: Keys, test: (item: unknown) => boolean): Record<string, string> =>
    Object.fromEntries(Object.keys(value).flatMap((key) => (test(value[key]) ? [[key, locate([...keys, key])]] : [])));

  const group = (value: unknown, keys: Keys): GroupSource => {
    const { use, ...paths } = (typeof value === 'string' || Array.isArray(value) ? { use: value } : value) as Data;
    return {
      where: locate(keys),
      lines: linesOf(paths, keys, (rules) => rules === null),
      use: listOf(use) as string[],
      paths: mapValues(paths, (rules, path) => items(rules, [...keys, path], 'property', rule)),
    };
  };

  const rule = (value: Data, keys: Keys): RuleSource => {
    const result = located(value, keys) as unknown as RuleSource;
    if (value.rules) result.rules = group(value.rules, [...keys, 'rules']);
    if (value.annotation) result.annotation = group(value.annotation, [...keys, 'annotation']);
    return result;
  };

  const section = (name: string): Data =>
    mapValues(data[name], (value, key) => (typeof value === 'string' ? value : located(value as Data, [name, key])));

  /** They are kept by property, whatever stands before it in the key, since that is the name that an overlay replaces. */
  const derivations = (name: string): Data =>
    mapValues(data[name], (properties, type) => {
      const lists: Record<string, Data[]> = {};
      for (const [key, value] of Object.entries(properties as Data)) {
        const [, of, reverse, property = ''] = /^(?:(.*\])\/)?(\^)?(.*)$/s.exec(key) ?? [];
        const read = (item: Data, keys: Keys): Data => ({
          ...located(item, keys),
          as: listOf(item.as),
          of,
          reverse: reverse !== undefined,
        });
        lists[property] = [...(lists[property] ?? []), ...items(value, [name, type, key], 'from', read)];
      }
      return lists;
    });

  return {
    ...located(data, []),
    lines: linesOf(data, [], () => true),
    ...(data.record ? { record: rule(data.record as Data, ['record']) } : {}),
    groups: mapValues(data.groups, (value, name) => group(value, ['groups', name])),
    tables: mapValues(data.tables, (table) => mapValues(table, String)),
    markup: mapValues(data.markup, listOf),
    relations: section('relations'),
    targets: section('targets'),
    derived: derivations('derived'),
    inferred: derivations('inferred'),
    fallbacks: derivations('fallbacks'),
  } as unknown as MappingSource;
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

function mapValues<T>(value: unknown, map: (item: unknown, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(value ?? {}).map(([key, item]) => [key, map(item, key)]));
}
