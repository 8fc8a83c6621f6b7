import { UsageError } from '../problem.js';
import type { XmlElement } from '../xml/tree.js';
import { DRAFT_ROOTS, refuseDraft } from './drafts.js';
import { builtIn, sourcesOf } from './files/built-in-mappings.js';
import type { MappingSource } from './files/mapping-source.js';
import { overlay } from './files/overlay.js';
import { Mapping } from './mapping.js';
import { parsePlace } from './rules/path.js';
import { elementsAt } from './rules/place.js';

export interface MappingOptions {
  /** The name of a profile that comes with the package. */
  profile?: string;
  /** The user's own mapping files, laid over the dialects and the profile in this order. */
  files?: string[];
}

/** The mappings of all dialects, with a run's overlays. Each is compiled when it is first used. */
export class Mappings {
  /** The local names that a record's root element can have. */
  readonly roots: string[];
  /** The documents of the user's own files. */
  readonly overlays: MappingSource[];
  private readonly sources = new Map<string, MappingSource>();
  private readonly compiled = new Map<string, Mapping>();
  private readonly profiled = new Map<string, Mappings>();
  private profiles: [name: string, signs: string[]][] | undefined;

  constructor(readonly options: MappingOptions) {
    const dialects = builtIn('dialects');
    const profile = options.profile === undefined ? [] : sourcesOf(profileFile(options.profile));
    const own = (options.files ?? []).flatMap((file) => sourcesOf(file));
    this.overlays = own;
    for (const [name, file] of dialects) {
      const overlays = [...profile, ...own].filter((source) => source.for?.includes(name) ?? true);
      this.sources.set(
        name,
        [...sourcesOf(file), ...overlays].reduce((under, over) => overlay(under, over, name)),
      );
    }
    this.roots = [...new Set([...this.sources.values()].flatMap((source) => source.roots ?? [])), ...DRAFT_ROOTS];
    for (const source of own) this.check(source);
  }

  get names(): string[] {
    return [...this.sources.keys()];
  }

  /** The names that a component can have in any dialect. */
  componentNames(): Set<string> {
    return new Set(this.names.flatMap((name) => this.dialect(name).componentRule()?.names ?? []));
  }

  dialect(name: string): Mapping {
    let mapping = this.compiled.get(name);
    if (!mapping) {
      const source = this.sources.get(name);
      if (!source) throw new UsageError(`there is no dialect "${name}"; use one of ${this.names.join(', ')}`);
      mapping = new Mapping(name, source, this.options.profile);
      this.compiled.set(name, mapping);
    }
    return mapping;
  }

  ofNamespace(namespace: string): Mapping | undefined {
    const name = this.names.find((each) => this.sources.get(each)?.namespace === namespace);
    return name === undefined ? undefined : this.dialect(name);
  }

  /** The dialects that export writes when nothing says which: one for each kind of record. */
  preferred(): Mapping[] {
    return this.names.filter((name) => this.sources.get(name)?.preferred).map((name) => this.dialect(name));
  }

  /** The dialect of a record, by its content first: files often have the wrong namespace or root, or none. A draft is refused. */
  dialectOf(root: XmlElement): Mapping | undefined {
    refuseDraft(root);
    let [best, bestScore] = ['', 0];
    for (const [name, source] of this.sources) {
      const signs = (source.signs ?? []).filter((sign) => elementsAt(root, parsePlace(sign)).length > 0).length;
      const named = source.roots?.includes(root.name) ?? false;
      if (!named && signs < 2) continue;
      const score = signs + (named ? 1 : 0) + (root.namespace === source.namespace ? 1.5 : 0);
      if (score > bestScore) [best, bestScore] = [name, score];
    }
    return best ? this.dialect(best) : undefined;
  }

  /** The profile that a record's text shows the habits of, unless the run has one. */
  suggestProfile(sourceText: string): string | undefined {
    if (this.options.profile !== undefined) return undefined;
    this.profiles ??= [...builtIn('profiles')].map(([name, file]) => [
      name,
      sourcesOf(file).flatMap((source) => source.detect ?? []),
    ]);
    return this.profiles.find(([, signs]) => signs.some((sign) => sourceText.includes(sign)))?.[0];
  }

  /** The same mappings with a profile, for a record that was converted with one. */
  withProfile(profile: string | undefined): Mappings {
    if (profile === undefined || this.options.profile !== undefined) return this;
    if (!this.profiled.has(profile)) {
      this.profiled.set(profile, builtIn('profiles').has(profile) ? new Mappings({ ...this.options, profile }) : this);
    }
    return this.profiled.get(profile) as Mappings;
  }

  /** Finds the mistakes in a user's file now, rather than at the first record that meets them. */
  private check(source: MappingSource): void {
    const unknown = source.for?.find((name) => !this.sources.has(name));
    if (unknown)
      throw new UsageError(`${source.where}: there is no dialect "${unknown}"; use ${this.names.join(', ')}`);
    const used = new Set((source.for ?? this.names).flatMap((name) => [...this.dialect(name).groupsInUse()]));
    for (const [name, group] of Object.entries(source.groups ?? {})) {
      if (used.has(name)) continue;
      throw new UsageError(
        `${group.where}: no rule uses the group "${name}"; add to one of ${[...used].sort().join(', ')}`,
      );
    }
  }
}

function profileFile(name: string): string {
  const profiles = builtIn('profiles');
  const file = profiles.get(name);
  if (file) return file;
  const known = [...profiles.keys()].join(', ');
  throw new UsageError(`there is no profile "${name}"; use one of ${known}, or give a file of your own with --mapping`);
}

/** Reads the mappings. A mistake in a file is a {@link UsageError} that names the file and line. */
export function loadMappings(options: MappingOptions = {}): Mappings {
  return new Mappings(options);
}
