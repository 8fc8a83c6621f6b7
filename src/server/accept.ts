import Negotiator from 'negotiator';

/** The offered media type that an `Accept` header likes best; among equals, and with no header, the first. */
export function negotiate(accept: string | undefined, offers: readonly string[]): string | undefined {
  // Every answer is UTF-8, and a parameter such as a charset or a profile would keep its type from matching.
  const plain = accept?.replace(/;\s*(?!q=)[\w-]+=("[^"]*"|[^,;]*)/gi, '').trim() || '*/*';
  return new Negotiator({ headers: { accept: plain } }).mediaType([...offers]);
}
