const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is;

/** A relative IRI made absolute, by RFC 3986. `URL` would also change its case and its escapes. */
export function resolveIri(reference: string, base: string): string {
  const [, ownScheme, ownAuthority, ownPath = '', ownQuery, fragment = ''] = PARTS.exec(reference) ?? [];
  if (ownScheme) return reference;
  const [, scheme = '', authority = '', path = '', query = ''] = PARTS.exec(base) ?? [];
  if (!ownAuthority && !ownPath) return scheme + authority + path + (ownQuery ?? query) + fragment;
  const folder = authority && !path ? '/' : path.slice(0, path.lastIndexOf('/') + 1);
  const merged = ownAuthority || ownPath.startsWith('/') ? ownPath : folder + ownPath;
  return scheme + (ownAuthority ?? authority) + withoutDots(merged) + (ownQuery ?? '') + fragment;
}

function withoutDots(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  const fewest = path.startsWith('/') ? 1 : 0;
  for (const [index, segment] of segments.entries()) {
    if (segment === '..' && kept.length > fewest) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return kept.join('/');
}
