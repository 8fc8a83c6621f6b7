import { loadMappings, type Mappings } from '../mapping/load-mappings.js';
import { UsageError } from '../problem.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/input-limits.js';
import { type ConvertOptions, checkBase, type Shard, type Vocabulary } from './convert-options.js';

/** Which mappings to work with. */
export type MappingChoice = Pick<ConvertOptions, 'profile' | 'mappingFiles'>;

/** The options of a run with their defaults filled in, as plain data that a worker can be given. */
export interface Settings extends MappingChoice {
  base: string;
  vocabularies: Vocabulary[];
  infer?: boolean;
  layout: boolean;
  includeInternal: boolean;
  limits: Limits;
  shard?: Shard;
  /** Whether the components of a very long record stay folded until they are read. */
  folding?: boolean;
}

/** Fills in the defaults. Throws a {@link UsageError} at a value that would make a run do nothing in silence. */
export function settingsOf(options: ConvertOptions): Settings {
  const { profile, mappingFiles, shard, infer } = options;
  const { vocabularies = ['rico', 'schema'], layout = true, includeInternal = false } = options;
  if (shard && !(Number.isInteger(shard.index) && shard.index >= 1 && shard.index <= shard.count)) {
    throw new UsageError('the index of a shard must be a whole number from 1 to its count');
  }
  if (vocabularies.length === 0 || vocabularies.some((name) => name !== 'rico' && name !== 'schema')) {
    throw new UsageError('the vocabularies must be rico, schema or both');
  }
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  return {
    base: checkBase(options.base),
    profile,
    mappingFiles,
    vocabularies,
    infer,
    layout,
    includeInternal,
    limits,
    shard,
  };
}

const loaded = new WeakMap<MappingChoice, Mappings>();

/** The mappings of a run. Each thread loads them once for each `choice` object. */
export function mappingsOf(choice: MappingChoice): Mappings {
  const mappings = loaded.get(choice) ?? loadMappings({ profile: choice.profile, files: choice.mappingFiles });
  loaded.set(choice, mappings);
  return mappings;
}
