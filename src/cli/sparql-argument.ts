import { readFileSync } from 'node:fs';
import { decodeText } from '../input/encoding.js';
import { readError } from '../input/input-file.js';
import { InputError, UsageError } from '../problem.js';

const LONGEST_EXCERPT = 100;

/** A query or update given as its text, as `@file`, or as `-` for standard input. A mistake in it is a wrong call. */
export function readSparql(argument: string, check: (text: string) => unknown): string {
  const file = argument === '-' ? '-' : argument.startsWith('@') ? argument.slice(1) : undefined;
  const text = file === undefined ? argument : read(file);
  try {
    check(text);
    return text;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, line, column = 1 } = error.problem;
    const isFileName = file === undefined && /^\S+\.(rq|ru|sparql)$/.test(text);
    const lines = [file ? `${file}: ${message}` : message];
    if (isFileName) lines.push(`To read it from a file, write @${text}`);
    else if (line) lines.push(...excerpt(text.split(/\r?\n/)[line - 1] ?? '', column));
    throw new UsageError(lines.join('\n'));
  }
}

function read(file: string): string {
  try {
    return decodeText(readFileSync(file === '-' ? 0 : file), file);
  } catch (error) {
    throw new UsageError(`${file}: ${readError(file, error).problem.message}`);
  }
}

function excerpt(line: string, column: number): string[] {
  const start = Math.max(0, column - LONGEST_EXCERPT + 20);
  return [
    `  ${line.slice(start, start + LONGEST_EXCERPT).replaceAll('\t', ' ')}`,
    `  ${' '.repeat(column - 1 - start)}^`,
  ];
}
