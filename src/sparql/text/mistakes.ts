import { InputError, type Position } from '../../problem.js';

/** A mistake in a query or update, with its place where that is known. */
export function syntaxError(cause: string, place: Position = {}): InputError {
  const where = place.line ? ` at line ${place.line}, column ${place.column}` : '';
  return new InputError({ code: 'sparql-syntax', message: `syntax error${where}: ${cause}`, ...place });
}

/** The line and column of an offset. */
export function placeOf(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** Valid SPARQL that this store does not do. */
export function unsupported(message: string): InputError {
  return new InputError({ code: 'unsupported', message });
}

/** Why Oxigraph refused a query that is grammatical. */
export function explainRefusal(message: string): InputError {
  const name = /^The custom function (<.*>) is not supported/.exec(message)?.[1];
  if (name) return unsupported(`the function ${name} is not supported`);
  const [, line, expected] = /^error at (\d+):\d+: (.*)/s.exec(message) ?? [];
  if (!expected) return unsupported(message);
  // A broken rule of scope is a sentence among the tokens that it expected.
  const rule = /(?<=expected |one of |, )[A-Z][A-Za-z]*(?: [\w*]+){3,}/.exec(expected)?.[0];
  // The first line of the text that it read holds our prefixes.
  return syntaxError(`near line ${Number(line) - 1}: ${rule ?? expected.slice(0, 200)}`);
}
