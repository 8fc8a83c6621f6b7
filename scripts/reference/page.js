// The generated part of docs/mapping.md: for each family of dialects, its groups of rules and what is derived.
import { exampleOf } from './examples.js';
import { samples } from './samples.js';

/** A longer list of derived terms is cut short in a rule's row; the table of derived statements has them all. */
const MOST_DERIVED = 5;
const LONGEST_PATH = 80;

const code = (text) => `\`${String(text).replaceAll('|', '\\|')}\``;
const codes = (texts) => texts.map(code).join(', ');
const sentence = (text) => text?.replaceAll('|', '\\|').trim();
const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const anchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const versionOf = ({ title }, family) => title.replace(`${family} `, '');

/** The items of several dialects' lists, each once by its key, with the dialects that have it. */
function merged(dialects, itemsOf, keyOf) {
  const found = new Map();
  for (const dialect of dialects) {
    for (const item of itemsOf(dialect)) {
      if (!found.has(keyOf(item))) found.set(keyOf(item), { item, having: [] });
      found.get(keyOf(item)).having.push(dialect);
    }
  }
  return [...found.values()];
}

/** The rules of a group, and those written inside them, each with its whole path. */
function rulesOf(group, above = '') {
  return Object.entries(group?.paths ?? {}).flatMap(([step, rules]) =>
    rules
      .filter(({ write }) => write !== 'only')
      .flatMap((rule) => {
        const path = above + step;
        return [{ path, rule }, ...[rule.rules, rule.annotation].flatMap((inner) => rulesOf(inner, `${path}/`))];
      }),
  );
}

class Family {
  constructor(dialects, mappings) {
    this.dialects = dialects;
    this.name = /^[A-Z-]+/.exec(dialects[0].title)[0];
    this.examples = new Map();
    for (const dialect of dialects) {
      for (const sample of samples(dialect)) {
        if (!this.examples.get(sample.source)) this.examples.set(sample.source, exampleOf(sample, dialect, mappings));
      }
    }
  }

  only(having) {
    return having.length < this.dialects.length
      ? ` (${having.map((each) => versionOf(each, this.name)).join(', ')})`
      : '';
  }

  links(groups) {
    return groups.map((group) => `[${group}](#${anchor(`${this.name}: ${group}`)})`).join(', ');
  }

  statement({ property: [property] = [], as, hint, link, node, states = {}, about, rules, annotation }) {
    const fixed = Object.entries(states).filter(([, value]) => !value.startsWith('$'));
    const stated = fixed.map(([each, value]) => ` with ${code(`${each} ${value}`)}`);
    const inside = [...(rules?.use ?? []), ...(annotation?.use ?? [])];
    return [
      property && `${hint ? 'Also ' : ''}${code(property)}${as === 'joined' ? ', joined' : as ? ` as ${as}` : ''}.`,
      node && `${code(link[0])} a ${codes(node)}${stated.join('')}.`,
      sentence(about),
      inside.length > 0 && `Inside: ${this.links(inside)}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  row({ item: { path, rule }, having }) {
    const { text, object, derived = [] } = this.examples.get(rule) ?? {};
    const example =
      object &&
      (text === undefined || (object.includes(text) && !object.includes(`#${text}`))
        ? code(object)
        : `${text} → ${code(object)}`);
    const more = derived.length > MOST_DERIVED ? ' and more' : '';
    return [
      code(path) + this.only(having),
      this.statement(rule),
      codes(derived.slice(0, MOST_DERIVED)) + more,
      example ?? '',
    ];
  }

  group(name) {
    const of = ({ source }) => source.groups[name];
    const users = this.dialects.filter((dialect) => dialect.groupsInUse().has(name));
    const rules = merged(
      users,
      (dialect) => rulesOf(of(dialect)),
      ({ path, rule }) => `${path} ${this.statement(rule)}`,
    );
    const used = merged(users, (dialect) => of(dialect).use, String);
    const rows = rules.map((each) => this.row(each)).filter(([, statement]) => statement);
    return [
      `### ${this.name}: ${name}`,
      used.length > 0 &&
        `Has the rules of ${used.map(({ item, having }) => this.links([item]) + this.only(having)).join(', ')}.`,
      rows.length > 0 && table(['Path', 'Primary statement', 'Derived', 'Example'], rows),
    ];
  }

  prose() {
    const elements = merged(
      this.dialects,
      ({ source }) => Object.entries(source.markup).filter(([path]) => !path.startsWith('@')),
      String,
    );
    const listed = elements.map(
      ({ item: [path, [tag]], having }) => `${code(path)}${this.only(having)} → ${code(tag)}`,
    );
    return [`### ${this.name}: markup in prose`, `${listed.join('; ').replaceAll('\\|', '|')}.`];
  }

  derived() {
    const derivationsOf = ({ source }) =>
      Object.entries(source.derived).flatMap(([type, properties]) =>
        Object.entries(properties).map(([property, list]) => [
          code(type),
          code(property),
          [...new Set(list.map(origin))].join('; '),
        ]),
      );
    const rows = merged(this.dialects, derivationsOf, String);
    return [
      `### ${this.name}: derived statements`,
      table(
        ['Of a', 'Property', 'From'],
        rows.map(({ item: [type, ...rest], having }) => [type + this.only(having), ...rest]),
      ),
    ];
  }

  sections() {
    const inUse = new Set(this.dialects.flatMap((dialect) => [...dialect.groupsInUse()]));
    const [start] = this.dialects[0].source.record.rules.use;
    const groups = new Set([start, ...this.dialects.flatMap(({ source }) => Object.keys(source.groups))]);
    const names = [...groups].filter((name) => inUse.has(name));
    return [
      `## ${this.name}`,
      `For ${this.dialects.map(({ title }) => title).join(' and ')}. The rules start at ${this.links([start])}. After the groups come ${this.links(['markup in prose', 'derived statements'])}.`,
      ...names.flatMap((name) => this.group(name)),
      ...this.prose(),
      ...this.derived(),
    ];
  }
}

/** Where a derived value comes from, with the conditions of a long path left out. */
function origin({ from = [], is, as, first, reverse, when, node }) {
  const strip = (path) => (/\[[^[\]]*\]/.test(path) ? strip(path.replace(/\[[^[\]]*\]/g, '\0')) : path);
  const paths = codes([
    ...new Set(from.map((path) => (path.length > LONGEST_PATH ? strip(path).replace(/\0+/g, '[…]') : path))),
  ]);
  if (is !== undefined) return code(is) + (paths && `, where there is ${paths}`);
  const how = [
    as.length > 0 && `as ${as.join(', then ')}`,
    reverse && 'stated the other way round',
    when?.includes('missing') && 'if missing',
    node && `on a ${codes(node)}`,
  ];
  return [(first && from.length > 1 ? 'the first of ' : '') + paths, ...how.filter(Boolean)].join(', ');
}

function relations(dialects) {
  const kinds = Object.assign({}, ...dialects.map(({ source }) => source.relations));
  const tables = dialects.flatMap(({ source }) => Object.values(source.tables).flatMap(Object.entries));
  const seenFrom = (name) => {
    const words = new Set(tables.filter(([, term]) => term === name).map(([word]) => word));
    return code(name) + (words.size > 0 ? `: ${[...words].join(', ')}` : '');
  };
  const rows = Object.entries(kinds)
    .filter(([, kind]) => kind.node)
    .map(([name, { node, inverse, between: [source = 'any', target = source] = [] }]) => [
      codes(node),
      [source, target]
        .map((types) => types.replaceAll('|', ' or ').replaceAll('rico:', '').replace(/^any$/, 'Thing'))
        .join(' → '),
      seenFrom(name),
      inverse ? seenFrom(inverse) : 'The same',
    ]);
  return [
    '## Kinds of relation',
    'Each direct property is followed by the words that give it. Where the ends are not of the classes shown, the nearest broader kind is used.',
    table(['Relation node', 'Ends', 'From the source', 'From the target'], rows),
  ];
}

/** The reference for all dialects, as Markdown. */
export function reference(mappings) {
  const dialects = mappings.names
    .map((name) => mappings.dialect(name))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));
  const kinds = [...new Set(dialects.map(({ describes }) => describes.types[0]))];
  const families = kinds.map(
    (kind) =>
      new Family(
        dialects.filter(({ describes }) => describes.types[0] === kind),
        mappings,
      ),
  );
  return `${[...families.flatMap((family) => family.sections()), ...relations(dialects)].filter(Boolean).join('\n\n')}\n`;
}

/** The line after which docs/mapping.md is generated. */
export const MARK = '<!-- What follows is written by `npm run docs:mapping`. -->\n';
