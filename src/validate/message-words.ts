import { either } from '../values/counts.js';

const MOST = 6;

/** An element's name as a message shows it. */
export const tag = (name: string): string => `<${name}>`;

/** Names as tags, in a list of choices. Where it is cut short, the shortest names, which are the commonest, stay. */
export function eitherTag(names: readonly string[]): string {
  return either((names.length > MOST ? names.toSorted((a, b) => a.length - b.length) : names).map(tag), MOST);
}

/** An attribute's name, with its namespace in words where that is not one of the usual ones. */
export function attributeName(name: string): string {
  return name.replace(/^\{(.*)\}(.*)$/, '$2 of the namespace $1');
}
