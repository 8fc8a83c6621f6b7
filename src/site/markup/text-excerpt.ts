/** The start of a text, cut at a word. */
export function excerpt(text: string, length: number): string {
  const flat = text.replace(/\s+/g, ' ');
  return flat.length <= length
    ? flat
    : `${[...flat]
        .slice(0, length)
        .join('')
        .replace(/ \S{0,20}$/, '')}…`;
}
