/** The entities that a document type declaration itself declares. Nothing that it points to is ever read. */
export interface Doctype {
  /** The replacement text of each entity, with references to other entities still in it. */
  internal: Map<string, string>;
  /** The address of each entity that stands for another file. A parameter entity's name starts with `%`. */
  external: Map<string, string>;
  /** The address of each entity that names a file which is not XML, such as a picture. */
  unparsed: Map<string, string>;
}

const QUOTED = `"[^"]*"|'[^']*'`;
const DECLARATION = new RegExp(
  [
    '<!--[^]*?(?:-->|$)',
    '<\\?[^]*?(?:\\?>|$)',
    `<!ENTITY\\s+(?<percent>%\\s+)?(?<name>[^\\s"'<>%]+)\\s+` +
      `(?:(?<value>${QUOTED})|(?:SYSTEM|PUBLIC\\s+(?:${QUOTED}))\\s*(?<address>${QUOTED})(?<notation>\\s+NDATA\\b)?)`,
    '%(?<reference>[^\\s"\'<>%;]+);',
    QUOTED,
  ].join('|'),
  'g',
);
const CHARACTER_REFERENCE = /&#(?:x([0-9a-fA-F]{1,8})|([0-9]{1,8}));/g;
const MAX_PARAMETER_NESTING = 16;

/** Reads the entity declarations. Of two with one name the first holds, as XML has it. */
export function readDoctype(text: string): Doctype {
  const doctype: Doctype = { internal: new Map(), external: new Map(), unparsed: new Map() };
  // A second reading of a parameter entity could declare nothing new, so none can be made to multiply.
  const unread = new Map<string, string>();
  const declared = new Set<string>();

  function read(declarations: string, nesting: number): void {
    for (const match of declarations.matchAll(DECLARATION)) {
      const { percent, name, value, address, notation, reference } = match.groups ?? {};
      if (reference) {
        const replacement = unread.get(reference);
        unread.delete(reference);
        if (replacement && nesting < MAX_PARAMETER_NESTING) read(replacement, nesting + 1);
      }
      const key = percent ? `%${name}` : name;
      if (!name || !key || declared.has(key)) continue;
      declared.add(key);
      if (address) (notation ? doctype.unparsed : doctype.external).set(key, address.slice(1, -1));
      else if (value) (percent ? unread : doctype.internal).set(name, resolveCharacters(value.slice(1, -1)));
    }
  }

  read(text.replace(/\r\n?/g, '\n'), 0);
  return doctype;
}

/** Replaces references such as `&#233;` with their characters. */
export function resolveCharacters(text: string): string {
  return text.replace(CHARACTER_REFERENCE, (reference, hex?: string, decimal?: string) => {
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}
