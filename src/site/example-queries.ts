import { readdirSync, readFileSync } from 'node:fs';
import type { Addresses } from './addresses.js';

export interface ExampleQuery {
  /** Its file's name without the extension. */
  name: string;
  /** Its first line, which is a comment. */
  title: string;
  text: string;
}

const FOLDER = new URL('./queries/', import.meta.url);
let examples: ExampleQuery[] | undefined;

/** The queries of `examples/queries`, which the build copies here. */
export function exampleQueries(): ExampleQuery[] {
  examples ??= readdirSync(FOLDER)
    .filter((file) => file.endsWith('.rq'))
    .sort()
    .map((file) => {
      const text = readFileSync(new URL(file, FOLDER), 'utf8');
      return { name: file.slice(0, -3), title: text.match(/^# *(.*)/)?.[1] ?? file, text };
    });
  return examples;
}

/** A link that opens the editor on an example. */
export function exampleLink(addresses: Addresses, { name }: ExampleQuery): string {
  return addresses.route('sparql', { example: name });
}
