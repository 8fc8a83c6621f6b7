const START = 'eacRdf';

/** A variable that rewriting adds to a query. */
export function ownVariable(name: string): string {
  return `?${START}${name}`;
}

export function isOwnVariable(name: string): boolean {
  return name.startsWith(START);
}
