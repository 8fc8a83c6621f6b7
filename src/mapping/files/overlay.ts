import type { GroupSource, MappingSource } from './mapping-source.js';
import { inBothForms } from './optional-wrappers.js';

/**
 * Lays one mapping over another. A path's rules, a table's word, a relation or a derived property replaces the one of
 * the same name; all else stays.
 */
export function overlay(under: MappingSource, over: MappingSource, dialect: string): MappingSource {
  return {
    ...under,
    ...over,
    title: over.namespace ? over.title : under.title,
    language:
      under.language || over.language
        ? ({ ...under.language, ...over.language } as MappingSource['language'])
        : undefined,
    // A later overlay must not publish what an earlier one withholds.
    withhold: [...(under.withhold ?? []), ...(over.withhold ?? [])],
    extensions: [...(under.extensions ?? []), ...(over.extensions ?? [])],
    prefixes: { ...under.prefixes, ...over.prefixes },
    dates: { ...under.dates, ...over.dates },
    setOff: { ...under.setOff, ...over.setOff },
    markup: { ...under.markup, ...over.markup },
    relations: { ...under.relations, ...over.relations },
    targets: { ...under.targets, ...over.targets },
    subclasses: { ...under.subclasses, ...over.subclasses },
    groups: mergeEach(under.groups, over.groups, (below, above) => mergeGroups(below, above, dialect)),
    tables: mergeEach(under.tables, over.tables, spread),
    derived: mergeEach(under.derived, over.derived, spread),
    inferred: mergeEach(under.inferred, over.inferred, spread),
    fallbacks: mergeEach(under.fallbacks, over.fallbacks, spread),
  };
}

function spread<T>(under: T, over: T): T {
  return { ...under, ...over };
}

function mergeGroups(under: GroupSource, over: GroupSource, dialect: string): GroupSource {
  return {
    where: over.where,
    lines: spread(under.lines, over.lines),
    use: [...new Set([...under.use, ...over.use])],
    paths: spread(under.paths, inBothForms(over.paths, under, dialect)),
  };
}

function mergeEach<T>(
  under: Record<string, T> = {},
  over: Record<string, T> = {},
  merge: (under: T, over: T) => T,
): Record<string, T> {
  const merged = { ...under };
  for (const [name, item] of Object.entries(over)) {
    const below = merged[name];
    merged[name] = below === undefined ? item : merge(below, item);
  }
  return merged;
}
