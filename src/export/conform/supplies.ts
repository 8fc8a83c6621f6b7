import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { MODELS_FOLDER } from '../../mapping/content-models/content-model.js';

/** One way to reach a note from an element, such as `a[type=x]/b`. */
export interface NotePath {
  /** The elements that it starts from. Without it, any that allows the path. */
  in?: string[];
  steps: { name: string; attribute?: { name: string; value: string } }[];
}

/** The place in a dialect for something that another dialect has elsewhere. docs/content-models.md explains the keys. */
export interface Home {
  of?: string[];
  takes: string[];
  if?: RegExp;
  /** What to write, by path. Without it, the value is left out. */
  at?: Record<string, string>;
  append?: string;
  wrap?: string;
  inside?: string;
}

/** What a schema cannot say about making a record valid: a file `mappings/models/DIALECT.supply.yaml`. */
export interface Supplies {
  /** The values that a user can set, each with what stands when it is not set. */
  settings: Record<string, string>;
  /** What to write for a missing `element`, `element/@attribute` or `@attribute`. `{key}` stands for a setting. */
  values: Map<string, string>;
  homes: Home[];
  notes: NotePath[];
  /** The attribute that keeps content from the public. Content that moves takes it along. */
  restricted?: { attribute: string; value: string };
  paragraph: string;
  /** Elements that can become one paragraph. */
  lines: Set<string>;
  /** Elements that can give way to the lines in them. */
  blocks: Set<string>;
  /** What stands before an element's text when it is run together with its siblings', if not a semicolon. */
  joiners: Map<string, string>;
  /** Elements that add no meaning, with what each may be put around. {@link TEXT} stands for text. */
  wrappers: Map<string, string[]>;
  /** Elements that hold several of their members where only one could stand. */
  sets: Map<string, string[]>;
  /** Elements that are written again for a surplus of these children. */
  repeat: Map<string, string[]>;
  /** For a name, all the names that can stand in for it. */
  equivalents: Map<string, string[]>;
  /** Attributes that serve only display or linking, and so are not worth a note. */
  disposable: Set<string>;
}

/** Stands for text in a list of children. */
export const TEXT = 'text';

const loaded = new Map<string, Supplies>();

/** A dialect's supplies. They are read once. */
export function loadSupplies(dialect: string): Supplies {
  let supplies = loaded.get(dialect);
  if (!supplies) {
    const data = parse(readFileSync(new URL(`${dialect}.supply.yaml`, MODELS_FOLDER), 'utf8'));
    const groups: string[][] = data.equivalents;
    supplies = {
      ...data,
      values: new Map(Object.entries(data.values)),
      homes: data.homes.map(readHome),
      notes: data.notes.map((note: { path: string }) => ({ ...note, steps: note.path.split('/').map(readStep) })),
      lines: new Set(data.lines),
      blocks: new Set(data.blocks),
      joiners: new Map(Object.entries(data.joiners)),
      wrappers: new Map(Object.entries(data.wrappers)),
      sets: new Map(Object.entries(data.sets)),
      repeat: new Map(Object.entries(data.repeat)),
      equivalents: new Map(groups.flatMap((group) => group.map((name) => [name, group]))),
      disposable: new Set(data.disposable),
    } as Supplies;
    loaded.set(dialect, supplies);
  }
  return supplies;
}

function readHome(data: Omit<Home, 'of' | 'takes' | 'if' | 'at'> & Record<'of' | 'takes' | 'if' | 'at', never>): Home {
  const { of, takes, if: pattern, at } = data;
  return {
    ...data,
    of: of && [of].flat(),
    takes: [takes].flat(),
    if: pattern && new RegExp(pattern, 'iu'),
    at: typeof at === 'string' ? { [at]: '{}' } : at,
  };
}

/** Reads one step of a path, such as `a[type=x]`. */
export function readStep(step: string): NotePath['steps'][number] {
  const [name = '', attribute, value = ''] = step.split(/[[=\]]/);
  return attribute ? { name, attribute: { name: attribute, value } } : { name };
}
