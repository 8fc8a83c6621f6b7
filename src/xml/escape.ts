/** Is told of each character that XML cannot hold, such as `U+000B`, and of what was written for it. */
export type IllegalCharacterHandler = (character: string, replacement: string) => void;

// With the u flag, a surrogate matches only where it is not half of a pair.
const ILLEGAL = '\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\ud800-\\udfff\\ufffe\\uffff';
const IN_TEXT = new RegExp(`[&<>\\r${ILLEGAL}]`, 'gu');
/** A quicker test, which any surrogate passes. */
const MAY_NEED_ESCAPE = new RegExp(IN_TEXT.source);
const IN_ATTRIBUTE = new RegExp(`[&<>"\\t\\n\\r${ILLEGAL}]`, 'gu');
const IN_COMMENT = new RegExp(`[${ILLEGAL}]`, 'gu');
const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** The first character in a text that XML cannot hold, as `U+0001`. The breaks of word processors become spaces instead. */
export function illegalCharacterIn(text: string): string | undefined {
  const character = text.match(IN_COMMENT)?.find((each) => each !== '\v' && each !== '\f');
  return character && codeOf(character);
}

const codeOf = (character: string): string =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/** Makes any string safe for its place in an XML file. */
export class Escaper {
  constructor(private readonly onIllegalCharacter?: IllegalCharacterHandler) {}

  text(text: string): string {
    return MAY_NEED_ESCAPE.test(text) ? text.replace(IN_TEXT, this.replace) : text;
  }

  attribute(value: string): string {
    return value.replace(IN_ATTRIBUTE, this.replace);
  }

  /** A comment has no escapes, so a space is put where hyphens would end it. */
  comment(text: string): string {
    return text.replace(IN_COMMENT, this.replace).replace(/-(?=-|$)/g, '- ');
  }

  instruction(text: string): string {
    return text.replace(IN_COMMENT, this.replace).replaceAll('?>', '? >');
  }

  private readonly replace = (character: string): string => {
    const reference = REFERENCES[character];
    if (reference) return reference;
    // Word processors leave these two behind for a line break and a page break.
    const replacement = character === '\v' || character === '\f' ? ' ' : '\ufffd';
    this.onIllegalCharacter?.(codeOf(character), replacement);
    return replacement;
  };
}
