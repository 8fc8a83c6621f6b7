import { decodeId, encodeId } from '../values/iri.js';
import { type Parameters, queryOf } from './parameters.js';

/** First path segments that belong to the server's own routes, and so cannot lead to the page of an IRI. */
const RESERVED =
  /^(sparql|search|browse|describe|reconcile|review|sign-in|sign-out|problems|health|assets|dump\.\w+)(\/|$)/;

/** Text without its percent-encoding, or as it is when that is faulty. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * Turns IRIs into links and requests into IRIs. Links have the base's path but not its host,
 * so a site can be looked at on any host and port before its proxy is in place.
 */
export class Addresses {
  /** Whether a server answers, and not a host of plain files. */
  readonly isServed: boolean = true;
  private readonly root: string;

  /** `home` is where the site is reached, if that is not at the base of its IRIs. */
  constructor(
    readonly base: string,
    readonly home = base,
  ) {
    this.root = /^https?:/i.test(base) ? new URL(base).pathname.replace(/^\/+/, '/') : '/';
  }

  /** A link to one of the site's routes, without the parameters that are empty. */
  route(path: string, parameters: Parameters = {}): string {
    return this.root + path + queryOf(parameters);
  }

  /** One of our links as a whole URL, for use outside the site. */
  absolute(link: string): string {
    return URL.canParse(link, this.home) ? new URL(link, this.home).href : link;
  }

  /** An IRI as the address to cite. */
  citable(iri: string): string {
    return iri.startsWith(this.base) ? this.home + iri.slice(this.base.length) : iri;
  }

  /** Whether a unit has a page of its own. If not, the row on a page above it has to say everything. */
  hasPage(_unit: string): boolean {
    return true;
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
