/** Rewrites a mapping file of format 1 in the words of format 2. Nothing else knows the keys that format 1 had. */

import { TEXTUAL_VALUE } from '../../model/record-terms.js';
import { shorten } from '../../rdf/vocabulary.js';
import { defaultName } from './mapping-source.js';
import { CARRIED, type Data, type Locate, listOf } from './normalise.js';

const DEGREES = String.raw`^(?:([+-]?\d{1,2}\.\d+)[,; ]+([+-]?\d{1,3}\.\d+)$)?[^]*`;
/** The transforms that are now codecs, a pair of steps, or a regular expression. */
const TRANSFORMS: Record<string, Data> = {
  plain: { as: 'text' },
  string: { as: 'token' },
  authority: { as: 'webAddress' },
  identified: { as: 'knownAuthority' },
  earliest: { as: 'beginning' },
  latest: { as: 'end' },
  rangeBeginning: { as: ['ranges', 'beginning'] },
  rangeEnd: { as: ['ranges', 'end'] },
  latitude: { replace: [DEGREES, '$1'] },
  longitude: { replace: [DEGREES, '$2'] },
};

const isData = (value: unknown): value is Data => typeof value === 'object' && value !== null && !Array.isArray(value);
const outwards = (terms: unknown): string[] => listOf(terms).map((term) => `../${term}`);

/** A value of the wrong shape is left as it is, for the schema to name. */
function upgraded(value: unknown, upgrade: (data: Data) => Data): unknown {
  if (Array.isArray(value)) return value.map((item) => upgraded(item, upgrade));
  return isData(value) ? upgrade(value) : value;
}

function eachValue(value: unknown, map: (item: unknown, key: string) => unknown): unknown {
  return upgraded(value, (data) =>
    Object.fromEntries(Object.entries(data).map(([key, item]) => [key, map(item, key)])),
  );
}

function defined(data: Data): Data {
  for (const key of Object.keys(data)) if (data[key] === undefined) delete data[key];
  return data;
}

function group(paths: unknown): unknown {
  return eachValue(paths, (rules) => upgraded(rules, rule));
}

function rule({ outer, outerLink, joins, echo, order, name, shared, ownLayout = false, ...kept }: Data): Data {
  const { property, link, node, iri, states } = kept;
  const word = name ?? defaultName(String(listOf(node).at(-1)));
  const computed = [...(order ? [[order, '$position']] : []), ...(echo ? [[echo, '$value']] : [])];
  return defined({
    ...kept,
    ...(property && outer ? { property: [property, ...outwards(outer)] } : {}),
    ...(link && outerLink ? { link: [link, ...outwards(outerLink)] } : {}),
    ...(joins && !property ? { property: joins, as: 'joined' } : {}),
    iri: shared ? `#${word}-{content}` : name ? [...listOf(iri), `#${name}-{n}`] : iri,
    states: computed.length > 0 ? { ...(states as Data), ...Object.fromEntries(computed) } : states,
    rules: group(kept.rules),
    annotation: group(kept.annotation),
    [CARRIED]: defined({ ownLayout, joins: property && joins }),
  });
}

/** Gives the key that it now stands under too. What had no effect in its section is left out. */
function derivation(property: string, data: Data, isFallback: boolean): [key: string, Data] {
  const {
    as,
    with: hints,
    reverse,
    ifMissing,
    alsoPrimary = false,
    into,
    back,
    of,
    among,
    whose,
    when,
    ...kept
  } = data;
  const missing = (ifMissing ?? isFallback) ? ['missing'] : [];
  const matching = (path: unknown): string => `${path}[${whose}=$value]`;
  const result = defined({
    ...kept,
    ...(TRANSFORMS[String(as)] ?? { as }),
    ...(as === 'identified' && {
      from: listOf(kept.from ?? '.').map((path) => `${path}/${shorten(TEXTUAL_VALUE)}`),
      with: listOf(hints),
    }),
    ...(isFallback && among !== undefined && { is: `$record/${matching(among)}` }),
    when: isFallback && when !== 'always' ? [when ?? 'foreign', ...missing] : missing,
    states: kept.node && {
      [String(into ?? 'rdf:value')]: '$value',
      ...(back !== undefined && !isFallback && { [String(back)]: '$subject' }),
    },
    [CARRIED]: { alsoPrimary },
  });
  if (isFallback) return [of !== undefined && among === undefined ? `${matching(of)}/${property}` : property, result];
  return [reverse && !kept.node ? `^${property}` : property, result];
}

function derivations(file: Data, section: string, locate: Locate): unknown {
  return eachValue(file[section], (properties, type) =>
    upgraded(properties, (data) => {
      const lists: Record<string, unknown[]> = {};
      for (const [property, value] of Object.entries(data)) {
        lists[property] = [];
        listOf(value).forEach((item, index) => {
          const written = typeof item === 'string' ? { from: item } : item;
          const [key, result] = isData(written) ? derivation(property, written, section === 'fallbacks') : [property];
          if (result) (result[CARRIED] as Data).where = locate([section, type, property, index]);
          lists[key] = [...(lists[key] ?? []), result ?? item];
        });
      }
      return lists;
    }),
  );
}

function relations(kinds: Data): Data {
  const result: Data = {};
  for (const [name, kind] of Object.entries(kinds)) {
    result[name] = upgraded(kind, ({ source, target, also, aliases, ...kept }) => {
      for (const [alias, side] of Object.entries(aliases ?? {}))
        result[alias] = side === 'inverse' ? (kept.inverse ?? name) : name;
      return defined({
        ...kept,
        property: also ? [kept.property ?? name, ...listOf(also)] : kept.property,
        between: [source, target].map((types) => listOf(types).join('|') || 'any'),
      });
    });
  }
  return result;
}

function target({ kind, words, label, ...kept }: Data): Data {
  return defined({ ...kept, link: kind, as: words, [CARRIED]: defined({ label }) });
}

function describes({ types, signs, unless, parts }: Data): Data {
  const against = [...listOf(unless), ...listOf(parts).map((property) => `^${property}`)];
  return { [listOf(types).join('|')]: [...listOf(signs), ...against.map((property) => `not(${property})`)] };
}

export function upgradeFormat1(file: Data, locate: Locate): Data {
  const { partKind, markupAttributes, ...kept } = file;
  const attributes = Object.entries(markupAttributes ?? {}).map(([name, html]) => [`@${name}`, html]);
  return defined({
    ...kept,
    format: 2,
    markup: attributes.length > 0 ? { ...(file.markup as Data), ...Object.fromEntries(attributes) } : file.markup,
    describes: upgraded(file.describes, describes),
    record: upgraded(file.record, rule),
    groups: eachValue(file.groups, group),
    relations: upgraded(file.relations, relations),
    targets: eachValue(file.targets, (each) => upgraded(each, target)),
    derived: derivations(file, 'derived', locate),
    fallbacks: derivations(file, 'fallbacks', locate),
    [CARRIED]: defined({ format: 1, partKind }),
  });
}
