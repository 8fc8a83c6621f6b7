import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';

/** How `after` differs from `before`, as `diff -u` prints it for the file `name`. Empty when they are the same. */
export function unifiedDiff(name: string, before: string, after: string): string {
  if (before === after) return '';
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(name, name, before, after, undefined, undefined, options);
}
