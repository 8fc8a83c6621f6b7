/** One piece of markup in a text. Only as much is checked as finding its end takes. */
export type Markup =
  | { kind: 'start'; end: number; name: string; isEmpty: boolean }
  | { kind: 'end'; end: number; name: string }
  | { kind: 'comment' | 'instruction' | 'declaration' | 'cdata' | 'doctype' | 'unreadable'; end: number };

const NAME = /[^\s<>/"'=!?&]+/y;
const END_TAG = /<\/([^\s<>]*)\s*(>?)/y;
const IN_TAG = /["'<>]/g;
const IN_DOCTYPE = /["'[\]>]|<!--|<\?/g;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const LONGEST_OPENER = '<![CDATA['.length;
const CLOSERS: Record<string, string> = { '<!--': '-->', '<?': '?>', '"': '"', "'": "'" };

/** Reads the markup that starts with the `<` at `at`. Undefined if the text ends before the markup does. */
export function readMarkup(text: string, at: number): Markup | undefined {
  const until = (
    kind: 'comment' | 'instruction' | 'declaration' | 'cdata',
    closer: string,
    skip: number,
  ): Markup | undefined => {
    const found = text.indexOf(closer, at + skip);
    return found < 0 ? undefined : { kind, end: found + closer.length };
  };
  switch (text[at + 1]) {
    case undefined:
      return undefined;
    case '/':
      return readEndTag(text, at);
    case '?':
      return until(/^xml\s/i.test(text.slice(at + 2, at + 6)) ? 'declaration' : 'instruction', '?>', 2);
    case '!':
      if (text.startsWith('<!--', at)) return until('comment', '-->', 4);
      if (text.startsWith('<![CDATA[', at)) return until('cdata', ']]>', LONGEST_OPENER);
      if (text.slice(at, at + LONGEST_OPENER).toUpperCase() === '<!DOCTYPE') return readDoctype(text, at);
      return text.length - at < LONGEST_OPENER ? undefined : { kind: 'unreadable', end: at + 2 };
    default:
      return readStartTag(text, at);
  }
}

/** The attributes of a start tag, with their values as they are typed. */
export function attributesOf(tag: string): Map<string, string> {
  return new Map([...tag.matchAll(ATTRIBUTE)].map((match) => [match[1] as string, match[2] ?? match[3] ?? '']));
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function readStartTag(text: string, at: number): Markup | undefined {
  NAME.lastIndex = at + 1;
  if (!NAME.test(text)) return { kind: 'unreadable', end: at + 1 };
  const name = text.slice(at + 1, NAME.lastIndex);
  IN_TAG.lastIndex = NAME.lastIndex;
  while (IN_TAG.test(text)) {
    const end = IN_TAG.lastIndex;
    const sign = text[end - 1] as string;
    if (sign === '>') return { kind: 'start', end, name, isEmpty: text[end - 2] === '/' };
    // A tag that is broken ends at the next one. The parser will say what is wrong with it.
    if (sign === '<') return { kind: 'start', end: end - 1, name, isEmpty: false };
    const close = text.indexOf(sign, end);
    const next = text.slice(end, close < 0 ? undefined : close).indexOf('<');
    if (next >= 0) return { kind: 'start', end: end + next, name, isEmpty: false };
    if (close < 0) break;
    IN_TAG.lastIndex = close + 1;
  }
  return undefined;
}

function readEndTag(text: string, at: number): Markup | undefined {
  END_TAG.lastIndex = at;
  const [, name = '', bracket] = END_TAG.exec(text) ?? [];
  const end = END_TAG.lastIndex;
  return bracket || end < text.length ? { kind: 'end', end, name } : undefined;
}

function readDoctype(text: string, at: number): Markup | undefined {
  let inSubset = false;
  IN_DOCTYPE.lastIndex = at;
  for (let match = IN_DOCTYPE.exec(text); match; match = IN_DOCTYPE.exec(text)) {
    const closer = CLOSERS[match[0]];
    if (closer) {
      const close = text.indexOf(closer, IN_DOCTYPE.lastIndex);
      if (close < 0) break;
      IN_DOCTYPE.lastIndex = close + closer.length;
    } else if (match[0] !== '>') inSubset = match[0] === '[';
    else if (!inSubset) return { kind: 'doctype', end: IN_DOCTYPE.lastIndex };
  }
  return undefined;
}
