/** A mapping file as it is written. `mappings/mapping.schema.json` describes each key. */

/** The version of the rule language that this release is written in. */
export const MAPPING_FORMAT = 2;

/** What was read from a file, with the `file:line` to name when it turns out to be wrong. */
export interface Located {
  where: string;
  /** The same for those of its keys that have no item to say it: a file's settings, and a path that is taken away. */
  lines?: Record<string, string>;
}

export interface RuleSource extends Located {
  about?: string;
  /** The property, and then any that start with `../`. So too `link`. */
  property?: string[];
  as?: string;
  at?: string;
  from?: string[];
  with?: string[];
  replace?: [pattern: string, replacement: string];
  otherwise?: string;
  warn?: string;
  after?: string;
  hint?: boolean;
  link?: string[];
  node?: string[];
  iri?: string[];
  states?: Record<string, string>;
  evenEmpty?: boolean;
  gathers?: boolean;
  inText?: boolean;
  one?: boolean;
  write?: boolean | 'several' | 'only';
  rules?: GroupSource;
  annotation?: GroupSource;
  /** Only format 1 says these. */
  ownLayout?: boolean;
  joins?: string;
}

/** Rules by path. In an overlay, an empty list takes a path's rules away. */
export interface GroupSource extends Located {
  use: string[];
  paths: Record<string, RuleSource[]>;
}

export interface DerivationSource extends Located {
  /** From its key: the `^` before the property, and the path before that. */
  reverse?: boolean;
  of?: string;
  from?: string[];
  with?: string[];
  except?: string;
  first?: boolean;
  replace?: [pattern: string, replacement: string];
  as?: string[];
  join?: string;
  is?: string;
  chain?: string;
  node?: string[];
  states?: Record<string, string>;
  iri?: string[];
  when?: ('missing' | 'foreign' | 'migrated' | 'new')[];
  replaces?: string[];
  /** Only format 1 says this. */
  alsoPrimary?: boolean;
}

/** By class, then by property. */
export type DerivationsSource = Record<string, Record<string, DerivationSource[]>>;

export interface RelationSource extends Located {
  node: string[];
  type?: string;
  property?: string[];
  inverse?: string;
  between?: string[];
  broader?: string;
  yields?: boolean;
  refines?: string[];
}

export interface TargetSource extends Located {
  link: [string];
  node: [string];
  as?: string;
  shared?: boolean;
  /** Only format 1 says this. */
  label?: string;
}

export interface MappingSource extends Located {
  /** The format that it was written in. */
  format: number;
  title?: string;
  /** In an overlay: the dialects that it is for. */
  for?: string[];
  /** In a profile: texts of which one in a record suggests the profile. */
  detect?: string[];
  include?: string[];
  prefixes?: Record<string, string>;
  namespace?: string;
  preferred?: boolean;
  roots?: string[];
  signs?: string[];
  identifier?: string;
  language?: { attribute: string; script?: string; declared?: string; names?: 'stated' | 'declared' };
  dates?: { era?: string; calendar?: string; precision?: 'words' | 'standard' };
  setOff?: Record<string, string>;
  base?: string;
  internal?: string;
  withhold?: string[];
  apart?: string[];
  extensions?: string[];
  form?: string[];
  qualifiers?: string[];
  describes?: Record<string, string[]>;
  record?: RuleSource;
  groups?: Record<string, GroupSource>;
  tables?: Record<string, Record<string, string>>;
  markup?: Record<string, string[]>;
  /** A string is the name of the kind that this is another name for. */
  relations?: Record<string, RelationSource | string>;
  targets?: Record<string, TargetSource>;
  subclasses?: Record<string, string[]>;
  derived?: DerivationsSource;
  inferred?: DerivationsSource;
  fallbacks?: DerivationsSource;
  /** Only format 1 says this. */
  partKind?: string;
}

/** The word in the IRIs of nodes of a class, where their rule gives none. */
export function defaultName(type: string): string {
  return type.replace(/^.*[:/#]|>$/g, '').replace(/^./, (first) => first.toLowerCase());
}
