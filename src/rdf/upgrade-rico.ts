import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Graph, Resource, Term } from './graph.js';
import { PREFIXES, rico, TYPE } from './vocabulary.js';

const TABLE = new URL('../../mappings/rico-renamed.yaml', import.meta.url);

type Section = 'terms' | 'ofRelation' | 'toRelation';
/** What an old term has become, by where it stands. */
type Renaming = Partial<Record<Section, string>>;

function loadRenamings(): (iri: string) => Renaming | undefined {
  const table = parse(readFileSync(TABLE, 'utf8')) as Record<Section | 'patterns', Record<string, string>>;
  const patterns = Object.entries(table.patterns).map(([old, name]) => ({ old: new RegExp(`^${old}$`), name }));
  const known = new Map<string, Renaming | undefined>();
  for (const section of ['terms', 'ofRelation', 'toRelation'] as const) {
    for (const [old, name] of Object.entries(table[section])) {
      known.set(rico(old), { ...known.get(rico(old)), [section]: rico(name) });
    }
  }
  return (iri) => {
    const renaming = known.get(iri);
    if (renaming || known.has(iri) || !iri.startsWith(PREFIXES.rico)) return renaming;
    const pattern = patterns.find(({ old }) => old.test(iri.slice(PREFIXES.rico.length)));
    known.set(iri, pattern && { terms: rico(pattern.name) });
    return known.get(iri);
  };
}

let renamingOf: ReturnType<typeof loadRenamings> | undefined;

/** The term of RiC-O 1.1 that took the place of one of 0.2 or 1.0. */
export function renamedTerm(iri: string): string | undefined {
  renamingOf ??= loadRenamings();
  return renamingOf(iri)?.terms;
}

function isRelation(resource: Resource | undefined): boolean {
  return resource?.links(TYPE).some((type) => type.startsWith(PREFIXES.rico) && type.endsWith('Relation')) ?? false;
}

/** Renames the terms of RiC-O 0.2 and 1.0 to those of 1.1, in place. Gives the number of statements that changed. */
export function upgradeRico(graph: Graph): number {
  renamingOf ??= loadRenamings();
  let changed = 0;
  for (const resource of graph.resources()) {
    let upgraded: [string, Term][] | undefined;
    for (let i = 0; i < resource.predicates.length; i++) {
      const predicate = resource.predicates[i] as string;
      const object = resource.objects[i] as Term;
      const isClass = predicate === TYPE && typeof object === 'string';
      const renaming = renamingOf(isClass ? object : predicate);
      if (!renaming) continue;
      const ofRelation = isRelation(resource) ? renaming.ofRelation : undefined;
      const toRelation = isRelation(graph.get(object)) ? renaming.toRelation : undefined;
      const name = ofRelation ?? toRelation ?? renaming.terms;
      if (!name) continue;
      upgraded ??= [...resource.statements()];
      upgraded[i] = isClass ? [TYPE, name] : [name, object];
      changed++;
    }
    if (!upgraded) continue;
    // Adding them anew keeps their order, and merges two that have become the same.
    resource.retain(() => false);
    for (const [predicate, object] of upgraded) resource.add(predicate, object);
  }
  return changed;
}
