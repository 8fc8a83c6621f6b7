/** The characters beyond ASCII that RFC 3987 allows, less the invisible ones, which nobody could retype. */
const UNICODE = '(?![\\p{C}\\p{Z}\\ufff0-\\uffff\\u{e0000}-\\u{e0fff}])[^\\0-\\x7f]';

function allBut(ascii: string): RegExp {
  return new RegExp(`(?!${UNICODE}|[\\w.~!$&'()*+,;=-]|${ascii})[^]`, 'gu');
}

const ESCAPE = '%[\\dA-Fa-f]{2}';
const NOT_IN_ID = allBut('[:@]');
const NOT_IN_PATH = allBut(`[:@/?]|${ESCAPE}`);
const NOT_IN_USER = allBut(`:|${ESCAPE}`);
const NOT_IN_HOST = allBut(ESCAPE);

const PLAIN_ID = /^[\w-][\w.~-]*$/;
/** The usual link within a collection, which needs none of the mending below. */
const ONE_WORD = /^[\w-]+$/;
const PLAIN_URL = /^https?:\/\/[\w.-]+(?:\/(?!\.)[\w.~:=&?+,;-]*)*(?:#[\w.-]*)?$/;
const DOTS = /^\.+$/;
const PARTS = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(?:#(.*))?$/is;
const SERVER = /^(?:(.*)@)?(\[[\da-f:.]+\]|[^:]*)(:\d*)?$/is;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const FILE_NAME = /\.(?:x?html?|php|aspx?|jsp|pdf|docx?|odt|rtf|txt|csv|jpe?g|jp2|png|gif|tiff?|mp[34]|wav|zip|xml)$/i;
const LONGEST_LINK = 100_000;

function percentEncode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * An identifier as one segment of an IRI's path, percent-encoded only where an IRI needs it.
 * One that is all dots gets two more, because clients remove `.` and `..` from a path even when they are encoded.
 */
export function encodeId(id: string): string {
  if (PLAIN_ID.test(id)) return id;
  return DOTS.test(id) ? `${id}..` : id.replace(NOT_IN_ID, percentEncode);
}

/** The identifier that a segment stands for, however much of it a client has percent-encoded. */
export function decodeId(segment: string): string {
  const id = segment.includes('%') ? percentDecode(segment) : segment;
  return id.length > 2 && DOTS.test(id) ? id.slice(2) : id;
}

/** Some RDF parsers resolve dot segments and some do not, so an IRI is the same in every format only without them. */
function withoutDotSegments(path: string): string {
  if (!path.includes('/.')) return path;
  const [first = '', ...segments] = path.split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  if (/\/\.\.?$/.test(path)) kept.push('');
  return [first, ...kept].join('/');
}

function mendServer(server: string): string | undefined {
  const [, user, host, port = ''] = SERVER.exec(server) ?? [];
  if (host === undefined) return undefined;
  if (host.startsWith('[') ? !URL.canParse(`http://${host}`) : host.search(NOT_IN_HOST) >= 0) return undefined;
  return `//${user === undefined ? '' : `${user.replace(NOT_IN_USER, percentEncode)}@`}${host}${port}`;
}

function mendAbsolute(link: string): string | undefined {
  const [, scheme, server, path = '', query = '', fragment] = PARTS.exec(link) ?? [];
  if (!scheme) return undefined;
  // "Note: see the file" and "http://" are not links.
  if (server === undefined && (!path || (/\s/.test(path) && !/^(?:file|ark)$/i.test(scheme)))) return undefined;
  if (!server && (/^(?:https?|ftp)$/i.test(scheme) || !path)) return undefined;
  const authority = server === undefined ? '' : mendServer(server);
  const tidyPath = withoutDotSegments(path);
  if (authority === undefined || (!authority && tidyPath.startsWith('//'))) return undefined;
  const rest = (tidyPath + query).replace(NOT_IN_PATH, percentEncode);
  const end = fragment === undefined ? '' : `#${fragment.replace(NOT_IN_PATH, percentEncode)}`;
  return `${scheme.toLowerCase()}:${authority}${rest}${end}`;
}

/** Undoes what typing, pasting and Windows do to a link. */
function tidyLink(href: string): string {
  return href
    .trim()
    .replace(/^<(.*)>$/s, '$1')
    .replace(/[\t\r\n][ \t\r\n]*/g, '')
    .replace(/^\\\\/, 'file://')
    .replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/'))
    .replace(/^[a-z]:\//i, 'file:///$&')
    .replace(/^(https?)(?::\/*|\/\/)(?=[^/\s])/i, '$1://')
    .replace(/^mailto: +/i, 'mailto:')
    .replace(/^doi: ?(?=10\.)/i, 'https://doi.org/')
    .replace(/^www\.[\w-]+\./i, 'http://$&');
}

/**
 * A valid absolute IRI for a link as it was typed; undefined for plain words, and for a relative link with no base.
 * The scheme can be any, so a page must still check it before it makes a link of the IRI.
 */
export function linkIri(href: string, base?: string): string | undefined {
  if (href.length > LONGEST_LINK) return undefined;
  if (PLAIN_URL.test(href)) return href;
  if (!base && ONE_WORD.test(href)) return undefined;
  const link = tidyLink(href);
  if (SCHEME.test(link)) return mendAbsolute(link);
  if (!base || !link || (/\s/.test(link) && !FILE_NAME.test(link) && !/\S\/\S/.test(link))) return undefined;
  const against = linkIri(base);
  return against && URL.canParse(link, against) ? mendAbsolute(new URL(link, against).href) : undefined;
}

/** The identifier of the record that a link within a collection names: `R7` for `R7`, `#R7` and `../agents/R7.xml`. */
export function localId(href: string): string | undefined {
  if (ONE_WORD.test(href)) return href;
  const link = href.trim().replaceAll('\\', '/');
  if (SCHEME.test(link) || /^(?:www\.|\/\/)/i.test(link)) return undefined;
  const [path = '', fragment = ''] = link.split('#', 2);
  if (/\.xml$/i.test(path)) return percentDecode(path.slice(path.lastIndexOf('/') + 1, -4)) || undefined;
  const id = path || fragment;
  const isWords = /\s/.test(id) && (!/\d/.test(id) || /\p{Ll}{3}/u.test(id));
  return !id || isWords || /^[./]|\?/.test(id) || FILE_NAME.test(id) ? undefined : percentDecode(id);
}
