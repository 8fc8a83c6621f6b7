import type { DerivationsSource, GroupSource, MappingSource, RuleSource } from './mapping-source.js';

type Keys = (string | number)[];
type Data = Record<string, unknown>;

/** Gives the `file:line` of a path of keys. */
export type Locate = (keys: Keys) => string;

/** Keys that take a list, of which one item may be written alone. */
const LISTS = new Set(
  'from with node iri for include detect roots source target refines also use outer replaces'.split(' '),
);

/** Spells out the short forms that the schema allows, and notes where each rule stands. */
export function normalise(data: Data, locate: Locate): MappingSource {
  const located = (value: Data, keys: Keys): Data => ({
    ...mapValues(value, (item, key) => (LISTS.has(key) ? listOf(item) : item)),
    where: locate(keys),
  });

  /** One item or a list of them, where a string is short for an item with one key. */
  const items = <T>(value: unknown, keys: Keys, shortFor: string, read: (item: Data, keys: Keys) => T): T[] =>
    listOf(value).map((item, index) =>
      read(
        typeof item === 'string' ? { [shortFor]: item } : (item as Data),
        Array.isArray(value) ? [...keys, index] : keys,
      ),
    );

  const group = (value: unknown, keys: Keys): GroupSource => {
    const { use, ...paths } = (typeof value === 'string' || Array.isArray(value) ? { use: value } : value) as Data;
    return {
      where: locate(keys),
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

  const derivations = (section: string): DerivationsSource =>
    mapValues(data[section], (properties, type) =>
      mapValues(properties, (value, property) => items(value, [section, type, property], 'from', located)),
    ) as unknown as DerivationsSource;

  return {
    ...located(data, []),
    ...(data.record ? { record: rule(data.record as Data, ['record']) } : {}),
    groups: mapValues(data.groups, (value, name) => group(value, ['groups', name])),
    tables: mapValues(data.tables, (table) => mapValues(table, String)),
    markup: mapValues(data.markup, listOf),
    relations: mapValues(data.relations, (value, name) => located(value as Data, ['relations', name])),
    derived: derivations('derived'),
    fallbacks: derivations('fallbacks'),
  } as unknown as MappingSource;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

function mapValues<T>(value: unknown, map: (item: unknown, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(value ?? {}).map(([key, item]) => [key, map(item, key)]));
}
