import { decodeId } from '../../values/iri.js';

/** The identifier in a request for `/record/{id}`, or undefined for any other address. */
export function requestedId(url: string): string | undefined {
  const segment = /^\/record\/([^/?]+)(?:\?|$)/.exec(url)?.[1];
  return segment && decodeId(segment);
}
