/** What to harvest, and how patient to be. */
export interface HarvestOptions {
  /** The folder to keep in step. It is made if need be. */
  folder: string;
  /** The metadata prefix to ask for. Default: that of the last run, or else the best EAD or EAC-CPF on offer. */
  prefix?: string;
  /** Harvests only this set. */
  set?: string;
  /** Replaces harvested files that were edited by hand, and takes over a folder that was harvested from elsewhere. */
  force?: boolean;
  /** The API key that an AtoM site may ask for. */
  key?: string;
  /** The seconds that one request may take. Default: 300. */
  timeout?: number;
  /** The bytes that one reply may have. Default: 200 million. */
  maxReplySize?: number;
  /** Hears of each pause before a request is sent again. */
  onWait?(reason: string, seconds: number): void;
  /** Hears how many records have arrived so far. */
  onProgress?(records: number): void;
}

/** What a harvest did, in files. */
export interface HarvestTotals {
  /** The metadata prefix that was asked for. */
  prefix: string;
  added: number;
  changed: number;
  removed: number;
  /** How many harvested records the folder now holds. */
  records: number;
}

/** ArchivesSpace makes the EAD of a finding aid when it is asked for it, which can take minutes. */
export const HARVEST_DEFAULTS = { timeout: 300, maxReplySize: 200_000_000 };
