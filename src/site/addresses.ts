import { decodeId, encodeId } from '../values/iri.js';

/** First path segments that belong to the server's own routes, and so cannot lead to the page of an IRI. */
const RESERVED = /^(sparql|search|browse|describe|reconcile|review|sign-in|sign-out|health|assets|dump\.\w+)(\/|$)/;

/** Text without its percent-encoding, or as it is when that is faulty. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

type Parameters = Record<string, string | number | undefined>;

/**
 * Turns IRIs into links and requests into IRIs. Links have the base's path but not its host,
 * so a site can be looked at on any host and port before its proxy is in place.
 */
export class Addresses {
  private readonly root: string;

  constructor(readonly base: string) {
    this.root = /^https?:/i.test(base) ? new URL(base).pathname.replace(/^\/+/, '/') : '/';
  }

  /** A link to one of the site's routes, without the parameters that are empty. */
  route(path: string, parameters: Parameters = {}): string {
    const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '');
    const query = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]));
    return `${this.root}${path}${given.length ? `?${query}` : ''}`;
  }

  /** One of our links as a whole URL, for use outside the site. */
  absolute(link: string): string {
    return URL.canParse(link, this.base) ? new URL(link, this.base).href : link;
  }

  /** A link to the page about an IRI. */
  page(iri: string, parameters: Parameters = {}): string {
    const path = this.pathOf(iri);
    return path ? this.route(path, parameters) : this.route('describe', { iri, ...parameters });
  }

  /** A link to the statements about an IRI, in the format of a file extension. */
  download(iri: string, extension: string): string {
    const path = this.pathOf(iri);
    return path ? this.route(`${path}.${extension}`) : this.route('describe', { iri, format: extension });
  }

  /** The path below the root at which an IRI is served, if it is one of ours that a browser would send unchanged. */
  pathOf(iri: string): string | undefined {
    const path = iri.startsWith(this.base) ? iri.slice(this.base.length) : '';
    const unreachable = /[?#\\]|^\/|(^|\/)(\.|%2e){1,2}(\/|$)/i.test(path) || RESERVED.test(path);
    return path && !unreachable ? path : undefined;
  }

  /** The IRIs that a requested path may stand for: clients differ in what they percent-encode. */
  irisOf(path: string): string[] {
    const asIri = path.replace(/(%[89a-f][\da-f])+/gi, decoded);
    const asMinted = path.split('/').map((segment) => segment && encodeId(decodeId(segment)));
    return [...new Set([path, asIri, asMinted.join('/')])].map((each) => this.base + each);
  }
}
