import { InputError, type Position } from '../problem.js';

/** How much an input may ask of the machine. Sizes count characters, a million to the megabyte. */
export interface Limits {
  /** How deep elements may nest. */
  depth: number;
  /** How much text the entities of one record may stand for. */
  entityExpansion: number;
  /** The size of one text, attribute value or comment. */
  valueSize: number;
  /** The size of one record. */
  recordSize: number;
  /** How many times its own size a .zip or .gz file may unpack to. */
  archiveRatio: number;
}

export const MEGABYTE = 1_000_000;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  depth: 500,
  entityExpansion: 10 * MEGABYTE,
  valueSize: 20 * MEGABYTE,
  recordSize: 150 * MEGABYTE,
  archiveRatio: 250,
};

/** The flag that raises each limit. The limit is the flag's number times `scale`. */
export const LIMIT_FLAGS: Readonly<Record<keyof Limits, { flag: string; scale: number; description: string }>> = {
  depth: { flag: '--max-depth', scale: 1, description: 'how deep elements may nest' },
  entityExpansion: { flag: '--max-entity-size', scale: MEGABYTE, description: 'MB of entity text in one record' },
  valueSize: { flag: '--max-value-size', scale: MEGABYTE, description: 'MB in one text or attribute value' },
  recordSize: { flag: '--max-record-size', scale: MEGABYTE, description: 'MB in one record' },
  archiveRatio: {
    flag: '--max-archive-ratio',
    scale: 1,
    description: 'times its size that a .zip or .gz may unpack to',
  },
};

const EXCESS: Record<keyof Limits, (amount: number) => string> = {
  depth: (amount) => `elements are nested more than ${amount} deep`,
  entityExpansion: (amount) => `the entities of this record expand to more than ${amount} MB`,
  valueSize: (amount) => `one text, attribute or comment is longer than ${amount} MB`,
  recordSize: (amount) => `this record is larger than ${amount} MB`,
  archiveRatio: (amount) => `this archive unpacks to more than ${amount} times its size`,
};

/** The refusal of an input that is past a limit. It names the flag that raises it. */
export function limitError(limit: keyof Limits, limits: Limits, place: Position & { file?: string }): InputError {
  const { flag, scale } = LIMIT_FLAGS[limit];
  const message = `${EXCESS[limit](limits[limit] / scale)}; if the file is sound, raise the limit with ${flag}`;
  return new InputError({ ...place, code: 'limit-exceeded', message });
}
