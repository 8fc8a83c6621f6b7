import { readFileSync } from 'node:fs';
import { type Problem, UsageError } from '../../problem.js';
import { describeUnknownTerm } from '../../rdf/known-terms.js';
import { expand, PREFIXES } from '../../rdf/vocabulary.js';
import { nearMiss } from '../../values/near-miss.js';
import type { Located, MappingSource } from '../files/mapping-source.js';
import type { Mappings } from '../load-mappings.js';
import { listed, NamesInUse } from './names-in-use.js';

/** Something in an overlay that is probably not what was meant. Only one that is `sure` can stop a run. */
interface Slip extends Located {
  code: string;
  message: string;
  sure: boolean;
}

/** The names of schema.org's terms, which the build writes. */
const SCHEMA_TERMS = new URL('schema-terms.json', import.meta.url);
/** Keys whose values are no terms, whatever they look like. */
const NOT_TERMS = new Set(['where', 'lines', 'about', 'title', 'warn', 'replace', 'detect', 'prefixes']);

/**
 * Holds the user's mapping files to the dialects' schemas and to the ontologies. A slip in a file of format 2 is thrown
 * as a {@link UsageError}. One of format 1 has no way to declare its own elements and must go on working, so it gets warnings.
 */
export function checkOverlays(mappings: Mappings, vocabularies: readonly string[] = []): Problem[] {
  const warnings = new Map<string, Problem>();
  const errors = new Set<string>();
  for (const source of mappings.overlays) {
    const slips = [...nameSlips(source, mappings), ...termSlips(source), ...unusedTables(source, mappings)];
    if (vocabularies.join() === 'rico') slips.push(...schemaRules(source));
    slips.sort((a, b) => a.where.localeCompare(b.where, 'en', { numeric: true }));
    for (const { where, code, message, sure } of slips) {
      const [, file, line] = /^(.*):(\d+)$/s.exec(where) ?? [];
      if (sure && source.format > 1) errors.add(`${where}: ${message}`);
      else warnings.set(where + message, { severity: 'warning', code, file, line: Number(line), message });
    }
  }
  if (errors.size > 0) throw new UsageError([...errors].join('\n'));
  return [...warnings.values()];
}

/** Each key and text in a source, with the item that it stands in. */
function* textsIn(value: unknown, item: Located): Generator<[text: string, item: Located]> {
  if (typeof value === 'string') yield [value, item];
  if (typeof value !== 'object' || value === null) return;
  const own = typeof (value as Located).where === 'string' ? (value as Located) : item;
  for (const [key, inner] of Object.entries(value)) {
    if (NOT_TERMS.has(key) && value === own) continue;
    const line = value === own ? own.lines?.[key] : undefined;
    yield [key, firstItem(inner) ?? own];
    yield* textsIn(inner, line ? { where: line } : own);
  }
}

function firstItem(value: unknown): Located | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return 'where' in value ? (value as Located) : firstItem(Object.values(value)[0]);
}

function* nameSlips(source: MappingSource, mappings: Mappings): Generator<Slip> {
  const places = new Set([...textsIn(source, source)].map(([, { where }]) => where));
  for (const { lines } of [source, ...Object.values(source.groups ?? {})])
    for (const where of Object.values(lines ?? {})) places.add(where);
  const dialects = (source.for ?? mappings.names).map((name) => mappings.dialect(name));
  const names = new NamesInUse(dialects, ({ where }) => places.has(where));
  for (const key of ['withhold', 'apart'] as const)
    for (const path of source[key] ?? []) names.anywhere(path, { where: source.lines?.[key] ?? source.where });

  const declared = new Set(dialects.flatMap((dialect) => dialect.source.extensions ?? []));
  // Elements of another namespace are matched by their local names, of which no list is at hand.
  const isOpen = source.format < 2 || [...declared].some((each) => each.includes(':') && !each.startsWith('@'));
  for (const stray of names.strays()) {
    const { name, parents, where } = stray;
    const advice = names.suggest(stray);
    if (declared.has(name) || (isOpen && !advice)) continue;
    const [what, at] = name.startsWith('@') ? [`attribute ${name.slice(1)}`, 'on'] : [`<${name}>`, 'in'];
    const place = parents.size < names.elements.length / 2 ? ` ${at} ${listed(parents)}` : '';
    const standards =
      dialects.length > 1 ? `${dialects.map(({ title }) => title).join(' and ')} have` : `${dialects[0]?.title} has`;
    const message = `${standards} no ${what}${place}; ${advice ?? 'check its spelling.'}`;
    const declare = ` If it is your own, add "${name}" to the list under "extensions".`;
    yield { where, code: 'unknown-name', message: message + declare, sure: !isOpen };
  }
}

function* termSlips(source: MappingSource): Generator<Slip> {
  const prefixes = { ...PREFIXES, ...source.prefixes };
  let schemaTerms: string[] | undefined;
  for (const [text, { where }] of textsIn(source, source)) {
    for (const [, whole, name = ''] of text.matchAll(/<([^<>\s]+)>|(?<![\w@"])([\w-]+:\w+)/g)) {
      const iri = whole ?? expand(name, prefixes) ?? '';
      const message = describeUnknownTerm(iri);
      if (message) yield { where, code: 'unknown-term', message, sure: true };
      if (!iri.startsWith(PREFIXES.schema)) continue;
      schemaTerms ??= JSON.parse(readFileSync(SCHEMA_TERMS, 'utf8')) as string[];
      const term = iri.slice(PREFIXES.schema.length);
      if (schemaTerms.includes(term)) continue;
      const isLower = (word: string): boolean => /^[a-z]/.test(word);
      const near = nearMiss(
        term,
        schemaTerms.filter((each) => isLower(each) === isLower(term)),
      );
      // schema.org gains terms between our releases.
      const doubt = `schema:${term} is not a term of schema.org${near ? `; did you mean schema:${near}?` : ''}`;
      yield { where, code: 'unknown-term', message: doubt, sure: false };
    }
  }
}

function* unusedTables(source: MappingSource, mappings: Mappings): Generator<Slip> {
  const merged = (source.for ?? mappings.names).map((name) => mappings.dialect(name).source);
  const names = Object.keys(source.tables ?? {});
  const used = new Set(merged.flatMap((each) => (names.length > 0 ? codecsIn(each) : [])));
  for (const name of names.filter((each) => !used.has(each))) {
    const near = nearMiss(name, used);
    const message = `no rule uses the table "${name}"${near ? `; did you mean "${near}"?` : ''}`;
    if (near || source.format > 1)
      yield { where: source.lines?.tables ?? source.where, code: 'unused-table', message, sure: near !== undefined };
  }
}

function codecsIn(source: MappingSource): string[] {
  const items = new Set([...textsIn(source, source)].map(([, item]) => item as { as?: string | string[] }));
  return [...items].flatMap(({ as = [] }) => as);
}

/** With `--vocab rico`, such a statement stays, since no other holds what the element says. */
function* schemaRules({ groups, prefixes, where }: MappingSource): Generator<Slip> {
  for (const [text, item] of textsIn(groups, { where })) {
    const iri = expand(text, { ...PREFIXES, ...prefixes }) ?? text.replace(/^</, '');
    if (!iri.startsWith(PREFIXES.schema)) continue;
    const message = `${text} is stated even with --vocab rico, since nothing else holds what this rule reads`;
    yield { where: item.where, code: 'other-vocabulary', message, sure: false };
  }
}
