/** A mapping file as it is written. `mappings/mapping.schema.json` describes each key. */

/** The version of the rule language that this release reads. */
export const MAPPING_FORMAT = 1;

/** What was read from a file, with the `file:line` to name when it turns out to be wrong. */
export interface Located {
  where: string;
}

export interface RuleSource extends Located {
  about?: string;
  property?: string;
  as?: string;
  at?: string;
  from?: string[];
  with?: string[];
  replace?: [pattern: string, replacement: string];
  otherwise?: string;
  warn?: string;
  after?: string;
  hint?: boolean;
  link?: string;
  node?: string[];
  name?: string;
  iri?: string[];
  shared?: boolean;
  order?: string;
  echo?: string;
  outer?: string[];
  outerLink?: string;
  joins?: string;
  states?: Record<string, string>;
  ownLayout?: boolean;
  evenEmpty?: boolean;
  gathers?: boolean;
  inText?: boolean;
  one?: boolean;
  write?: boolean | 'several' | 'only';
  rules?: GroupSource;
  annotation?: GroupSource;
}

/** Rules by path. In an overlay, an empty list takes a path's rules away. */
export interface GroupSource extends Located {
  use: string[];
  paths: Record<string, RuleSource[]>;
}

export interface DerivationSource extends Located {
  from?: string[];
  is?: string;
  as?: string;
  with?: string[];
  first?: boolean;
  reverse?: boolean;
  ifMissing?: boolean;
  alsoPrimary?: boolean;
  /** The classes of a node to make, and the property of it that takes the value. */
  node?: string[];
  into?: string;
  back?: string;
  iri?: string[];
  except?: string;
  join?: string;
  of?: string;
  among?: string;
  whose?: string;
  replaces?: string[];
  when?: 'foreign' | 'migrated' | 'new' | 'always';
}

/** By class, then by property. */
export type DerivationsSource = Record<string, Record<string, DerivationSource[]>>;

export interface RelationSource extends Located {
  node: string[];
  type?: string;
  property?: string;
  inverse?: string;
  source?: string[];
  target?: string[];
  broader?: string;
  yields?: boolean;
  refines?: string[];
  also?: string[];
  aliases?: Record<string, 'property' | 'inverse'>;
}

export interface TargetSource {
  node: string;
  kind: string;
  label?: string;
  words?: string;
}

export interface MappingSource extends Located {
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
  base?: string;
  internal?: string;
  withhold?: string[];
  apart?: string[];
  extensions?: string[];
  partKind?: string;
  form?: string[];
  qualifiers?: string[];
  describes?: { types: string[]; signs: string[]; unless?: string[]; parts?: string[] };
  record?: RuleSource;
  groups?: Record<string, GroupSource>;
  tables?: Record<string, Record<string, string>>;
  markup?: Record<string, string[]>;
  markupAttributes?: Record<string, string>;
  relations?: Record<string, RelationSource>;
  targets?: Record<string, TargetSource>;
  subclasses?: Record<string, string[]>;
  derived?: DerivationsSource;
  fallbacks?: DerivationsSource;
}
