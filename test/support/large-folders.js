import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SHARED } from './same-xml.js';

/** These take minutes. Each goes through N-Quads and a store in every run, and through the rest with WHOLE_CORPUS=1. */
export const LEFT_OUT = process.env.WHOLE_CORPUS
  ? []
  : ['ead2002/de-uar', 'ead2002/uk-wiener-library', 'ead2002/us-tufts', 'ead2002/us-ushmm', 'ead3/us-loc'];

/** The paths of the publishers' folders of a dialect, but for those. */
export function smallerFolders(dialect) {
  const folders = readdirSync(join(SHARED, 'corpus', dialect)).map((publisher) => `${dialect}/${publisher}`);
  return folders.filter((folder) => !LEFT_OUT.includes(folder)).map((folder) => join(SHARED, 'corpus', folder));
}
