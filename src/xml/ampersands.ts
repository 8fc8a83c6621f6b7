const BARE_OR_LITERAL =
  /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)|&(?![\p{L}_:#][\p{L}\p{N}_:.-]{0,200}(?:;|$))/gu;

/** The offsets, from `start` on, of each `&` that starts no entity and stands where XML does not allow that. */
export function bareAmpersands(text: string, start: number): number[] {
  return Array.from(text.slice(start).matchAll(BARE_OR_LITERAL)).flatMap((match) =>
    match[0] === '&' ? start + match.index : [],
  );
}

/** The text with the ampersands at these offsets written as XML wants them. */
export function escapeAmpersands(text: string, offsets: number[]): string {
  return [-1, ...offsets].map((offset, index) => text.slice(offset + 1, offsets[index])).join('&amp;');
}
